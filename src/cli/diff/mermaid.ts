// The changed part of two graphs as a Mermaid flowchart, cut to what a comment can show.
import { nodeCaption } from "../../diff/captions.ts";
import type { Comparison } from "../../diff/compare.ts";
import { digest } from "../../diff/digest.ts";
import { type EdgeEntry, type Excerpt, excerpt, having, type NodeEntry } from "../../diff/focus.ts";
import { foldSiblings } from "../../diff/fold.ts";
import { clip, edgeDetails, harmless } from "../../diff/wording.ts";
import type { Status } from "../../graph/diff.ts";
import { MARKS } from "../../view/options.ts";
import { THEMES } from "../../view/scene/look/theme.ts";

export interface ChartOptions {
  /** Default: the digest of packages, or else 1 if that shows few nodes, and else 0. */
  context?: number;
  flow?: string;
}

/** Mermaid refuses 500 edges or 50,000 characters, and is unreadable in a comment long before that. */
const MOST_NODES = 60;
const MOST_EDGES = 120;
const MOST_CHARACTERS = 15_000;
const FEW_NODES = 20;
const LONGEST_LABEL = 80;

/** By flow. DOT spells them the same. */
export const DIRECTIONS: Record<string, string> = { down: "TB", up: "BT", left: "RL", right: "LR" };
/** Undirected and directed. The kind of line tells the status without colour. */
const LINKS: Record<Status, string[]> = {
  added: ["===", "==>"],
  removed: ["-.-", "-.->"],
  changed: ["---", "-->"],
  kept: ["---", "-->"],
};

/**
 * Mermaid reads Markdown, HTML, formulas, icons and directives in labels, so only words are left as they are,
 * with a dot or an underscore inside them. A space after "direction" would make a statement of its whole line.
 */
const SYNTAX = /[^\p{L}\p{N}/ ._-]|(?<![a-z\d])[._]|[._](?![a-z\d])|(?<=www)\.|^[ -]| $|(?<=direction) /giu;

/** A quoted label, with all that could be syntax as numeric entities. */
function label(text: string): string {
  const entity = (character: string): string => `#${character.codePointAt(0)};`;
  // Mermaid keeps entities as ﬂ°…¶ß until the very end, so those pairs are parted by an invisible joiner.
  const plain = clip(harmless(text), LONGEST_LABEL).replace(/ﬂ(?=°)|¶(?=ß)/g, "$&\u2060");
  return `"${plain.replace(SYNTAX, entity)}"`;
}

/** A box's lines are joined, since any other line break in a label is the user's and is spelt out. */
export function oneLine(node: NodeEntry, isPackage?: boolean): string {
  const caption = nodeCaption(node, isPackage);
  return node.isCollapsed ? caption.replaceAll("\n", ", ") : caption;
}

function partOf(union: Comparison, context?: number): Excerpt {
  const near = (hops: number): Excerpt => foldSiblings(excerpt(union, hops));
  if (context !== undefined) return near(context);
  const chains = digest(union);
  if (chains) return chains;
  const part = near(1);
  return part.nodes.length > FEW_NODES ? near(0) : part;
}

/** `omitted` counts all of the union that is not drawn, and `lost` the differences among that. */
export function mermaidChart(
  union: Comparison,
  { context, flow = "right" }: ChartOptions,
): { source: string; omitted: Excerpt["omitted"]; lost: number } {
  const part = partOf(union, context);
  const nodeLabel = (node: NodeEntry): string => label(oneLine(node, union.packages !== undefined));
  const edgeDetail = edgeDetails(union);
  const edgeLabel = (edge: EdgeEntry): string => (edgeDetail(edge) ? `|${label(edgeDetail(edge))}|` : "");
  const { nodes, edges } = fit(part, nodeLabel, edgeLabel);

  const names = new Map(nodes.map((node, i) => [node, `n${i}`]));
  const lines = [
    ...nodes.map(
      (node) => names.get(node) + (node.isFold ? `([${nodeLabel(node)}])` : `[${nodeLabel(node)}]`),
    ),
    ...edges.map((edge) => {
      const link = LINKS[edge.status][Number(edge.directed)];
      return `${names.get(edge.source)} ${link}${edgeLabel(edge)} ${names.get(edge.target)}`;
    }),
  ];
  const { light } = THEMES;
  lines.push(`classDef default fill:${light.background},stroke:${light.other},color:${light.text}`);
  for (const mark of MARKS) {
    const members = having(mark, nodes).map((node) => names.get(node));
    const links = edges.flatMap(({ status }, e) => (status === mark ? [e] : []));
    if (members.length > 0) {
      lines.push(`classDef ${mark} fill:${light[mark]},stroke:${light[mark]},color:${light.background}`);
      lines.push(`class ${members.join()} ${mark}`);
    }
    if (links.length > 0) lines.push(`linkStyle ${links.join()} stroke:${light[mark]},stroke-width:2px`);
  }

  const differences = ({ nodes, edges }: Pick<Excerpt, "nodes" | "edges">): number =>
    [...nodes, ...edges].filter(({ status }) => status !== "kept").length;
  const realEdges = (all: EdgeEntry[]): number =>
    all.filter(({ source, target }) => !source.isFold && !target.isFold).length;
  return {
    source: [`flowchart ${DIRECTIONS[flow]}`, ...lines].join("\n  "),
    omitted: {
      nodes: part.omitted.nodes + part.nodes.filter((node) => !names.has(node) && !node.isFold).length,
      edges: part.omitted.edges + realEdges(part.edges) - realEdges(edges),
    },
    lost: differences(part) - differences({ nodes, edges }),
  };
}

/** Takes the differences first, each edge with its ends, and then their context from the nearest outward. */
function fit(
  part: Excerpt,
  nodeLabel: (node: NodeEntry) => string,
  edgeLabel: (edge: EdgeEntry) => string,
): Pick<Excerpt, "nodes" | "edges"> {
  const nodes = new Set<NodeEntry>();
  const edges = new Set<EdgeEntry>();
  let room = MOST_CHARACTERS;
  const take = (ends: NodeEntry[], edge?: EdgeEntry): void => {
    const fresh = ends.filter((node) => !nodes.has(node));
    if (nodes.size + fresh.length > MOST_NODES || (edge && edges.size === MOST_EDGES)) return;
    const { length } = fresh.map(nodeLabel).join("") + (edge ? edgeLabel(edge) : "");
    if (length > room) return;
    room -= length;
    for (const node of fresh) nodes.add(node);
    if (edge) edges.add(edge);
  };
  for (const edge of part.edges) if (edge.status !== "kept") take([edge.source, edge.target], edge);
  for (const node of part.nodes) if (node.status !== "kept") take([node]);
  for (const edge of having("kept", part.edges).sort((a, b) => a.hops - b.hops)) {
    if (nodes.has(edge.source) || nodes.has(edge.target)) take([edge.source, edge.target], edge);
  }
  return {
    nodes: part.nodes.filter((node) => nodes.has(node)),
    edges: part.edges.filter((edge) => edges.has(edge)),
  };
}
