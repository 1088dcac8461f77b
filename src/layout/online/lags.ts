import { InputError } from "../../graph/errors.ts";

/** Lags are kept to this many parts of a hop, so that a saved state has them exactly. */
const PARTS = 100;

/**
 * The rows of one snapshot's lags, as change/drift.kernel.ts finds them. Most are 0, so they are kept as a list: the length of
 * all rows, and then for each lag that is not 0 its distance from the one before and its value in hundredths of a hop.
 */
export class Lags {
  private listed?: number[];

  keep(rows: Float32Array): void {
    const listed = [rows.length];
    for (let i = 0, last = 0; i < rows.length; i++) {
      const parts = Math.round(PARTS * rows[i]);
      if (parts === 0) continue;
      listed.push(i - last, parts);
      last = i;
    }
    this.listed = listed.length > 1 ? listed : undefined;
  }

  /** Fills in zeroed rows. Lags that were saved for another graph do not fit, and are left out. */
  copyTo(rows: Float32Array): void {
    const { listed } = this;
    if (listed?.[0] !== rows.length) return;
    for (let k = 1, i = 0; k + 1 < listed.length; k += 2) rows[(i += listed[k])] = listed[k + 1] / PARTS;
  }

  list(): number[] | undefined {
    return this.listed?.slice();
  }

  adopt(listed: unknown): void {
    if (!Array.isArray(listed) || !listed.every(Number.isSafeInteger))
      throw new InputError('the saved state is damaged: "lags" must be a list of whole numbers');
    this.listed = listed.slice();
  }
}
