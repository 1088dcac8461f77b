// What the two threads say to each other. A worker answers one request at a time.
import type { Layout, LayoutSnapshot, Snapshot } from "../../graph/types.ts";
import type { LayoutOptions, Progress } from "../../layout/options.ts";

/** The name that our workers are started under. */
export const WORKER_NAME = "simmatch-layout";

/** Raise it when the messages change: a copy of the worker's file may be left over from another release. */
export const PROTOCOL = 4;

/** The caller has the edges and attributes already, so they are not sent back. */
export type Placed = Pick<LayoutSnapshot, "label" | "positions" | "boxes" | "routes">;

/** A function cannot be sent, so `nodeBox` only says whether the nodes carry boxes. */
export type SentOptions = Omit<LayoutOptions, "nodeBox"> & { nodeBox?: boolean };

export interface Jobs {
  sequence: {
    request: { snapshots: Snapshot[]; options: SentOptions };
    /** `layout` has all but its snapshots. */
    result: { placed: Placed[]; layout: Layout };
  };
  /** The next snapshot of the worker's online layout. With `options`, the first of a new one. */
  step: { request: { snapshot: Snapshot; options?: SentOptions }; result: Placed };
}

export type Request = { [Job in keyof Jobs]: { job: Job } & Jobs[Job]["request"] }[keyof Jobs];

export type Reply =
  | { type: "ready"; protocol: number }
  | { type: "progress"; progress: Progress }
  | { type: "result"; result: Jobs[keyof Jobs]["result"] }
  | { type: "error"; error: unknown; isInput: boolean };

/** A started worker, be it a browser's or Node's. */
export interface Port {
  post(request: Request): void;
  terminate(): void;
  /** Whether it keeps a Node process alive. */
  hold?(isHeld: boolean): void;
}

export interface Listeners {
  onReply(reply: Reply): void;
  onFailure(error: Error): void;
}
