import { checkChoice } from "../graph/checks.ts";
import { InputError, quote } from "../graph/errors.ts";

export type Mark = "added" | "removed" | "changed";

export const MARKS: readonly Mark[] = ["added", "removed", "changed"];

/** What pictures and the player have in common. */
export interface DrawOptions {
  /** A node attribute, or `"degree"`. Default: the attribute `color`, as a CSS colour. */
  colorBy?: string;
  /** A numeric node attribute, or `"degree"`. Default: the attribute `size`, as a radius, or else the degree. */
  sizeBy?: string;
  /** The edge attribute that width and sign show, or `null` for none. Default `"weight"`. */
  widthBy?: string | null;
  /** The node attribute to label by, or a path such as `"data.label"`. Default: `label`, or else the id. */
  labelBy?: string;
  /** Labels are drawn where they fit. By default, ids that are only numbers are left out of crowded drawings. */
  labels?: boolean;
  /** The differences from the snapshot before that stay marked on a snapshot. Default `["added"]`. */
  marks?: readonly Mark[];
}

export interface PictureOptions extends DrawOptions {
  /** Default `"light"`. */
  theme?: "light" | "dark";
  /** Of the whole picture, in pixels. By default it grows with the graph. */
  width?: number;
  /** The snapshots that get a panel, by label or by number from 1, as in `[1, 7, 14]` or `"1,7,14"`. Default: all. */
  panels?: string | readonly (string | number)[];
  /** Panels in a row. */
  perRow?: number;
  title?: string;
}

export function checkAtLeast(name: string, value: unknown, least: number): void {
  if (value === undefined || (Number.isFinite(value) && (value as number) >= least)) return;
  throw new InputError(`${name} must be a number of at least ${least}, not ${quote(value)}`);
}

export function checkMarks(marks: unknown = []): void {
  if (!Array.isArray(marks)) throw new InputError(`marks must be a list, not ${quote(marks)}`);
  for (const mark of marks) checkChoice("each mark", mark, MARKS);
}
