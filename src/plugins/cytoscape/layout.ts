// The layout as Cytoscape runs it: events, animation and the viewport.
import type cytoscape from "cytoscape";
import { draw, lastDrawing, type Drawing } from "./draw.ts";
import type { RunOptions } from "./options.ts";
import { hasStyle, readLeaves, type Leaf } from "./read.ts";

/** With the members that Cytoscape adds. */
interface Layout extends cytoscape.Layouts {
  options: RunOptions;
  emit(event: string): this;
  /** From `run` until the nodes have arrived or been stopped. */
  isRunning?: boolean;
}

/** The layout that last moved each drawing's nodes. */
const movers = new WeakMap<Drawing, Layout>();

function run(this: Layout): Layout {
  const given = this.options;
  const { cy, eles, fit = true, padding = 30, animationDuration = 500 } = given;
  const leaves = readLeaves(given);
  const last = lastDrawing(cy, leaves.keys());
  // Two animations would fight over the nodes.
  const mover = last && movers.get(last);
  if (mover?.isRunning) mover.stop();
  // Without a style there is nothing to animate with.
  const animate = Boolean(given.animate) && hasStyle(cy);

  const drawing = leaves.size > 0 ? draw(leaves, given, last) : undefined;
  if (drawing) movers.set(drawing, this);
  if (animate && last) bringInNewNodes(leaves, last);

  const stop: cytoscape.LayoutHandler = (event) => {
    this.isRunning = false;
    if (drawing) drawing.hasArrived = true;
    given.stop?.call(this, event);
  };
  // `draw` has applied the last two.
  const options = {
    ...given,
    fit,
    padding,
    animate,
    animationDuration,
    stop,
    spacingFactor: 1,
    transform: null,
  };
  this.isRunning = true;
  eles
    .nodes()
    .layoutPositions(
      this as never,
      options as never,
      (node) => drawing?.shown.get(node.id()) ?? node.position(),
    );
  return this;
}

/** Cytoscape has stopped the animations already. */
function stop(this: Layout): Layout {
  if (this.isRunning && this.options.stop)
    this.one("layoutstop", this.options.stop as cytoscape.EventHandler);
  this.isRunning = false;
  this.emit("layoutstop");
  return this;
}

/** A node with no place would fly in from the origin. It starts where its id or a neighbour was. */
function bringInNewNodes(leaves: Map<string, Leaf>, last: Drawing): void {
  const whereWas = (node: cytoscape.NodeSingular): cytoscape.Position | undefined =>
    leaves.get(node.id())?.place ?? last.shown.get(node.id());
  for (const { node, place } of leaves.values()) {
    const start = !place && [node, ...node.neighborhood().nodes().toArray()].map(whereWas).find(Boolean);
    if (start) node.position({ ...start });
  }
}

/** Registers the layout `simmatch`. Pass it to `cytoscape.use`. */
export function register(library: typeof cytoscape): void {
  // Cytoscape calls this without `new`, so it cannot be a class, and sets `options` itself.
  function SimmatchLayout(): void {}
  Object.assign(SimmatchLayout.prototype, { run, stop });
  library("layout", "simmatch", SimmatchLayout);
}
