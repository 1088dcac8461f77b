// Mermaid's flowcharts, alone or in a fenced block of Markdown. Subgraphs become groups, as DOT's clusters do.
import { quote } from "../../graph/errors.ts";
import type { Attributes } from "../../graph/types.ts";
import { DraftBuilder } from "../draft.ts";
import { expandEntities } from "../entities.ts";
import { checkLimit } from "../limits.ts";
import type { Draft, Reading, Source } from "../reader.ts";
import { cutShort, faultAt, lineAt } from "../text.ts";

const HEADING = /^[ \t]*(?:flowchart(?:-elk)?|graph)(?:[ \t]+(?:T[BD]|BT|LR|RL|[<>^v]))?[ \t]*(?:;|$)/gm;
const SPACE = /(?:[\s;]|%%\{[^]*?\}%%|%%.*)*/y;
/** Statements that only style or describe. */
const IGNORED =
  /(?:(?:classDef|class|style|linkStyle|click|direction)[ \t]+(?![-=&])[^\n;]*|accDescr[ \t]*\{[^}]*\}|acc(?:Title|Descr)[ \t]*:.*)/y;
const SUBGRAPH = /subgraph\b[ \t]*([^\n;[]*)(?:\[("[^"]*"|[^\]\n]*)\])?/y;
const END = /end(?=[\s;]|$)/y;
const ID = /[ \t]*((?:[\p{L}\p{N}\p{M}_.$#+*/!?']|-(?![-.>])|:(?!::))+)/uy;
/** Any run of opening brackets, the text, and the closing ones. */
const SHAPE = /[ \t]*(?:[[({]{1,3}[/\\]?|>)(?:[ \t]*("[^"]*")[ \t]*[/\\]?|([^"\])}\n]*))[\])}]{1,3}/y;
const SETTINGS = /@\{((?:"[^"]*"|[^"}])*)\}/y;
const CLASS = /:::\w+(?:-\w+)*/y;
const AND = /[ \t]*&/y;
const LINK =
  /\s*(?:\w+@)?([<xo]?)(?:(-{2,}[->xo]|={2,}[=>xo]|-?\.+-[>xo]?|~{3,})|(--|==|-\.)[ \t]*("[^"]*"|[^"\n]{1,500}?)[ \t]*(-{2,}[->xo]|={2,}[=>xo]|\.+-[>xo]?))(?:[ \t]*\|("[^"]*"|[^|]*)\|)?\s*/y;

/** The text that Mermaid would show. It writes entities with # for &. */
function shown(label: string): string {
  const text = label
    .trim()
    .replace(/^"`?([^]*?)`?"$/, "$1")
    .replace(/<br\s*\/?>/gi, "\n")
    .replace(/<\/?[a-z][^<>]*>/gi, "");
  return expandEntities(
    text.replace(/#(\d+|[a-z]+);/gi, (_, name: string) => `&${/\d/.test(name) ? "#" : ""}${name};`),
  ).trim();
}

export function readMermaid({ text }: Source): Reading {
  const parts: Draft[] = [];
  HEADING.lastIndex = 0;
  while (HEADING.test(text)) {
    const chart = new Chart(text, HEADING.lastIndex);
    checkLimit("snapshots", parts.push(chart.read()));
    HEADING.lastIndex = chart.at;
  }
  if (parts.length === 0)
    throw faultAt(1, "of Mermaid's diagrams, only those that start with flowchart or graph can be read");
  return { description: "a Mermaid flowchart", parts };
}

class Chart {
  at: number;
  private readonly text: string;
  private readonly builder = new DraftBuilder();
  /** The subgraphs that are open, with the nodes named directly in each. */
  private readonly open: { title: string; members: string[] }[] = [];
  private readonly titles = new Map<string, string>();
  private readonly grouped = new Set<string>();
  private edges = 0;

  constructor(text: string, at: number) {
    this.text = text;
    this.at = at;
  }

  read(): Draft {
    const { text } = this;
    for (this.take(SPACE); this.at < text.length && !text.startsWith("```", this.at); this.take(SPACE)) {
      const subgraph = this.take(SUBGRAPH);
      if (subgraph) {
        const title =
          shown(subgraph[2] ?? subgraph[1]) || subgraph[1].trim() || `subgraph ${this.titles.size + 1}`;
        this.titles.set(subgraph[1].trim(), title);
        checkLimit("nesting", this.open.push({ title, members: [] }));
      } else if (this.open.length > 0 && this.take(END)) this.closeSubgraph();
      else if (!this.take(IGNORED)) this.readChain();
    }
    if (this.open.length > 0) throw cutShort(text, "a subgraph has no end");
    return this.builder.finish();
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private fault(wanted: string): Error {
    const [rest] = this.text
      .slice(this.at, this.at + 40)
      .trimStart()
      .split("\n");
    if (rest === "") return cutShort(this.text, `expected ${wanted}`);
    return faultAt(lineAt(this.text, this.at), `expected ${wanted}, not ${quote(rest)}`);
  }

  /** As in Mermaid, a node belongs to the first subgraph that names it and ends. */
  private closeSubgraph(): void {
    const path = this.open.map(({ title }) => title);
    for (const id of this.open.pop()!.members) {
      if (!this.grouped.has(id)) this.builder.addNode(id, { group: path.length > 1 ? path : path[0] });
      this.grouped.add(id);
    }
  }

  private readChain(): void {
    let sources = this.readNodes();
    for (let link = this.take(LINK); link; link = this.take(LINK)) {
      const [, tail, whole, opening = "", inner, closing, piped] = link;
      const line = whole ?? opening + closing;
      const targets = this.readNodes();
      const attributes: Attributes = {};
      const label = shown(piped ?? inner ?? "");
      if (label) attributes.label = label;
      const style = line.includes("~")
        ? "invis"
        : line.includes(".")
          ? "dotted"
          : line.includes("=")
            ? "bold"
            : "";
      if (style) attributes.style = style;
      const directed = /[>xo]$/.test(line);
      if (directed && tail) attributes.dir = "both";
      checkLimit("edges", (this.edges += sources.length * targets.length));
      for (const source of sources)
        for (const target of targets) this.builder.addEdge(source, target, directed, attributes);
      sources = targets;
    }
    if (!this.take(/[ \t]*(?=[\n;]|%%|$)/y)) throw this.fault("a link such as -->, or the end of the line");
  }

  private readNodes(): string[] {
    const ids: string[] = [];
    do {
      const id = this.take(ID)?.[1];
      if (id === undefined) throw this.fault("a node");
      const shape = this.take(SHAPE);
      this.take(CLASS);
      const settings = this.take(SETTINGS)?.[1];
      // Settings may also be those of an edge, by its id.
      if (settings !== undefined && /\b(animat\w+|curve)\s*:/.test(settings)) continue;
      const given =
        shape?.[1] ??
        shape?.[2].replace(/[/\\]$/, "") ??
        /\blabel\s*:\s*("[^"]*"|[^,]*)/.exec(settings ?? "")?.[1];
      const label = given === undefined ? this.titles.get(id) : shown(given);
      this.builder.addNode(id, label ? { label } : undefined);
      this.open.at(-1)?.members.push(id);
      ids.push(id);
    } while (this.take(AND));
    return ids;
  }
}
