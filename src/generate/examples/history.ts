import { range } from "../../graph/arrays.ts";
import type { Random } from "../../graph/random.ts";
import type { Attributes, Snapshot } from "../../graph/types.ts";

/** What an example is asked for. */
export interface Recipe {
  nodes: number;
  snapshots: number;
  random: Random;
}

/** It is there from `from` until just before `until`, provided that both its ends are. */
export interface TimedEdge {
  u: number;
  v: number;
  from?: number;
  until?: number;
}

/** A changing graph on numbered nodes. Times are indices of snapshots. */
export interface History {
  /** How many nodes there are at a time: those numbered below it. It never falls. */
  order(time: number): number;
  edges: TimedEdge[];
  /** Whether a node is absent while it has no edge. */
  linkedOnly?: boolean;
  directed?: boolean;
  /** By node. Default: its number. */
  ids?: string[];
  /** Of a snapshot. Default: its number, from 1. */
  label?(time: number): string;
  /** The attribute that names a node's group. */
  groupName: string;
  /** By node: its group at a time, which gives its colour. */
  groups(time: number): ArrayLike<number>;
  /** By group: the attribute's value. Default: its number, from 1. */
  groupTitles?: string[];
}

/** They read on light and dark grounds, and avoid the green and vermilion that mark differences. */
const COLOURS = "#3f7fe0 #eda012 #d6479b #45b8de #8a63d6 #a06e4a #9bb027 #f08fa6 #7d8899".split(" ");

/** The order of a graph that grows evenly, from half of its nodes to all of them. */
export function doubling({ nodes, snapshots }: Recipe): (time: number) => number {
  return (time) => (snapshots === 1 ? nodes : Math.ceil((nodes / 2) * (1 + time / (snapshots - 1))));
}

/** When a single change happens: at the middle step. */
export function midway({ snapshots }: Recipe): number {
  return Math.ceil(snapshots / 2);
}

/** A whole number below `count`. */
export function below(count: number, random: Random): number {
  return Math.floor(random() * count);
}

/** A random node of a group, numbered below `limit`, where node u is in group u mod `count`. */
export function memberOf(group: number, count: number, limit: number, random: Random): number {
  return group + count * below(Math.ceil((limit - group) / count), random);
}

/** The snapshots share their ids and edges, so that a large sequence costs little more than one graph. */
export function record(history: History, count: number, withAttributes: boolean): Snapshot[] {
  const ids = history.ids ?? Array.from({ length: history.order(count - 1) }, (_, node) => String(node));
  const pairs = history.edges.map(({ u, v }): [string, string] => [ids[u], ids[v]]);
  return Array.from({ length: count }, (_, time) => {
    const order = history.order(time);
    const present = new Uint8Array(order).fill(history.linkedOnly ? 0 : 1);
    const edges = pairs.filter((_, e) => {
      const { u, v, from = 0, until = count } = history.edges[e];
      const isThere = from <= time && time < until && u < order && v < order;
      if (isThere) present[u] = present[v] = 1;
      return isThere;
    });
    const nodes = Array.from(range(order).filter((node) => present[node]));
    const label = history.label?.(time) ?? String(time + 1);
    const snapshot: Snapshot = { label, nodes: nodes.map((node) => ids[node]), edges };
    if (history.directed) snapshot.directed = true;
    if (withAttributes) {
      const groups = history.groups(time);
      snapshot.nodeAttributes = {};
      for (const node of nodes) snapshot.nodeAttributes[ids[node]] = groupAttributes(history, groups[node]);
    }
    return snapshot;
  });
}

function groupAttributes({ groupName, groupTitles }: History, group: number): Attributes {
  return { [groupName]: groupTitles?.[group] ?? group + 1, color: COLOURS[group % COLOURS.length] };
}
