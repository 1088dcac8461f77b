// When each node and edge of a scene is there, through all its snapshots.
import { getOwn } from "../../../graph/records.ts";
import { edgeSpells, mergeSpells, type Spells } from "../../../graph/times.ts";
import type { Scene } from "../scene.ts";
import type { SteadyAxis } from "./axis.ts";

export interface SceneSpells {
  /** By track. */
  nodes: Spells[];
  /** By track: whether it has times of its own, and so is not simply there with its edges. */
  hasOwn: Uint8Array;
  /** By link, which is an edge through time. */
  links: Spells[];
  /** By snapshot and edge: its link. */
  linkOf: Int32Array[];
}

const known = new WeakMap<Scene, SceneSpells>();

export function spellsOf(scene: Scene, axis: SteadyAxis): SceneSpells {
  return known.get(scene) ?? known.set(scene, gather(scene, axis)).get(scene)!;
}

function gather({ ids, snapshots }: Scene, axis: SteadyAxis): SceneSpells {
  const nodes = ids.map((): Spells => []);
  const hasOwn = new Uint8Array(ids.length);
  const links: Spells[] = [];
  const numbers = new Map<number, number>();
  const add = (to: Spells, spells: Spells): void => spells.forEach((moment) => to.push(moment));
  const linkOf = snapshots.map(({ data, nodes: tracks, pairs }, t) => {
    const times = data.times!;
    const throughout = [axis.moment(t - 0.5), axis.moment(t + 0.5)];
    const isTimed = Uint8Array.from(tracks, (track) => {
      const own = getOwn(times.nodes, ids[track]);
      if (own) add(nodes[track], own);
      hasOwn[track] |= Number(own !== undefined);
      return Number(own !== undefined);
    });
    const isLinked = new Uint8Array(tracks.length);
    const numbered = Int32Array.from(data.edges, ([source, target], e) => {
      const ends = pairs.subarray(2 * e, 2 * e + 2);
      const key = tracks[ends[0]] * ids.length + tracks[ends[1]];
      if (!numbers.has(key)) numbers.set(key, links.push([]) - 1);
      const spells = edgeSpells(times, source, target) ?? throughout;
      add(links[numbers.get(key)!], spells);
      for (const i of ends) {
        isLinked[i] = 1;
        if (!isTimed[i]) add(nodes[tracks[i]], spells);
      }
      return numbers.get(key)!;
    });
    tracks.forEach((track, i) => isTimed[i] || isLinked[i] || add(nodes[track], throughout));
    return numbered;
  });
  return { nodes: nodes.map(mergeSpells), hasOwn, links: links.map(mergeSpells), linkOf };
}
