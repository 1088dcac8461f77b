// A small plot of points, joined or not, with whiskers for their spread.
import type { Summary } from "../figures.ts";
import { svg } from "./dom.ts";

export interface Axis {
  title: string;
  /** Ascending. The first and last are the ends of the axis. */
  ticks: number[];
  format?: (value: number) => string;
}

type Value = Pick<Summary, "mean" | "deviation">;

export interface PlotPoint {
  x: Value;
  y: Value;
  /** Written beside the point if there is room. Earlier series, and large points, come first. */
  label?: string;
  tip: string;
  large?: boolean;
}

export interface Series {
  /** Gives the colour, the dashes and the marker. */
  id: string;
  points: PlotPoint[];
}

const MARGIN = { left: 46, right: 18, top: 28, bottom: 42 };
/** The mean width of a letter in a label. */
const LETTER = 6.6;

/** Outlines of radius about 1, so that the series differ by more than colour. */
const MARKERS: Record<string, string> = {
  simmatch: "M-1 0a1 1 0 0 0 2 0a1 1 0 0 0-2 0",
  independent: "M-.85-.85h1.7v1.7h-1.7z",
  maximum: "M-.4-1.1h.8v.7h.7v.8h-.7v.7h-.8v-.7h-.7v-.8h.7z",
  d3: "M0-1.2L1.15.9H-1.15z",
  forceatlas2: "M0-1.25L1.25 0L0 1.25L-1.25 0z",
  linked: "M0 1.2L1.15-.9H-1.15z",
};

export function marker(id: string, x: number, y: number, radius: number, tip?: string): SVGElement {
  const transform = `translate(${x} ${y}) scale(${radius})`;
  return svg("path", { class: "marker", d: MARKERS[id], transform }, tip && svg("title", {}, tip));
}

/** Four to eight round numbers, which enclose `least` and `most`. */
export function roundTicks(least: number, most: number): number[] {
  const rough = (most - least || most || 1) / 7;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => power * factor >= rough)!;
  const first = Math.floor(least / step);
  const length = Math.max(2, Math.ceil(most / step) - first + 1);
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(10)));
}

function scale({ ticks }: Axis, from: number, to: number): (value: number) => number {
  const span = ticks[ticks.length - 1] - ticks[0] || 1;
  return (value) => from + (to - from) * Math.max(0, Math.min(1, (value - ticks[0]) / span));
}

export function plot(series: Series[], across: Axis, up: Axis, width: number, height: number): SVGElement {
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const px = scale(across, MARGIN.left, right);
  const py = scale(up, bottom, MARGIN.top);
  const text = (x: number, y: number, anchor: string, words: string): SVGElement =>
    svg("text", { x, y, "text-anchor": anchor }, words);
  const every = Math.ceil((26 * across.ticks.length) / (right - MARGIN.left));
  const axes = svg(
    "g",
    { class: "axes" },
    ...up.ticks.flatMap((tick) => [
      svg("path", { d: `M${MARGIN.left} ${py(tick)}H${right}` }),
      text(MARGIN.left - 9, py(tick) + 4, "end", (up.format ?? String)(tick)),
    ]),
    ...across.ticks
      .filter((_, i) => i % every === 0)
      .map((tick) => text(px(tick), bottom + 19, "middle", String(tick))),
    text(0, 11, "start", up.title),
    text(right, height - 4, "end", across.title),
  );

  const labels = placeLabels(series, ({ x, y }) => [px(x.mean), py(y.mean)], width, bottom);
  const groups = series.map(({ id, points }) => {
    const whiskers = points.map(
      ({ x, y }) =>
        `M${px(x.mean - x.deviation)} ${py(y.mean)}H${px(x.mean + x.deviation)}` +
        `M${px(x.mean)} ${py(y.mean - y.deviation)}V${py(y.mean + y.deviation)}`,
    );
    return svg(
      "g",
      { class: `series ${id}-series` },
      svg("path", { class: "whiskers", d: whiskers.join("") }),
      svg("polyline", { points: points.map(({ x, y }) => `${px(x.mean)},${py(y.mean)}`).join(" ") }),
      ...points.map(({ x, y, large, tip }) => marker(id, px(x.mean), py(y.mean), large ? 6 : 3.8, tip)),
      ...points.map((point) => {
        const place = labels.get(point);
        return place && text(place[0], place[1] + 4, "middle", point.label!);
      }),
    );
  });
  const name = `${up.title} against ${across.title}`;
  return svg("svg", { width, height, role: "img", "aria-label": name }, axes, ...groups.reverse());
}

/** The centre of each label that fits beside its point without covering a point or another label. */
function placeLabels(
  series: Series[],
  at: (point: PlotPoint) => [number, number],
  width: number,
  bottom: number,
): Map<PlotPoint, [number, number]> {
  const points = series.flatMap(({ points }) => points).sort((a, b) => Number(!a.large) - Number(!b.large));
  const taken = points.map((point) => [...at(point), 4]);
  const places = new Map<PlotPoint, [number, number]>();
  for (const point of points) {
    if (!point.label) continue;
    const [x, y] = at(point);
    const half = (LETTER * point.label.length) / 2;
    const candidates: [number, number][] = [
      [x + half + 5, y - 13],
      [x - half - 5, y + 14],
      [x + half + 5, y + 14],
      [x - half - 5, y - 13],
    ];
    const free = candidates.find(
      ([u, v]) =>
        u - half > MARGIN.left &&
        u + half < width &&
        v + 5 < bottom &&
        taken.every(([a, b, reach]) => Math.abs(u - a) > half + reach + 3 || Math.abs(v - b) > 12),
    );
    if (!free) continue;
    taken.push([...free, half]);
    places.set(point, free);
  }
  return places;
}
