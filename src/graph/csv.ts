// Rows of CSV in which users' text stays text when a spreadsheet opens it.

/** A spreadsheet would take these for formulas. A real apostrophe gets a second, so that reading can drop the first. */
const NEEDS_APOSTROPHE = /^(\s*[=+\-@＝＋－＠]|['\t\r\n])/;

function cell(text: string): string {
  const safe = NEEDS_APOSTROPHE.test(text) && !/^-\d+(\.\d+)?(e[-+]\d+)?$/.test(text) ? `'${text}` : text;
  // Semicolons and tabs are quoted too, for spreadsheets that split on those.
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** With its line break. Lists and objects are written as JSON. */
export function csvRow(values: readonly unknown[]): string {
  const textOf = (value: unknown): string =>
    typeof value === "object" ? JSON.stringify(value) : String(value);
  return `${values.map((value) => cell(textOf(value ?? ""))).join(",")}\n`;
}
