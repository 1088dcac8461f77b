import { createLayout } from "../graph/layout-file.ts";
import { indexSequence } from "../graph/sequence.ts";
import type { Layout, Snapshot } from "../graph/types.ts";
import { drawDiagrams } from "./diagram/diagram.ts";
import { isSameInput, prepareSnapshot, type PreparedSnapshot } from "./prepare/snapshot.ts";
import { reportHierarchy } from "./result/hierarchy.ts";
import { finestLength, roundDiagram, toLayoutSnapshot } from "./result/snapshot.ts";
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
  const finest = finestLength(inputs, settings.edgeLength);
  const drawn = drawDiagrams(inputs, ids, settings).map((diagram, t) =>
    roundDiagram(diagram, inputs[t], finest),
  );
  const positions = drawn.map(({ position }) => position);
  const layout = createLayout(
    snapshots.map((snapshot, t) =>
      toLayoutSnapshot(snapshot, indexed[t], ids, positions[shown[t]], {
        ...drawn[shown[t]],
        compact: settings.compact,
      }),
    ),
  );
  if (settings.flow) layout.flow = settings.flow;
  if (settings.hierarchy) layout.hierarchy = reportHierarchy(inputs, positions, ids, shown, settings);
  return layout;
}
