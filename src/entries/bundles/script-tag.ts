// The build for one script tag: the library, the plugins and the player, under the global `simmatch`.
import * as library from "../index.ts";
import * as diff from "../diff.ts";
import * as io from "../io.ts";
import cytoscapeLayout from "../cytoscape.ts";
import { forceSimmatch } from "../d3.ts";
import graphologyLayout, { sequenceLayout } from "../graphology.ts";
import { layoutInWorker, LayoutSupervisor } from "../worker.ts";
import { WORKER_NAME } from "../../plugins/worker/protocol.ts";
import { serve, type Channel } from "../../plugins/worker/serve.ts";
import * as view from "../svg.ts";

if (typeof document === "undefined" && (globalThis as { name?: string }).name === WORKER_NAME) {
  serve(globalThis as unknown as Channel);
} else {
  const plugins = {
    cytoscapeLayout,
    forceSimmatch,
    graphologyLayout,
    sequenceLayout,
    layoutInWorker,
    LayoutSupervisor,
  };
  Object.assign(globalThis, { simmatch: { ...library, ...diff, ...io, ...view, ...plugins } });
  // As Cytoscape's extensions do, when its own script has come first.
  const { cytoscape } = globalThis as { cytoscape?: unknown };
  if (typeof cytoscape === "function") cytoscapeLayout(cytoscape as Parameters<typeof cytoscapeLayout>[0]);
}
