export { InputError } from "../graph/errors.ts";
export type { SnapshotTimes } from "../graph/times.ts";
export type {
  Attributes,
  GraphInput,
  HierarchyLevel,
  Layout,
  LayoutSnapshot,
  NodeId,
  Point,
  Positions,
  SequenceInput,
} from "../graph/types.ts";
export { createOnlineLayout, type OnlineLayout } from "../layout/index.ts";
export type { LayoutOptions, Progress, Refiner, RefinerGraph } from "../layout/options.ts";
export { score, type Score, type ScoreOptions } from "../metrics/index.ts";
export { layoutSequence } from "../pipeline/library.ts";
export type { SequenceOptions } from "../pipeline/pipeline.ts";
