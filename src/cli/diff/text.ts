// The difference between two graphs, as lines for a terminal.
import { type Entry, type Excerpt, excerpt, having } from "../../diff/focus.ts";
import { differs, tally, type Union } from "../../diff/union.ts";
import { edgeDetails, edgeName, harmless, nodeDetail, nodeName, SIGNS } from "../../diff/wording.ts";
import { type DiffSide, type Status, STATUSES } from "../../graph/diff.ts";
import { counted, grouped } from "../../graph/words.ts";

const ANSI_COLORS: Partial<Record<Status, number>> = { added: 32, removed: 31, changed: 35 };

/** Such as "3 nodes, 1 edge". */
export function sizeText({ nodes, edges }: Excerpt["omitted"]): string {
  return `${counted(nodes, "node")}, ${counted(edges, "edge")}`;
}

export function summaryText(union: Union): string {
  const header = ({ data, nodes }: DiffSide, t: number): string =>
    `${t ? "+++" : "---"} ${harmless(data.label)}: ${sizeText({ nodes: nodes.length, edges: data.edges.length })}\n`;
  const totals = (["nodes", "edges"] as const).map((kind) => {
    const counts = Object.entries(tally(union, kind)).map(([what, count]) => `${grouped(count)} ${what}`);
    return `${kind}: ${counts.join(", ")}\n`;
  });
  return union.sides.map(header).join("") + (differs(union) ? totals.join("") : "no differences\n");
}

/** What a picture or a list with `--context` leaves out. */
export function omittedText(context: number, omitted: Excerpt["omitted"]): string {
  const around = context === 0 ? "" : ` and ${counted(context, "hop")} around them`;
  return `only the changes${around}; not shown: ${sizeText(omitted)}`;
}

/** The summary, and then a line for each difference and for each node and edge of its context. */
export function* diffText(union: Union, context: number | undefined, colored: boolean): Generator<string> {
  yield summaryText(union);
  if (!differs(union)) return;
  const { nodes, edges, omitted } = excerpt(union, context);
  const edgeDetail = edgeDetails(union);
  const line = ({ status }: Entry, name: string, detail: string): string => {
    const text = harmless(`${SIGNS[status]} ${name}${detail && `  ${detail}`}`);
    return colored && ANSI_COLORS[status] ? `\x1b[${ANSI_COLORS[status]}m${text}\x1b[0m\n` : `${text}\n`;
  };
  yield "\n";
  for (const status of STATUSES) {
    for (const node of having(status, nodes)) yield line(node, `node ${nodeName(node)}`, nodeDetail(node));
  }
  for (const status of STATUSES) {
    for (const edge of having(status, edges)) yield line(edge, `edge ${edgeName(edge)}`, edgeDetail(edge));
  }
  if (context !== undefined) yield `\n${omittedText(context, omitted)}\n`;
}
