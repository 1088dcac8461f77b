// Colours for groups. A group keeps its colour while it lasts, and groups of different times may share one.
import { readGroups, type Sequence } from "../../../analysis/groups.ts";
import { traceGroups, type GroupHistory } from "../../../analysis/history.ts";
import { plainText } from "../../text.ts";
import type { Coloring } from "./coloring.ts";
import type { Theme } from "./theme.ts";

/** After the theme's own. They are darker or paler than those, and show on both backgrounds. */
const FURTHER = [
  "#14849e",
  "#e6cf3c",
  "#a3306e",
  "#9dbdf2",
  "#5f7f22",
  "#c9a8f0",
  "#d8b088",
  "#86d2b4",
  "#b5413a",
];
/** A group that never holds this share of the largest snapshot gets no colour. */
const LEAST_SHARE = 0.01;

/** The colours of the groups that have one, the largest first. */
export function groupColors({ sizes, ranked, membership }: GroupHistory, theme: Theme): Map<number, string> {
  const times = new Map<number, number[]>();
  const least = Math.max(2, LEAST_SHARE * membership.reduce((most, { length }) => Math.max(most, length), 0));
  const notable = new Set<number>();
  sizes.forEach((groups, t) => {
    for (const [g, size] of groups) {
      if (!times.get(g)?.push(t)) times.set(g, [t]);
      if (size >= least) notable.add(g);
    }
  });
  const palette = [...theme.categories, ...FURTHER].map((color) => ({ color, taken: new Set<number>() }));
  const colors = new Map<number, string>();
  for (const g of ranked.filter((g) => notable.has(g))) {
    // A colour rests for a snapshot between two groups, or they would seem to be one.
    const free = palette.filter(({ taken }) => times.get(g)!.every((t) => !taken.has(t)));
    const entry = free.find(({ taken }) => taken.size === 0) ?? free[0];
    if (!entry) continue;
    for (const t of times.get(g)!)
      entry.taken
        .add(t - 1)
        .add(t)
        .add(t + 1);
    colors.set(g, entry.color);
  }
  return colors;
}

export function groupColoring(history: GroupHistory, colors: Map<number, string>, theme: Theme): Coloring {
  const { sizes, names, membership } = history;
  const key: Coloring["key"] = [...colors]
    .slice(0, theme.categories.length + FURTHER.length)
    .map(([g, color]) => ({ text: plainText(names[g]), color, isIn: (t) => sizes[t].has(g) }));
  if (!history.hasTitles) key.sort((a, b) => a.text.localeCompare(b.text, "en", { numeric: true }));
  const hasOthers = (t: number): boolean => membership[t].some((g) => !colors.has(g));
  if (membership.some((_, t) => hasOthers(t)))
    key.push({ text: "other", color: theme.other, isIn: hasOthers });
  return { color: (t, i) => colors.get(history.membership[t][i]) ?? theme.other, key };
}

/** For the groups of the attribute `community`. */
export function communityColoring(sequence: Sequence, theme: Theme): Coloring {
  const history = traceGroups(sequence, readGroups(sequence));
  return groupColoring(history, groupColors(history, theme), theme);
}
