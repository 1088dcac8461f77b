// The worker's side.
import { InputError } from "../../graph/errors.ts";
import { createOnlineLayout, drawHere, type OnlineLayout } from "../../layout/index.ts";
import type { LayoutOptions, Progress } from "../../layout/options.ts";
import { recruitFor, startRunner } from "../../runner/start.ts";
import { boxAttribute } from "../diagram.ts";
import { PROTOCOL, type Jobs, type Reply, type Request, type SentOptions } from "./protocol.ts";

/** Smaller gains would flood the other thread with messages. */
const LEAST_PROGRESS = 0.01;

export interface Channel {
  postMessage(reply: Reply): void;
  addEventListener(type: "message", listener: (event: { data: Request }) => void): void;
}

export function serve(channel: Channel): void {
  let online: OnlineLayout | undefined;
  let reported: Progress | undefined;

  function onProgress({ stage, done }: Progress): void {
    if (reported?.stage === stage && done < Math.min(1, reported.done + LEAST_PROGRESS)) return;
    reported = { stage, done: Math.max(done, reported?.done ?? 0) };
    channel.postMessage({ type: "progress", progress: reported });
  }

  function received({ nodeBox, ...options }: SentOptions): LayoutOptions {
    return { ...options, nodeBox: nodeBox ? boxAttribute : undefined, onProgress };
  }

  function answer(request: Request): Jobs[keyof Jobs]["result"] {
    if (request.job === "sequence") {
      const layout = drawHere(request.snapshots, received(request.options));
      const added = layout.snapshots.slice(-request.snapshots.length);
      const placed = added.map(({ label, positions, boxes, routes }) => ({
        label,
        positions,
        boxes,
        routes,
      }));
      return { placed, layout: { ...layout, snapshots: [] } };
    }
    if (request.options) online = createOnlineLayout(received(request.options));
    const { label, positions } = online!.add(request.snapshot);
    return { label, positions };
  }

  startRunner();
  channel.addEventListener("message", async ({ data }) => {
    reported = undefined;
    try {
      await recruitFor(data.job === "sequence" ? data.snapshots : [data.snapshot]);
      channel.postMessage({ type: "result", result: answer(data) });
    } catch (error) {
      channel.postMessage({ type: "error", error, isInput: error instanceof InputError });
    }
  });
  channel.postMessage({ type: "ready", protocol: PROTOCOL });
}
