// The comparison in a page: the one that `simmatch compare` writes, and the demo's.
import type { DrawOptions } from "../../view/options.ts";
import { html } from "../../view/player/dom.ts";
import type { Report } from "../figures.ts";
import { alignmentChart, type Chart, tradeOffChart } from "./charts.ts";
import { addPlayers, type ReportView } from "./players.ts";
import { adoptPageStyles } from "./styles.ts";
import { findingsList, tableSection } from "./table.ts";

export interface ReportOptions extends DrawOptions {
  title: string;
}

/** Shows a report in `parent`. It may be partial, and be updated as the comparison goes on. */
export function showReport(parent: Element, first: Report, options: ReportOptions): ReportView {
  adoptPageStyles();
  const note = html("p", { class: "note" });
  const root = html("article", { class: "comparison" }, html("h1", {}, options.title), note);
  parent.append(root);
  const players = addPlayers(root, options);
  const results = root.appendChild(html("div"));
  let charts: Chart[] = [];
  const removeCharts = (): void => charts.forEach((chart) => chart.destroy());

  function update(report: Report): void {
    note.textContent = about(report);
    players.update(report);
    removeCharts();
    charts = [tradeOffChart(report), alignmentChart(report)];
    results.replaceChildren(
      findingsList(report.table),
      tableSection(report.table),
      html("div", { class: "charts" }, ...charts.map(({ element }) => element)),
    );
  }

  update(first);
  return {
    update,
    destroy() {
      players.destroy();
      removeCharts();
      root.remove();
    },
  };
}

function about({ table: { rows, seeds }, graphs, positions }: Report): string {
  const most = (counts: number[]): string => counts.reduce((a, b) => Math.max(a, b)).toLocaleString("en");
  const nodes = most(positions[0].map((drawn) => Object.keys(drawn).length));
  const edges = most(graphs.map((graph) => graph.edges.length));
  const means = seeds.length > 1 ? `; figures are means over ${seeds.length} seeds` : "";
  const rivals = rows.some(({ id }) => id === "d3" || id === "forceatlas2")
    ? " Force-directed rivals start from their previous drawing, and are turned and mirrored onto it."
    : "";
  return `${graphs.length} snapshots of up to ${nodes} nodes and ${edges} edges, drawn with seed ${seeds[0]}${means}.${rivals}`;
}
