import { InputError } from "../../../graph/errors.ts";
import { counted } from "../../../graph/words.ts";
import type { Source } from "../../reader.ts";
import { faultAt } from "../../text.ts";
import { filledWidth } from "./cells.ts";
import type { Grid, Row, Table } from "./types.ts";

/** Holds the rows of a table to its width, and passes over repeats of its header. */
export class RowCheck {
  private readonly header: string[] | undefined;
  private readonly width: number;
  private readonly usual: number;
  private readonly counts = { rows: 0, repeats: 0, short: 0 };
  private last: Row | undefined;

  constructor({ header, sample }: Table, width: number) {
    this.header = header;
    this.width = width;
    this.usual = Math.min(width, sample[0]?.length ?? 0);
  }

  isData(row: Row): boolean {
    const { header, width, counts } = this;
    const { cells } = (this.last = row);
    if (cells.length > width && filledWidth(cells) > width && !(header && header.length >= cells.length)) {
      throw new InputError(
        `the row has ${filledWidth(cells)} cells, but the table has ${counted(width, "column")}; quote a cell that holds the separator`,
      );
    }
    if (cells.length < this.usual) counts.short++;
    const isRepeat = header !== undefined && cells[0] === header[0] && cells.join() === header.join();
    if (isRepeat) counts.repeats++;
    else counts.rows++;
    return !isRepeat;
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
  }
}
