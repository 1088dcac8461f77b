import type { Layout, Positions } from "../src/graph/types.ts";
import type { LayoutOptions } from "../src/layout/options.ts";
import type { Source } from "./sources.ts";
import type { Watch } from "./work.ts";

export type TabName = "evolve" | "diff" | "compare" | "hierarchy";

export interface Settings extends Required<Pick<LayoutOptions, "matching" | "stability" | "seed">> {
  flow?: LayoutOptions["flow"];
  refiner: Extract<LayoutOptions["refiner"], string>;
}

export interface Drag {
  id: string;
  /** The drawing in which the node was dragged. */
  layout: Layout;
}

/** All that decides what is on show. */
export interface State {
  tab: TabName;
  source: Source;
  settings: Settings;
  pins: Positions;
  /** What set the last pin, until another setting changes. */
  drag?: Drag;
  /** The indices of the two snapshots in Diff and Hierarchy. */
  pair: [number, number];
}

export type SaveKind = "page" | "svg" | "png" | "layout" | "video" | "figures";

/** What a view can be saved as. */
export type Saves = Partial<Record<SaveKind, (watch: Watch) => Blob | Promise<Blob>>>;

export interface View {
  saves: Saves;
  destroy(): void;
}

/** A view whose slow work is done. */
export interface Ready {
  show(host: HTMLElement, change: (changes: Partial<State>) => void): View;
  /** Brings the view on show up to date, keeping its time and camera. False if that is another view. */
  update?(): boolean;
}

/**
 * Does a tab's slow work. The page is not touched until it has succeeded, so a failure loses nothing; but a tab
 * may `present` a part of its result sooner.
 */
export type Tab = (state: State, watch: Watch, present: (ready: Ready) => void) => Promise<Ready>;
