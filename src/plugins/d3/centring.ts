// Keeps forceCenter from moving the picture when the data changes, along one axis.
//
// In every tick, forceCenter shifts the nodes so that their mean is at its centre. New nodes on one side would
// shift all the old ones to the other. So we keep the `offset` that new data has given the mean, and put it back
// in every tick: into the positions if forceCenter runs before this force, and into the velocities, which d3 adds
// last, if it runs after. A force cannot see the others, so we probe: now and then the nodes get a tiny push to
// and fro, and a mean that does not follow is being held.
import { AXIS_NAMES, type ForceNode } from "./types.ts";

/** The push is far below a pixel. It is made in the first `ticks` of each `period`, and adds up to nothing. */
const PROBE = { push: 0.004, ticks: 6, period: 64 };

/** A mean is held if it moves less than `tolerance` in this many ticks of a probe. */
const HELD = { ticks: 4, tolerance: PROBE.push / 20 };

/** Where forceCenter runs, seen from this force. */
type Order = "before" | "after";

export class Centring {
  private readonly names: (typeof AXIS_NAMES)["x" | "y"];
  private nodes: readonly ForceNode[] = [];
  private ticks = 0;
  private order?: Order;
  /** For either order: where forceCenter would have left the mean, and for how many ticks it has been there. */
  private readonly seen = { before: { mean: NaN, ticks: 0 }, after: { mean: NaN, ticks: 0 } };
  private offset = 0;
  /** The share of a velocity that is left after a tick. d3's default, until it has been measured. */
  private retained = 0.6;
  /** The nodes as this force left them: their positions, their mean velocity, and our part of that. */
  private left?: { positions: number[]; velocity: number; added: number };
  /** The position of the first node when the nodes were set, until the next tick. */
  private received?: number;
  private meanAtEntry = 0;

  constructor(axis: "x" | "y") {
    this.names = AXIS_NAMES[axis];
  }

  /** Takes the offset out of the velocities again, before anything else reads them. */
  settle(): void {
    const { nodes, left } = this;
    const [x, vx, fx] = this.names;
    this.left = undefined;
    if (!left) return;
    // A node that was fixed in the last tick has no velocity, and none of ours.
    const isFree = (node: ForceNode): boolean => node[fx] == null && (node[vx] !== 0 || left.added === 0);
    let [free, velocity, shift] = [0, 0, 0];
    nodes.forEach((node, v) => {
      if (!isFree(node)) return;
      free++;
      velocity += node[vx]!;
      shift += node[x]! - node[vx]! - left.positions[v];
    });
    if (free === 0) return;
    if (Math.abs(left.added) > 1) this.retained = clamp(velocity / free / left.velocity, 0.05, 1);
    for (const node of nodes) if (isFree(node)) node[vx]! -= this.retained * left.added;
    this.watch("after", mean(left.positions) + shift / free);
  }

  /** Unless the nodes `keepSome` of those before, there is no picture to keep, and forceCenter has its way. */
  receive(nodes: readonly ForceNode[], keepSome: boolean): void {
    if (!keepSome) [this.order, this.offset, this.ticks] = [undefined, 0, 0];
    this.nodes = nodes;
    this.received = nodes[0]?.[this.names[0]];
  }

  /** At the start of the force's tick: puts the nodes back where they were last shown. */
  enter(): void {
    const { nodes, received } = this;
    const [x] = this.names;
    this.settle();
    if (nodes.length === 0) return;
    this.meanAtEntry = mean(nodes.map((node) => node[x]!));
    this.watch("before", this.meanAtEntry);
    if (this.order !== "before") return;
    this.add(x, received === undefined ? this.offset : received - nodes[0][x]!);
    this.meanAtEntry += this.offset;
  }

  /** At its end. The picture may be off centre by `edgeLength` and half its spread; the rest is forceCenter's. */
  leave(edgeLength: number, strengths: Float64Array): void {
    const { nodes, order } = this;
    const [x, vx] = this.names;
    if (nodes.length === 0) return;
    const positions = nodes.map((node) => node[x]!);
    if (order) {
      const middle = mean(positions);
      const isNew = this.received !== undefined;
      const wanted = isNew ? middle - this.seen[order].mean : this.offset + middle - this.meanAtEntry;
      const most = edgeLength + Math.sqrt(mean(positions.map((at) => (at - middle) ** 2))) / 2;
      this.offset = clamp(wanted, -most, most);
    }
    const added = order === "after" ? this.offset / this.retained : 0;
    this.add(vx, added);
    if (!order && this.ticks % PROBE.period < PROBE.ticks) this.probe(strengths);
    this.left = { positions, added, velocity: mean(nodes.map((node) => node[vx]!)) };
    this.received = undefined;
    this.ticks++;
  }

  private probe(strengths: Float64Array): void {
    const [, vx, fx] = this.names;
    const steered = this.nodes.filter((node, v) => strengths[v] > 0 && node[fx] == null);
    for (const node of steered)
      node[vx]! += ((-1) ** this.ticks * PROBE.push * this.nodes.length) / steered.length;
  }

  private watch(order: Order, now: number): void {
    const seen = this.seen[order];
    const moved = Math.abs(now - seen.mean);
    seen.mean = now;
    seen.ticks = moved < HELD.tolerance ? seen.ticks + 1 : 0;
    if (this.order === order && moved > HELD.tolerance + Math.abs(this.offset) / 2) {
      // The centre has been moved or taken away. Unless we probe again, the picture would run off.
      [this.order, this.offset, this.ticks] = [undefined, 0, 0];
    } else if (!this.order && this.ticks % PROBE.period === PROBE.ticks && seen.ticks >= HELD.ticks) {
      this.order = order;
    }
  }

  private add(name: "x" | "y" | "vx" | "vy", amount: number): void {
    if (amount !== 0) for (const node of this.nodes) node[name]! += amount;
  }
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
