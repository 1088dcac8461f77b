// The difference between two graphs as a comment on a pull request: counts, a picture and lists.
import { grouped } from "../../graph/words.ts";
import type { Comparison } from "../../diff/compare.ts";
import { type Entry, excerpt, having } from "../../diff/focus.ts";
import { causeOf, chainOf, type Link, type Packages } from "../../diff/packages.ts";
import { differs, tally, type Union } from "../../diff/union.ts";
import { clip, edgeDetails, edgeName, harmless, nodeDetail, nodeName } from "../../diff/wording.ts";
import { MARKS } from "../../view/options.ts";
import { type ChartOptions, mermaidChart } from "./mermaid.ts";
import { chainText, remarksOn, packageCounts, packageName, productionFirst } from "./packages.ts";
import { sizeText } from "./text.ts";

/** GitHub takes 65,536 characters a comment. This leaves room for the lists' headings. */
const MOST_CHARACTERS = 63_000;
/** Of each of the six lists of nodes and edges. */
const MOST_ITEMS = 100;
const LONGEST_LIST = 7000;
/** Of the list of packages that others bring in, and of each of the other lists of packages. */
const [LONGEST_BROUGHT, LONGEST_PACKAGES] = [18_000, 6000];
/** A longer list is folded away. Packages are what the reader came for, so more of them stand open. */
const [OPEN_ITEMS, OPEN_PACKAGES] = [12, 30];
const LONGEST_SPAN = 300;

/** Users' text as a code span, in which nothing is markup, a link or a mention. */
function code(text: string): string {
  const plain = clip(harmless(text), LONGEST_SPAN);
  const fence = "`".repeat(1 + Math.max(0, ...(plain.match(/`+/g) ?? []).map(({ length }) => length)));
  const padding = /^[` ]|[` ]$|^$/.test(plain) ? " " : "";
  return fence + padding + plain + padding + fence;
}

export function diffMarkdown(union: Comparison, options: ChartOptions & { summary?: boolean }): string {
  const { packages } = union;
  const heading = `### Graph diff: ${union.sides.map(({ data }) => code(data.label)).join(" → ")}`;
  const joined = (blocks: string[]): string => `${[heading, ...blocks].filter(Boolean).join("\n\n")}\n`;
  if (!differs(union)) return joined(["No differences."]);
  const lead = packages ? `**Packages: ${packageCounts(packages)}**` : "";
  if (options.summary) return joined([lead, countsTable(union)]);
  const blocks = packages
    ? [lead, ...packageLists(packages), ...picture(union, options), countsTable(union)]
    : [countsTable(union), ...picture(union, options)];
  return joined([...blocks, ...lists(union, MOST_CHARACTERS - joined(blocks).length)]);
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

function picture(union: Comparison, options: ChartOptions): string[] {
  const { source, omitted, lost } = mermaidChart(union, options);
  const chart = `\`\`\`mermaid\n${source}\n\`\`\``;
  if (omitted.nodes + omitted.edges === 0) return [chart];
  const cut = lost > 0 ? ` The picture is cut to fit, and lacks ${grouped(lost)} of the changes.` : "";
  return [chart, `Not in the picture: ${sizeText(omitted)}.${cut}`];
}

/** New packages that another new one brings in are counted with that, and if there are many have a list of their own. */
function packageLists({ added, removed, changed, promoted }: Packages): string[] {
  const brings = new Map<Link, number>();
  for (const cause of added.map(causeOf)) brings.set(cause, (brings.get(cause) ?? -1) + 1);
  const plain = (link: Link): string => code(packageName(link)) + remarksOn(link);
  const traced = (link: Link): string => {
    const more = brings.get(link) ? `, which brings ${grouped(brings.get(link)!)} more` : "";
    return plain(link) + (link.from ? `: ${code(chainText(chainOf(link)))}` : "") + more;
  };
  const limits = { characters: LONGEST_PACKAGES, open: OPEN_PACKAGES };
  const [causes, brought] = [true, false].map((isCause) =>
    productionFirst(added).filter((link) => (brings.has(link) || added.length <= OPEN_ITEMS) === isCause),
  );
  return [
    list(
      brought.length > 0 ? "new packages, apart from those that they bring" : "new packages",
      causes,
      traced,
      limits,
    ),
    list("new packages that they bring", brought, traced, { characters: LONGEST_BROUGHT, open: OPEN_ITEMS }),
    list("packages that are gone", productionFirst(removed), plain, limits),
    list("packages at another version", productionFirst(changed), plain, limits),
    list("packages that production now needs too", promoted, plain, limits),
  ];
}

/** They share the `room` that is left. Under the packages they are details, and so are always folded. */
function lists(union: Comparison, room: number): string[] {
  const { nodes, edges } = excerpt(union);
  const edgeDetail = edgeDetails(union);
  const filled = [nodes, edges].flatMap((entries) =>
    MARKS.filter((mark) => having<Entry>(mark, entries).length > 0),
  );
  const characters = Math.min(LONGEST_LIST, room / filled.length);
  const limits = { characters, items: MOST_ITEMS, open: union.packages ? 0 : OPEN_ITEMS };
  const item = (...parts: string[]): string => parts.filter(Boolean).map(code).join(": ");
  return [
    ...MARKS.map((mark) =>
      list(`${mark} nodes`, having(mark, nodes), (node) => item(nodeName(node), nodeDetail(node)), limits),
    ),
    ...MARKS.map((mark) =>
      list(`${mark} edges`, having(mark, edges), (edge) => item(edgeName(edge), edgeDetail(edge)), limits),
    ),
  ];
}

function list<T>(
  title: string,
  entries: T[],
  describe: (entry: T) => string,
  limits: { characters: number; items?: number; open: number },
): string {
  if (entries.length === 0) return "";
  const items: string[] = [];
  let room = limits.characters;
  for (const entry of entries.slice(0, limits.items)) {
    const item = `- ${describe(entry)}`;
    if ((room -= item.length + 1) < 0) break;
    items.push(item);
  }
  if (items.length < entries.length) items.push(`- and ${grouped(entries.length - items.length)} more`);
  const [heading, body] = [`${capitalised(title)} (${grouped(entries.length)})`, items.join("\n")];
  return entries.length > limits.open
    ? `<details><summary>${heading}</summary>\n\n${body}\n\n</details>`
    : `**${heading}**\n\n${body}`;
}
