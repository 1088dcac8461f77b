// Formats that are not read, but whose lines could pass for the rows of a table.
import { InputError } from "../../graph/errors.ts";
import type { Source } from "../reader.ts";
import { OTHER_TEXTS } from "./packages/other-tools.ts";

const CONVERT = "save the graph as GraphML, GEXF or a CSV table of edges";

/** Nodes, each once; a line with only a #; and then edges between those nodes. */
function isTgf(start: string, name: string): boolean {
  const [above, below, ...others] = start.split(/^#$/m).map((part) => part.trim().split("\n"));
  if (!below || others.length > 0) return false;
  const ids = new Set(above.map((line) => line.split(/\s/)[0]));
  const joinsIds = below[0].split(/\s+/, 2).filter((id) => ids.has(id)).length === 2;
  return /\.tgf$/i.test(name) || (ids.size === above.length && joinsIds && !above[0].startsWith("#"));
}

/** `# node`, and under it a line for each neighbour, perhaps with a weight. */
function isLgl(start: string, name: string): boolean {
  const lines = start.trim().split("\n", 200);
  const heads = lines.map((line) => /^# ?\S+$/.test(line));
  const isLater = heads.some((head, i) => head && i > 0 && !heads[i - 1]);
  const isPlain = lines.every((line, i) => heads[i] || /^\S+( [\d.e-]+)?$/.test(line));
  // Whole numbers in pairs are as likely edges under comments.
  const arePairs = lines.every((line, i) => heads[i] || /^\d+ \d+$/.test(line));
  return (
    heads[0] && isPlain && (/\.lgl$/i.test(name) || (isLater && !arePairs && !/[,;]/.test(lines.join(""))))
  );
}

const UNREAD: [name: string, fits: RegExp | ((start: string, name: string) => boolean), advice?: string][] = [
  ...OTHER_TEXTS,
  ["GUESS's GDF", /^ ?"?(node|edge)def>/i],
  ["TGF", isTgf],
  ["LGL", isLgl],
  ["UCINET's DL", /^ ?dl\b[\s,]+(n[rcm]?|format)\s*[= ]/i],
  ["NetDraw's VNA", /^ ?\*(node|tie) (data|properties)/i],
  ["Network Workbench's NWB", /^\*(nodes|(un)?directededges)\b/im],
  ["DIMACS", /^p +(edges?|sp|col|max|min|asn|cnf|tw|cep) +\d+ +\d+ *$/m],
  ["LEDA", /^LEDA\.GRAPH/m],
  ["Tulip's TLP", /^ ?\(tlp\b/],
  ["graph6", (start, name) => /^>>\w+6<</.test(start) || /\.[gsd]6$/.test(name)],
  ["METIS", (_, name) => /\.metis$/i.test(name)],
  ["GraphStream's DGS", /^DGS00\d/],
  ["Graphviz's plain output", /^graph [\d.]+ [\d.]+ [\d.]+\nnode /, "give the DOT file"],
  ["PlantUML", /^ ?@start[a-z]+/m],
  ["RDF's Turtle", /^ ?(@prefix|@base|PREFIX) /m],
  ["Cypher or SQL", /^ ?(CREATE|MERGE|MATCH) ?\(|^ ?(CREATE TABLE|INSERT INTO) /im],
  [
    "a Mermaid diagram, but no flowchart",
    /^ ?((sequence|class|state|er|requirement)Diagram(-v2)?|gitGraph|mindmap|gantt|(sankey|block|architecture)-beta)\s*$/m,
  ],
  [
    "a tree drawn in text",
    /^(\[INFO\] )?[│| ]{0,200}([├└]─|[+\\`|]-+ )/m,
    "give the lock file, or have the tool print JSON or DOT",
  ],
  [
    "YAML or TOML",
    (start, name) => /\.(ya?ml|toml|lock)$/i.test(name) && /^ ?(- |\[|\S+ = )/m.test(start),
    "give the lock file if it has one, or convert it to JSON",
  ],
  ["a pointer of Git LFS", /^version https:\/\/git-lfs/, "fetch the file with git lfs pull"],
];

export function refuseByName({ name, text }: Source): void {
  // Long runs of spaces and blank lines would make the patterns slow.
  const start = text.slice(0, 65_536).replace(/\s+/g, (run) => (run.includes("\n") ? "\n" : " "));
  for (const [format, fits, advice = CONVERT] of UNREAD) {
    if (fits instanceof RegExp ? fits.test(start) : fits(start, name))
      throw new InputError(
        `it looks like ${format}, which cannot be read; ${advice}, or name a table's columns with --columns`,
      );
  }
}
