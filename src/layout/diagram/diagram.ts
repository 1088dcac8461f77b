// Diagrams: drawings with flow, boxes or groups. The engine draws them as it draws any graph, with each node held at
// its height and each group tied to a hub. Then boxes and outlines are pushed apart. All of it is done with the flow
// pointing down.
import { range } from "../../graph/arrays.ts";
import { applyMotion, type Motion } from "../../graph/fit.ts";
import { degree, findEdge } from "../../graph/graph.ts";
import { correspondence } from "../../graph/sequence.ts";
import type { Flow, Point } from "../../graph/types.ts";
import { draw } from "../draw.ts";
import { drawNext } from "../online/draw.ts";
import { roomyLength } from "../place/separate.ts";
import { MOST_BOXES } from "../prepare/diagram.ts";
import { pointAt, toPartialDrawing, type PreparedSnapshot } from "../prepare/snapshot.ts";
import type { Settings } from "../settings.ts";
import { ROOMINESS } from "../tuning.ts";
import { seekGaps, separateBoxes } from "./boxes.ts";
import { listCopies, type Copies } from "./copies.ts";
import { reduceCrossings } from "./crossings.ts";
import { followingArcs } from "./cycles.ts";
import { addHubs, centreOutlines } from "./groups.ts";
import { findHeights } from "./heights.ts";

/** In edge lengths: the distance between ranks. It leaves twice a box's height between boxes. */
const RANK_GAP = 2.2;

/** As `draw`, which it calls. With `online` there are two snapshots, and it is as `drawNext`. */
export function drawDiagram(
  given: readonly PreparedSnapshot[],
  ids: readonly string[],
  settings: Settings,
  online = false,
): Float64Array[] {
  const { flow, stability } = settings;
  const byForces: typeof draw = online
    ? ([before, input], ...rest) => [drawNext(before, input, ...rest)]
    : draw;
  if (!flow && !given.some(({ boxes, groups }) => boxes || groups)) return byForces(given, ids, settings);
  const turn = TURNS[flow ?? "down"];
  const inputs = given.map((input) => turned(input, turn));
  const drawn = online ? inputs.slice(1) : inputs;
  const copies = listCopies(drawn, ids.length, settings, online);
  const gap = RANK_GAP * settings.edgeLength;
  const odds = stability / (1 - stability);

  const arcs = flow && followingArcs(drawn, copies, online);
  const heights = arcs && findHeights(copies, arcs, gap, odds);
  const held = inputs.map((input, t) => {
    if (!heights) return input;
    if (!online) return { ...input, heights: heights.subarray(copies.starts[t], copies.starts[t + 1]) };
    return t === 0 ? input : holdUnchanged({ ...input, heights }, inputs[0], stability > 0);
  });
  const { hubbed, allIds } = addHubs(
    held.map((input) => ({ ...input, boxes: undefined, radius: undefined })),
    ids,
  );
  const edgeLength = flow ? gap : roomyLength(drawn, settings.edgeLength);
  // Ranks and outlines put nodes where the forces would not, so it takes more friction to keep them there.
  const firm = flow || drawn.some(({ groups }) => groups) ? odds / (odds + 0.25) : stability;
  const results = byForces(hubbed, allIds, {
    ...settings,
    edgeLength,
    stability: firm,
    removeOverlaps: false,
  });

  const position = new Float64Array(2 * copies.order);
  const parts = drawn.map((_, t) => position.subarray(2 * copies.starts[t], 2 * copies.starts[t + 1]));
  parts.forEach((part, t) => part.set(results[t].subarray(0, part.length)));
  if (flow) {
    const isFree = !held.some(({ pins }) => pins);
    if (isFree) widen(copies, position, gap);
    const isSmall = drawn.every(({ nodes }) => nodes.length <= MOST_BOXES);
    if (online && isSmall && !isFree) seekGaps(copies, position, arcs!, gap);
    separateBoxes(copies, position, 0, 1);
    if (isSmall) reduceCrossings(copies, drawn, position, gap, odds, settings.seed);
    if (isFree) closeGaps(copies, position);
    if (drawn.some(({ groups }) => groups)) separateBoxes(copies, position, 0, 1);
  } else {
    // What overlaps deeply from top to bottom is parted sideways, and the rest vertically.
    separateBoxes(copies, position, 0, 0.5);
    separateBoxes(copies, position, 1, 1);
  }
  centreOutlines(copies, position);
  applyMotion({ ...turn, xy: turn.yx, yx: turn.xy }, position);
  return parts;
}

