// GraphML, with the labels, places and colours of yEd, yFiles and Gephi. Nested graphs are flattened.
import { InputError } from "../../graph/errors.ts";
import { setOwn } from "../../graph/records.ts";
import type { Attributes } from "../../graph/types.ts";
import { assign, attributeName, conform, defaultsCopier, toNumber, typedValue } from "../attributes.ts";
import { rgbColor } from "../colors.ts";
import { DraftBuilder, labelByNames } from "../draft.ts";
import { checkLimit } from "../limits.ts";
import type { Draft, Reading, Source } from "../reader.ts";
import { required, walkXml, type XmlAttributes, type XmlVisitor } from "./xml.ts";

interface Key {
  name: string;
  type?: string;
  domain: string;
}

/** A graph, node or edge whose end tag is still to come. */
interface Element {
  kind: string;
  tag: XmlAttributes;
  attributes: Attributes;
  /** From yEd's and yFiles' own elements, where y already points down. */
  look: Attributes;
}

const KINDS = ["graph", "node", "edge", "hyperedge"];

export function readGraphml(source: Source): Reading {
  const reader = new GraphmlReader(source);
  walkXml(source.text, reader);
  if (reader.drafts.length === 0) throw new InputError("the GraphML file has no <graph>");
  return { description: "GraphML", parts: labelByNames(reader.drafts, reader.names) };
}

class GraphmlReader implements XmlVisitor {
  readonly drafts: Draft[] = [];
  readonly names: (string | undefined)[] = [];
  private readonly source: Source;
  /** By domain and id, since igraph uses one id for a key of nodes and a key of graphs. */
  private readonly keys = new Map<string, Key>();
  private readonly defaults = new Map<string, Attributes>(KINDS.map((kind) => [kind, {}]));
  private readonly withDefaults = defaultsCopier();
  private readonly elements: Element[] = [];
  private builder = new DraftBuilder();
  private hyperedges = 0;
  /** The <key> or <data> that is open, how deep it is, and whether it has held elements. */
  private holder: { key: Key; depth: number; nested: boolean } | undefined;

  constructor(source: Source) {
    this.source = source;
  }

  open(name: string, tag: XmlAttributes, path: readonly string[]): void {
    const element = this.elements.at(-1);
    if (path.length === 0 && name !== "graphml")
      throw new InputError(`the XML starts with <${name}>, so it is neither GEXF nor GraphML`);
    if (this.holder) {
      this.holder.nested = !(name === "default" || name === "desc") || path.length > this.holder.depth + 1;
      if (element) noteLook(element.look, name, tag);
    } else if (name === "key") {
      const id = required(tag, "id", name);
      const key = {
        name: attributeName(tag["attr.name"] ?? id),
        type: tag["attr.type"],
        domain: tag.for ?? "all",
      };
      if (key.name === "Edge Label") key.name = "label";
      this.keys.set(`${key.domain} ${id}`, key).set(id, key);
      this.holder = { key, depth: path.length, nested: false };
    } else if (name === "data") {
      const id = required(tag, "key", name);
      const key = this.keys.get(`${element?.kind} ${id}`) ??
        this.keys.get(id) ?? { name: attributeName(id), domain: "all" };
      this.holder = { key, depth: path.length, nested: false };
    } else if (name === "endpoint" && element?.kind === "hyperedge") {
      this.builder.addEdge(element.tag.id!, required(tag, "node", name), false);
    } else if (KINDS.includes(name)) this.openElement(name, tag);
  }

  close(name: string, text: string, path: readonly string[]): void {
    const element = this.elements.at(-1);
    const { holder } = this;
    if (!holder) return KINDS.includes(name) ? this.closeElement(this.elements.pop()!) : undefined;
    const { key, depth, nested } = holder;
    if (path.length === depth) this.holder = undefined;
    const isEmpty = text === "" && key.type !== "string";
    if (name === "data" && path.length === depth) {
      if (element && !nested && !isEmpty)
        setOwn<unknown>(element.attributes, key.name, typedValue(text, key.type));
    } else if (name === "default" && !nested && text.trim() !== "") {
      for (const [kind, defaults] of this.defaults) {
        if (key.domain === kind || key.domain === "all")
          setOwn<unknown>(defaults, key.name, typedValue(text, key.type));
      }
    } else if (element && /^(NodeLabel|EdgeLabel|Label\.Text)$/.test(name) && text.trim() !== "")
      element.look.label ??= text.trim();
  }

  private openElement(kind: string, tag: XmlAttributes): void {
    if (this.elements.length === 0) {
      if (kind !== "graph") throw new InputError(`<${kind}> is outside any <graph>`);
      this.builder = new DraftBuilder();
    }
    const attributes = this.withDefaults(this.defaults.get(kind)!);
    if (kind === "edge") for (const end of ["source", "target"]) required(tag, end, kind);
    if (kind === "hyperedge") {
      tag.id = `hyperedge ${tag.id ?? ++this.hyperedges}`;
      this.source.note("each hyperedge became a node, joined to its ends.");
    }
    if (kind === "node") {
      this.builder.addNode(required(tag, "id", kind));
      const parent = this.elements.findLast((element) => element.kind === "node");
      if (parent) attributes.parent = parent.tag.id;
    }
    this.elements.push({ kind, tag, attributes, look: {} });
  }

  private closeElement({ kind, tag, attributes, look }: Element): void {
    if (kind === "graph") {
      if (this.elements.length > 0) return;
      this.builder.label = attributes.label === undefined ? undefined : String(attributes.label);
      checkLimit("snapshots", this.drafts.push(this.builder.finish()));
      this.names.push(typeof attributes.name === "string" ? attributes.name : tag.id);
      return;
    }
    // GraphML leaves y open. Gephi, igraph, NetworkX and maps all have it pointing up.
    assign(conform(withGephiColor(attributes), true), look);
    if (kind !== "edge") return this.builder.addNode(tag.id!, attributes);
    const graph = this.elements.findLast((element) => element.kind === "graph")!;
    const directed = tag.directed
      ? /^(true|1)$/i.test(tag.directed)
      : graph.tag.edgedefault?.toLowerCase() === "directed";
    this.builder.addEdge(tag.source!, tag.target!, directed, attributes);
  }
}

function withGephiColor(attributes: Attributes): Attributes {
  const { r, g, b } = attributes;
  const color = [r, g, b].every(Number.isInteger) && rgbColor(r as number, g as number, b as number);
  if (!color || "color" in attributes) return attributes;
  for (const channel of "rgb") delete attributes[channel];
  attributes.color = color;
  return attributes;
}

function noteLook(look: Attributes, name: string, tag: XmlAttributes): void {
  if ((name === "Geometry" || name === "RectD") && !("x" in look)) {
    const [x, y, width, height] = [
      tag.x ?? tag.X,
      tag.y ?? tag.Y,
      tag.width ?? tag.Width,
      tag.height ?? tag.Height,
    ].map(toNumber);
    if (Number.isFinite(x + y + width + height))
      assign(look, { x: x + width / 2, y: y + height / 2, size: Math.min(width, height) / 2 });
  }
  if ((name === "Fill" || name === "LineStyle") && tag.color) look.color ??= tag.color;
  if (name === "Label" && tag.Text) look.label ??= tag.Text;
}
