import type { AnalysisOptions } from "../../analysis/options.ts";
import type { Layout, LayoutSnapshot, Point } from "../../graph/types.ts";
import type { DrawOptions } from "../options.ts";

/** The options that `configure` can change later. */
export interface PlayerSettings extends DrawOptions, AnalysisOptions {
  /** Show the groups: those of `groupBy`, or else found ones. Default: whether the layout was drawn by groups. */
  communities?: boolean;
  /** The node attribute that holds the groups. `"group"` is a file's clusters. Default: the layout's, or `"community"`. */
  groupBy?: string;
  /** Play on a steady clock. Default: whether the snapshots have `times`, unless `marks` are asked for. */
  continuous?: boolean;
  /** `add` drops the oldest snapshots beyond this many. Default 100, or as many as the layout came with. */
  maxSnapshots?: number;
  /** With `communities`: close each group into one node. */
  collapse?: boolean;
  /** With `communities`: the name of a group to single out, or with `collapse` to open. */
  group?: string;
  /** Default `"auto"`, which follows the system. */
  theme?: "auto" | "light" | "dark";
  /** Of one transition, in milliseconds. Default 1500. In continuous time it is of one window, and from 400 to 2000. */
  duration?: number;
  /** Start again after the last snapshot. */
  loop?: boolean;
  /** Nodes can be dragged, and `dragend` says where to. Otherwise dragging always pans. */
  draggable?: boolean;
  /** The ids of nodes to mark as pinned. */
  pinned?: readonly string[];
  /** Default `"auto"`: SVG up to 3,000 nodes and edges, or 600 in continuous time, and above that a canvas. */
  renderer?: "auto" | "svg" | "canvas";
  title?: string;
}

export interface PlayerOptions extends PlayerSettings {
  /** Play at once, unless the user has asked the system for reduced motion. */
  autoplay?: boolean;
  /** Where to start. Default: at the beginning. */
  time?: number;
  /** `false` leaves only the drawing, which can still be panned, zoomed and pointed at. */
  controls?: boolean;
  /** An element to hold the timeline and legend, such as one under several players. */
  timeline?: Element;
}

export interface PlayerEvents {
  /** The time changed. */
  time: number;
  play: undefined;
  pause: undefined;
  /** The id of the node that is now followed, or `null`. */
  select: string | null;
  /** A node was dropped here, in the layout's coordinates. */
  dragend: Point & { id: string };
  /** The settings changed, by `configure` or in the player's menu. */
  configure: PlayerSettings;
}

export interface Player {
  /** Snapshot t is shown at time t, from 0. In continuous time that is the middle of its window, so time starts at -0.5. */
  readonly time: number;
  readonly playing: boolean;
  play(): void;
  pause(): void;
  /** Shows a time at once. It neither starts nor stops the playing. */
  seek(time: number): void;
  /** Pauses, and runs the transitions to the snapshot `count` ahead, or back if negative. Default 1. */
  step(count?: number): void;
  /** Follows a node: shows its neighbours, attributes and trail. `null` lets go. */
  select(id: string | null): void;
  /** Lets the view follow the drawing again, after panning and zooming. */
  fit(): void;
  /** Another layout of the same nodes and snapshots keeps the time and the view; any other starts afresh. */
  setLayout(layout: Layout): void;
  /** Appends what an online layout's `add` returned. A viewer who was at the end goes on to it; any other stays. */
  add(snapshot: LayoutSnapshot): void;
  configure(settings: PlayerSettings): void;
  /** Keeps in step with another player's time, marks and selection. Returns the function that stops it. */
  follow(leader: Player): () => void;
  /** Returns the function that removes the listener. */
  on<Name extends keyof PlayerEvents>(name: Name, listener: (value: PlayerEvents[Name]) => void): () => void;
  /** The current view as an SVG document, with a caption and legend. */
  toSvg(time?: number): string;
  /** Paints the same over the whole of a canvas, of any size, without changing what the player shows. */
  drawOn(canvas: HTMLCanvasElement | OffscreenCanvas, time?: number): void;
  /** Removes the player and its listeners from the page. */
  destroy(): void;
}
