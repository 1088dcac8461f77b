import { InputError } from "../../graph/errors.ts";

/** Lags are kept to this many parts of a hop, so that a saved state has them exactly. */
const PARTS = 100;

/**
 * The rows of one snapshot's lags, as change/drift.kernel.ts finds them. Many are 0, so they are saved as a list: the length of
 * all rows, and then for each lag that is not 0 its distance from the one before and its value in hundredths of a hop.
 */
export class Lags {
  private parts?: Int32Array;
  /** As it was saved, until it is known how long the rows are. */
  private saved?: number[];

  keep(rows: Float32Array): void {
    const parts = (this.parts = new Int32Array(rows.length));
    for (let i = 0; i < rows.length; i++) parts[i] = Math.round(PARTS * rows[i]);
  }

  /** Fills in zeroed rows. Lags that were saved for another graph do not fit, and are left out. */
  copyTo(rows: Float32Array): void {
    const { parts, saved } = this;
    if (parts?.length === rows.length) for (let i = 0; i < rows.length; i++) rows[i] = parts[i] / PARTS;
    if (saved?.[0] !== rows.length) return;
    for (let k = 1, i = 0; k + 1 < saved.length; k += 2) rows[(i += saved[k])] = saved[k + 1] / PARTS;
  }

  list(): number[] | undefined {
    const { parts, saved } = this;
    if (!parts) return saved?.slice();
    const listed = [parts.length];
    for (let i = 0, last = 0; i < parts.length; i++) {
      if (parts[i] === 0) continue;
      listed.push(i - last, parts[i]);
      last = i;
    }
    return listed.length > 1 ? listed : undefined;
  }

  adopt(listed: unknown): void {
    if (!Array.isArray(listed) || !listed.every(Number.isSafeInteger))
      throw new InputError('the saved state is damaged: "lags" must be a list of whole numbers');
    this.saved = listed.slice();
  }
}
