// The online step, timed within one process.
import { createRandom } from "../../../src/graph/random.ts";
import type { Snapshot } from "../../../src/graph/types.ts";
import { inputs } from "./inputs.ts";
import { library, milliseconds } from "./processes.ts";
import { header, median, row } from "./table.ts";

const STEPS = 21;

/** Steps that each move one end of 1% of the edges to a node two hops away, beside drawing those snapshots anew. */
export async function online(folder?: string): Promise<void> {
  const { createOnlineLayout, layoutSequence, score } = await library();
  header("Graph", "Step, ms", "Slowest, ms", "Anew, ms", "Step ÷ anew", "Stress at the end", "Anew");
  for await (const { name, snapshots } of inputs(folder, [
    ["mesh", 10_000, 1],
    ["hubs", 10_000, 1],
    ["communities", 10_000, 1],
  ])) {
    const random = createRandom(1);
    let [{ edges }] = snapshots;
    const live = createOnlineLayout();
    live.add({ edges });
    const [steps, anew]: number[][] = [[], []];
    for (let step = 0; step < STEPS; step++) {
      edges = rewired(edges, random);
      steps.push(milliseconds(() => live.add({ edges })));
      if (step % 3 === 0) anew.push(milliseconds(() => layoutSequence([{ edges }])));
    }
    const stress = [live.save(), layoutSequence([{ edges }])].map(
      (layout) => score(layout, { crossings: false }).stress,
    );
    row(name, median(steps), Math.max(...steps), median(anew), median(steps) / median(anew), ...stress);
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
