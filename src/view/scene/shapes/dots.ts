// Nodes as dots. Each status differs in shape as well as colour: kept is a dot, added a dot in a ring, removed an
// empty circle, and changed a dot in a square.
import { contrast, mixColors } from "../../../graph/colors.ts";
import type { Status } from "../../../graph/diff.ts";
import { MARKS, type Mark } from "../../options.ts";
import { clamp } from "../camera.ts";
import { MOST_NAMED, type Layer, type Paint } from "../drawing.ts";
import { looksOf, opacityOf, type Frame } from "../frame.ts";
import { nodeOpacity, nodeRadius } from "../look/density.ts";
import { commonness, type Look } from "../look/look.ts";
import type { Theme } from "../look/theme.ts";
import type { NodeBatch } from "../transition.ts";

/** The outlines of more specks than this would merge into a blot. */
const MOST_OUTLINED = 300;
/** Up to this many differences of a kind are ringed, where edges have at most this many pixels. */
const [MOST_LOCATED, TINY_EDGE] = [20, 12];
const LOCATOR_RADIUS = 10;
/** A dot with less contrast than this, such as a white one, gets an outline. */
const PALE = 1.3;

export interface Dots {
  /** As `Spots`. */
  values: number[];
  ids?: string[];
  /** Their own colour, and that of their outline, if they have any. */
  color?: string;
  stroke?: string;
  opacity: number;
  /** The usual radius in this drawing. */
  radius: number;
  /** From 0 to 1: the strength of the outlines that mark a status. */
  loudness?: number;
}

export function paintDots(status: Status, given: Dots, theme: Theme): Layer[] {
  const { values, ids, color, opacity, radius, loudness = 1 } = given;
  const fill = color ?? theme[status];
  const dots: Layer = { name: `nodes ${status}`, shape: "circles", values, ids, fill, opacity };
  const stroke = given.stroke ?? (color && contrast(color, theme.background) < PALE ? theme.edge : undefined);
  // A rim keeps touching nodes apart, but would swallow small ones.
  if (stroke || radius >= 2.2)
    Object.assign(dots, { stroke: stroke ?? theme.background, width: clamp(0.2 * radius, 0.4, 1) });
  if (status === "kept" || loudness === 0) return [dots];
  const outline = { stroke: theme[status], width: clamp(0.3 * radius, 0.4, 1.3) };
  if (status === "removed") return [{ ...dots, ...outline, fill: theme.background }];
  const margin = clamp(0.45 * radius, 0.5, 2);
  const around = values.map((value, i) => (i % 3 === 2 ? value + margin : value));
  const shape = status === "added" ? "circles" : "squares";
  return [{ name: `marks ${status}`, shape, values: around, opacity: opacity * loudness, ...outline }, dots];
}

/** All nodes of a frame. The few that are `inFocus` are drawn at full strength. */
export function dotLayers(look: Look, frame: Frame, inFocus: boolean): Layer[] {
  const dots = frame.transition.nodeBatches.flatMap((batch) => batchLayers(look, frame, batch, inFocus));
  return inFocus ? dots : [...dots, ...MARKS.flatMap((mark) => locators(look, frame, mark))];
}

function batchLayers(
  { scene, density, theme }: Look,
  { transition, phase, camera, spots }: Frame,
  { status, colors, styles, nodes }: NodeBatch,
  inFocus: boolean,
): Layer[] {
  const { hidden, stroke } = styles[Math.round(phase.moved)];
  if (hidden) return [];
  const { left, top, width, height } = camera.rect;
  const values: number[] = [];
  const ids: string[] | undefined = transition.tracks.length <= MOST_NAMED ? [] : undefined;
  for (const node of nodes) {
    const x = spots[3 * node];
    const y = spots[3 * node + 1];
    const r = spots[3 * node + 2];
    if (x + r < left || x - r > left + width || y + r < top || y - r > top + height) continue;
    values.push(x, y, r);
    ids?.push(scene.ids[transition.tracks[node]]);
  }
  const { counts } = transition.diff.nodes;
  const radius = nodeRadius(density, camera.scale);
  const own = colors[Math.round(phase.moved)];
  const isCrowd = !inFocus && radius < 1 && (status === "kept" || counts[status] > MOST_OUTLINED);
  const strength = isCrowd ? nodeOpacity(density, camera.scale) : 1;
  const common = inFocus ? 0 : commonness(counts, status);
  const loudness = isCrowd ? 0 : 1 - 0.8 * common;
  return looksOf(status, phase).flatMap(([shown, share], _, { length }) => {
    // The plain dot stays solid under a fading mark, or the node would blink.
    const opacity = strength * (shown === "kept" && length > 1 ? opacityOf(status, phase) : share);
    const color = own ?? (common > 0 ? mixColors(theme[shown], theme.kept, 0.25 * common) : undefined);
    return paintDots(shown, { values, ids, color, stroke, radius, opacity, loudness }, theme);
  });
}

/** Rings that lead the eye to differences that are too small to notice. Near ones share a ring. */
function locators(
  { density, theme }: Look,
  { transition, phase, camera, spots }: Frame,
  mark: Mark,
): Layer[] {
  const { diff, nodeBatches, edgeBatches } = transition;
  const count = diff.nodes.counts[mark] + diff.edges.counts[mark];
  if (count > MOST_LOCATED || density.edgeLength * camera.scale > TINY_EDGE) return [];
  const pairs = nodeBatches.flatMap(({ status, nodes }) =>
    status === mark ? nodes.map((node) => [node, node]) : [],
  );
  for (const { edges } of edgeBatches.filter(({ status }) => status === mark)) {
    for (let e = 0; e < edges.length; e += 3) pairs.push([edges[e], edges[e + 1]]);
  }
  const centres: number[][] = [];
  for (const [u, v] of pairs) {
    const [x, y] = [0, 1].map((axis) => (spots[3 * u + axis] + spots[3 * v + axis]) / 2);
    if (centres.every(([a, b]) => Math.hypot(x - a, y - b) > LOCATOR_RADIUS)) centres.push([x, y]);
  }
  const values = centres.flatMap((centre) => [...centre, LOCATOR_RADIUS]);
  const dash: Paint["dash"] = mark === "added" ? undefined : mark === "removed" ? [4, 3] : [1.5, 2];
  const opacity = opacityOf(mark, phase) * phase.marked[mark];
  return [
    { name: `locators ${mark}`, shape: "circles", values, width: 1.5, dash, stroke: theme[mark], opacity },
  ];
}
