// Which way a snapshot is drawn: in ranks if there is a flow, by the forces and then parted if it has boxes or groups, and
// otherwise by the forces alone.
import { pickPoints } from "../../graph/arrays.ts";
import type { Route } from "../../graph/types.ts";
import { draw } from "../draw.ts";
import { drawNext } from "../online/draw.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";
import { unionOf } from "../prepare/union.ts";
import type { Settings } from "../settings.ts";
import { drawFlow } from "./flow/flow.ts";
import { drawApart } from "./free/apart.ts";
import type { Diagram } from "./types.ts";

export type { Diagram };

const hasShapes = ({ boxes, groups }: PreparedSnapshot): boolean => Boolean(boxes || groups);

/** Draws snapshots together. */
export function drawDiagrams(
  inputs: readonly PreparedSnapshot[],
  ids: readonly string[],
  settings: Settings,
): Diagram[] {
  if (settings.stability === 1) return drawStill(inputs, ids, settings);
  if (settings.flow) return drawFlow(inputs, settings);
  const positions = (inputs.some(hasShapes) ? drawApart : draw)(inputs, ids, settings);
  return positions.map((position, t) => ({ position, boxes: inputs[t].boxes }));
}

/** Draws `input`, online. `before` is drawn already: it has its positions as its anchors, and its routes. */
export function drawNextDiagram(
  before: PreparedSnapshot | undefined,
  input: PreparedSnapshot,
  ids: readonly string[],
  given: Settings,
): Diagram {
  if (given.flow) return drawFlow([input], given, { before })[0];
  // At stability 1 the anchors are pins, and the forces' friction has nothing left to hold.
  const settings = { ...given, stability: given.stability === 1 ? 0 : given.stability };
  if (!before) return drawDiagrams([input], ids, settings)[0];
  const position = [before, input].some(hasShapes)
    ? drawApart([input], ids, settings, before)[0]
    : drawNext(before, input, ids, settings);
  return { position, boxes: input.boxes };
}

/** When no node may move, there is one drawing: that of all snapshots merged. */
function drawStill(
  inputs: readonly PreparedSnapshot[],
  ids: readonly string[],
  settings: Settings,
): Diagram[] {
  const union = unionOf(inputs, ids.length);
  const [{ position, boxes, routes }] = drawDiagrams([union], ids, { ...settings, stability: 0 });
  return inputs.map(({ nodes, links, boxes: own }) => {
    // Both lists of links are sorted, and the union's has all of this one's.
    let e = -1;
    const routeOf = (source: number, target: number): Route | null => {
      do e++;
      while (union.links![2 * e] !== nodes[source] || union.links![2 * e + 1] !== nodes[target]);
      return routes![e];
    };
    return {
      position: pickPoints(position, nodes),
      // A route ends on the box that the merged drawing has.
      boxes: routes ? pickPoints(boxes!, nodes) : own,
      routes:
        routes &&
        Array.from({ length: links!.length / 2 }, (_, i) => routeOf(links![2 * i], links![2 * i + 1])),
    };
  });
}
