import { UndirectedGraph } from "graphology";
import library from "graphology-layout-forceatlas2";
import type { Layout, Snapshot } from "../../graph/types.ts";
import type { RivalOptions } from "./rival.ts";
import { warmStarted } from "./warm.ts";

// The package is CommonJS, but its types describe an ES module.
const forceAtlas2 = library as unknown as typeof library.default;

/** Iterations from a random start, and from the snapshot before. More of the latter move nodes further. */
const COLD = 500;
const WARM = 100;
/** The side of the square over which nodes start at random. */
const SCATTER = 100;

/** Warm-started ForceAtlas2, with the settings that graphology infers for each snapshot. */
export function forceAtlas2Warm(snapshots: readonly Snapshot[], options: RivalOptions = {}): Layout {
  return warmStarted(snapshots, options, ({ graph: { order, size, ends }, start, warm, random }) => {
    if (order === 0) return [];
    const graph = new UndirectedGraph();
    const scatter = (): number => SCATTER * (random() - 0.5);
    start.forEach((point, u) => graph.addNode(u, point ?? { x: scatter(), y: scatter() }));
    for (let e = 0; e < size; e++) graph.addEdge(ends[2 * e], ends[2 * e + 1]);
    const settings = forceAtlas2.inferSettings(order);
    const positions = forceAtlas2(graph, { iterations: warm ? WARM : COLD, settings });
    return start.map((_, u) => positions[u]);
  });
}
