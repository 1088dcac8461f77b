// What the writers put into other tools' formats so that the readers get the same sequence back.

const LABELS = "simmatch snapshots: ";

/** GEXF has no names for times, so the labels go into the file's description. */
export const describeSnapshots = (labels: string[]): string => LABELS + JSON.stringify(labels);

export function snapshotLabelsIn(description: string): string[] | undefined {
  if (!description.startsWith(LABELS)) return undefined;
  try {
    const labels: unknown = JSON.parse(description.slice(LABELS.length));
    return Array.isArray(labels) && labels.length > 0 ? labels.map(String) : undefined;
  } catch {
    return undefined;
  }
}

/** The labels themselves if they are rising numbers, such as years; otherwise 1, 2, 3 and so on. */
export function snapshotTimes(labels: string[]): number[] {
  const times = labels.map(Number);
  const rising = times.every(
    (time, t) => Number.isFinite(time) && String(time) === labels[t] && !(time <= times[t - 1]),
  );
  return rising ? times : labels.map((_, t) => t + 1);
}

/** In DOT: the graph attribute that marks our files, and the attribute for an id that DOT cannot spell. */
export const DOT_MARK = "simmatch";
export const DOT_ID = "simmatch_id";
/** In DOT: before the name of an attribute that Graphviz must not act on. */
export const DOT_INERT = "data_";

export const POSITION_COLUMNS = ["snapshot", "snapshot_label", "id", "x", "y"];
