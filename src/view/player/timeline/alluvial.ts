// The groups over time as an alluvial diagram (Rosvall and Bergstrom 2010): a bar for each group in each snapshot,
// as tall as its size, and ribbons for the members that go from one to the next.
import type { Transfer } from "../../../analysis/history.ts";
import { drawingTag, type Tag } from "../../paint/svg.ts";
import { clamp } from "../../scene/camera.ts";
import type { Text } from "../../scene/drawing.ts";
import type { Theme } from "../../scene/look/theme.ts";
import { plainText, shorten, textWidth } from "../../text.ts";
import type { ShownGroups } from "../shown/shown.ts";

/** The groups without a colour share one band. */
const OTHERS = -1;
/** The share of the height that goes to gaps, at most. */
const GAPS = 0.18;

interface Bar {
  top: number;
  height: number;
}

const round = (value: number): number => Math.round(value * 10) / 10;

/** By snapshot: the sizes of the bands, and the transfers between them. */
function toBands({ history, colors, chosen }: ShownGroups): {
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

/** Snapshot t is at (t + 0.5) / count of the width, as on the timeline. Each band's element has its `data-group`. */
export function drawAlluvial(
  groups: ShownGroups,
  theme: Theme,
  width: number,
  height: number,
  fontSize: number,
): Tag[] {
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
    let top = (height - unit * totals[t] - gap * (column.size - 1)) / 2;
    const stack = new Map<number, Bar>();
    for (const band of order.filter((band) => column.has(band))) {
      stack.set(band, { top, height: unit * column.get(band)! });
      top += unit * column.get(band)! + gap;
    }
    return stack;
  });

  const pitch = width / sizes.length;
  const half = clamp(0.06 * pitch, 0.25, 0.4 * fontSize);
  const middle = (t: number): number => (t + 0.5) * pitch;
  const ribbons = new Map(order.map((band) => [band, ""]));
  transfers.forEach((all, t) => {
    const [left, right] = [round(middle(t - 1) + half), round(middle(t) - half)];
    const bend = round(t * pitch);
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
    for (const [transfer, top] of tops("from", "to", bars[t - 1])) {
      const [a, b, thick] = [top, arrivals.get(transfer)!, unit * transfer.count];
      const [ya, yb, za, zb] = [a, b, a + thick, b + thick].map(round);
      const path = `M${left} ${ya}C${bend} ${ya} ${bend} ${yb} ${right} ${yb}V${zb}C${bend} ${zb} ${bend} ${za} ${left} ${za}z`;
      ribbons.set(transfer.from, ribbons.get(transfer.from) + path);
    }
  });

  const titleOf = (band: number): string =>
    band === OTHERS ? "other groups" : plainText(history.names[band]);
  const isFaded = (band: number): boolean => chosen >= 0 && band !== chosen;
  const shapes = order.map((band): Tag => {
    const boxes = bars.map((column, t) => {
      const bar = column.get(band);
      return bar
        ? `M${round(middle(t) - half)} ${round(bar.top)}h${2 * half}v${Math.max(0.5, round(bar.height))}h${-2 * half}z`
        : "";
    });
    const fill = colors.get(band) ?? (band === OTHERS ? theme.other : theme.kept);
    return {
      name: "g",
      attributes: { "data-group": band, fill, opacity: isFaded(band) ? 0.25 : undefined },
      content: [
        { name: "title", attributes: {}, content: titleOf(band) },
        { name: "path", attributes: { d: ribbons.get(band), "fill-opacity": 0.42 } },
        { name: "path", attributes: { d: boxes.join("") } },
      ],
    };
  });

  // A band is titled beside the first of its bars that has the room.
  const texts: Text[] = [];
  for (const band of [...bands, OTHERS].filter((band) => !isFaded(band))) {
    const text = shorten(titleOf(band), fontSize, Math.max(90, Math.min(0.25 * width, 200)));
    const length = textWidth(text, fontSize);
    bars.some((column, t) => {
      const bar = column.get(band);
      if (!bar || (band !== chosen && bar.height + gap < 0.95 * fontSize)) return false;
      const start = middle(t) + half + 4;
      const x = start + length <= width ? start : middle(t) - half - 4 - length;
      const y = bar.top + bar.height / 2 + 0.35 * fontSize;
      const hides = (other: Text): boolean =>
        Math.abs(other.y - y) < 0.95 * fontSize &&
        other.x < x + length &&
        x < other.x + textWidth(other.text, fontSize);
      return (
        !texts.some(hides) &&
        texts.push({ text, x, y, size: fontSize, color: theme.text, halo: theme.background })
      );
    });
  }
  return [...shapes, drawingTag({ name: "titles", layers: [], texts })];
}
