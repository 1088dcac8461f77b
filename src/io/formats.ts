// The table of readable formats. But for that of our own files, a reader is loaded only when a file needs it.
import type { Marks } from "./memory.ts";
import { JSON_MARKS, readJson } from "./read/json/index.ts";
import * as packages from "./read/packages/signatures.ts";
import type { Reader } from "./reader.ts";
import { lineEnd } from "./text.ts";

interface Format {
  /** Whether a file is of this format, given its start: as it is, and past any comments. */
  fits?: (start: string, code: string) => boolean;
  /** Names that decide when no content fits: for formats with no mark, and so that a broken file gets its own error. */
  ending?: RegExp;
  /** The reader takes line ends as they are. Otherwise CR and CRLF become LF. */
  raw?: boolean;
  /** What reading needs of memory. */
  marks?: Marks;
  load: () => Promise<Reader>;
}

const DOT_START = /^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{[,;"]+)?\s*(\{|\/[/*])/i;
/** After any front matter and comments, or in a fenced block. */
const MERMAID_START =
  /(^(---\n[^]*?\n---\s+)?(%%\{[^]*?\}%%\s+|%%(?!\{).*\s+)*|(```|~~~) *mermaid\s+(---\n[^`]*?\n---\s+)?(%%.*\s+)*)(flowchart(-elk)?( +\w\w)?|graph +(T[BD]|BT|LR|RL)) *(;|\n|$)/;
const GML_START = /^(\w+\s+("[^"]*"|[\d.]+)\s+)*graph\s*\[/i;

/** The name of an XML file's first element. */
function rootOf(start: string): string | undefined {
  return start.startsWith("<")
    ? /<(?:\w+:)?(\w+)/.exec(start.replace(/<!--[^]*?(-->|$)/g, ""))?.[1]
    : undefined;
}

export const TABLE: Format = { load: async () => (await import("./read/table/index.ts")).readTable };

/** The syntax tree of YAML takes far more than the values in it. */
const YAML_MARKS: Marks = { ":": 1500 };

const FORMATS: Format[] = [
  {
    fits: (start) => /^\{\s*"lockfileVersion": \d,\s*("configVersion": \d+,\s*)?"workspaces": \{/.test(start),
    load: async () => (await import("./read/packages/other-tools.ts")).refuseBunLock,
  },
  {
    fits: (start) => /^(\{\s*["}]|\[\s*(?!\[package\])[[{\]]|\[ ?["\d].*\]\s*\n\s*\[)/.test(start),
    ending: /\.(json|jsonl|ndjson|cyjs)$|^composer\.lock$/i,
    raw: true,
    marks: JSON_MARKS,
    load: async () => readJson,
  },
  {
    fits: (start) => rootOf(start) === "gexf",
    marks: { "<edge": 150, "<node": 250, "<attvalue": 60 },
    load: async () => (await import("./read/gexf.ts")).readGexf,
  },
  {
    fits: (start) => rootOf(start) === "bom",
    marks: { "<": 100 },
    load: async () => (await import("./read/packages/cyclonedx-xml.ts")).readCycloneDxXml,
  },
  {
    fits: (start) => rootOf(start) === "project" && start.includes("<modelVersion>"),
    load: async () => (await import("./read/packages/other-tools.ts")).refusePom,
  },
  {
    // Also any other XML, for which this reader has the error.
    fits: (start) => /^<([?!]|(\w+:)?(graphml|html|svg)[\s>])/i.test(start),
    ending: /\.(gexf|graphml|xml)$/i,
    marks: { "<edge": 220, "<node": 220, "<data": 40 },
    load: async () => (await import("./read/graphml.ts")).readGraphml,
  },
  {
    fits: (start) => /^%+\s*MatrixMarket/i.test(start),
    ending: /\.mtx$/i,
    marks: { "\n": 150 },
    load: async () => (await import("./read/matrix-market.ts")).readMatrixMarket,
  },
  {
    fits: (_, code) => DOT_START.test(code),
    ending: /\.(dot|gv)$/i,
    marks: { "->": 260, "--": 260, "\n": 50, "=": 35 },
    load: async () => (await import("./read/dot/index.ts")).readDot,
  },
  {
    fits: (start) => MERMAID_START.test(start.replace(/\r\n?/g, "\n")),
    ending: /\.(mmd|mermaid)$/i,
    marks: { "\n": 200 },
    load: async () => (await import("./read/mermaid/index.ts")).readMermaid,
  },
  {
    fits: (_, code) => GML_START.test(code),
    ending: /\.gml$/i,
    marks: { "[": 600 },
    load: async () => (await import("./read/gml.ts")).readGml,
  },
  {
    fits: (start) => /^[ \t]*\*vertices[ \t]+\d/im.test(start),
    ending: /\.paj$/i,
    marks: { "\n": 450 },
    load: async () => (await import("./read/pajek.ts")).readPajek,
  },
  {
    fits: (start) => /^snapshot([,;\t])snapshot_label\1id\1x\1y/.test(start.slice(0, 50).replaceAll('"', "")),
    raw: true,
    marks: { "\n": 250, ",": 20 },
    load: async () => (await import("./read/positions.ts")).readPositions,
  },
  {
    fits: packages.isPnpmLock,
    ending: /^pnpm-lock\.yaml$/,
    marks: YAML_MARKS,
    load: async () => (await import("./read/packages/pnpm.ts")).readPnpmLock,
  },
  {
    fits: packages.isYarnLock,
    marks: YAML_MARKS,
    load: async () => (await import("./read/packages/yarn.ts")).readYarnLock,
  },
  {
    fits: packages.isClassicYarnLock,
    ending: /^yarn\.lock$/,
    marks: { "\n": 200 },
    load: async () => (await import("./read/packages/yarn-classic.ts")).readClassicYarnLock,
  },
  {
    fits: packages.isTomlLock,
    ending: /^(Cargo|uv|poetry)\.lock$/,
    marks: { "=": 150, ",": 100 },
    load: async () => (await import("./read/packages/toml.ts")).readTomlLock,
  },
  {
    fits: packages.isMavenTree,
    marks: { "\n": 400 },
    load: async () => (await import("./read/packages/maven.ts")).readMavenTree,
  },
  {
    fits: packages.isGradleTree,
    marks: { "\n": 400 },
    load: async () => (await import("./read/packages/gradle.ts")).readGradleTree,
  },
  {
    fits: packages.isCargoTree,
    marks: { "\n": 400 },
    load: async () => (await import("./read/packages/cargo-tree.ts")).readCargoTree,
  },
  { ending: /\.sif$/i, load: async () => (await import("./read/sif.ts")).readSif },
  {
    ending: /^ent\.[^.]+\.[^.]+\.\w+$/,
    load: async () => (await import("./read/konect.ts")).readEntities,
  },
];

/** Enough for a licence or a description before the first telling word. */
const START = 65_536;

function pastComments(start: string): string {
  let code = start.replace(/\r/g, "\n");
  while (/^(#|\/[/*])/.test(code)) {
    const end = code.startsWith("/*") ? code.indexOf("*/") + 2 : lineEnd(code, 0);
    code = code.slice(end).trimStart();
  }
  return code;
}

/** Content decides before the name does. What fits nothing is taken for a table. */
export function formatOf(name: string, text: string): Format {
  const start = text.trimStart().slice(0, START);
  const code = pastComments(start);
  return (
    FORMATS.find(({ fits }) => fits?.(start, code)) ??
    FORMATS.find(({ ending }) => ending?.test(name)) ??
    TABLE
  );
}
