// Who changed group, and when: the moves summed from group to group, and one node's path through the groups.
import type { GroupHistory } from "../../../analysis/history.ts";
import { findMoves, sumMoves, type Move } from "../../../analysis/moves.ts";
import { counted, grouped } from "../../../graph/words.ts";
import { nameOf } from "../describe.ts";
import { html } from "../dom.ts";
import type { ShownGroups } from "../shown/shown.ts";
import { action, groupName, hint, list, nodeLink, section, timeLink, type PanelHost } from "./parts.ts";
import { groupCells, groupColumns, saving } from "./saving.ts";

const [FIRST_SUMS, FIRST_TIMES, FIRST_MOVERS, FIRST_STAYS] = [8, 12, 24, 6];

export class Moves {
  private readonly host: PanelHost;
  private known?: { history: GroupHistory; sums: Move[][] };
  /** The sums that the user has unfolded, by the names of their two groups. */
  private readonly unfolded = new Set<string>();

  constructor(host: PanelHost) {
    this.host = host;
  }

  /** Of all groups, or to and from the chosen one. */
  section(groups: ShownGroups): HTMLElement[] {
    const { host } = this;
    const { history, chosen } = groups;
    const { scene } = host.shown().whole;
    if (scene.snapshots.length < 2) return [];
    if (this.known?.history !== history) this.known = { history, sums: sumMoves(findMoves(scene, history)) };
    const sums = this.known.sums.filter(([{ from, to }]) => chosen < 0 || from === chosen || to === chosen);
    const count = sums.reduce((sum, { length }) => sum + length, 0);
    if (count === 0) return [section("Who changed group", "", hint("Nobody."))];
    const rows = (): unknown[][] => [
      ["snapshot", "id", "label", ...groupColumns(history, "from"), ...groupColumns(history, "to")],
      ...sums
        .flat()
        .sort((a, b) => a.t - b.t || a.track - b.track)
        .map(({ track, t, from, to, since }) => [
          scene.snapshots[t].data.label,
          scene.ids[track],
          nameOf(scene, t, track),
          ...groupCells(history, since, from),
          ...groupCells(history, t, to),
        ]),
    ];
    const content = list(sums, FIRST_SUMS, "moves", (moves) => [this.sum(groups, moves)]);
    return [saving(host, "moves", rows, section("Who changed group", counted(count, "move"), content))];
  }

  /** The two groups and the count, which unfold into the times and the names. */
  private sum(groups: ShownGroups, moves: Move[]): HTMLElement {
    const { host, unfolded } = this;
    const [{ from, to }] = moves;
    const key = JSON.stringify([from, to].map((g) => groups.history.names[g]));
    const [source, target] = [from, to].map((g) => groupName(host, groups, host.snapshot(), g));
    const pair = html("span", {}, source, " → ", target);
    const summary = html("summary", { "data-key": key }, pair, " ", html("b", {}, grouped(moves.length)));
    const fold = html("details", {}, summary);
    const details = (): HTMLElement => {
      const { scene } = host.shown().whole;
      const times = new Map<number, Move[]>();
      for (const move of moves) if (!times.get(move.t)?.push(move)) times.set(move.t, [move]);
      const row = ([t, movers]: [number, Move[]]): Node[] => [
        timeLink(host, t, key),
        list(movers, FIRST_MOVERS, "words", ({ track }) => [nodeLink(host, scene, t, track)]),
      ];
      return list([...times], FIRST_TIMES, "story", row);
    };
    fold.open = unfolded.has(key);
    if (fold.open) fold.append(details());
    summary.addEventListener("click", () => {
      if (fold.childElementCount === 1) fold.append(details());
      unfolded[fold.open ? "delete" : "add"](key);
    });
    return fold;
  }
}

/** For a node's card: its group in snapshot `now`, or if it has been in several, each with the time that it joined. */
export function pathThroughGroups(host: PanelHost, now: number, track: number): HTMLElement[] {
  const { groups, whole } = host.shown();
  if (!groups) return [];
  const { history } = groups;
  const stays: { t: number; g: number }[] = [];
  history.membership.forEach((membership, t) => {
    const g = membership[whole.scene.node(t, track)] ?? -1;
    if (g >= 0 && g !== stays.at(-1)?.g) stays.push({ t, g });
  });
  const link = (t: number, g: number, key: string): HTMLElement =>
    action(key, () => host.configure({ group: history.names[g] }), [groupName(host, groups, t, g)]);
  if (stays.length === 0) return [];
  const current = stays.findLastIndex(({ t }) => t <= now);
  if (stays.length === 1) return [html("p", {}, "In the group ", link(now, stays[0].g, "group"))];
  const row = (stay: (typeof stays)[0]): (Node | string)[] => {
    const isNow = stay === stays[current];
    const group = link(isNow ? now : stay.t, stay.g, `group ${stay.t}`);
    if (isNow) group.ariaCurrent = "true";
    return [group, html("small", {}, " from ", timeLink(host, stay.t, "path"))];
  };
  const first = Math.max(FIRST_STAYS, current + 1);
  return [
    section("Path through the groups", counted(stays.length - 1, "move"), list(stays, first, "path", row)),
  ];
}
