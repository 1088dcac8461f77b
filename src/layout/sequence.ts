import { withScratch } from "../graph/kernel.ts";
import { createLayout } from "../graph/layout-file.ts";
import type { Layout, Snapshot } from "../graph/types.ts";
import { OnlineState, type DrawnSnapshot } from "./online/state.ts";
import { reportHierarchy } from "./result/hierarchy.ts";
import type { Settings } from "./settings.ts";
import { layoutWhole } from "./whole.ts";

export function layoutSnapshots(snapshots: readonly Snapshot[], settings: Settings): Layout {
  const layout =
    settings.online || settings.from
      ? layoutInTurn(snapshots, settings)
      : withScratch(() => layoutWhole(snapshots, settings));
  if (settings.groupBy) layout.groupBy = settings.groupBy;
  settings.onProgress?.({ stage: "place", done: 1 });
  return layout;
}

function layoutInTurn(snapshots: readonly Snapshot[], settings: Settings): Layout {
  const steps: DrawnSnapshot[] = [];
  const state = new OnlineState(settings, settings.hierarchy ? (step) => steps.push(step) : undefined);
  // Snapshots that are merely numbered go on counting where the earlier layout stopped.
  const isNumbered = snapshots.every(({ label }, t) => label === String(t + 1));
  const added = snapshots.map((snapshot, t) =>
    state.add(isNumbered ? { ...snapshot, label: String(state.count + 1) } : snapshot, ({ stage, done }) =>
      settings.onProgress?.({ stage, done: (t + done) / snapshots.length }),
    ),
  );
  const layout = createLayout([...(settings.from?.snapshots ?? []), ...added]);
  // A saved state lacks the snapshots that tell its count and its departed nodes, so what extends it must say them too.
  // Nor can snapshots tell how far a slow change has got.
  const { online } = state.save();
  if (settings.from?.online || online?.lags) layout.online = online;
  if (settings.flow) layout.flow = settings.flow;
  if (settings.hierarchy) layout.hierarchy = hierarchyOf(steps, settings);
  return layout;
}

/** The hierarchy of snapshots that were drawn one at a time. */
function hierarchyOf(steps: readonly DrawnSnapshot[], settings: Settings): Layout["hierarchy"] {
  const ids = [...new Set(steps.flatMap((step) => step.ids))].sort();
  const index = new Map(ids.map((id, i) => [id, i]));
  const inputs = steps.map((step) => ({
    ...step.input,
    nodes: Int32Array.from(step.ids, (id) => index.get(id)!),
  }));
  return reportHierarchy(
    inputs,
    steps.map(({ position }) => position),
    ids,
    [...steps.keys()],
    settings,
  );
}
