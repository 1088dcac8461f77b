// A graph with times on its nodes, edges and attributes, before it is cut into snapshots.
// It is kept in columns, since a table may bring millions of rows.
import { InputError } from "../../graph/errors.ts";
import type { Attributes } from "../../graph/types.ts";
import { assign } from "../attributes.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { Column } from "./column.ts";
import { IdTable } from "./ids.ts";

export const OPEN_START = 1;
export const OPEN_END = 2;

/** A stretch of time, or an instant. Dates are milliseconds since 1970. */
export interface Span {
  start: number;
  end: number;
  /** Which bounds are left out: a sum of `OPEN_START` and `OPEN_END`. */
  open: number;
}

export interface Window extends Span {
  label: string;
}

export const ALWAYS: Span = { start: -Infinity, end: Infinity, open: 0 };

export const instant = (time: number): Span => ({ start: time, end: time, open: 0 });

/** `months` are dates with no day. `names` are words such as "before", numbered from 1 as they first appear. */
export type Scale = "numbers" | "dates" | "months" | "names";

export const UNDIRECTED = 0;
export const DIRECTED = 1;
/** Where a table does not say, `a,b` and `b,a` stay two edges, drawn without arrows. */
export const UNSTATED = 2;
export type Direction = typeof UNDIRECTED | typeof DIRECTED | typeof UNSTATED;

/** Spans of nodes or of edges: when each is there, or when it has certain attributes. */
export class Spans {
  /** Empty in a list of spells. */
  readonly values: Attributes[] = [];
  private readonly element = new Column(Int32Array);
  private readonly start = new Column(Float64Array);
  private readonly end = new Column(Float64Array);
  private readonly open = new Column(Uint8Array);

  get length(): number {
    return this.element.length;
  }

  add(element: number, { start, end, open }: Span, values?: Attributes): void {
    if (this.length >= LIMITS.edges[0]) checkLimit("edges", this.length + 1);
    this.element.push(element);
    this.start.push(start);
    this.end.push(end);
    this.open.push(open);
    if (values) this.values.push(values);
  }

  columns(): { element: Int32Array; start: Float64Array; end: Float64Array; open: Uint8Array } {
    return {
      element: this.element.view(),
      start: this.start.view(),
      end: this.end.view(),
      open: this.open.view(),
    };
  }
}

export interface EdgeColumns {
  sources: Int32Array;
  targets: Int32Array;
  directions: Uint8Array;
  /** NaN where there is none. */
  weights: Float64Array;
}

export class Timeline {
  label: string | undefined;
  /** Undefined if nothing has a time. */
  scale: Scale | undefined;
  /** How many units of its times make one of the file's: 1,000 where seconds were turned into milliseconds. */
  perUnit = 1;
  /** For the scale `names`: the name of time 1, 2, and so on. */
  names: string[] = [];
  /** The file's own snapshots, used unless options say otherwise. */
  windows: Window[] | undefined;
  /** Times that belong to the file although nothing happens at them, such as its declared start. */
  marks: number[] = [];
  /** Edges are rows of a table: those with the same ends merge within a window. */
  mergesRows = false;
  /** The attributes that add up, like the weight, when rows merge. */
  readonly amounts = new Set<string>();
  /** It only describes the nodes of other files. */
  isNodeTable = false;
  /** A node that it lists and no other file has is left out. */
  addsNoNodes = false;
  /** Its spells stop short of their ends, as those of R's networkDynamic do. */
  hasTermini = false;

  private readonly table = new IdTable();
  readonly ids: readonly string[] = this.table.ids;
  readonly nodeAttributes: (Attributes | undefined)[] = [];
  /** A node with no spell is there whenever one of its edges is. */
  readonly nodeSpells = new Spans();
  /** Nodes that are there with their edges although they have spells. */
  readonly alsoWithEdges = new Set<number>();
  readonly nodeValues = new Spans();

  /** It ends at the last edge that has any. */
  readonly edgeAttributes: (Attributes | undefined)[] = [];
  readonly edgeSpells = new Spans();
  readonly edgeValues = new Spans();

  private readonly sources = new Column(Int32Array);
  private readonly targets = new Column(Int32Array);
  private readonly directions = new Column(Uint8Array);
  private readonly weights = new Column(Float64Array);

  get edgeCount(): number {
    return this.sources.length;
  }

  edges(): EdgeColumns {
    const { sources, targets, directions, weights } = this;
    return {
      sources: sources.view(),
      targets: targets.view(),
      directions: directions.view(),
      weights: weights.view(),
    };
  }

