import { pickPoints } from "../graph/arrays.ts";
import { createLayout } from "../graph/layout-file.ts";
import { indexSequence } from "../graph/sequence.ts";
import type { Layout, Snapshot } from "../graph/types.ts";
import { drawDiagram } from "./diagram/diagram.ts";
import { isSameInput, prepareSnapshot, type PreparedSnapshot } from "./prepare/snapshot.ts";
import { unionOf } from "./prepare/union.ts";
import { reportHierarchy } from "./result/hierarchy.ts";
import { finestLength, roundPositions, toLayoutSnapshot } from "./result/snapshot.ts";
import type { Settings } from "./settings.ts";

/** Draws a sequence that is known as a whole. */
export function layoutWhole(snapshots: readonly Snapshot[], settings: Settings): Layout {
  const { ids, snapshots: indexed } = indexSequence(snapshots);
  // Equal snapshots in a row are drawn once, so nothing moves between them.
  const inputs: PreparedSnapshot[] = [];
  const shown = snapshots.map((snapshot, t) => {
    const input = prepareSnapshot(snapshot, indexed[t], ids, settings);
    if (t === 0 || !isSameInput(input, inputs[inputs.length - 1])) inputs.push(input);
    return inputs.length - 1;
  });
  const drawn =
    settings.stability === 1 ? drawStill(inputs, ids, settings) : drawDiagram(inputs, ids, settings);
  const finest = finestLength(inputs, settings.edgeLength);
  const positions = drawn.map((position, t) => roundPositions(position, inputs[t], finest));
  const layout = createLayout(
    snapshots.map((snapshot, t) =>
      toLayoutSnapshot(snapshot, indexed[t], ids, positions[shown[t]], {
        boxes: inputs[shown[t]].boxes,
        compact: settings.compact,
      }),
    ),
  );
  if (settings.flow) layout.flow = settings.flow;
  if (settings.hierarchy) layout.hierarchy = reportHierarchy(inputs, positions, ids, shown, settings);
  return layout;
}

/** When no node may move, there is one drawing: that of all snapshots merged. */
function drawStill(
  inputs: readonly PreparedSnapshot[],
  ids: readonly string[],
  settings: Settings,
): Float64Array[] {
  const [union] = drawDiagram([unionOf(inputs, ids.length)], ids, { ...settings, stability: 0 });
  return inputs.map(({ nodes }) => pickPoints(union, nodes));
}
