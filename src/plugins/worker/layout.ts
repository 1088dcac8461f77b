import { indexSequence } from "../../graph/sequence.ts";
import { toSnapshots } from "../../graph/snapshot.ts";
import type { Layout, LayoutSnapshot, SequenceInput, Snapshot } from "../../graph/types.ts";
import type { LayoutOptions } from "../../layout/options.ts";
import { toDiagram, toLayoutSnapshot } from "../../layout/result/snapshot.ts";
import { checkRecord } from "../../layout/settings.ts";
import { layoutBy, type SequenceOptions } from "../../pipeline/pipeline.ts";
import { checkOptions, packOptions, packSnapshot } from "./pack.ts";
import type { Placed } from "./protocol.ts";
import { Thread } from "./thread.ts";

export interface WorkerLayoutOptions extends SequenceOptions {
  /** A function cannot be sent to a worker, so the refiner goes by name. Default `"walshaw"`. */
  refiner?: Extract<LayoutOptions["refiner"], string>;
  /** Ends the worker at once; the promise is rejected with the signal's reason. */
  signal?: AbortSignal;
  /** Where a browser finds `simmatch/dist/simmatch-worker.js`. Needed only if the error says so. */
  workerUrl?: string | URL;
}

/** `layoutSequence` in a worker, with the same result. The graphs are read before it returns. */
export async function layoutInWorker(
  graphs: SequenceInput,
  given: WorkerLayoutOptions = {},
): Promise<Layout> {
  checkRecord(given);
  const { workerUrl, ...options } = given;
  return layoutBy((...job) => drawInWorker(...job, workerUrl), toSnapshots(graphs), options);
}

async function drawInWorker(
  snapshots: Snapshot[],
  options: LayoutOptions,
  workerUrl?: string | URL,
): Promise<Layout> {
  const { signal, onProgress, from } = options;
  checkOptions(options);
  signal?.throwIfAborted();
  const packed = snapshots.map((snapshot) => packSnapshot(snapshot, options));
  const request = { snapshots: packed, options: packOptions(options) };
  const kept = snapshots.map((snapshot, t) => detach(snapshot, packed[t].edges));
  const earlier = [...(from?.snapshots ?? [])];

  const thread = new Thread(workerUrl);
  const cancel = (): void => thread.close(signal?.reason);
  signal?.addEventListener("abort", cancel);
  try {
    const { placed, layout } = await thread.ask("sequence", request, onProgress);
    if (layout.groupBy) layout.groupBy = options.groupBy;
    return { ...layout, snapshots: [...earlier, ...kept.map((snapshot, t) => unpack(snapshot, placed[t]))] };
  } finally {
    signal?.removeEventListener("abort", cancel);
    thread.close();
  }
}

/** A copy of the parts that a snapshot may share with the caller, who can change them while the worker runs. */
function detach(snapshot: Snapshot, edges: Snapshot["edges"]): Snapshot {
  const { nodeAttributes, edgeAttributes } = snapshot;
  return {
    ...snapshot,
    edges,
    nodeAttributes:
      nodeAttributes &&
      Object.fromEntries(Object.entries(nodeAttributes).map(([id, attributes]) => [id, { ...attributes }])),
    edgeAttributes: edgeAttributes?.map((attributes) => ({ ...attributes })),
  };
}

function unpack(snapshot: Snapshot, { label, positions, boxes, routes }: Placed): LayoutSnapshot {
  const { ids, snapshots } = indexSequence([snapshot]);
  const { position, boxes: sides } = toDiagram({ positions, boxes }, ids, []);
  return toLayoutSnapshot({ ...snapshot, label }, snapshots[0], ids, position, { boxes: sides, routes });
}
