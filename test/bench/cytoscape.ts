// simmatch/cytoscape beside fCoSE, on one live instance each: npx tsx test/bench/cytoscape.ts [FOLDER]
import cytoscape from "cytoscape";
import fcose from "cytoscape-fcose";
import simmatch from "../../src/entries/cytoscape.ts";
import { score } from "../../src/entries/index.ts";
import { applyMotion, fitMotion } from "../../src/graph/fit.ts";
import { nodeIds } from "../../src/graph/snapshot.ts";
import type { LayoutSnapshot, Positions, Snapshot } from "../../src/graph/types.ts";
import { inputs } from "./layout/inputs.ts";
import { header, row } from "./layout/table.ts";

cytoscape.use(fcose);
cytoscape.use(simmatch);
// fCoSE packs components only with this. It brings 188 packages, so it is not among ours, and it loads only
// where there is a window.
Object.assign(globalThis, { window: globalThis });
await import("cytoscape-layout-utilities").then(
  ({ default: utilities }) => cytoscape.use(utilities),
  () =>
    console.error(
      "fCoSE will not pack components. For that: npm install --no-save cytoscape-layout-utilities\n",
    ),
);
Reflect.deleteProperty(globalThis, "window");

/** fCoSE's incremental mode needs its quality "proof". All else is each layout's default. */
const TOOLS: Record<string, (isFirst: boolean) => object> = {
  simmatch: () => ({ name: "simmatch" }),
  "fCoSE, anew": () => ({ name: "fcose" }),
  "fCoSE, incremental": (isFirst) => ({ name: "fcose", quality: "proof", randomize: isFirst }),
};

/** Larger sequences take fCoSE minutes. */
const MOST_NODES = Number(process.env.BENCH_NODES ?? 1500);

/** Makes the instance show a snapshot. A new node starts near its old neighbours, which fCoSE needs. */
function show(cy: cytoscape.Core, snapshot: Snapshot): void {
  const ids = new Set(nodeIds(snapshot));
  cy.edges().remove();
  cy.nodes()
    .filter((node) => !ids.has(node.id()))
    .remove();
  const added = cy.add([...ids].filter((id) => !cy.hasElementWithId(id)).map((id) => ({ data: { id } })));
  cy.add(snapshot.edges.map(([source, target]) => ({ data: { source, target } })));
  const old = cy.nodes().difference(added);
  if (old.empty()) return;
  const { x1, y1, w, h } = old.boundingBox();
  added.forEach((node) => {
    const near = node
      .neighborhood()
      .intersection(old)
      .nodes()
      .map((other) => other.position());
    if (near.length === 0) near.push({ x: x1 + w * Math.random(), y: y1 + h * Math.random() });
    const along = (axis: "x" | "y") =>
      near.reduce((sum, at) => sum + at[axis], 0) / near.length + 60 * (Math.random() - 0.5);
    node.position({ x: along("x"), y: along("y") });
  });
}

/** Turns, mirrors and shifts a drawing onto the one before, so that only movement within it counts. */
function aligned(positions: Positions, before: Positions): Positions {
  const flat = (points: Positions) => Float64Array.from(Object.values(points).flatMap(({ x, y }) => [x, y]));
  const index = new Map(Object.keys(before).map((id, v) => [id, v]));
  const [ids, points] = [Object.keys(positions), flat(positions)];
  applyMotion(
    fitMotion(
      points,
      flat(before),
      ids.map((id) => index.get(id) ?? -1),
    ),
    points,
  );
  return Object.fromEntries(ids.map((id, v) => [id, { x: points[2 * v], y: points[2 * v + 1] }]));
}

function measure(snapshots: Snapshot[], tool: string) {
  const cy = cytoscape({ headless: true, styleEnabled: true });
  const drawn: LayoutSnapshot[] = [];
  let seconds = 0;
  for (const snapshot of snapshots) {
    show(cy, snapshot);
    const start = process.cpuUsage();
    cy.layout({ ...TOOLS[tool](drawn.length === 0), animate: false, fit: false } as any).run();
    const { user, system } = process.cpuUsage(start);
    seconds += (user + system) / 1e6;
    const positions = Object.fromEntries(cy.nodes().map((node) => [node.id(), { ...node.position() }]));
    const before = tool === "simmatch" ? undefined : drawn.at(-1)?.positions;
    drawn.push({
      label: snapshot.label,
      edges: snapshot.edges,
      positions: before ? aligned(positions, before) : positions,
    });
  }
  cy.destroy();
  const { stress, neighbourhood, crossings, movement, response } = score({
    format: "simmatch-layout",
    version: 1,
    snapshots: drawn,
  });
  return [stress, neighbourhood, crossings, movement, response, seconds] as number[];
}

const FIGURES = ["Stress", "Neighbourhood", "Crossings", "Movement", "Response", "CPU seconds"];
const results: number[][][] = [];
header("Sequence", "Layout", ...FIGURES);
for await (const { name, snapshots } of inputs(process.argv[2], [
  ["tree", 200, 6],
  ["communities", 400, 6],
  ["hubs", 600, 4],
  ["mesh", 1000, 4],
])) {
  if (snapshots.some((snapshot: Snapshot) => nodeIds(snapshot).length > MOST_NODES)) continue;
  results.push(Object.keys(TOOLS).map((tool) => measure(snapshots, tool)));
  Object.keys(TOOLS).forEach((tool, i) => row(i === 0 ? name : "", tool, ...results.at(-1)![i]));
}

console.log(`\nGeometric means of ${results.length} sequences, as multiples of simmatch's:\n`);
header("Layout", ...FIGURES);
Object.keys(TOOLS).forEach((tool, i) => {
  const ratios = FIGURES.map((_, f) => {
    const logs = results.map((result) => Math.log(result[i][f] / result[0][f])).filter(Number.isFinite);
    return Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length);
  });
  if (i > 0) row(tool, ...ratios);
});
