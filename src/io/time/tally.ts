// What is in one window after another. An element is in every window that its time touches, and an edge
// also needs both its ends there.
import { groupBy } from "../../graph/arrays.ts";
import { getOwn } from "../../graph/records.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { attributesCost, checkMemory, costOf, COSTS, fitsMemory } from "../memory.ts";
import { Sweep } from "./sweep.ts";
import { DIRECTED, UNDIRECTED, type EdgeColumns, type Timeline, type Window } from "./timeline.ts";

export interface Cutting {
  timeline: Timeline;
  windows: Window[];
  /** The result of `sameEdges`. */
  same: Int32Array;
  cumulative: boolean;
  /** The attributes that add up like the weight. */
  summed: string[];
}

/** For each row, the first with the same ends and direction if rows merge, and otherwise itself. */
export function sameEdges(timeline: Timeline): Int32Array {
  const { sources, targets, directions } = timeline.edges();
  const count = timeline.ids.length;
  const same = new Int32Array(sources.length);
  const low = new Int32Array(sources.length);
  for (let e = 0; e < same.length; e++) {
    low[e] = directions[e] === UNDIRECTED ? Math.min(sources[e], targets[e]) : sources[e];
    // Until it is replaced below: the edge's other end and direction, as a slot.
    same[e] = timeline.mergesRows
      ? 2 * (sources[e] + targets[e] - low[e]) + (directions[e] === DIRECTED ? 1 : 0)
      : e;
  }
  if (!timeline.mergesRows) return same;
  const { starts, items } = groupBy(low, count);
  const firstIn = new Int32Array(2 * count);
  const filledBy = new Int32Array(2 * count).fill(-1);
  for (let node = 0; node < count; node++) {
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      const e = items[i];
      const slot = same[e];
      if (filledBy[slot] !== node) firstIn[slot] = e;
      filledBy[slot] = node;
      same[e] = firstIn[slot];
    }
  }
  return same;
}

/** A set of small integers that keeps their order of arrival. */
class Members {
  size = 0;
  private readonly items: Int32Array;
  private readonly flags: Uint8Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.flags = new Uint8Array(capacity);
  }

  get list(): Int32Array {
    return this.items.subarray(0, this.size);
  }

  has(item: number): boolean {
    return this.flags[item] === 1;
  }

  /** Whether the item is new. */
  add(item: number): boolean {
    if (this.has(item)) return false;
    this.flags[item] = 1;
    this.items[this.size++] = item;
    return true;
  }

  clear(): void {
    while (this.size > 0) this.flags[this.items[--this.size]] = 0;
  }
}

/** The content of the current window. Its arrays are by place in `merged`, which keeps them in the cache. */
export class Tally {
  readonly nodes: Members;
  readonly rows: Members;
  /** The first rows of the window's edges. */
  readonly merged: Members;
  readonly weight: Float64Array;
  /** For each summed attribute. NaN where no row has it. */
  readonly sums: Float64Array[];
  /** 1 where several rows have merged. */
  readonly isRepeated: Uint8Array;
  /** The row whose other attributes count: the latest. */
  readonly latest: Int32Array;
  private readonly latestStart: Float64Array;
  private readonly placeOf: Int32Array;
  private readonly hasSpells: Uint8Array;
  private readonly nodeSweep: Sweep;
  private readonly edgeSweep: Sweep;
  private readonly cutting: Cutting;
  private readonly edges: EdgeColumns;

  constructor(cutting: Cutting) {
    const { timeline, windows, cumulative } = cutting;
    const { edgeCount } = timeline;
    this.cutting = cutting;
    this.edges = timeline.edges();
    this.nodes = new Members(timeline.ids.length);
    this.rows = new Members(edgeCount);
    this.merged = new Members(edgeCount);
    this.weight = new Float64Array(edgeCount);
    this.sums = cutting.summed.map(() => new Float64Array(edgeCount));
    this.isRepeated = new Uint8Array(edgeCount);
    this.latest = new Int32Array(edgeCount);
    this.latestStart = new Float64Array(edgeCount);
    this.placeOf = new Int32Array(edgeCount);
    this.hasSpells = new Uint8Array(timeline.ids.length);
    for (const node of timeline.nodeSpells.columns().element) this.hasSpells[node] = 1;
    for (const node of timeline.alsoWithEdges) this.hasSpells[node] = 0;
    this.nodeSweep = new Sweep(timeline.nodeSpells, windows, cumulative);
    this.edgeSweep = new Sweep(timeline.edgeSpells, windows, cumulative);
  }

