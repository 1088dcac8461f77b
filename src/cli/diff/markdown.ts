// The difference between two graphs as a comment on a pull request: counts, a picture and lists.
import { grouped } from "../../graph/words.ts";
import { type Entry, excerpt, having } from "../../diff/focus.ts";
import { differs, tally, type Union } from "../../diff/union.ts";
import { clip, edgeDetails, edgeName, harmless, nodeDetail, nodeName } from "../../diff/wording.ts";
import { MARKS } from "../../view/options.ts";
import { type ChartOptions, mermaidChart } from "./mermaid.ts";
import { sizeText } from "./text.ts";

/** Of each of the six lists. With the picture they stay below GitHub's 65,536 characters a comment. */
const MOST_ITEMS = 100;
const MOST_CHARACTERS = 7000;
/** A longer list is folded away. */
const OPEN_ITEMS = 12;
const LONGEST_SPAN = 300;

/** Users' text as a code span, in which nothing is markup, a link or a mention. */
function code(text: string): string {
  const plain = clip(harmless(text), LONGEST_SPAN);
  const fence = "`".repeat(1 + Math.max(0, ...(plain.match(/`+/g) ?? []).map(({ length }) => length)));
  const padding = /^[` ]|[` ]$|^$/.test(plain) ? " " : "";
  return fence + padding + plain + padding + fence;
}

export function diffMarkdown(union: Union, options: ChartOptions & { summary?: boolean }): string {
  const blocks = [`### Graph diff: ${union.sides.map(({ data }) => code(data.label)).join(" → ")}`];
  blocks.push(differs(union) ? countsTable(union) : "No differences.");
  if (differs(union) && !options.summary) blocks.push(...picture(union, options), ...lists(union));
  return `${blocks.join("\n\n")}\n`;
}

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

function countsTable(union: Union): string {
  const [nodes, edges] = [tally(union, "nodes"), tally(union, "edges")];
  const columns = Object.keys(nodes);
  const rows = [
    ["", ...columns.map(capitalised)],
    ["---", ...columns.map(() => "--:")],
    ["Nodes", ...columns.map((what) => grouped(nodes[what]))],
    ["Edges", ...columns.map((what) => grouped(edges[what] ?? 0))],
  ];
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function picture(union: Union, options: ChartOptions): string[] {
  const { source, omitted, lost } = mermaidChart(union, options);
  const chart = `\`\`\`mermaid\n${source}\n\`\`\``;
  if (omitted.nodes + omitted.edges === 0) return [chart];
  const cut = lost > 0 ? ` The picture is cut to fit, and lacks ${grouped(lost)} of the changes.` : "";
  return [chart, `Not in the picture: ${sizeText(omitted)}.${cut}`];
}

function lists(union: Union): string[] {
  const { nodes, edges } = excerpt(union);
  const edgeDetail = edgeDetails(union);
  return [
    ...MARKS.map((mark) =>
      list(`${mark} nodes`, having(mark, nodes), (node) => [nodeName(node), nodeDetail(node)]),
    ),
    ...MARKS.map((mark) =>
      list(`${mark} edges`, having(mark, edges), (edge) => [edgeName(edge), edgeDetail(edge)]),
    ),
  ].filter(Boolean);
}

function list<T extends Entry>(title: string, entries: T[], describe: (entry: T) => string[]): string {
  if (entries.length === 0) return "";
  const items: string[] = [];
  let room = MOST_CHARACTERS;
  for (const entry of entries.slice(0, MOST_ITEMS)) {
    const item = `- ${describe(entry).filter(Boolean).map(code).join(": ")}`;
    if ((room -= item.length + 1) < 0) break;
    items.push(item);
  }
  if (items.length < entries.length) items.push(`- and ${grouped(entries.length - items.length)} more`);
  const [heading, body] = [`${capitalised(title)} (${grouped(entries.length)})`, items.join("\n")];
  return entries.length > OPEN_ITEMS
    ? `<details><summary>${heading}</summary>\n\n${body}\n\n</details>`
    : `**${heading}**\n\n${body}`;
}
