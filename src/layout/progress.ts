import type { Progress } from "./options.ts";
import type { Settings } from "./settings.ts";

/** By stage: the shares of the whole work that are done when it starts and ends. */
const SPANS = { coarsen: [0, 0.2], refine: [0.2, 0.97], place: [0.97, 0.97] } as const;

/** Reports the `share` of a stage that is done, and throws if the layout has been cancelled. */
export function checkpoint({ onProgress, signal }: Settings, stage: Progress["stage"], share = 0): void {
  const [from, to] = SPANS[stage];
  signal?.throwIfAborted();
  onProgress?.({ stage, done: Math.min(to, from + (to - from) * share) });
  signal?.throwIfAborted();
}
