import { html } from "../../view/player/dom.ts";
import { cellsOf, type Column, COLUMNS, PARTS, type Table } from "../figures.ts";
import { findings, method } from "../findings.ts";
import { swatch } from "./charts.ts";

export function findingsList(table: Table): HTMLElement {
  const items = findings(table).map(({ id, text }) => html("li", {}, swatch(id), html("span", {}, text)));
  return html("ul", { class: "findings" }, ...items);
}

export function tableSection(table: Table): HTMLElement {
  const meanings = COLUMNS.map(({ title, meaning }) =>
    html("div", {}, html("dt", {}, title), html("dd", {}, `: ${meaning}. `)),
  );
  const ranking =
    "The best of each column is marked. Movement and drift have none: they ought to be as large as the change.";
  return html(
    "section",
    { class: "figures" },
    html("h2", {}, "Quality, movement and time"),
    html("p", { class: "note" }, `${method(table)} ${ranking}`),
    ...PARTS.map(({ title, columns }) => part(table, title, columns)),
    html("dl", { class: "note" }, ...meanings),
  );
}

const ARROWS = { higher: " ↑", lower: " ↓" };

function part(table: Table, title: string, columns: Column[]): HTMLElement {
  const cells = columns.map((column) => cellsOf(table, column));
  const headings = [title, ...columns.map(({ title, better }) => title + (better ? ARROWS[better] : ""))];
  const rows = table.rows.map(({ id, name, rival }, r) =>
    html(
      "tr",
      { class: rival ? "rival" : "own" },
      html("th", { scope: "row" }, swatch(id), name),
      ...cells.map((column) => {
        const { text, spread, best } = column[r];
        return html("td", {}, html(best ? "strong" : "span", {}, text), spread && html("small", {}, spread));
      }),
    ),
  );
  const head = html("tr", {}, ...headings.map((text) => html("th", { scope: "col" }, text)));
  return html(
    "div",
    { class: "scroller", tabindex: "0", role: "region", "aria-label": title },
    html("table", {}, html("thead", {}, head), html("tbody", {}, ...rows)),
  );
}
