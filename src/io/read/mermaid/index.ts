// Mermaid's flowcharts, alone or in a fenced block of Markdown.
import { quote } from "../../../graph/errors.ts";
import type { Attributes } from "../../../graph/types.ts";
import { DraftBuilder } from "../../draft.ts";
import { checkLimit } from "../../limits.ts";
import { checkMemory, COSTS } from "../../memory.ts";
import type { Draft, Note, Reading, Source } from "../../reader.ts";
import { cutShort, faultAt, lineAt } from "../../text.ts";
import { inShape, parseSettings, shown } from "./labels.ts";
import { Subgraphs } from "./subgraphs.ts";

const HEADING = /^[ \t]*(?:flowchart(?:-elk)?|graph)(?:[ \t]+(?:T[BD]|BT|LR|RL|[<>^v]))?[ \t]*(?:;|$)/gm;
const SPACE = /(?:[\s;]|%%\{[^]*?\}%%|%%.*)*/y;
/** Styling a node also makes it. */
const STYLE = /style[ \t]+(?![-=&])([^\s;,]+)[^\n;]*/y;
/** Statements that only style or describe. A semicolon in quotes or brackets does not end one. */
const IGNORED =
  /(?:(?:classDef|class|linkStyle|click|direction)[ \t]+(?![-=&])(?:"[^"\n]*"|\([^()\n]*\)|[^\n;])*|accDescr[ \t]*\{[^}]*\}|acc(?:Title|Descr)[ \t]*:.*)/y;
const SUBGRAPH = /subgraph\b[ \t]*("[^"]*"[ \t]*|[^\n;[]*)(?:\[("[^"]*"|[^\]\n]*)\])?/y;
const END = /end(?=[\s;]|$)/y;
const LETTER = String.raw`[\p{L}\p{N}\p{M}_.$#+*/\\!?']`;
/** An ampersand joins nodes only with a space beside it, so `R&D` is one node. */
const ID = new RegExp(
  String.raw`[ \t]*((?:${LETTER}|-(?![-.>])|:(?!::)|(?<=${LETTER})[&,%](?=${LETTER}))+)`,
  "uy",
);
/** Any run of opening brackets, the text, and the closing ones. */
const SHAPE =
  /[ \t]*([[({]{1,3}[/\\]?|>)(?:[ \t]*("[^"]*")[ \t]*[/\\]?|([^"\])}\n]*(?:\n[^"[\](){}]*)?))[\])}]{1,3}/y;
const SETTINGS = /@\{((?:"[^"]*"|[^"}])*)\}/y;
const CLASS = /:::\w+(?:-\w+)*/y;
const AND = /[ \t]*&/y;
const LINK =
  /\s*(?:(\w+(?:-\w+)*)@)?([<xo]?)(?:(-{2,}[->xo]|={2,}[=>xo]|-?\.+-[>xo]?|~{3,})|(--|==|-\.)[ \t]*("[^"]*"|[^"\n]{1,500}?)[ \t]*(-{2,}[->xo]|={2,}[=>xo]|\.+-[>xo]?))(?:[ \t]*\|("[^"]*"|[^|]*)\|)?\s*/y;
/** A link's style, by a character in its line. */
const LINE_STYLES = Object.entries({ "~": "invis", ".": "dotted", "=": "bold" });

export function readMermaid({ text, note }: Source): Reading {
  const parts: Draft[] = [];
  // Three tildes are also an invisible link.
  const fence = /~~~ *mermaid/.test(text) ? /^[ \t]*(```|~~~+[ \t]*$)|$(?![^])/gm : /^[ \t]*```|$(?![^])/gm;
  HEADING.lastIndex = 0;
  while (HEADING.test(text)) {
    fence.lastIndex = HEADING.lastIndex;
    const chart = new Chart(text.slice(0, fence.exec(text)!.index), HEADING.lastIndex);
    checkLimit("snapshots", parts.push(chart.read(note)));
    HEADING.lastIndex = chart.at;
  }
  if (parts.length === 0)
    throw faultAt(1, "of Mermaid's diagrams, only those that start with flowchart or graph can be read");
  return { description: "a Mermaid flowchart", parts };
}

interface Link {
  source: string;
  target: string;
  directed: boolean;
  attributes: Attributes;
}

class Chart {
  at: number;
  private readonly text: string;
  private readonly subgraphs = new Subgraphs();
  /** Whatever is named where a node may stand, with its label. */
  private readonly named = new Map<string, string | undefined>();
  private readonly links: Link[] = [];
  private readonly linkIds = new Set<string>();

  constructor(text: string, at: number) {
    this.text = text;
    this.at = at;
  }

  read(note: Note): Draft {
    for (this.take(SPACE); this.at < this.text.length; this.take(SPACE)) this.readStatement();
    if (this.subgraphs.isOpen) throw cutShort(this.text, "a subgraph has no end");
    return this.toDraft(note);
  }

  private readStatement(): void {
    const subgraph = this.take(SUBGRAPH);
    if (subgraph) {
      const [, name, title] = subgraph;
      // A title of several words, with no id before it, is no id.
      const id = title === undefined && /\S\s+\S/.test(name) ? "" : name.trim();
      return this.subgraphs.start(id, shown(title ?? name));
    }
    if (this.subgraphs.isOpen && this.take(END)) return this.subgraphs.end();
    const styled = this.take(STYLE)?.[1];
    if (styled !== undefined) this.name(styled);
    else if (!this.take(IGNORED)) this.readChain();
  }

  /** A link to a subgraph is drawn to its first node, and names the subgraph as DOT would, in `ltail` or `lhead`. */
  private toDraft(note: Note): Draft {
    const { subgraphs } = this;
    const firstNodes = new Map<string, string>();
    for (const id of this.named.keys()) {
      if (subgraphs.titleOf(id) !== undefined) continue;
      for (const around of subgraphs.around(id)) if (!firstNodes.has(around)) firstNodes.set(around, id);
    }
    const builder = new DraftBuilder();
    for (const [id, given] of this.named) {
      if (firstNodes.has(id)) continue;
      const [label, path] = [subgraphs.titleOf(id) ?? given, subgraphs.pathOf(id)];
      builder.addNode(id, {
        ...(label && { label }),
        ...(path.length > 0 && { group: path.length > 1 ? path : path[0] }),
      });
    }
    for (const { source, target, directed, attributes } of this.links) {
      const [tail, head] = [firstNodes.get(source), firstNodes.get(target)];
      const groups = {
        ...(tail && { ltail: subgraphs.titleOf(source) }),
        ...(head && { lhead: subgraphs.titleOf(target) }),
      };
      builder.addEdge(
        tail ?? source,
        head ?? target,
        directed,
        tail || head ? { ...attributes, ...groups } : attributes,
      );
    }
    if (this.links.some(({ source, target }) => firstNodes.has(source) || firstNodes.has(target)))
      note("a link to a subgraph is drawn to the first node in it.");
    return builder.finish();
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

  private name(id: string, label?: string): void {
    if (!this.linkIds.has(id)) this.named.set(id, label || this.named.get(id));
  }

  private readChain(): void {
    let sources = this.readNodes();
    for (let link = this.take(LINK); link; link = this.take(LINK)) {
      const [, id, tail, whole, opening = "", inner, closing, piped] = link;
      const line = whole ?? opening + closing;
      const targets = this.readNodes();
      if (id !== undefined && !this.named.has(id)) this.linkIds.add(id);
      const attributes: Attributes = {};
      const label = shown(piped ?? inner ?? "");
      if (label) attributes.label = label;
      const style = LINE_STYLES.find(([mark]) => line.includes(mark))?.[1];
      if (style) attributes.style = style;
      const directed = /[>xo]$/.test(line);
      if (directed && tail) attributes.dir = "both";
      checkLimit("edges", this.links.length + sources.length * targets.length);
      checkMemory(
        (this.links.length + sources.length * targets.length) * 2 * (COSTS.edge + COSTS.attributes),
      );
      for (const source of sources)
        for (const target of targets) this.links.push({ source, target, directed, attributes });
      sources = targets;
    }
    if (!this.take(/[ \t]*(?=[\n;]|%%|$)/y)) throw this.fault("a link such as -->, or the end of the line");
  }

  private readNodes(): string[] {
    const ids: string[] = [];
    do {
      const id = this.take(ID)?.[1];
      if (id === undefined) throw this.fault("a node");
      const [, opening, quoted, bare] = this.take(SHAPE) ?? [];
      this.take(CLASS);
      const settings = this.take(SETTINGS)?.[1];
      // Settings may also be those of a link, by its id.
      if (this.linkIds.has(id)) continue;
      const inBrackets = quoted ?? (bare && inShape(opening, bare));
      this.name(id, shown((settings && parseSettings(settings).get("label")) || inBrackets || ""));
      this.subgraphs.mention(id);
      ids.push(id);
    } while (this.take(AND));
    return ids;
  }
}