/** By flow: the motion that makes it point down. */
const TURNS: Record<Flow, Motion> = {
  down: { xx: 1, xy: 0, yx: 0, yy: 1, dx: 0, dy: 0 },
  up: { xx: 1, xy: 0, yx: 0, yy: -1, dx: 0, dy: 0 },
  right: { xx: 0, xy: 1, yx: 1, yy: 0, dx: 0, dy: 0 },
  left: { xx: 0, xy: 1, yx: -1, yy: 0, dx: 0, dy: 0 },
};

function turned(input: PreparedSnapshot, turn: Motion): PreparedSnapshot {
  const [pins, anchors] = [input.pins, input.anchors].map((given) => {
    const copy = given && { ...given, points: given.points.slice() };
    if (copy) applyMotion(turn, copy.points);
    return copy;
  });
  return { ...input, pins, anchors };
}

/** Online, the forces cannot know how the last drawing was widened, so they get only the nodes that changed. */
function holdUnchanged(
  input: PreparedSnapshot,
  before: PreparedSnapshot,
  coupled: boolean,
): PreparedSnapshot {
  if (!coupled) return input;
  const { graph, anchors } = input;
  const earlier = correspondence(input, before);
  const isUnchanged = (v: number): boolean =>
    earlier[v] >= 0 &&
    degree(graph, v) === degree(before.graph, earlier[v]) &&
    graph.neighbours
      .subarray(graph.offsets[v], graph.offsets[v + 1])
      .every((w) => findEdge(before.graph, earlier[v], earlier[w]) >= 0);
  const place = (v: number): Point => ({ x: anchors!.points[2 * v], y: input.heights![v] });
  return {
    ...input,
    pins: toPartialDrawing(graph.order, (v) => pointAt(input.pins, v) ?? (isUnchanged(v) && place(v))),
  };
}

/** Stretches the drawing sideways until its ranks have room for their boxes. That changes no crossing. */
function widen({ starts, reach }: Copies, position: Float64Array, gap: number): void {
  let [needed, present] = [0, 0];
  for (let t = 0; t + 1 < starts.length; t++) {
    const ranks = new Map<number, { left: number; right: number; width: number }>();
    for (let v = starts[t]; v < starts[t + 1]; v++) {
      const x = position[2 * v];
      const rank = ranks.get(position[2 * v + 1]) ?? { left: x, right: x, width: 0 };
      rank.left = Math.min(rank.left, x);
      rank.right = Math.max(rank.right, x);
      rank.width += 2 * reach[2 * v];
      ranks.set(position[2 * v + 1], rank);
    }
    for (const { left, right, width } of ranks.values()) {
      needed += width * width;
      present += width * (right - left + gap);
    }
  }
  const factor = Math.max(1, (ROOMINESS * needed) / present);
  for (let i = 0; i < position.length; i += 2) position[i] *= factor;
}

/** Removes the columns that are empty in every snapshot, as those between components are after widening. */
function closeGaps({ order, reach }: Copies, position: Float64Array): void {
  const left = (v: number): number => position[2 * v] - reach[2 * v];
  let [right, removed] = [NaN, 0];
  for (const v of range(order).sort((u, w) => left(u) - left(w))) {
    removed += Math.max(0, left(v) - right) || 0;
    if (!(right > position[2 * v] + reach[2 * v])) right = position[2 * v] + reach[2 * v];
    position[2 * v] -= removed;
  }
}
