// Layouts that between them take every path through the method. They must be the same bytes in every engine.
import type { SequenceOptions, SequenceInput } from "../../src/entries/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { grid, without } from "./drawings.ts";

const communities = exampleSequence("communities", { nodes: 100, snapshots: 3 });
const weighted = communities.map(({ edges }) => ({
  edges: edges.map(([u, v], e) => [u, v, { weight: 1 + (e % 7) }] as const),
}));

/** They are plain data, so that a page can be sent them. */
export const ENGINE_CASES: Record<string, [SequenceInput, SequenceOptions]> = {
  "a change of shape": [exampleSequence("ring-pinched"), {}],
  "hubs, online": [exampleSequence("hubs", { nodes: 150, snapshots: 3 }), { online: true }],
  "many components": [exampleSequence("messages", { snapshots: 3 }), {}],
  weights: [weighted, { weight: "weight", stability: 0.3, seed: 7 }],
  "the control, with its hierarchy": [
    communities,
    { matching: "independent", stability: 0, hierarchy: true },
  ],
  "pins and overlap removal": [
    communities,
    { pins: { 0: { x: 1, y: 2 } }, removeOverlaps: true, nodeSize: 9 },
  ],
  groups: [communities, { communities: true, stability: 0.7 }],
  "a mesh with a rim, on maximum matchings": [
    exampleSequence("mesh", { snapshots: 4 }),
    { matching: "maximum" },
  ],
  "a flow": [exampleSequence("dependencies", { snapshots: 3 }), { flow: "down" }],
  "a large graph": [[{ edges: grid(56) }, { edges: without(grid(56), "9,9") }], {}],
};
