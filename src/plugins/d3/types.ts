import type { Flow } from "../../graph/types.ts";
import type { LayoutOptions } from "../../layout/options.ts";

/** What a simulation keeps on its nodes, as d3-force's `SimulationNodeDatum`. */
export interface ForceNode {
  index?: number | undefined;
  x?: number | undefined;
  y?: number | undefined;
  vx?: number | undefined;
  vy?: number | undefined;
  fx?: number | null | undefined;
  fy?: number | null | undefined;
}

/** The position, velocity and pin along each axis. */
export const AXIS_NAMES = { x: ["x", "vx", "fx"], y: ["y", "vy", "fy"] } as const;

/** Nodes of which no type has been given are taken to have an `id`. */
type Named<Node> = keyof Node extends keyof ForceNode ? Node & { id: string | number } : Node;

/** As d3-force's `SimulationLinkDatum`. */
export interface ForceLink<Node extends ForceNode = ForceNode> {
  source: Node | string | number;
  target: Node | string | number;
  index?: number | undefined;
}

export type Accessor<Item, Value = number> = (item: Item, index: number, items: Item[]) => Value;

/** With no argument, each accessor returns its value; with one, it sets it and returns the force. */
export interface SimmatchForce<Node extends ForceNode, Link extends ForceLink<Node>> {
  (alpha: number): void;
  initialize(nodes: Node[], random?: () => number): void;
  /** Their ends are replaced by the node objects, as `forceLink` does. */
  links(): Link[];
  links(links: Link[]): this;
  /** What a node is known by, in links and from one list of nodes to the next. Default: its `id`, or else its index. */
  id(): Accessor<Node, string | number>;
  id<Own extends Node = Named<Node>>(id: Accessor<Own, string | number>): this;
  /** How hard a node is steered to its place, from 0 to 1. Default 0.5. */
  strength(): Accessor<Node>;
  strength(strength: number | Accessor<Node>): this;
  /** Heavier links are shorter. Default 1. */
  weight(): Accessor<Link>;
  weight(weight: number | Accessor<Link>): this;
  /** The mean length of a link. Default 30. */
  distance(): number;
  distance(distance: number): this;
  /** From 0 to 1, at which no node moves when the graph changes. Default 0.5. */
  stability(): number;
  stability(stability: number): this;
  /** The forces that make the layout; `"d3"` gives d3's look. Default `"walshaw"`. */
  refiner(): NonNullable<LayoutOptions["refiner"]>;
  refiner(refiner: NonNullable<LayoutOptions["refiner"]>): this;
  /** The way that links point, from source to target. Default `null`: any way. */
  flow(): Flow | null;
  flow(flow: Flow | null): this;
  /** A field of the nodes. Those that agree on it are drawn together. Default `null`: none. */
  groupBy(): string | null;
  groupBy(field: string | null): this;
}
