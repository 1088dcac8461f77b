import { InputError } from "../../../graph/errors.ts";
import { counted } from "../../../graph/words.ts";
import type { Source } from "../../reader.ts";
import { faultAt } from "../../text.ts";
import { filledWidth, isTotal, looksNumeric } from "./cells.ts";
import type { Grid, Row, Table } from "./types.ts";

/** `Total`, a gap where the other end would be, and otherwise only numbers. A firm may be called Total too. */
export function isTotalRow(cells: string[], usual: number): boolean {
  const at = cells.findIndex(isTotal);
  if (at < 0 || !cells.every((cell) => cell === "" || isTotal(cell) || looksNumeric(cell))) return false;
  const isLabel = cells.findIndex(Boolean) === at || cells.slice(at).some(looksNumeric);
  const hasGap =
    cells.length < usual || [cells[at - 1], cells[at + 1]].some((cell) => cell === "" || isTotal(cell));
  return isLabel && hasGap;
}

/** Holds the rows of a table to its width, and passes over its totals and repeats of its header. */
export class RowCheck {
  private readonly header: string[] | undefined;
  private readonly width: number;
  private readonly usual: number;
  private readonly counts = { rows: 0, repeats: 0, totals: 0, short: 0 };
  private last: Row | undefined;

  constructor({ header, sample }: Table, width: number) {
    this.header = header;
    this.width = width;
    this.usual = Math.min(width, sample[0]?.length ?? 0);
  }

  isData(row: Row): boolean {
    const { header, width, usual, counts } = this;
    const { cells } = (this.last = row);
    if (cells.length > width && filledWidth(cells) > width && !(header && header.length >= cells.length)) {
      throw new InputError(
        `the row has ${filledWidth(cells)} cells, but the table has ${counted(width, "column")}; quote a cell that holds the separator`,
      );
    }
    // The first test spares nearly all rows the second.
    const isSum =
      (cells.length < usual || cells.includes("") || cells[0] === cells[1]) && isTotalRow(cells, usual);
    const isRepeat = header !== undefined && cells[0] === header[0] && cells.join() === header.join();
    if (cells.length < usual && !isSum) counts.short++;
    if (isSum) counts.totals++;
    else if (isRepeat) counts.repeats++;
    else counts.rows++;
    return !isSum && !isRepeat;
  }

  finish({ endedAbruptly }: Grid, { note }: Source): void {
    const { last, counts } = this;
    if (last && endedAbruptly && counts.short === 1 && counts.rows > 2 && last.cells.length < this.usual)
      throw faultAt(
        last.line,
        "the last row has fewer cells than all others, and no line end; is the file cut short?",
      );
    if (counts.rows === 0) note("the table has a header and no rows.");
    if (counts.repeats > 0) note(`skipped ${counted(counts.repeats, "repeat")} of the header.`);
    if (counts.totals > 0) note(`skipped ${counted(counts.totals, "row")} of totals.`);
  }
}
