// The panels' lists as CSV files. A file has the whole list, however little of it is unfolded.
import type { GroupHistory } from "../../../analysis/history.ts";
import { csvRow } from "../../../graph/csv.ts";
import { button } from "../dom.ts";
import { download } from "../save.ts";
import type { PanelHost } from "./parts.ts";

/** Without it, Excel takes UTF-8 for a local encoding. */
const BYTE_ORDER_MARK = "\ufeff";

/** Gives a section a button that saves `rows`, of which the first is the header. */
export function saving(
  host: PanelHost,
  subject: string,
  rows: () => unknown[][],
  section: HTMLElement,
): HTMLElement {
  const save = button("save", `Save “${section.ariaLabel}” as CSV`, () => {
    const blob = new Blob([BYTE_ORDER_MARK, rows().map(csvRow).join("")], { type: "text/csv" });
    download(blob, host.settings().title, subject);
  });
  save.dataset.key = `save ${subject}`;
  section.firstElementChild!.after(save);
  return section;
}

/** A found group is called after those who lead it at the time, so it also gets a column for its lasting name. */
export function groupColumns({ hasTitles }: GroupHistory, name: string): string[] {
  return hasTitles ? [name, `${name}_id`] : [name];
}

export function groupCells({ hasTitles, title, names }: GroupHistory, t: number, g: number): string[] {
  return hasTitles ? [title(t, g), names[g]] : [names[g]];
}
