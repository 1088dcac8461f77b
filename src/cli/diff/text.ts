// The difference between two graphs, as lines for a terminal.
import type { Comparison } from "../../diff/compare.ts";
import { type Entry, type Excerpt, excerpt, having } from "../../diff/focus.ts";
import { chainOf, type Link, type Packages } from "../../diff/packages.ts";
import { differs, tally } from "../../diff/union.ts";
import { edgeDetails, edgeName, harmless, nodeDetail, nodeName, SIGNS } from "../../diff/wording.ts";
import { type DiffSide, type Status, STATUSES } from "../../graph/diff.ts";
import { counted, grouped } from "../../graph/words.ts";
import { chainText, remarksOn, packageCounts, packageName, productionFirst } from "./packages.ts";

const ANSI_COLORS: Partial<Record<Status, number>> = { added: 32, removed: 31, changed: 35 };

/** Such as "3 nodes, 1 edge". */
export function sizeText({ nodes, edges }: Excerpt["omitted"]): string {
  return `${counted(nodes, "node")}, ${counted(edges, "edge")}`;
}

export function summaryText(union: Comparison): string {
  const header = ({ data, nodes }: DiffSide, t: number): string =>
    `${t ? "+++" : "---"} ${harmless(data.label)}: ${sizeText({ nodes: nodes.length, edges: data.edges.length })}\n`;
  const totals = (["nodes", "edges"] as const).map((kind) => {
    const counts = Object.entries(tally(union, kind)).map(([what, count]) => `${grouped(count)} ${what}`);
    return `${kind}: ${counts.join(", ")}\n`;
  });
  if (union.packages) totals.push(`packages: ${packageCounts(union.packages)}\n`);
  return union.sides.map(header).join("") + (differs(union) ? totals.join("") : "no differences\n");
}

/** What a picture or a list with `--context` leaves out. */
export function omittedText(context: number, omitted: Excerpt["omitted"]): string {
  const around = context === 0 ? "" : ` and ${counted(context, "hop")} around them`;
  return `only the changes${around}; not shown: ${sizeText(omitted)}`;
}

/** These lines start with a word, so that a script that looks for a sign finds only nodes and edges. */
function packageLines({ added, removed, changed }: Packages): [Status, string][] {
  const lines = (status: Status, lead: string, links: Link[]): [Status, string][] =>
    productionFirst(links).map((link) => {
      const chain = status === "added" && link.from ? `  ${chainText(chainOf(link))}` : "";
      return [status, `${lead.padEnd(8)}${packageName(link)}${remarksOn(link)}${chain}`];
    });
  return [
    ...lines("added", "new", added),
    ...lines("removed", "gone", removed),
    ...lines("changed", "version", changed),
  ];
}

/** The summary, the packages, and then a line for each difference and for each node and edge of its context. */
export function* diffText(
  union: Comparison,
  context: number | undefined,
  colored: boolean,
): Generator<string> {
  yield summaryText(union);
  if (!differs(union)) return;
  const { nodes, edges, omitted } = excerpt(union, context);
  const edgeDetail = edgeDetails(union);
  const paint = (status: Status, text: string): string =>
    colored && ANSI_COLORS[status]
      ? `\x1b[${ANSI_COLORS[status]}m${harmless(text)}\x1b[0m\n`
      : `${harmless(text)}\n`;
  const line = ({ status }: Entry, name: string, detail: string): string =>
    paint(status, `${SIGNS[status]} ${name}${detail && `  ${detail}`}`);
  const packages = union.packages ? packageLines(union.packages) : [];
  if (packages.length > 0) yield "\n";
  for (const [status, text] of packages) yield paint(status, text);
  yield "\n";
  for (const status of STATUSES) {
    for (const node of having(status, nodes)) yield line(node, `node ${nodeName(node)}`, nodeDetail(node));
  }
  for (const status of STATUSES) {
    for (const edge of having(status, edges)) yield line(edge, `edge ${edgeName(edge)}`, edgeDetail(edge));
  }
  if (context !== undefined) yield `\n${omittedText(context, omitted)}\n`;
}
