// simmatch/graphology
export { assign, inferSettings, layout as default, sequenceLayout } from "../plugins/graphology/layout.ts";
export type { GraphLayout, SequenceLayout } from "../plugins/graphology/layout.ts";
export type { LayoutParameters, LayoutSettings } from "../plugins/graphology/parameters.ts";
