// Walks along the windows, and tells which spans touch each.
import { groupBy, type Groups } from "../../graph/arrays.ts";
import type { Attributes } from "../../graph/types.ts";
import { checkLimit } from "../limits.ts";
import { OPEN_END, OPEN_START, type Spans, type Window } from "./timeline.ts";

/** How many windows end before a span starts. Where the two bounds meet, one that is open parts them. */
function countBefore(ends: Float64Array, open: Uint8Array, start: number, startsOpen: number): number {
  let low = 0;
  for (let high = ends.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ends[middle] < start || (ends[middle] === start && open[middle] + startsOpen > 0)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first window from `first` on that starts after a span ends. Each step is a visit that will be made. */
function countUpTo(
  starts: Float64Array,
  open: Uint8Array,
  end: number,
  endsOpen: number,
  first: number,
): number {
  let w = first;
  while (w < starts.length && (starts[w] < end || (starts[w] === end && open[w] + endsOpen === 0))) w++;
  return w;
}

/** Windows are in order at both ends, so those that a span touches are a run. */
export class Sweep {
  private readonly spans: Spans;
  private readonly entering: Groups;
  /** By span: the window after its last. */
  private readonly past: Int32Array;
  private readonly current: Int32Array;
  private size = 0;
  /** How many times a span is met, over all windows. */
  readonly visits: number;

  /** In a `cumulative` sweep a span is met once, in the first window that does not end before it starts. */
  constructor(spans: Spans, windows: Window[], cumulative: boolean) {
    this.spans = spans;
    this.past = new Int32Array(spans.length);
    this.current = new Int32Array(spans.length);
    const first = new Int32Array(spans.length);
    const { start, end, open } = spans.columns();
    const from = Float64Array.from(windows, (window) => window.start);
    const to = Float64Array.from(windows, (window) => window.end);
    const left = Uint8Array.from(windows, (window) => window.open & OPEN_START);
    const right = Uint8Array.from(windows, (window) => window.open & OPEN_END);
    let visits = 0;
    for (let i = 0; i < first.length; i++) {
      first[i] = countBefore(to, right, start[i], open[i] & OPEN_START);
      this.past[i] = cumulative
        ? Math.min(first[i] + 1, windows.length)
        : countUpTo(from, left, end[i], open[i] & OPEN_END, first[i]);
      if (this.past[i] > first[i]) visits += this.past[i] - first[i];
      else first[i] = -1;
      checkLimit("visits", visits, "use fewer or shorter windows");
    }
    this.visits = visits;
    this.entering = groupBy(first, windows.length);
  }

  /** The spans met in a window. Ask for each window in turn, starting at 0. */
  at(window: number): Int32Array {
    const { current, past } = this;
    let kept = 0;
    if (window > 0)
      for (let i = 0; i < this.size; i++) if (past[current[i]] > window) current[kept++] = current[i];
    const { starts, items } = this.entering;
    const entering = items.subarray(starts[window], starts[window + 1]);
    current.set(entering, kept);
    this.size = kept + entering.length;
    return current.subarray(0, this.size);
  }

  /** Puts the changing attributes of a window into `values`. Of two values, the one that starts later wins. */
  collect(window: number, values: Map<number, Attributes>, owner: (element: number) => number): void {
    const { start, element } = this.spans.columns();
    for (const i of [...this.at(window)].sort((a, b) => start[a] - start[b] || a - b)) {
      const key = owner(element[i]);
      values.set(key, { ...values.get(key), ...this.spans.values[i] });
    }
  }
}
