// Input that is within the limits may still be more than the heap holds. Running out cannot be caught, so what
// the input will need is estimated first. The costs are measured, and docs/formats.md states them.
import { InputError } from "../graph/errors.ts";

/** Bytes of heap from reading to writing the layout, for each item of each snapshot. */
export const COSTS = {
  edge: 110,
  /** One whose ends and attributes are shared with other snapshots, as when windows overlap. */
  sharedEdge: 24,
  node: 190,
  value: 40,
};

const GIGABYTE = 1e9;
/** Less is never checked, which spares small input the look-up. */
const ALWAYS_THERE = 0.05 * GIGABYTE;
/** V8's limit includes the young generation, and the collector gives up short of the rest. */
const USABLE = 0.9;

interface Host {
  process?: { getBuiltinModule?(name: string): { getHeapStatistics(): { heap_size_limit: number } } };
  performance?: { memory?: { jsHeapSizeLimit: number } };
}

function heapLimit(): number {
  const { process, performance } = globalThis as Host;
  const limit = process?.getBuiltinModule?.("v8").getHeapStatistics().heap_size_limit;
  return limit ?? performance?.memory?.jsHeapSizeLimit ?? Infinity;
}

export const fitsMemory = (bytes: number): boolean =>
  bytes < ALWAYS_THERE || bytes + ALWAYS_THERE <= USABLE * heapLimit();

export function checkMemory(bytes: number): void {
  if (fitsMemory(bytes)) return;
  const [needed, there] = [(bytes + ALWAYS_THERE) / USABLE, heapLimit()].map((size) =>
    (size / GIGABYTE).toFixed(1),
  );
  const megabytes = 1024 * Math.ceil((1.3 * bytes) / GIGABYTE);
  throw new InputError(
    `this needs about ${needed} GB of memory, and JavaScript has ${there} GB here; give less input or fewer snapshots, or run Node with NODE_OPTIONS=--max-old-space-size=${megabytes}`,
  );
}

/** Bytes of heap for each time that a mark, such as `->`, stands in a file. */
export type Marks = Record<string, number>;

/** What reading a text will need. Counting is spared where not even the worst text of that length could matter. */
export function memoryFor(text: string, marks: Marks): number {
  const worst = Math.max(0, ...Object.entries(marks).map(([mark, cost]) => cost / mark.length));
  if (text.length * worst < ALWAYS_THERE) return text.length;
  let bytes = text.length;
  for (const [mark, cost] of Object.entries(marks))
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + mark.length)) bytes += cost;
  return bytes;
}