  /** Whether rows are in several windows each, on the whole. */
  get overlaps(): boolean {
    return this.cutting.cumulative || this.edgeSweep.visits > 1.5 * this.cutting.timeline.edgeCount;
  }

  /** Checks the limits and the memory before anything is built: by a dry run, unless rough bounds are within them. */
  checkSize(): void {
    const { timeline, windows, cumulative } = this.cutting;
    const own = costOf(timeline.edgeAttributes[0]);
    const isWeighted = !Number.isNaN(this.edges.weights[0]);
    // Drawing copies each edge with its attributes. Cutting does too, unless the snapshots can share them.
    const eachEdge =
      (this.overlaps ? 1.1 : 2) * COSTS.edge + (isWeighted ? 2 * (own || attributesCost(1)) : own);
    const eachNode = COSTS.node + 2 * costOf(timeline.nodeAttributes[0]);
    const memoryAt = (edges: number, copies: number): number =>
      own * timeline.edgeCount + eachEdge * edges + eachNode * copies;
    let edges = this.edgeSweep.visits * (cumulative ? windows.length : 1);
    let copies = timeline.ids.length * windows.length;
    if (edges <= LIMITS.edges[0] && copies <= LIMITS.copies[0] && fitsMemory(memoryAt(edges, copies))) return;
    edges = copies = 0;
    for (let w = 0; w < windows.length; w++) {
      checkLimit("edges", (edges += this.moveTo(w).length), "use fewer windows");
      checkLimit("copies", (copies += this.nodes.size), "use fewer windows");
    }
    // Once rows merge, every edge has a weight.
    const isCounted = !isWeighted && !own && this.rows.size > this.merged.size;
    checkMemory(memoryAt(edges, copies) + (isCounted ? edges * attributesCost(1) : 0));
  }

  /** Moves on to a window; 0 starts afresh. Returns the places of the edges that have both their ends. */
  moveTo(window: number): Int32Array {
    if (window === 0 || !this.cutting.cumulative)
      for (const set of [this.nodes, this.rows, this.merged]) set.clear();
    this.addNodes(this.nodeSweep.at(window));
    this.addRows(this.edgeSweep.at(window));
    return this.joinEnds();
  }

  private addNodes(spells: Int32Array): void {
    const { element } = this.cutting.timeline.nodeSpells.columns();
    for (let i = 0; i < spells.length; i++) this.nodes.add(element[spells[i]]);
  }

  private addRows(spells: Int32Array): void {
    const { element, start } = this.cutting.timeline.edgeSpells.columns();
    for (let i = 0; i < spells.length; i++) this.addRow(element[spells[i]], start[spells[i]]);
  }

  private joinEnds(): Int32Array {
    const { nodes, hasSpells } = this;
    const edges = this.merged.list;
    const places = new Int32Array(edges.length);
    let count = 0;
    for (let place = 0; place < edges.length; place++) {
      const source = this.edges.sources[edges[place]];
      const target = this.edges.targets[edges[place]];
      if ((hasSpells[source] && !nodes.has(source)) || (hasSpells[target] && !nodes.has(target))) continue;
      nodes.add(source);
      nodes.add(target);
      places[count++] = place;
    }
    return places.subarray(0, count);
  }

  private addRow(row: number, start: number): void {
    if (!this.rows.add(row)) return;
    const { timeline, same, summed } = this.cutting;
    const isNew = this.merged.add(same[row]);
    const place = isNew ? this.merged.size - 1 : this.placeOf[same[row]];
    if (isNew) {
      this.placeOf[same[row]] = place;
      this.weight[place] = 0;
      this.latestStart[place] = -Infinity;
    }
    this.isRepeated[place] = isNew ? 0 : 1;
    const attributes = timeline.edgeAttributes[row];
    // A weight that is no number spoils the sum, and its row is the one shown, so that asking for weights fails.
    const isSpoilt = attributes?.weight !== undefined && typeof attributes.weight !== "number";
    if (isSpoilt || (start >= this.latestStart[place] && !Number.isNaN(this.weight[place]))) {
      this.latest[place] = row;
      this.latestStart[place] = start;
    }
    const weight = this.edges.weights[row];
    this.weight[place] += isSpoilt ? NaN : Number.isNaN(weight) ? 1 : weight;
    for (let s = 0; s < summed.length; s++) {
      const amount = getOwn(attributes, summed[s]);
      const before = isNew ? NaN : this.sums[s][place];
      this.sums[s][place] = typeof amount === "number" ? (before || 0) + amount : before;
    }
  }
}
