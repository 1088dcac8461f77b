import { toSnapshot } from "../graph/snapshot.ts";
import type { GraphInput, Layout, LayoutSnapshot, Snapshot } from "../graph/types.ts";
import { OnlineState } from "./online/state.ts";
import type { LayoutOptions } from "./options.ts";
import { settingsWithRefiners } from "./refine/refiners/index.ts";
import { layoutSnapshots } from "./sequence.ts";

/** Draws checked snapshots on the caller's thread, into plain objects. */
export function drawHere(snapshots: readonly Snapshot[], options: LayoutOptions): Layout {
  return layoutSnapshots(snapshots, settingsWithRefiners(options));
}

/** A layout of a live graph. Its memory does not grow with the number of snapshots. */
export interface OnlineLayout {
  /** Draws the next snapshot. If it throws, the layout is as it was. */
  add(graph: GraphInput): LayoutSnapshot;
  /** The last snapshot and all else needed to go on, as a layout file. The option `from` resumes it. */
  save(): Layout;
}

export function createOnlineLayout(options: Omit<LayoutOptions, "online" | "hierarchy"> = {}): OnlineLayout {
  const state = new OnlineState(settingsWithRefiners(options));
  return {
    add(graph) {
      const drawn = state.add(toSnapshot(graph, String(state.count + 1)));
      options.onProgress?.({ stage: "place", done: 1 });
      return drawn;
    },
    save: () => state.save(),
  };
}
