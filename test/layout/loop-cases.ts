import type { SequenceOptions } from "../../src/entries/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { grid, without } from "./drawings.ts";

/** Between them, these run every loop. */
export const CASES: [graphs: any[], options: SequenceOptions][] = [
  [exampleSequence("mesh-torn", { nodes: 200 }), {}],
  [exampleSequence("communities", { nodes: 60, snapshots: 3 }), { online: true, matching: "independent" }],
  [exampleSequence("hubs", { nodes: 60, snapshots: 2 }), { weight: (_, source) => source.length }],
  [exampleSequence("dependencies", { nodes: 15, snapshots: 2 }), { flow: "down" }],
  [[{ edges: grid(56) }, { edges: without(grid(56), "9,9") }], {}],
  [[{ edges: grid(56) }, { edges: without(grid(56), "9,9") }, { edges: grid(56) }], { online: true }],
  [exampleSequence("communities", { nodes: 60, snapshots: 3 }), { communities: true, matching: "maximum" }],
  [
    Array.from({ length: 12 }, (_, t) => ({
      edges: grid(14).filter(([u, v]) => !(/^6,/.test(u) && /^7,/.test(v) && +u.slice(2) < t)),
    })),
    {},
  ],
  [exampleSequence("messages", { nodes: 300, snapshots: 4 }), { stability: 0.8, removeOverlaps: true }],
];
