import { cellsOf, type Column, PARTS, type Table } from "./figures.ts";
import { findings, method } from "./findings.ts";

const KEY = [
  "Higher is better for neighbourhood and response, and lower for the rest. * marks the best of a column.",
  "Movement and drift are not ranked: they ought to be as large as the change.",
];

/** The table for a terminal. A row's deviations are on a line of their own, to keep within 100 columns. */
export function tableText(table: Table): string {
  const paragraphs = [
    ...PARTS.map(({ title, columns }) => partLines(table, title, columns)),
    [method(table), ...KEY],
    findings(table).map(({ text }) => text),
  ];
  return `${paragraphs
    .map((lines) => lines.join("\n"))
    .join("\n\n")
    .trimEnd()}\n`;
}

function partLines(table: Table, title: string, columns: Column[]): string[] {
  const texts = columns.map((column) => {
    const cells = cellsOf(table, column);
    const lines = cells.flatMap(({ text, best, spread }) => [text + (best ? "*" : " "), `${spread} `]);
    const all = [`${column.key} `, ...lines];
    const width = Math.max(...all.map((line) => line.length));
    return all.map((line) => line.padStart(width + 1));
  });
  const names = [title, ...table.rows.flatMap(({ name }) => [name, ""])];
  const width = Math.max(...names.map((name) => name.length));
  return names
    .map((name, i) => (name.padEnd(width) + texts.map((column) => column[i]).join("")).trimEnd())
    .filter(Boolean);
}
