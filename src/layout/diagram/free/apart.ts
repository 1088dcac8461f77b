// Boxes and groups without a flow. The engine draws them as it draws any graph, with each group tied to a hub. Then boxes
// and outlines are pushed apart.
import { draw } from "../../draw.ts";
import { drawNext } from "../../online/draw.ts";
import { roomyLength } from "../../place/separate.ts";
import type { PreparedSnapshot } from "../../prepare/snapshot.ts";
import type { Settings } from "../../settings.ts";
import { centreOutlines } from "../outlines.ts";
import { separateBoxes } from "./boxes.ts";
import { listCopies } from "./copies.ts";
import { addHubs } from "./groups.ts";

/** Returns x0, y0, x1, y1, ... for each input. Online there is one, and `before` is the snapshot that is drawn already. */
export function drawApart(
  inputs: readonly PreparedSnapshot[],
  ids: readonly string[],
  given: Settings,
  before?: PreparedSnapshot,
): Float64Array[] {
  const { hubbed, allIds } = addHubs(
    (before ? [before, ...inputs] : inputs).map((input) => ({
      ...input,
      boxes: undefined,
      radius: undefined,
    })),
    ids,
  );
  // Outlines put nodes where the forces would not, so it takes more friction to keep them there.
  const odds = given.stability / (1 - given.stability);
  const stability = inputs.some(({ groups }) => groups) ? odds / (odds + 0.25) : given.stability;
  const settings = {
    ...given,
    edgeLength: roomyLength(inputs, given.edgeLength),
    stability,
    removeOverlaps: false,
  };
  const results = before
    ? [drawNext(hubbed[0], hubbed[1], allIds, settings)]
    : draw(hubbed, allIds, settings);

  const copies = listCopies(inputs, ids.length, given.edgeLength);
  const position = new Float64Array(2 * copies.order);
  const parts = inputs.map((_, t) => position.subarray(2 * copies.starts[t], 2 * copies.starts[t + 1]));
  parts.forEach((part, t) => part.set(results[t].subarray(0, part.length)));
  // What overlaps deeply from top to bottom is parted sideways, and the rest vertically.
  separateBoxes(copies, position, 0, 0.5);
  separateBoxes(copies, position, 1, 1);
  parts.forEach((part, t) => centreOutlines(inputs[t], part));
  return parts;
}
