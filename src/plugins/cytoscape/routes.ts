// Routes as Cytoscape draws them: a curve near control points, each of which is given by its share of the way from source
// to target, and its distance from that line. So an edge follows its nodes when they are dragged or animated.
import type cytoscape from "cytoscape";
import { getOwn } from "../../graph/records.ts";
import { curveAt } from "../../graph/routes.ts";
import type { LayoutSnapshot, Point, Route } from "../../graph/types.ts";

const PROPERTIES = "curve-style edge-distances control-point-weights control-point-distances";
/** Where each curve of a route gives a control point. */
const SHARES = [1 / 6, 1 / 2, 5 / 6];
/** A control point nearer than this to an end would leave no room for the arrowhead. */
const LEAST_END = 10;

/** The edges whose style a run has set. */
const routed = new WeakSet<object>();

/** Sets the style of each edge that has a route in `drawn`, and takes it back from the others. The drawing is shown at `scale`. */
export function applyRoutes(
  edges: cytoscape.EdgeCollection,
  drawn: LayoutSnapshot | undefined,
  scale: number,
): void {
  const waiting = new Map<string, (Route | null)[]>();
  drawn?.routes?.forEach((route, e) => {
    const key = JSON.stringify(drawn.edges[e]);
    if (!waiting.get(key)?.push(route)) waiting.set(key, [route]);
  });
  edges.forEach((edge) => {
    const ends = [edge.source().id(), edge.target().id()];
    // Cytoscape draws loops in its own way. An edge to a parent was laid out as one to a node in it, so it is not found.
    const route = edge.isLoop() ? undefined : waiting.get(JSON.stringify(ends))?.shift();
    if (route) {
      const [source, target] = ends.map((id) => getOwn(drawn!.positions, id)!);
      edge.style(styleOf(route, source, target, scale));
      routed.add(edge);
    } else if (routed.delete(edge)) edge.removeStyle(PROPERTIES);
  });
}

function styleOf(route: Route, source: Point, target: Point, scale: number): Record<string, unknown> {
  const points: Point[] = [];
  for (let i = 0; i + 2 < route.length; i += 6)
    points.push(...SHARES.map((t) => ({ x: curveAt(route, i, t), y: curveAt(route, i + 1, t) })));
  const isClear = ({ x, y }: Point): boolean =>
    [0, route.length - 2].every((i) => Math.hypot(x - route[i], y - route[i + 1]) >= LEAST_END);
  const controls = points.some(isClear) ? points.filter(isClear) : [points[points.length >> 1]];
  const [dx, dy] = [target.x - source.x, target.y - source.y];
  const length = Math.hypot(dx, dy) || 1;
  return {
    "curve-style": "unbundled-bezier",
    "edge-distances": "node-position",
    "control-point-weights": controls.map(
      ({ x, y }) => ((x - source.x) * dx + (y - source.y) * dy) / length ** 2,
    ),
    "control-point-distances": controls.map(
      ({ x, y }) => (scale * ((y - source.y) * dx - (x - source.x) * dy)) / length,
    ),
  };
}
