// The groups that a drawing shows as regions.
import { readGroups } from "../../../analysis/groups.ts";
import { traceGroups, type GroupHistory } from "../../../analysis/history.ts";
import type { Scene } from "../scene.ts";
import { groupColors } from "./group-colors.ts";
import type { Theme } from "./theme.ts";

export interface Grouping {
  history: GroupHistory;
  /** The attribute that holds them. */
  attribute?: string;
  /** Only a group with a colour has a region. */
  colors: Map<number, string>;
  /** The group of node i of snapshot t, or -1. */
  group(t: number, i: number): number;
  /** Whether nodes and edges have their group's colour. Where colour says something else, regions are grey. */
  tinted: boolean;
}

export interface GroupOptions {
  colorBy?: string;
  communities?: boolean;
}

/** The attribute whose values are drawn as groups, if any. */
export function groupAttribute(
  { groupBy }: Scene,
  { colorBy, communities }: GroupOptions,
): string | undefined {
  return groupBy ?? (communities || colorBy === "community" ? "community" : undefined);
}

export function createGrouping(scene: Scene, theme: Theme, options: GroupOptions): Grouping | undefined {
  const attribute = groupAttribute(scene, options);
  const groups = attribute === undefined ? undefined : readGroups(scene, attribute);
  if (!groups?.names.length) return undefined;
  const history = traceGroups(scene, groups);
  return {
    history,
    attribute,
    colors: groupColors(history, theme),
    group: (t, i) => history.membership[t][i],
    tinted: (options.colorBy ?? attribute) === attribute,
  };
}
