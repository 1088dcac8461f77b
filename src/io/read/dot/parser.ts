// The grammar of DOT, with Graphviz's rules for defaults, subgraphs, strict graphs and edge keys.
import { setOwn } from "../../../graph/records.ts";
import { assign, defaultsCopier } from "../../attributes.ts";
import { checkLimit } from "../../limits.ts";
import { Lexer } from "./lexer.ts";

export type DotAttributes = Record<string, string | { html: string }>;

export interface DotEdge {
  tail: string;
  head: string;
  attributes: DotAttributes;
}

export interface DotGraph {
  name: string | undefined;
  directed: boolean;
  attributes: DotAttributes;
  nodes: Map<string, DotAttributes>;
  edges: DotEdge[];
  /** Each comes before those inside it. */
  subgraphs: Subgraph[];
}

export interface Subgraph {
  name: string | undefined;
  parent: Subgraph | undefined;
  own: { graph: DotAttributes };
  /** Its nodes, and those of the subgraphs inside it. */
  members: Set<string>;
}

/** The graph or a subgraph. A subgraph that is named again goes on where it stopped. */
class Scope implements Subgraph {
  readonly own = { graph: {} as DotAttributes, node: {} as DotAttributes, edge: {} as DotAttributes };
  /** Its own defaults over those of the scopes around it. */
  defaults = { node: this.own.node, edge: this.own.edge };
  readonly members = new Set<string>();
  readonly named = new Map<string, Scope>();
  readonly parent: Scope | undefined;
  readonly name: string | undefined;
  readonly depth: number;

  constructor(parent?: Scope, name?: string) {
    this.name = name;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 1;
  }
}

/** The nodes at one end of an edge statement, each with its port. */
type End = Scope | [id: string, port: string | undefined][];

export function parseDot(text: string): DotGraph[] {
  const parser = new Parser(text);
  const graphs: DotGraph[] = [];
  do checkLimit("snapshots", graphs.push(parser.parseGraph()));
  while (!parser.isDone());
  return graphs;
}

class Parser {
  private readonly lexer: Lexer;
  private readonly copy = defaultsCopier() as (defaults: DotAttributes) => DotAttributes;
  private graph!: DotGraph;
  private strict = false;
  /** The edges that a later statement may name again. */
  private known = new Map<string, DotEdge>();
  private edgeCount = 0;

  constructor(text: string) {
    this.lexer = new Lexer(text);
  }

  isDone(): boolean {
    this.lexer.accept(";");
    return this.lexer.kind === "end";
  }

  parseGraph(): DotGraph {
    const { lexer } = this;
    this.strict = lexer.accept("strict");
    const directed = lexer.accept("digraph");
    if (!directed && !lexer.accept("graph")) throw lexer.unexpected("graph or digraph");
    const root = new Scope();
    const name = lexer.kind === "id" ? lexer.id() : undefined;
    this.graph = { name, directed, attributes: root.own.graph, nodes: new Map(), edges: [], subgraphs: [] };
    this.known = new Map();
    this.parseBody(root);
    return this.graph;
  }

  private parseBody(scope: Scope): void {
    this.lexer.expect("{");
    while (!this.lexer.accept("}")) if (!this.lexer.accept(";")) this.parseStatement(scope);
  }

  private parseStatement(scope: Scope): void {
    const { lexer } = this;
    const { kind } = lexer;
    if (kind === "graph" || kind === "node" || kind === "edge") {
      lexer.advance();
      if (lexer.kind !== "[") throw lexer.unexpected('"["');
      const attributes = this.parseAttributes();
      assign(scope.own[kind], attributes);
      if (kind !== "graph") assign(scope.defaults[kind], attributes);
      return;
    }
    if (kind !== "id" && kind !== "subgraph" && kind !== "{") throw lexer.unexpected('a statement or "}"');
    const id = kind === "id" ? lexer.id() : undefined;
    if (id !== undefined && lexer.accept("=")) return setOwn(scope.own.graph, id, this.parseValue());

    const ends = [this.parseEnd(scope, id)];
    const [operator, wrong] = this.graph.directed ? ["->", "--"] : ["--", "->"];
    while (lexer.accept(operator)) ends.push(this.parseEnd(scope));
    if (lexer.kind === wrong)
      throw lexer.fault(
        `the edges of a ${this.graph.directed ? "digraph" : "graph"} are written ${operator}, not ${wrong}`,
      );
    const attributes = this.parseAttributes();
    if (ends.length > 1) this.addEdges(scope, ends, attributes);
    else if (Array.isArray(ends[0]))
      for (const [node] of ends[0]) assign(this.graph.nodes.get(node)!, attributes);
  }

