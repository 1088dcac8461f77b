// What a group is called in each snapshot. A found group's value of `community` names the two members who led it over
// its whole life, and may outlast them both. Its title names two who lead it at the time.
import { degree } from "../graph/graph.ts";
import { getOwn } from "../graph/records.ts";
import type { Groups, Sequence } from "./groups.ts";

const NAMESAKES = 2;
const JOINT = " & ";
/** A namesake stays one while it has this share of the degree of the best other member, so that titles do not flicker. */
const LEAST_STANDING = 0.6;

function labelOf({ ids, snapshots }: Sequence, t: number, track: number): string {
  const label = getOwn(snapshots[t].data.nodeAttributes, ids[track])?.label;
  return (typeof label === "object" ? "" : String(label ?? "")) || ids[track];
}

/** By group: the tracks of the members that its name is made of, or nothing if it is not made so. */
function findNamesakes(sequence: Sequence, { membership, names }: Groups): (number[] | undefined)[] {
  const members = names.map(() => new Map<string, number>());
  const greatest = new Int32Array(names.length);
  sequence.snapshots.forEach(({ nodes }, t) => {
    const sizes = new Int32Array(names.length);
    membership[t].forEach((g, u) => {
      if (g < 0) return;
      greatest[g] = Math.max(greatest[g], ++sizes[g]);
      for (const text of [labelOf(sequence, t, nodes[u]), sequence.ids[nodes[u]]])
        if (names[g].includes(text)) members[g].set(text, nodes[u]);
    });
  });
  return names.map((name, g) => {
    // Equal names were told apart by a number.
    for (const whole of [name, name.replace(/ \(\d+\)$/, "")]) {
      if (greatest[g] === 1 && members[g].has(whole)) return [members[g].get(whole)!];
      for (const [first, track] of members[g]) {
        const second = members[g].get(whole.slice(first.length + JOINT.length));
        if (whole.startsWith(first + JOINT) && second !== undefined) return [track, second];
      }
    }
    return undefined;
  });
}

/**
 * By snapshot: the titles of the groups that are there. Groups that are the user's own, which is to say that most are
 * not named for members, keep their names and get no titles. A caller that found the groups itself says so with
 * `areFound`, since a live player drops the snapshots that had their namesakes.
 */
export function titleGroups(
  sequence: Sequence,
  groups: Groups,
  areFound = false,
): Map<number, string>[] | undefined {
  const lasting = findNamesakes(sequence, groups);
  if (!areFound && 2 * lasting.filter(Boolean).length <= lasting.length) return undefined;
  const latest = lasting.slice();
  return sequence.snapshots.map(({ nodes, graph }, t) => {
    const present = new Map<number, number[]>();
    groups.membership[t].forEach((g, u) => {
      if (g >= 0 && !present.get(g)?.push(u)) present.set(g, [u]);
    });
    const titles = new Map<number, string>();
    for (const [g, members] of present) {
      members.sort((u, v) => degree(graph, v) - degree(graph, u) || u - v);
      const holders = [lasting[g] ?? [], latest[g] ?? []].map((tracks) =>
        tracks.flatMap((track) => members.find((u) => nodes[u] === track) ?? []),
      );
      const standing = holders.flatMap((holding) => {
        const rival = members.find((u) => !holding.includes(u));
        const least = rival === undefined ? 0 : LEAST_STANDING * degree(graph, rival);
        return holding.filter((u) => degree(graph, u) >= least);
      });
      const chosen = [...new Set([...standing, ...members.slice(0, NAMESAKES)])].slice(0, NAMESAKES);
      latest[g] = chosen.map((u) => nodes[u]);
      titles.set(g, chosen.map((u) => labelOf(sequence, t, nodes[u])).join(JOINT));
    }
    return titles;
  });
}
