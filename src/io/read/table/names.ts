// What the names in a header mean.
import { isDate, MONTHS } from "../../time/dates.ts";
import { isPeriod } from "../../time/names.ts";

export const ROLES = ["source", "target", "time", "start", "end", "weight", "type", "id"] as const;
export type Role = (typeof ROLES)[number];

/** Case, spaces and punctuation do not count. Neo4j adds an id space in brackets. */
export const plainName = (name: string): string =>
  name.toLowerCase().replace(/(?<=id)\(.*\)|[^\p{L}\p{N}]/gu, "");

const END_PAIRS = [
  "source target",
  "src dst",
  "src dest",
  "src tgt",
  "src trg",
  "source destination",
  "source dest",
  "from to",
  "sender receiver",
  "sender recipient",
  "origin destination",
  "origin dest",
  "tail head",
  "ego alter",
  "parent child",
  "caller callee",
  "citing cited",
  "exporter importer",
].map((pair) => pair.split(" "));
const SUFFIXES = ["", "id", "node", "nodeid", "name", "label"];

const COUNTERPARTS: Record<string, string[]> = {
  source: ["target", "destination"],
  src: ["dst", "dest"],
  from: ["to"],
  origin: ["destination", "dest"],
  start: ["end"],
};

/** Names that may as well be the first edge of a table without a header. */
const WEAK_PAIRS = ["u v", "i j", "row col", "row column"].map((pair) => pair.split(" "));

/** For each role, patterns for plain names, the likeliest first. */
const NAMES: Record<Exclude<Role, "source" | "target">, RegExp[]> = {
  time: [
    /^(timeset|timeinterval|intervals?|timestamps?|datetime|date)$/,
    /^(time|t|ts|unixtime|epoch|when|created|createdat|createdutc|sent|sentat|datum|fecha)$/,
    /^(year|yr|jahr|année|annee|año|ano)$/,
    /^(snapshot|period|wave|step|timestep|slice|round|phase|season|semester|quarter|month|week|day)$/,
  ],
  start: [
    /^(start|begin|onset|valid|first)(|time|date|year|from|seen)(?<!^valid|^first)$/,
    /^(time|date|year|t)(start|from)$|^(since|from)$/,
  ],
  end: [
    /^(end|stop|terminus|valid|last)(|time|date|year|to|until|seen)(?<!^valid|^last)$/,
    /^(time|date|year|t)(end|to)$|^(until|to)$/,
  ],
  weight: [/^(weights?|w|edgeweight)$/],
  type: [/^(type|directed|direction)$/],
  id: [/^(id|nodeid|vertexid)$/, /^(node|vertex|key|name)$/],
};

function findPair(names: string[], pairs: string[][], suffixes: string[]): [number, number] | undefined {
  for (const suffix of suffixes) {
    for (const [source, target] of pairs) {
      const columns = [source, target].map((name) => names.indexOf(name + suffix));
      if (!columns.includes(-1)) return columns as [number, number];
    }
  }
}

export function namesBothEnds(header: string[]): boolean {
  return findPair(header.map(plainName), END_PAIRS, SUFFIXES) !== undefined;
}

/** The columns of source and target: a known pair, or two names such as `gene1` and `gene2`, or `from_stop` and `to_stop`. */
export function findEnds(header: string[]): [number, number] | undefined {
  const names = header.map(plainName);
  const numbered = names.flatMap((name) => {
    const stem = name.slice(0, -1);
    if (!/^\D{2,}[1a]$/.test(name) || /date|time|year/.test(stem)) return [];
    return [[name, stem + (name.endsWith("1") ? "2" : "b")]];
  });
  const swapped = names.flatMap((name) => {
    const [, first, rest] = /^(source|src|from|origin|start)(\D+)$/.exec(name) ?? [];
    return first && !/date|time|year|^(ts|at|ed|edat)$/.test(rest)
      ? COUNTERPARTS[first].map((second) => [name, second + rest])
      : [];
  });
  return (
    findPair(names, END_PAIRS, SUFFIXES) ?? findPair(names, [...WEAK_PAIRS, ...swapped, ...numbered], [""])
  );
}

/** The columns whose names fit a role, the likeliest first. */
export function columnsNamed(header: string[], role: keyof typeof NAMES): number[] {
  const names = header.map(plainName);
  return NAMES[role].flatMap((pattern) =>
    names.flatMap((name, column) => (pattern.test(name) ? column : [])),
  );
}

/** Whether a file's name or its header says that its rows are nodes. */
export function namesNodes(file: string, header: string[]): boolean {
  return (
    (/node|vertex|vertices/i.test(file) && !/edge|link/i.test(file)) ||
    header.some((name) => /^(id|nodeid|vertexid)$/.test(plainName(name)))
  );
}

const MEASURE =
  /^(age|amount|price|cost|value|count|total|score|goals|points|rating|size|height|length|distance|duration|salary|population|quantity|qty|lat|latitude|lon|lng|longitude|month|day)s?$/;

/** Whether numbers under this name are amounts, and so no ids. */
export const namesMeasure = (name: string): boolean =>
  MEASURE.test(
    name
      .replace(/(?<=[a-z])[A-Z]/g, " $&")
      .toLowerCase()
      .match(/[a-z]{2,}/g)
      ?.at(-1) ?? "",
  );

const COLUMN_WORD =
  /^(person|people|friend|user|name|actor|author|coauthor|follower|followee|followed|member|group|employee|manager|boss|supervisor|leader|giver|taker|first|last|email|city|type|kind|mentor|mentee|student|teacher|package|module|dependency|dependson|imports?|file|who|whom|subject|predicate|relation|object|partner|country|company|item|product|paper|winner|loser|home|away|team|buyer|seller|supplier|customer|lender|borrower|donor|recipient|predator|prey|plant|pollinator|regulator|gene)(s|id|name|team)?$/;

/** Whether a word is far likelier to head a column than to name a node. */
export const isColumnWord = (name: string): boolean => COLUMN_WORD.test(plainName(name));

/** Whether numbers under this name are likely to stand for things. */
export const namesIds = (name: string): boolean =>
  isColumnWord(name) ||
  /(id|code|key|no|nr|number|node|index|[12])$/.test(plainName(name)) ||
  name.length < 3;

/** The time in a name such as `2019`, `X2019`, `trade_2019`, `2019 [YR2019]`, `2020-03`, `2018/19`, `Jan` or `wave2`. */
export function timeIn(name: string): string | undefined {
  const isMonth =
    name.length > 2 && MONTHS.some((month) => [month, month.slice(0, 3)].includes(name.toLowerCase()));
  if (isMonth || /^(wave|phase|period|round|week)[ _]?\d\d?$/i.test(name)) return name;
  if (/\d/.test(name) && (isDate(name) || isPeriod(name))) return name;
  return /^(?:\p{L}+[ _.]?)?((?:18|19|20)\d\d)(?:\.0| \[.*\])?$/u.exec(name)?.[1];
}
