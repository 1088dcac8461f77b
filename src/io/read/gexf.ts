// GEXF 1.1 to 1.3, with its times.
import { InputError, quote } from "../../graph/errors.ts";
import { setOwn } from "../../graph/records.ts";
import type { Attributes } from "../../graph/types.ts";
import { counted } from "../../graph/words.ts";
import {
  assign,
  attributeName,
  conform,
  defaultsCopier,
  isEmpty,
  toNumber,
  typedValue,
} from "../attributes.ts";
import { rgbColor } from "../colors.ts";
import { checkLimit } from "../limits.ts";
import { snapshotLabelsIn, snapshotTimes } from "../own-marks.ts";
import type { Reading, Source } from "../reader.ts";
import { Clock } from "../time/clock.ts";
import { ALWAYS, instant, OPEN_END, OPEN_START, Timeline, type Span } from "../time/timeline.ts";
import { readTimeSet } from "../time/timeset.ts";
import { required, walkXml, type XmlAttributes, type XmlVisitor } from "./xml.ts";

/** The attributes declared for nodes or for edges. */
interface Declarations {
  byId: Map<string, { name: string; type?: string }>;
  defaults: Attributes;
}

/** A node or edge whose end tag is still to come. */
interface Element {
  kind: "node" | "edge";
  tag: XmlAttributes;
  attributes: Attributes;
  /** From <attvalue>. They overrule the viz module, which can hold less. */
  values: Attributes;
  /** From its tag, and from its spells, which overrule those. */
  times: Span[] | undefined;
  spells: Span[];
  changes: [Span, Attributes][];
}

export function readGexf(source: Source): Reading {
  const reader = new GexfReader(source);
  walkXml(source.text, reader);
  if (reader.timelines.length === 0) throw new InputError("the GEXF file has no <graph>");
  return { description: "GEXF", parts: reader.timelines };
}

class GexfReader implements XmlVisitor {
  readonly timelines: Timeline[] = [];
  private readonly source: Source;
  private readonly withDefaults = defaultsCopier();
  private readonly elements: Element[] = [];
  private readonly declared: Record<string, Declarations> = {
    node: { byId: new Map(), defaults: {} },
    edge: { byId: new Map(), defaults: {} },
  };
  private timeline = new Timeline();
  private clock: Clock;
  private directed = false;
  /** The time of a graph that is one slice of a sequence. */
  private slice: Span | undefined;
  private ownLabels: string[] | undefined;
  private declaring: Declarations | undefined;
  private lastDeclared: { name: string; type?: string } | undefined;

  constructor(source: Source) {
    this.source = source;
    this.clock = new Clock(source);
  }

  open(name: string, tag: XmlAttributes, path: readonly string[]): void {
    const element = this.elements.at(-1);
    if (name === "graph" && path.length === 1) this.openGraph(tag);
    else if (name === "attributes")
      this.declaring =
        tag.class === "graph"
          ? undefined
          : this.declared[tag.class?.toLowerCase() === "edge" ? "edge" : "node"];
    else if (name === "attribute") {
      const id = required(tag, "id", name);
      this.lastDeclared = { name: attributeName(tag.title ?? id), type: tag.type?.toLowerCase() };
      this.declaring?.byId.set(id, this.lastDeclared);
    } else if (name === "node" || name === "edge") this.openElement(name, tag, element);
    else if (element && (name === "spell" || name === "slice")) {
      // A colour or size may have spells too, which do not say when its owner is there.
      const isOwn = path.findLast((outer) => !/^(spells|slices)$/.test(outer)) === element.kind;
      if (isOwn) for (const span of this.timesOf(tag) ?? [ALWAYS]) element.spells.push(span);
    } else if (element) {
      const values = name === "attvalue" ? this.valueOf(element, tag) : lookOf(name, tag);
      if (!values) return;
      conform(values, true);
      const spans = this.timesOf(tag);
      if (spans) for (const span of spans) element.changes.push([span, values]);
      else assign(name === "attvalue" ? element.values : element.attributes, values);
    }
  }

  close(name: string, text: string, path: readonly string[]): void {
    if (name === "description" && path.at(-1) === "meta") this.ownLabels = snapshotLabelsIn(text);
    else if (name === "default" && this.declaring && this.lastDeclared) {
      const { name: attribute, type } = this.lastDeclared;
      assign(this.declaring.defaults, conform({ [attribute]: typedValue(text, type) }, true));
    } else if (name === "node" || name === "edge") this.closeElement(this.elements.pop()!);
    else if (name === "graph" && path.length === 1) this.closeGraph();
  }

  private openGraph(tag: XmlAttributes): void {
    this.timeline = new Timeline();
    this.clock = new Clock(this.source);
    this.clock.expectsDates = /^date/i.test(tag.timeformat ?? tag.timetype ?? "");
    this.clock.expectsDays = /^date$/i.test(tag.timeformat ?? "");
    if (tag.timezone) this.clock.setZone(tag.timezone);
    this.directed = tag.defaultedgetype?.toLowerCase() === "directed";
    const [span] = this.timesOf(tag) ?? [];
    this.slice = tag.mode?.toLowerCase() === "slice" ? span : undefined;
    if (span) this.timeline.marks = [span.start, span.end].filter(Number.isFinite);
    if (!this.slice) return;
    this.timeline.label = (tag.timestamp || tag.start || tag.end)?.replace(/^(\d+)\.0$/, "$1");
    this.timeline.windows = [{ ...this.slice, label: this.timeline.label ?? "1" }];
  }

