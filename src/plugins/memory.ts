// What a host's graph looked like when it was last drawn. Positions alone cannot tell what has changed since,
// and so what may move.
import { setOwn } from "../graph/records.ts";
import type { Layout, Point, Positions } from "../graph/types.ts";
import type { LayoutOptions } from "../layout/options.ts";

export interface Memory {
  readonly saved: Layout;
  readonly options: LayoutOptions;
}

/** A change to one of these asks for another drawing, not for the old one mended. */
const LOOK = ["seed", "matching", "refiner", "edgeLength", "flow", "groups", "groupBy"] as const;

/**
 * The layout to go on from, with nodes that have been dragged since at their new places. There is none if most
 * nodes have moved: then something else has drawn the graph. `placeOf` gives nothing for a node that has no place.
 */
export function resume(
  memory: Memory | undefined,
  options: LayoutOptions,
  placeOf: (id: string, drawn: Point) => Point | undefined,
): Layout | undefined {
  if (!memory || !options.start || LOOK.some((name) => memory.options[name] !== options[name]))
    return undefined;
  const [last] = memory.saved.snapshots;
  const positions: Positions = {};
  let [still, moved] = [0, 0];
  for (const [id, drawn] of Object.entries(last.positions)) {
    const now = placeOf(id, drawn);
    const { x, y } = now ?? drawn;
    setOwn(positions, id, { x, y });
    if (!now) continue;
    if (x === drawn.x && y === drawn.y) still++;
    else moved++;
  }
  return still > moved ? { ...memory.saved, snapshots: [{ ...last, positions }] } : undefined;
}
