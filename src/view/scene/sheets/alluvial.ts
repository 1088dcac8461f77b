// The groups over time as an alluvial diagram (Rosvall and Bergstrom 2010): a bar for each group in each snapshot,
// as tall as its size, and ribbons for the members that go from one to the next.
import type { GroupHistory, Transfer } from "../../../analysis/history.ts";
import { InputError } from "../../../graph/errors.ts";
import type { Layout } from "../../../graph/types.ts";
import type { PictureOptions } from "../../options.ts";
import { plainText, shorten, textWidth } from "../../text.ts";
import { clamp, type Rect } from "../camera.ts";
import type { Drawing, Layer, Sheet, Text } from "../drawing.ts";
import { createGrouping } from "../look/grouping.ts";
import type { Look } from "../look/look.ts";
import { THEMES, type Theme } from "../look/theme.ts";
import { Scene } from "../scene.ts";
import { MARGIN } from "./grid.ts";
import { tickTexts } from "./ticks.ts";

export interface AlluvialGroups {
  history: GroupHistory;
  colors: Map<number, string>;
  /** The group that is singled out, or -1. */
  chosen: number;
}

/** The bars of one group, and the ribbons that leave them. */
export interface Band extends Drawing {
  /** -1 for all groups that have no colour. */
  group: number;
  title: string;
}

/** The groups without a colour share one band. */
const OTHERS = -1;
/** The share of the height that goes to gaps, at most. */
const GAPS = 0.18;
/** Of a sheet, in pixels: its usual width, the height of its heading, and that of the labels beneath. */
const [WIDTH, HEADING, TICKS] = [1200, 40, 16];

interface Bar {
  top: number;
  height: number;
}

/** By snapshot: the sizes of the bands, and the transfers between them. */
function toBands({ history, colors, chosen }: AlluvialGroups): {
  sizes: Map<number, number>[];
  transfers: Transfer[][];
} {
  const band = (g: number): number => (colors.has(g) || g === chosen ? g : OTHERS);
  const sizes = history.sizes.map((groups) => {
    const sums = new Map<number, number>();
    for (const [g, size] of groups) sums.set(band(g), (sums.get(band(g)) ?? 0) + size);
    return sums;
  });
  const transfers = history.transfers.map((all) => {
    const sums = new Map<string, Transfer>();
    for (const transfer of all) {
      const [from, to] = [band(transfer.from), band(transfer.to)];
      sums.set(`${from} ${to}`, {
        from,
        to,
        count: transfer.count + (sums.get(`${from} ${to}`)?.count ?? 0),
      });
    }
    return [...sums.values()];
  });
  return { sizes, transfers };
}

/** From the top down. Chains of bands are joined where most members pass, so that few ribbons cross. */
function stackingOrder(bands: number[], transfers: Transfer[]): number[] {
  const traffic = new Map<string, Transfer>();
  for (const { from, to, count } of transfers) {
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    if (from !== OTHERS && to !== OTHERS)
      traffic.set(key, { from, to, count: count + (traffic.get(key)?.count ?? 0) });
  }
  const chains = new Map(bands.map((band) => [band, [band]]));
  for (const { from, to } of [...traffic.values()].sort((a, b) => b.count - a.count)) {
    const [upper, lower] = [chains.get(from)!, chains.get(to)!];
    if (upper === lower) continue;
    if (2 * upper.indexOf(from) < upper.length - 1) upper.reverse();
    if (2 * lower.indexOf(to) > lower.length - 1) lower.reverse();
    upper.push(...lower);
    for (const band of lower) chains.set(band, upper);
  }
  return [...new Set(chains.values())].flat();
}

/** The outline of a ribbon of some thickness, from the top of its left end to that of its right, as curves. */
function ribbon(left: number, a: number, right: number, b: number, thick: number): number[] {
  const bend = (left + right) / 2;
  return [
    [left, a, bend, a, bend, b, right, b],
    [right, b, right, b, right, b + thick, right, b + thick],
    [right, b + thick, bend, b + thick, bend, a + thick, left, a + thick],
  ].flat();
}

/** Whether two titles that start at their x would touch, or be read as one. */
function collide(a: Text, b: Text): boolean {
  const reaches = (left: Text, right: Text): boolean =>
    right.x < left.x + textWidth(left.text, left.size) + left.size;
  return Math.abs(a.y - b.y) < 1.1 * a.size && reaches(a, b) && reaches(b, a);
}