  private closeGraph(): void {
    const { timeline, ownLabels } = this;
    const listed = new Set(timeline.nodeSpells.columns().element);
    const unlisted = timeline.ids.filter((_, node) => !listed.has(node));
    if (unlisted.length > 0) {
      this.source.note(
        `added ${counted(unlisted.length, "node")}, such as ${quote(unlisted[0])}, that only edges name.`,
      );
    }
    this.clock.stamp(timeline);
    if (ownLabels) {
      checkLimit("snapshots", ownLabels.length);
      timeline.marks = snapshotTimes(ownLabels);
      timeline.windows = timeline.marks.map((time, t) => ({ ...instant(time), label: ownLabels[t] }));
      timeline.scale ??= "numbers";
    }
    this.timelines.push(timeline);
  }

  private openElement(kind: "node" | "edge", tag: XmlAttributes, enclosing: Element | undefined): void {
    const attributes = this.withDefaults(this.declared[kind].defaults);
    for (const name of kind === "node" ? ["id"] : ["source", "target"]) required(tag, name, kind);
    if (tag.label !== undefined && (kind === "edge" || tag.label !== tag.id)) attributes.label = tag.label;
    if (tag.weight) attributes.weight = typedValue(tag.weight, "double");
    if (tag.kind) attributes.kind = tag.kind;
    const parent = kind === "node" ? (tag.pid ?? enclosing?.tag.id) : undefined;
    if (parent !== undefined) attributes.parent = parent;
    this.elements.push({
      kind,
      tag,
      attributes,
      values: {},
      times: this.timesOf(tag),
      spells: [],
      changes: [],
    });
  }

  private closeElement(element: Element): void {
    const { kind, tag, times, spells, changes } = element;
    const attributes = assign(element.attributes, element.values);
    const { timeline, slice } = this;
    let index: number;
    if (kind === "node") {
      index = timeline.node(tag.id!);
      // Another slice may give the node other values.
      if (slice) changes.unshift([slice, attributes]);
      else if (!isEmpty(attributes)) timeline.describeNode(index, attributes);
    } else {
      const directed = tag.type ? tag.type.toLowerCase() === "directed" : this.directed;
      index = timeline.addDescribedEdge(
        timeline.node(tag.source!),
        timeline.node(tag.target!),
        directed,
        attributes,
      );
    }
    const [presence, values] =
      kind === "node"
        ? [timeline.nodeSpells, timeline.nodeValues]
        : [timeline.edgeSpells, timeline.edgeValues];
    for (const span of spells.length > 0 ? spells : (times ?? [slice ?? ALWAYS])) presence.add(index, span);
    for (const [span, changed] of changes) values.add(index, span, changed);
  }

  private valueOf({ kind }: Element, tag: XmlAttributes): Attributes | undefined {
    // GEXF 1.0 has `id` for `for`.
    const id = tag.for ?? tag.id ?? required(tag, "for", "attvalue");
    const { name, type } = this.declared[kind].byId.get(id) ?? { name: attributeName(id) };
    if (tag.value === undefined || (tag.value === "" && type !== "string")) return undefined;
    const values: Attributes = {};
    setOwn<unknown>(values, name, typedValue(tag.value, type));
    return values;
  }

  /** Undefined if the tag says nothing of time. */
  private timesOf(tag: XmlAttributes): Span[] | undefined {
    const list = tag.timestamps?.trim() || tag.intervals?.trim();
    if (list) return readTimeSet(/^[<[(]/.test(list) ? list : `[${list}]`, this.clock, !tag.intervals);
    const timestamp = tag.timestamp?.trim();
    if (timestamp) return [this.clock.span(timestamp, timestamp)];
    if (!(tag.start || tag.end || tag.startopen || tag.endopen)) return undefined;
    const [start, startsOpen] = boundOf(tag.start, tag.startopen);
    const [end, endsOpen] = boundOf(tag.end, tag.endopen);
    return [this.clock.span(start, end, (startsOpen ? OPEN_START : 0) + (endsOpen ? OPEN_END : 0))];
  }
}

/** `startopen` and `endopen` hold the time; some writers make them flags on `start` and `end`. */
function boundOf(
  closed: string | undefined,
  open: string | undefined,
): [time: string | undefined, isOpen: boolean] {
  return !open || open === "true" || open === "false"
    ? [closed?.trim(), open === "true"]
    : [open.trim(), true];
}

/** The attributes in an element of the viz module. */
function lookOf(name: string, tag: XmlAttributes): Attributes | undefined {
  const numbers = (values: Record<string, string | undefined>): Attributes =>
    Object.fromEntries(
      Object.entries(values)
        .map(([key, text]) => [key, toNumber(text)] as const)
        .filter(([, value]) => !Number.isNaN(value)),
    );
  if (name === "position") return numbers({ x: tag.x, y: tag.y });
  if (name === "size" || name === "thickness") return numbers({ [name]: tag.value });
  if (name === "shape" && tag.value) return { shape: tag.value };
  if (name !== "color") return undefined;
  const [red, green, blue] = tag.hex
    ? (tag.hex.match(/[\da-f]{2}/gi) ?? []).map((pair) => parseInt(pair, 16))
    : [tag.r, tag.g, tag.b].map(toNumber);
  const color = rgbColor(red, green, blue, toNumber(tag.a ?? tag.alpha));
  return color ? { color } : undefined;
}