  /** Every start and end, in lists that can be written to. */
  times(): Float64Array[] {
    return this.allSpans.map((spans) => spans.columns()).flatMap(({ start, end }) => [start, end]);
  }

  get allSpans(): Spans[] {
    return [this.nodeSpells, this.edgeSpells, this.nodeValues, this.edgeValues];
  }

  /** The index of a node, which is added if it is new. */
  node(id: string): number {
    const index = this.table.indexOf(id);
    if (index === this.nodeAttributes.length) checkLimit("nodes", this.nodeAttributes.push(undefined));
    return index;
  }

  describeNode(node: number, attributes: Attributes): void {
    this.nodeAttributes[node] = assign(this.nodeAttributes[node] ?? {}, attributes);
  }

  /** Adds an edge, which is in no snapshot until it has a spell, and returns its index. */
  addEdge(
    source: number,
    target: number,
    direction: Direction,
    weight: number,
    attributes?: Attributes,
  ): number {
    const edge = this.edgeCount;
    this.sources.push(source);
    this.targets.push(target);
    this.directions.push(direction);
    this.weights.push(weight);
    if (attributes) {
      while (this.edgeAttributes.length < edge) this.edgeAttributes.push(undefined);
      this.edgeAttributes.push(attributes);
    }
    return edge;
  }

  /** Adds an edge whose weight, if it has one, is among its attributes. */
  addDescribedEdge(source: number, target: number, directed: boolean, attributes: Attributes = {}): number {
    const weight = typeof attributes.weight === "number" ? attributes.weight : NaN;
    return this.addEdge(source, target, directed ? DIRECTED : UNDIRECTED, weight, attributes);
  }

  /** Gives all edges a direction, unless some have one. */
  direct(): void {
    const directions = this.directions.view();
    if (!directions.includes(DIRECTED)) directions.fill(DIRECTED);
  }

  /** Replaces every finite time. `convert` must not put an end before its start. */
  convertTimes(convert: (time: number) => number, scale: Scale | undefined): void {
    const finite = (time: number): number => (Number.isFinite(time) ? convert(time) : time);
    for (const times of this.times()) for (let i = 0; i < times.length; i++) times[i] = finite(times[i]);
    this.marks = this.marks.map(finite);
    this.scale = scale;
  }

  /** Adds all of `other`. With `during`, all of it is put at that time. */
  append(other: Timeline, during?: Span): void {
    const nodes = other.ids.map((id) => this.node(id));
    const shift = this.edgeCount;
    this.hasTermini ||= other.hasTermini;
    for (const name of other.amounts) this.amounts.add(name);
    for (const v of other.alsoWithEdges) this.alsoWithEdges.add(nodes[v]);
    other.nodeAttributes.forEach((attributes, v) => {
      if (attributes && during) this.nodeValues.add(nodes[v], during, attributes);
      else if (attributes) this.describeNode(nodes[v], attributes);
    });
    const { sources, targets, directions, weights } = other.edges();
    sources.forEach((source, e) => {
      this.addEdge(
        nodes[source],
        nodes[targets[e]],
        directions[e] as Direction,
        weights[e],
        other.edgeAttributes[e],
      );
    });
    const retime = during ? undefined : this.adoptScale(other);
    other.allSpans.forEach((spans, kind) => {
      const ofNodes = spans === other.nodeSpells || spans === other.nodeValues;
      const own = this.allSpans[kind];
      const { element, start, end, open } = spans.columns();
      element.forEach((owner, i) => {
        const span = during ?? { start: retime!(start[i]), end: retime!(end[i]), open: open[i] };
        own.add(ofNodes ? nodes[owner] : owner + shift, span, spans.values[i]);
      });
    });
    if (retime) this.marks.push(...other.marks.map(retime));
  }

  /** Returns the function from the times of `other` to those of this timeline. */
  private adoptScale(other: Timeline): (time: number) => number {
    this.scale = commonScale(this.scale, other.scale);
    if (other.scale !== "names") return (time) => time;
    this.names = [...new Set([...this.names, ...other.names])];
    const times = other.names.map((name) => this.names.indexOf(name) + 1);
    return (time) => times[time - 1] ?? time;
  }
}

export const isCalendar = (scale: Scale | undefined): boolean => scale === "dates" || scale === "months";

export function commonScale(first: Scale | undefined, second: Scale | undefined): Scale | undefined {
  if (first === undefined || second === undefined || first === second) return first ?? second;
  if (isCalendar(first) && isCalendar(second)) return "dates";
  throw new InputError(`times are given both as ${first} and as ${second}`);
}
