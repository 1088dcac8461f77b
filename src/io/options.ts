import { checkChoice } from "../graph/checks.ts";
import { InputError, quote } from "../graph/errors.ts";
import { checkLimit } from "./limits.ts";
import type { ReadOptions } from "./types.ts";

export function checkOptions(options: ReadOptions): void {
  const { snapshots, window, step, columns, dateOrder, decimal, nodeKey, list, project } = options;
  if (dateOrder !== undefined) checkChoice("--date-order", dateOrder, ["dmy", "mdy", "ymd"]);
  if (decimal !== undefined) checkChoice("--decimal", decimal, ["point", "comma"]);
  if (columns !== undefined && typeof columns !== "string") {
    throw new InputError(`--columns must be text such as "source,target,time", not ${quote(columns)}`);
  }
  if (nodeKey !== undefined && (typeof nodeKey !== "string" || nodeKey === ""))
    throw new InputError(`--node-key must be the name of an attribute, or id, not ${quote(nodeKey)}`);
  if (list !== undefined && (typeof list !== "string" || list === ""))
    throw new InputError(`--list must be the name or the number of a column, as text, not ${quote(list)}`);
  if (project !== undefined) checkChoice("--project", project, ["source", "target"]);
  if (project !== undefined && options.continuous)
    throw new InputError("--project ties nodes snapshot by snapshot, so it cannot be used with --continuous");
  if (snapshots === undefined) return;
  if (!Number.isInteger(snapshots) || snapshots < 1) {
    throw new InputError(`--snapshots must be a whole number of at least 1, not ${quote(snapshots)}`);
  }
  checkLimit("snapshots", snapshots, "lower --snapshots");
  if (window !== undefined || step !== undefined) {
    throw new InputError("--snapshots cannot be used with --window or --step");
  }
}

/** Whether sources and targets are read as two kinds of node. */
export const splitsKinds = ({ twoMode, project }: ReadOptions): boolean =>
  twoMode === true || project !== undefined;

/** Whether the options say where to cut time. */
export function setsWindows({ window, step, snapshots }: ReadOptions): boolean {
  return (window ?? step ?? snapshots) !== undefined;
}
