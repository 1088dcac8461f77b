// The online step, timed within one process.
import { exampleSequence } from "../../../src/generate/examples/index.ts";
import { createRandom } from "../../../src/graph/random.ts";
import type { Snapshot } from "../../../src/graph/types.ts";
import { header, here, row } from "./harness.ts";

function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Steps that each move one end of 1% of the edges to a node two hops away, beside drawing from scratch. */
export async function online(): Promise<void> {
  const { createOnlineLayout, layoutSequence } = await import(here("../../../dist/index.js"));
  header("Graph", "First step, ms", "Median step, ms", "Slowest step, ms", "From scratch, ms");
  for (const kind of ["mesh", "hubs"] as const) {
    const random = createRandom(1);
    let [{ edges }] = exampleSequence(kind, { nodes: 10_000, snapshots: 1, attributes: false });
    const live = createOnlineLayout();
    live.add({ edges });
    const steps = Array.from({ length: 21 }, () => {
      edges = rewired(edges, random);
      return milliseconds(() => live.add({ edges }));
    });
    const whole = median(Array.from({ length: 3 }, () => milliseconds(() => layoutSequence([{ edges }]))));
    row(`${kind}, 10,000 nodes`, steps[0], median(steps), Math.max(...steps), whole);
  }
}

function rewired(edges: Snapshot["edges"], random: () => number): Snapshot["edges"] {
  const around = new Map<string, string[]>();
  for (const edge of edges)
    edge.forEach((u, end) => around.get(u)?.push(edge[1 - end]) ?? around.set(u, [edge[1 - end]]));
  return edges.map(([u, v]) => [
    u,
    random() < 0.01 ? around.get(v)![Math.floor(random() * around.get(v)!.length)] : v,
  ]);
}