  /** A subgraph, or nodes with commas between them, of which `first` has been read already. */
  private parseEnd(scope: Scope, first?: string): End {
    const { lexer } = this;
    if (first === undefined && (lexer.kind === "subgraph" || lexer.kind === "{"))
      return this.parseSubgraph(scope);
    const nodes: End = [];
    do {
      const id = nodes.length === 0 && first !== undefined ? first : lexer.id();
      let port = lexer.accept(":") ? lexer.id() : undefined;
      if (port !== undefined && lexer.accept(":")) port += `:${lexer.id()}`;
      this.addNode(scope, id);
      nodes.push([id, port]);
    } while (lexer.accept(","));
    return nodes;
  }

  private parseSubgraph(parent: Scope): Scope {
    const { lexer } = this;
    const name = lexer.accept("subgraph") && lexer.kind === "id" ? lexer.id() : undefined;
    let scope = name === undefined ? undefined : parent.named.get(name);
    if (!scope) this.graph.subgraphs.push((scope = new Scope(parent, name)));
    checkLimit("nesting", scope.depth);
    if (name !== undefined) parent.named.set(name, scope);
    const inherit = (kind: "node" | "edge"): DotAttributes =>
      this.copy({ ...parent.defaults[kind], ...scope.own[kind] });
    scope.defaults = { node: inherit("node"), edge: inherit("edge") };
    // Old files refer to a subgraph by its name alone.
    if (name === undefined || lexer.kind === "{") this.parseBody(scope);
    return scope;
  }

  private parseAttributes(): DotAttributes {
    const { lexer } = this;
    const attributes: DotAttributes = {};
    while (lexer.accept("[")) {
      while (!lexer.accept("]")) {
        const name = lexer.id();
        // Old files have [fixedsize] for [fixedsize=true].
        setOwn(attributes, name, lexer.accept("=") ? this.parseValue() : "true");
        if (!lexer.accept(",")) lexer.accept(";");
      }
    }
    return attributes;
  }

  private parseValue(): DotAttributes[string] {
    return this.lexer.form === "html" ? { html: this.lexer.id() } : this.lexer.id();
  }

  /** Defaults reach only the nodes that are new. */
  private addNode(scope: Scope, id: string): void {
    const { nodes } = this.graph;
    if (!nodes.has(id)) checkLimit("nodes", nodes.set(id, this.copy(scope.defaults.node)).size);
    for (let inner = scope; inner.parent && !inner.members.has(id); inner = inner.parent)
      inner.members.add(id);
  }

  private addEdges(scope: Scope, ends: End[], { key, ...attributes }: DotAttributes): void {
    const lists = ends.map((end) =>
      Array.isArray(end) ? end : Array.from(end.members, (id) => [id, undefined] as const),
    );
    for (let i = 1; i < lists.length; i++) {
      checkLimit("edges", (this.edgeCount += lists[i - 1].length * lists[i].length));
      for (const [tail, tailport] of lists[i - 1]) {
        for (const [head, headport] of lists[i]) {
          const edge = this.edgeBetween(scope, tail, head, key);
          if (tailport !== undefined) edge.attributes.tailport = tailport;
          if (headport !== undefined) edge.attributes.headport = headport;
          assign(edge.attributes, this.copy(attributes));
        }
      }
    }
  }

  /** A new edge, unless the graph is strict or the key is used again. */
  private edgeBetween(scope: Scope, tail: string, head: string, key: unknown): DotEdge {
    const pair = this.graph.directed || tail < head ? [tail, head] : [head, tail];
    const name = this.strict || key !== undefined ? JSON.stringify([pair, this.strict || key]) : undefined;
    const known = name === undefined ? undefined : this.known.get(name);
    if (known) return known;
    const edge = { tail, head, attributes: this.copy(scope.defaults.edge) };
    if (name !== undefined) this.known.set(name, edge);
    this.graph.edges.push(edge);
    return edge;
  }
}
