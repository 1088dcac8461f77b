import { html } from "../../view/player/dom.ts";
import { KINDS, MATCHINGS, type Report, type Row } from "../figures.ts";
import { drawToFit, svg } from "./dom.ts";
import { type Axis, marker, plot, type PlotPoint, roundTicks, type Series } from "./plot.ts";

export interface Chart {
  element: HTMLElement;
  destroy(): void;
}

/** The marker by which a row is known in the charts. */
export function swatch(rowId: string): SVGElement {
  const id = rowId.replace("-uncoupled", "");
  const attributes = { class: `swatch series ${id}-series`, width: 14, height: 14, "aria-hidden": "true" };
  return svg("svg", attributes, marker(id, 7, 7, 4.6));
}

function chart(
  name: string,
  title: string,
  caption: string,
  series: Series[],
  axes: () => [Axis, Axis],
): Chart {
  const host = html("div", { class: "plot" });
  const keys = KINDS.map((id) => html("span", {}, swatch(id), MATCHINGS[id]));
  const element = html(
    "section",
    { class: `chart ${name}` },
    html("h2", {}, title),
    html("p", { class: "note" }, caption),
    html("div", { class: "keys" }, ...keys),
    host,
  );
  const isEmpty = series.every(({ points }) => points.length === 0);
  const destroy = drawToFit(host, (width, height) =>
    isEmpty
      ? html("p", { class: "note" }, "Nothing to measure in this sequence.")
      : plot(series, ...axes(), width, height),
  );
  return { element, destroy };
}

export function tradeOffChart({ table, byMatching }: Report): Chart {
  const point = (name: string, figures: Pick<Row, "stress" | "movement">, more: Partial<PlotPoint>) => {
    const { movement: x, stress: y } = figures;
    if (!x || !y) return [];
    return [{ x, y, tip: `${name}: movement ${x.mean.toFixed(3)}, stress ${y.mean.toFixed(3)}`, ...more }];
  };
  const curves = KINDS.map((id) => ({
    id,
    points: byMatching[id].curve.flatMap(({ stability, ...figures }) =>
      point(`${MATCHINGS[id]} at stability ${stability}`, figures, {
        label: id === "simmatch" || stability === 0 ? String(stability) : undefined,
        large: stability === table.stability,
      }),
    ),
  }));
  const rivals = table.rows
    .filter(({ rival }) => rival)
    .map((row) => ({ id: row.id, points: point(row.name, row, { label: row.name, large: true }) }));
  const series = [...curves, ...rivals];
  const ends = (axis: "x" | "y", sign: number): number[] =>
    series.flatMap(({ points }) => points.map((p) => Math.max(0, p[axis].mean + sign * p[axis].deviation)));
  return chart(
    "trade-off",
    "Stress against movement",
    "Each curve runs from stability 1 to 0. Lower is a better drawing, and further left a stiller one. Whiskers show the deviation over the seeds.",
    series,
    () => [
      { title: "Movement, in hops", ticks: roundTicks(0, Math.max(...ends("x", 1))) },
      { title: "Stress", ticks: roundTicks(Math.min(...ends("y", -1)), Math.max(...ends("y", 1))) },
    ],
  );
}

export function alignmentChart({ byMatching }: Report): Chart {
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const series = KINDS.map((id) => ({
    id,
    points: byMatching[id].alignment.flatMap((y, i) => {
      const x = { mean: i + 1, deviation: 0 };
      return y ? [{ x, y, tip: `${MATCHINGS[id]} at level ${i + 1}: ${percent(y.mean)}` }] : [];
    }),
  }));
  const length = Math.max(2, ...KINDS.map((id) => byMatching[id].alignment.findLastIndex(Boolean) + 1));
  return chart(
    "alignment",
    "Alignment per level",
    "The share of nodes that stay in corresponding coarse nodes from one snapshot to the next. Higher is better.",
    series,
    () => [
      { title: "Level, fine to coarse", ticks: Array.from({ length }, (_, i) => i + 1) },
      { title: "Alignment", ticks: [0, 0.25, 0.5, 0.75, 1], format: percent },
    ],
  );
}
