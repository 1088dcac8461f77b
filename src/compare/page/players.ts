import type { Layout } from "../../graph/types.ts";
import type { DrawOptions } from "../../view/options.ts";
import { html } from "../../view/player/dom.ts";
import { createPlayer } from "../../view/player/mount.ts";
import type { Player } from "../../view/player/types.ts";
import { cellsOf, COLUMNS, type Report } from "../figures.ts";
import { swatch } from "./charts.ts";

/** A part of the page that shows a report, to which rows and seeds may still be added. */
export interface ReportView {
  update(report: Report): void;
  destroy(): void;
}

const CAPTIONED = COLUMNS.filter(({ key }) => ["stress", "response", "movement"].includes(key));

/** A player for each row, all on one timeline. Those that are there play on through an update. */
export function addPlayers(parent: Element, options: DrawOptions): ReportView {
  const grid = html("div", { class: "grid" });
  const timeline = html("div", { class: "transport" });
  parent.append(html("section", { class: "players" }, grid, timeline));
  const shown: { player: Player; figures: HTMLElement }[] = [];

  function add({ table, graphs, positions }: Report, r: number): (typeof shown)[number] {
    const { id, name } = table.rows[r];
    const figures = html("small");
    const drawing = html("div", { class: "drawing" });
    const caption = html("figcaption", {}, html("b", {}, swatch(id), name), figures);
    grid.append(html("figure", { "data-row": id }, caption, drawing));
    const snapshots = graphs.map((graph, t) => ({ ...graph, positions: positions[r][t] }));
    const layout: Layout = { format: "simmatch-layout", version: 1, snapshots };
    const lead = r === 0 ? { timeline, autoplay: true, loop: true } : {};
    // Marks and labels start off, as they would draw the eye from the movement that is compared here.
    const player = createPlayer(drawing, layout, {
      marks: [],
      labels: false,
      ...options,
      title: name,
      controls: false,
      ...lead,
    });
    if (r > 0) player.follow(shown[0].player);
    return { player, figures };
  }

  return {
    update(report) {
      for (const r of report.table.rows.keys()) {
        shown[r] ??= add(report, r);
        const texts = CAPTIONED.map((column) => `${column.key} ${cellsOf(report.table, column)[r].text}`);
        shown[r].figures.replaceChildren(...texts.map((text) => html("span", {}, text)));
      }
    },
    destroy: () => shown.forEach(({ player }) => player.destroy()),
  };
}
