// The form that says how to read files, with the first rows of a table and a choice for each column.
import type { TablePreview } from "../src/io/preview.ts";
import { ROLES } from "../src/io/read/table/names.ts";
import type { ReadOptions } from "../src/io/types.ts";
import { html } from "../src/view/player/dom.ts";
import { element } from "./elements.ts";

const folder = element<HTMLDetailsElement>("#reading");
export const form = element<HTMLFormElement>("#own");
const table = element("#table");
const field = (name: string): HTMLInputElement | null => form.querySelector(`[name=${name}]`);

/** The words of a control's label, without those of its options. */
const nameOf = (control: Element): string =>
  [...control.closest("label")!.childNodes]
    .map((node) => (node instanceof Text ? node.data : ""))
    .join("")
    .trim();

const isRole = (word: string): boolean => (ROLES as readonly string[]).includes(word);

export function readingOptions(): ReadOptions {
  const filled = [...new FormData(form)].filter(([, value]) => value !== "");
  const { snapshots, header, ...texts } = Object.fromEntries(filled) as Record<string, string>;
  const ticked = [...form.querySelectorAll<HTMLInputElement>("[type=checkbox]:checked")];
  return {
    ...texts,
    ...Object.fromEntries(ticked.map(({ name }) => [name, true])),
    snapshots: snapshots === undefined ? undefined : Number(snapshots),
    header: header === undefined ? undefined : header === "yes",
  };
}

/** A note or an error, in which each flag of the command is replaced by a link to its control. */
export function withControls(message: string): (Node | string)[] {
  return message
    .replace("--header or --no-header", "--header")
    .split(/(?<![\w-])(--[a-z][a-z-]*)/)
    .map((piece, i) => {
      const control =
        i % 2 === 1 && field(piece.slice(2).replace(/-(.)/g, (_, first) => first.toUpperCase()));
      if (!control) return piece;
      const link = html("button", { class: "link" }, nameOf(control));
      link.onclick = () => {
        folder.open ||= folder.contains(control);
        control.focus();
      };
      return link;
    });
}

export function showTable(preview: TablePreview | undefined): void {
  const focused = [...table.querySelectorAll("select")].findIndex((select) => select.matches(":focus"));
  table.hidden = !preview;
  if (!preview) return;
  const { header, rows, roles } = preview;
  const selects = roles.map((role, column) => {
    // A column that is kept as an attribute needs a name that is no role's.
    const own = header?.[column]?.replace(/[,=]/g, " ").trim() || `column ${column + 1}`;
    const name =
      isRole(role) || role === "_" ? (isRole(own.toLowerCase()) ? `${own} ${column + 1}` : own) : role;
    const choices = [
      ...ROLES.map((word) => new Option(word)),
      new Option("attribute", name),
      new Option("skip", "_"),
    ];
    const select = html("select", { "aria-label": `Column ${header?.[column] || column + 1}` }, ...choices);
    select.value = role;
    select.onchange = (event) => {
      // The form is read again only once the columns make sense.
      event.stopPropagation();
      choose(column);
    };
    return select;
  });
  const choose = (column: number): void => {
    // A role that another column had changes places with this one's.
    const taken = selects.find(
      (other, i) => i !== column && isRole(other.value) && other.value === selects[column].value,
    );
    if (taken) taken.value = isRole(roles[column]) ? roles[column] : "_";
    selects.forEach(({ value }, i) => (roles[i] = value));
    if (!roles.includes("source") || !roles.includes("target")) return;
    field("columns")!.value = roles.join(",");
    form.dispatchEvent(new Event("change"));
  };
  const row = (cell: "td" | "th", contents: (Node | string)[]): HTMLElement =>
    html("tr", {}, ...roles.map((_, i) => html(cell, {}, contents[i] ?? "")));
  const head = html("thead", {}, row("td", selects), header ? row("th", header) : "");
  table.replaceChildren(html("table", {}, head, html("tbody", {}, ...rows.map((cells) => row("td", cells)))));
  selects[focused]?.focus();
}