/** Snapshot t is at (t + 0.5) / count of the width, as on the player's timeline. */
export function drawAlluvial(
  groups: AlluvialGroups,
  theme: Theme,
  rect: Rect,
  fontSize: number,
): { bands: Band[]; titles: Drawing } {
  const { width, height } = rect;
  const { history, colors, chosen } = groups;
  const { sizes, transfers } = toBands(groups);
  const bands = [...new Set([...colors.keys(), chosen])].filter((g) => g >= 0);
  const order = [...stackingOrder(bands, transfers.flat()), OTHERS];
  const place = new Map(order.map((band, i) => [band, i]));
  const totals = sizes.map((column) => [...column.values()].reduce((a, b) => a + b, 0));
  const most = sizes.reduce((count, { size }) => Math.max(count, size), 1);
  const gap = Math.min(height / 30, (GAPS * height) / most);
  const unit = (height - gap * (most - 1)) / totals.reduce((a, b) => Math.max(a, b), 1);
  const bars = sizes.map((column, t) => {
    let top = rect.top + (height - unit * totals[t] - gap * (column.size - 1)) / 2;
    const stack = new Map<number, Bar>();
    for (const band of order.filter((band) => column.has(band))) {
      stack.set(band, { top, height: unit * column.get(band)! });
      top += unit * column.get(band)! + gap;
    }
    return stack;
  });

  const pitch = width / sizes.length;
  const half = clamp(0.06 * pitch, 0.25, 0.4 * fontSize);
  const middle = (t: number): number => rect.left + (t + 0.5) * pitch;
  const ribbons = new Map(order.map((band) => [band, [] as number[]]));
  transfers.forEach((all, t) => {
    const [left, right] = [middle(t - 1) + half, middle(t) - half];
    /** Each ribbon's top at one end: they leave and arrive in the order of their other ends. */
    const tops = (
      own: "from" | "to",
      other: "from" | "to",
      column: Map<number, Bar>,
    ): Map<Transfer, number> => {
      const used = new Map<number, number>();
      const sorted = all.toSorted((a, b) => place.get(a[other])! - place.get(b[other])!);
      return new Map(
        sorted.map((transfer) => {
          const top = used.get(transfer[own]) ?? column.get(transfer[own])!.top;
          used.set(transfer[own], top + unit * transfer.count);
          return [transfer, top];
        }),
      );
    };
    const arrivals = tops("to", "from", bars[t]);
    for (const [transfer, top] of tops("from", "to", bars[t - 1]))
      ribbons
        .get(transfer.from)!
        .push(...ribbon(left, top, right, arrivals.get(transfer)!, unit * transfer.count));
  });

  const titleOf = (t: number, band: number): string =>
    band === OTHERS ? "other groups" : plainText(history.title(t, band));
  const isFaded = (band: number): boolean => chosen >= 0 && band !== chosen;
  const drawBand = (band: number): Band => {
    const boxes = bars.flatMap((column, t) => {
      const bar = column.get(band);
      return bar ? [middle(t), bar.top + bar.height / 2, half, Math.max(0.25, bar.height / 2), 0] : [];
    });
    const fill = colors.get(band) ?? (band === OTHERS ? theme.other : theme.kept);
    const opacity = isFaded(band) ? 0.25 : 1;
    const layers: Layer[] = [
      { name: "ribbons", shape: "curves", values: ribbons.get(band)!, fill, opacity: 0.42 * opacity },
      { name: "bars", shape: "boxes", values: boxes, fill, opacity },
    ];
    const titles = new Set(bars.flatMap((column, t) => (column.has(band) ? titleOf(t, band) : [])));
    return { name: "band", group: band, title: [...titles].slice(0, 6).join("; "), layers, texts: [] };
  };

  // A band is titled beside the first of its bars that has the room, and again when no namesake is left in its title.
  const texts: Text[] = [];
  for (const band of [...bands, OTHERS].filter((band) => !isFaded(band))) {
    let told: string[] = [];
    bars.forEach((column, t) => {
      const bar = column.get(band);
      if (!bar || (band !== chosen && bar.height + gap < 0.95 * fontSize)) return;
      const title = titleOf(t, band);
      if (title.split(" & ").some((name) => told.includes(name))) return;
      // A title that would reach the next bar takes two lines, if its own is tall enough.
      const isBroken = textWidth(title, fontSize) > pitch - 2 * half - 8 && bar.height + gap > 2.4 * fontSize;
      const lines = (isBroken ? title.split(/(?<= &) (.*)/s, 2) : [title]).map((line) =>
        shorten(line, fontSize, Math.max(90, Math.min(0.25 * width, 200))),
      );
      const lengths = lines.map((line) => textWidth(line, fontSize));
      const start = middle(t) + half + 4;
      const fitsRight = start + Math.max(...lengths) <= rect.left + width;
      const added = lines.map((text, i): Text => ({
        text,
        x: fitsRight ? start : middle(t) - half - 4 - lengths[i],
        y: bar.top + bar.height / 2 + (0.35 + 1.15 * (i - (lines.length - 1) / 2)) * fontSize,
        size: fontSize,
        color: theme.text,
        halo: theme.background,
      }));
      if (added.some((text) => texts.some((other) => collide(text, other)))) return;
      texts.push(...added);
      told = title.split(" & ");
    });
  }
  return { bands: order.map(drawBand), titles: { name: "titles", layers: [], texts } };
}

/** The diagram as a picture, under a heading and over the snapshots' labels. */
export function alluvialSheet(
  look: Pick<Look, "scene" | "theme">,
  groups: AlluvialGroups,
  { title: name, width = WIDTH }: { title?: string; width?: number } = {},
): Sheet {
  const { theme } = look;
  const title = name ? `${plainText(name)}: groups over time` : "Groups over time";
  const rect = {
    left: MARGIN,
    top: MARGIN + HEADING,
    width: width - 2 * MARGIN,
    height: Math.max(240, Math.round(0.4 * width)),
  };
  const { bands, titles } = drawAlluvial(groups, theme, rect, 12);
  const text = shorten(title, 18, rect.width);
  const heading = { text, x: MARGIN, y: MARGIN + 15, size: 17, bold: true, color: theme.text };
  const bottom = rect.top + rect.height + TICKS;
  const ticks = tickTexts(look, MARGIN, rect.width, bottom + 2);
  const parts = [
    { name: "title", layers: [], texts: [heading] },
    ...bands,
    titles,
    { name: "ticks", layers: [], texts: ticks },
  ];
  return { width, height: bottom + MARGIN, background: theme.background, title, parts };
}

/** That picture of a layout's groups: those that were drawn together, or else those of the attribute `community`. */
export function groupsSheet(layout: Layout, options: PictureOptions): Sheet {
  const look = { scene: new Scene(layout), theme: THEMES[options.theme ?? "light"] };
  const grouping = createGrouping(look.scene, look.theme, { communities: true });
  if (!grouping) throw new InputError("no node is in a group, so there are no groups to draw over time");
  return alluvialSheet(look, { ...grouping, chosen: -1 }, options);
}
