// Follows a simulation's nodes and links with an online layout.
import { getOwn, setOwn } from "../../graph/records.ts";
import type { Attributes, Layout, Point, Positions } from "../../graph/types.ts";
import { createOnlineLayout, type OnlineLayout } from "../../layout/index.ts";
import type { LayoutOptions } from "../../layout/options.ts";
import { groupAttribute, packedGroupBy } from "../groups.ts";
import { Centring } from "./centring.ts";
import { Steering } from "./steering.ts";
import type { ForceNode } from "./types.ts";

/** d3 puts nodes that have no position on this spiral. */
const SPIRAL = { radius: 10, angle: Math.PI * (3 - Math.sqrt(5)) };

/** A pin this close to where its node was drawn has only met rounding, and has not moved. */
const ROUNDING = 1e-3;

const AXES = ["x", "y"] as const;

export class Follower {
  private online?: OnlineLayout;
  /** What the next online layout goes on from. */
  private saved?: Layout;
  private drawn?: Positions;
  private steerings: Steering[] = [];
  private readonly centrings = AXES.map((axis) => new Centring(axis));
  /** The node objects as of the last tick, by id. */
  private known = new Map<string, ForceNode>();
  /** Nodes that were given no position, and are still on the spiral. */
  private readonly unplaced = new WeakSet<ForceNode>();

  /** Gives fresh objects the place and speed of those with the same ids. */
  receive(nodes: readonly ForceNode[], ids: readonly string[]): void {
    for (const centring of this.centrings) centring.settle();
    nodes.forEach((node, v) => {
      const old = this.known.get(ids[v]);
      if (old === node) return;
      if (!old) return void (isOnSpiral(node, v) && this.unplaced.add(node));
      if (node.fx == null) [node.x, node.vx] = [old.x, old.vx];
      if (node.fy == null) [node.y, node.vy] = [old.y, old.vy];
    });
    const keepSome = ids.some((id) => this.known.has(id));
    for (const centring of this.centrings) centring.receive(nodes, keepSome);
  }

  /** The next drawing takes new options. Unless it keeps to the last, it is made anew from where the nodes are. */
  reset(keepsDrawing: boolean): void {
    this.saved = keepsDrawing ? (this.online?.save() ?? this.saved) : undefined;
    this.online = undefined;
  }

  draw(
    nodes: readonly ForceNode[],
    ids: string[],
    ends: Int32Array,
    weights: number[],
    groupBy: string | null,
    options: () => LayoutOptions,
  ): void {
    const origin = { x: this.steerings[0]?.origin ?? 0, y: this.steerings[1]?.origin ?? 0 };
    const nodeAttributes: Record<string, Attributes> = {};
    const isFirst = !this.online && !this.saved;
    let hasPins = false;
    nodes.forEach((node, v) => {
      if (node.fx != null && node.fy != null) {
        const pin = this.pinAt(ids[v], { x: node.fx - origin.x, y: node.fy - origin.y });
        setOwn(nodeAttributes, ids[v], { ...pin, fixed: true });
        hasPins = true;
      } else if (isFirst && !this.unplaced.has(node)) {
        setOwn(nodeAttributes, ids[v], { x: node.x! - origin.x, y: node.y! - origin.y });
      }
      const group = groupAttribute(node as Attributes, groupBy);
      if (group) setOwn(nodeAttributes, ids[v], { ...getOwn(nodeAttributes, ids[v]), ...group });
    });
    const online =
      this.online ??
      createOnlineLayout({
        ...options(),
        from: this.saved,
        start: true,
        groupBy: packedGroupBy(groupBy),
        weight: ({ weight }) => weight as number,
      });
    const { positions } = online.add({
      nodes: ids,
      nodeAttributes,
      edges: weights.map((weight, e) => [ids[ends[2 * e]], ids[ends[2 * e + 1]], { weight }] as const),
    });

    const isAdrift = isFirst && !hasPins && nodes.length > 0;
    this.steerings = AXES.map((axis) => {
      const target = Float64Array.from(ids, (id) => getOwn(positions, id)![axis]);
      // A first drawing is centred where the nodes are.
      if (isAdrift)
        origin[axis] = nodes.reduce((sum, node, v) => sum + node[axis]! - target[v], 0) / nodes.length;
      nodes.forEach((node, v) => {
        if (this.unplaced.has(node) && node[`f${axis}`] == null) node[axis] = origin[axis] + target[v];
      });
      return new Steering(axis, nodes, target, ends, origin[axis]);
    });
    for (const node of nodes) this.unplaced.delete(node);
    this.known = new Map(nodes.map((node, v) => [ids[v], node]));
    this.drawn = positions;
    // A simulation often runs before its data has come. The first real graph is then the first drawing.
    if (nodes.length > 0) this.online = online;
  }

  /** Each tick begins with this, and ends with `steer`. */
  begin(): void {
    for (const centring of this.centrings) centring.enter();
  }

  steer(alpha: number, strengths: Float64Array, edgeLength: number): void {
    for (const steering of this.steerings) steering.steer(alpha, strengths);
    for (const centring of this.centrings) centring.leave(edgeLength, strengths);
  }

  private pinAt(id: string, point: Point): Point {
    const before = getOwn(this.drawn, id);
    return before && Math.hypot(before.x - point.x, before.y - point.y) < ROUNDING ? before : point;
  }
}

function isOnSpiral({ x, y }: ForceNode, index: number): boolean {
  const [radius, angle] = [SPIRAL.radius * Math.sqrt(0.5 + index), index * SPIRAL.angle];
  return x === radius * Math.cos(angle) && y === radius * Math.sin(angle);
}
