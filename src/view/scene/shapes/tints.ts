// An edge inside a group takes the group's colour, and one between groups recedes.
import { contrast, mixColors } from "../../../graph/colors.ts";
import type { Frame } from "../frame.ts";
import type { Look } from "../look/look.ts";
import type { Theme } from "../look/theme.ts";
import type { EdgeBatch } from "../transition.ts";
import { remoteness } from "./regions.ts";

export interface TintedBatch extends EdgeBatch {
  /** The colour of the group that holds both ends of these edges. */
  tint?: string;
}

/** Factors of an edge's opacity. A colour is paler than the usual grey, and needs more. */
const [INSIDE, INSIDE_FROM_AFAR] = [1.25, 2.2];
const [BETWEEN, BETWEEN_FROM_AFAR] = [0.6, 0.45];

/** An edge inside a group could be opaque with this many pixels of spacing for each edge of a node, but stops short of that. */
const [ROOM_FOR_OPAQUE, CLOSE_UP] = [12, 0.55];
/** From so many edges, those that pass through a close view are a haze that hides the ones that end in it. */
const MANY_EDGES = 3000;

/** A thin line with less contrast than this is hard to see. */
const PALE = 2.05;

function strongEnough(color: string, { background, text }: Theme): string {
  return contrast(color, background) < PALE ? mixColors(color, text, 0.15) : color;
}

/** By batch, for the start of its transition and for the end. */
const divided = new WeakMap<EdgeBatch, TintedBatch[][]>();

/** A frame's batches, divided by colour. Edges change colour halfway through a move, as their nodes do. */
export function byGroup({ grouping, theme }: Look, { transition, phase }: Frame): TintedBatch[] {
  if (!grouping?.tinted) return transition.edgeBatches;
  const { before, after } = transition.diff.nodes;
  const side = Math.round(phase.moved);
  const groupOf = (node: number): number =>
    after[node] >= 0 && (side === 1 || before[node] < 0)
      ? grouping.group(transition.to, after[node])
      : grouping.group(transition.from, before[node]);
  const divide = (batch: EdgeBatch): TintedBatch[] => {
    const parts = new Map<string | undefined, number[]>();
    const { edges } = batch;
    for (let e = 0; e < edges.length; e += 3) {
      const g = groupOf(edges[e]);
      const tint = g === groupOf(edges[e + 1]) ? grouping.colors.get(g) : undefined;
      if (!parts.get(tint)?.push(edges[e], edges[e + 1], edges[e + 2]))
        parts.set(tint, edges.slice(e, e + 3));
    }
    return Array.from(parts, ([tint, part]) => ({
      ...batch,
      tint: tint && strongEnough(tint, theme),
      edges: part,
    }));
  };
  const all = transition.edgeBatches.flatMap((batch) => {
    if (!divided.has(batch)) divided.set(batch, []);
    return (divided.get(batch)![side] ??= divide(batch));
  });
  // Edges between groups lie beneath those inside them.
  return [...all.filter(({ tint }) => !tint), ...all.filter(({ tint }) => tint)];
}

/** The opacity of a batch's edges, given that which they would have without groups. */
export function emphasised(look: Look, frame: Frame, { tint }: TintedBatch, usual: number): number {
  const { grouping, density } = look;
  if (!grouping?.tinted) return usual;
  const [near, far] = tint ? [INSIDE, INSIDE_FROM_AFAR] : [BETWEEN, BETWEEN_FROM_AFAR];
  const opacity = usual * (near + (far - near) * remoteness(look, frame.camera));
  if (!tint) return opacity;
  // The usual opacity allows for the long edges between groups. Close up, the short ones inside can bear more.
  const { nodes, edges } = frame.transition.diff;
  const room = (density.spacing * frame.camera.scale * nodes.status.length) / edges.status.length;
  return Math.max(opacity, Math.min(CLOSE_UP, room / ROOM_FOR_OPAQUE));
}

/** A batch's edges, but for those between the groups of a large network that only pass through the view. */
export function withoutPassing(
  { grouping, density }: Look,
  { spots, camera }: Frame,
  { tint, edges }: TintedBatch,
): number[] {
  if (tint || !grouping?.tinted || density.edges < MANY_EDGES) return edges;
  const { left, top, width, height } = camera.rect;
  const isInView = (node: number): boolean => {
    const x = spots[3 * node] - left;
    const y = spots[3 * node + 1] - top;
    return x >= 0 && x <= width && y >= 0 && y <= height;
  };
  let e = 0;
  while (e < edges.length && (isInView(edges[e]) || isInView(edges[e + 1]))) e += 3;
  if (e === edges.length) return edges;
  const kept = edges.slice(0, e);
  for (; e < edges.length; e += 3)
    if (isInView(edges[e]) || isInView(edges[e + 1])) kept.push(edges[e], edges[e + 1], edges[e + 2]);
  return kept;
}
