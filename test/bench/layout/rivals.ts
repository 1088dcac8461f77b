// The other tools, each as a function from snapshots to a layout.
import { spawn, spawnSync } from "node:child_process";
import { text } from "node:stream/consumers";
import createLayout from "ngraph.forcelayout";
import createGraph from "ngraph.graph";
import { d3Warm, forceAtlas2Warm, linkedStress } from "../../../src/compare/rivals/index.ts";
import { warmStarted, type Task } from "../../../src/compare/rivals/warm.ts";
import type { Graph } from "../../../src/graph/graph.ts";
import { indexSequence } from "../../../src/graph/sequence.ts";
import type { Layout, Point, Snapshot } from "../../../src/graph/types.ts";

/** ngraph.forcelayout with its defaults, until it reports rest, and for as many steps as ForceAtlas2 at most. */
function ngraph({ graph: { order, ends }, start, warm }: Task): Point[] {
  const graph = createGraph();
  for (let v = 0; v < order; v++) graph.addNode(v);
  for (let i = 0; i < ends.length; i += 2) graph.addLink(ends[i], ends[i + 1]);
  const layout = createLayout(graph);
  start.forEach((point, v) => point && layout.setNodePosition(v, point.x, point.y));
  for (let steps = warm ? 100 : 500; steps > 0 && !layout.step();) steps--;
  return start.map((_, v) => layout.getNodePosition(v));
}

/**
 * Graphviz's sfdp, with overlap removal off, since it is slow and the others do none. Components are packed about an
 * edge length apart: with the default margin, a node's nearest nodes would be those of other components.
 */
async function sfdp({ order, ends }: Graph): Promise<Point[]> {
  const child = spawn("sfdp", ["-Tplain", "-Goverlap=true", "-Gpack=36", "-Nshape=point"]);
  const stop = (): never => (child.kill(), process.exit(1));
  process.once("SIGTERM", stop);
  child.once("exit", () => process.off("SIGTERM", stop));
  const lines = Array.from({ length: order }, (_, v) => `${v}`);
  for (let i = 0; i < ends.length; i += 2) lines.push(`${ends[i]} -- ${ends[i + 1]}`);
  child.stdin.end(`graph {\n${lines.join("\n")}\n}`);
  const points: Point[] = [];
  for (const [, v, x, y] of (await text(child.stdout)).matchAll(/^node (\d+) (\S+) (\S+)/gm))
    points[Number(v)] = { x: Number(x), y: Number(y) };
  return points;
}

export const RIVALS: Record<string, (snapshots: Snapshot[]) => Layout | Promise<Layout>> = {
  "d3-force": d3Warm,
  ForceAtlas2: forceAtlas2Warm,
  "linked stress": linkedStress,
  ngraph: (snapshots) => warmStarted(snapshots, {}, ngraph),
  // It draws each snapshot from scratch; the drawings are then turned onto each other like the others'.
  async sfdp(snapshots) {
    const drawings: Point[][] = [];
    for (const { graph } of indexSequence(snapshots).snapshots) drawings.push(await sfdp(graph));
    return warmStarted(snapshots, {}, () => drawings.shift()!);
  },
};

export function installed(...names: string[]): string[] {
  if (!spawnSync("sfdp", ["-V"]).error) return names;
  console.error("sfdp is left out: install Graphviz to include it.");
  return names.filter((name) => name !== "sfdp");
}
