import { checkInteger } from "../../graph/checks.ts";
import { InputError, quote } from "../../graph/errors.ts";
import { createRandom } from "../../graph/random.ts";
import type { Snapshot } from "../../graph/types.ts";
import { ringCut, ringPinched, ringRewired, shapes, stripClosed } from "./bands.ts";
import { communities, groupsMerged } from "./communities.ts";
import { dependencies } from "./dependencies.ts";
import { type History, type Recipe, record } from "./history.ts";
import { hubs } from "./hubs.ts";
import { localChange, mesh, meshTorn } from "./mesh.ts";
import { messages } from "./messages.ts";
import { branchMoved, tree } from "./tree.ts";

interface Example {
  title: string;
  /** The defaults, which suit a screen. */
  nodes: number;
  snapshots: number;
  history(recipe: Recipe): History;
}

/** Each makes one known change, at its middle step, so that one can see whether a drawing follows it. */
export const PLANTED = {
  "ring-cut": { title: "A ring is cut", nodes: 120, snapshots: 2, history: ringCut },
  "ring-pinched": { title: "A ring is pinched", nodes: 120, snapshots: 2, history: ringPinched },
  "ring-rewired": { title: "A ring is rewired", nodes: 120, snapshots: 2, history: ringRewired },
  "strip-closed": { title: "A strip closes into a ring", nodes: 180, snapshots: 2, history: stripClosed },
  "mesh-torn": { title: "A mesh is torn", nodes: 280, snapshots: 2, history: meshTorn },
  "groups-merged": { title: "Two groups merge", nodes: 160, snapshots: 2, history: groupsMerged },
  "branch-moved": { title: "A branch is moved", nodes: 130, snapshots: 2, history: branchMoved },
  "local-change": { title: "A mesh changes at one corner", nodes: 200, snapshots: 2, history: localChange },
} satisfies Record<string, Example>;

export const EXAMPLES = {
  communities: { title: "Communities that grow and merge", nodes: 360, snapshots: 8, history: communities },
  mesh: { title: "A mesh being cut", nodes: 500, snapshots: 8, history: mesh },
  tree: { title: "A tree being reorganised", nodes: 260, snapshots: 8, history: tree },
  hubs: { title: "A growing network with hubs", nodes: 400, snapshots: 8, history: hubs },
  shapes: { title: "A strip that changes shape", nodes: 120, snapshots: 5, history: shapes },
  messages: { title: "A sparse log of messages", nodes: 300, snapshots: 8, history: messages },
  dependencies: { title: "The imports of a program", nodes: 40, snapshots: 8, history: dependencies },
  ...PLANTED,
} satisfies Record<string, Example>;

export type ExampleName = keyof typeof EXAMPLES;

export interface ExampleOptions {
  /** About how many nodes there are in all; at least 10. */
  nodes?: number;
  snapshots?: number;
  /** Default 1. */
  seed?: number;
  /** `false` leaves out the nodes' groups and colours, as a benchmark would. */
  attributes?: boolean;
}

/** A seeded example sequence, in time linear in its size. Every snapshot is connected, but in `messages`. */
export function exampleSequence(name: ExampleName, options: ExampleOptions = {}): Snapshot[] {
  if (!Object.hasOwn(EXAMPLES, name)) {
    throw new InputError(`there is no example ${quote(name)}; try ${Object.keys(EXAMPLES).join(", ")}`);
  }
  const example = EXAMPLES[name];
  const { nodes = example.nodes, snapshots = example.snapshots, seed = 1, attributes = true } = options;
  checkInteger("nodes", nodes, 10);
  checkInteger("snapshots", snapshots, 1);
  return record(example.history({ nodes, snapshots, random: createRandom(seed) }), snapshots, attributes);
}
