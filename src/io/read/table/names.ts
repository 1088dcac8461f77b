// What the names in a header mean.
import { isDate, MONTHS } from "../../time/dates.ts";
import { isPeriod } from "../../time/names.ts";
import type { Role } from "./types.ts";

export const ROLES: Role[] = ["source", "target", "time", "start", "end", "weight", "type", "id"];

/** Case, spaces and punctuation do not count. Neo4j adds an id space in brackets. */
export const plainName = (name: string): string =>
  name.toLowerCase().replace(/(?<=id)\(.*\)|[^\p{L}\p{N}]/gu, "");

const pairsIn = (text: string): string[][] => text.split(/\s+/).map((pair) => pair.split("-"));

const END_PAIRS = pairsIn(`source-target src-dst src-dest src-tgt src-trg source-destination source-dest
  from-to sender-receiver sender-recipient origin-destination origin-dest orig-dest tail-head ego-alter
  parent-child caller-callee citing-cited exporter-importer`);
const SUFFIXES = ["", "id", "node", "nodeid", "name", "label"];
/** Names that may as well be the first edge of a table without a header. */
const WEAK_PAIRS = pairsIn("u-v i-j row-col row-column");
/** The starts of two names that end alike, as `from_stop` and `to_stop` do. */
const PREFIXES = pairsIn(`source-target source-destination src-dst src-dest from-to origin-destination
  origin-dest start-end`);

/** For each role, patterns for plain names, the likeliest first. */
const ROLE_NAMES: Record<Exclude<Role, "source" | "target">, RegExp[]> = {
  time: [
    /^(timeset|timeinterval|intervals?|timestamps?|datetime|date)$/,
    /^(time|t|ts|unixtime|epoch|when|created|createdat|createdutc|sent|sentat|datum|fecha)$/,
    /^(year|yr|jahr|année|annee|año|ano|pub(lication)?year)$/,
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

/** What else a name can say of its column. A word also stands for its plural. */
const WORDS = {
  rowNumber: "id idx index no nr row edgeid unnamed0",
  relation: "rel relation relationship relationtype relationid predicate interaction verb",
  /** Something that can be a node. */
  thing: `person people friend user name actor author coauthor follower followee followed member group
    employee manager boss supervisor leader giver taker email city mentor mentee student teacher package module
    dependency dependson import file who whom subject object partner country company item product paper winner
    loser home away hometeam awayteam team buyer seller supplier customer lender borrower donor recipient
    predator prey bait plant pollinator regulator gene board club course book issue`,
  /** What a node is called. */
  label: "name surname lastname fullname displayname label title",
  trait: "first last firstname lastname type kind role relation predicate",
  /** Lists of who took part together, and lists of the neighbours of their row's node. */
  members: "author coauthor authorfullname members participants attendees cast inventors",
  neighbours: `friends neighbors neighbours targets links children dependencies deps dependson needs requires
    imports recipients`,
  /** Numbers that are no nodes. These and the next count as the last word of a name, as in `homeGoals`. */
  measure: `age amount price cost value count total score goal point rating size height length distance duration
    salary population quantity qty lat latitude lon lng longitude year month day weight strength`,
  /** Numbers whose sum means nothing. */
  level: `id code key no nr number index type kind class group category layer level rank status version port zip
    year month week day hour age price rate ratio share percent pct mean avg average median min max score rating
    correlation similarity probability p distance dist km length width height lat latitude lon lng longitude x y
    label color penwidth`,
};
const SETS = new Map(Object.entries(WORDS).map(([sense, words]) => [sense, new Set(words.split(/\s+/))]));

/** What a column's values are, without `id` or a number: `reader` for `Reader ID`, and `gene` for `gene_2`. */
export const thingIn = (name: string): string => plainName(name).replace(/(?<=..)(id|name|\d+)$/, "");

export function says(name: string, sense: keyof typeof WORDS): boolean {
  const last = name.match(/\p{Lu}?\p{Ll}+|\p{Lu}+/gu)?.at(-1) ?? "";
  const whole = sense === "thing" ? thingIn(name) : plainName(name);
  const word = sense === "measure" || sense === "level" ? last.toLowerCase() : whole;
  return SETS.get(sense)!.has(word) || SETS.get(sense)!.has(word.replace(/s$/, ""));
}

/** Whether numbers under this name stand for things. */
export const namesIds = (name: string): boolean =>
  says(name, "thing") || /.(id|code|key|no|nr|number)$/.test(plainName(name));

function findPair(names: string[], pairs: string[][], suffixes = [""]): number[] | undefined {
  // Most rows that are asked about are data, in which no name even starts as a pair does.
  const possible = pairs.filter(([first]) => names.some((name) => name.startsWith(first)));
  return suffixes
    .flatMap((suffix) => possible.map((pair) => pair.map((name) => names.indexOf(name + suffix))))
    .find((columns) => !columns.includes(-1));
}

export const namesBothEnds = (header: string[]): boolean =>
  findPair(header.map(plainName), END_PAIRS, SUFFIXES) !== undefined;

/** The columns of source and target: a known pair, or two such as `gene1` and `gene2`. */
export function findEnds(header: string[]): number[] | undefined {
  const names = header.map(plainName);
  const untimed = names.filter((name) => !/date|time|year|^start(ts|at|ed|edat)$/.test(name));
  const numbered = untimed
    .filter((name) => /^\D{2,}[1a]$/.test(name))
    .map((name) => [name, name.replace(/1$/, "2").replace(/a$/, "b")]);
  const prefixed = untimed.flatMap((name) =>
    PREFIXES.filter(([first]) => name.startsWith(first) && /^\D+$/.test(name.slice(first.length))).map(
      ([first, second]) => [name, name.replace(first, second)],
    ),
  );
  // An arc runs from its tail to its head, but a triple of a knowledge graph from its head to its tail.
  const isTriple = header.some((name) => says(name, "relation"));
  const known = END_PAIRS.map((pair) => (isTriple && pair[0] === "tail" ? pair.toReversed() : pair));
  return findPair(names, known, SUFFIXES) ?? findPair(names, [...WEAK_PAIRS, ...prefixed, ...numbered]);
}

/** The columns whose names fit a role, the likeliest first. */
export const columnsNamed = (header: string[], role: keyof typeof ROLE_NAMES): number[] =>
  ROLE_NAMES[role].flatMap((pattern) =>
    header.flatMap((name, c) => (pattern.test(plainName(name)) ? c : [])),
  );

/** Whether a name of several letters fits one of the roles. A single letter may be a node. */
export const namesRole = (header: string[], ...roles: (keyof typeof ROLE_NAMES)[]): boolean =>
  roles.some((role) => columnsNamed(header, role).some((column) => header[column].length > 1));

/** Whether a file's name or its header says that its rows are nodes. */
export const namesNodes = (file: string, header: string[] = []): boolean =>
  (/node|vertex|vertices/i.test(file) && !/edge|link/i.test(file)) ||
  header.some((name) => ROLE_NAMES.id[0].test(plainName(name)));

/** The time in a name such as `2019`, `X2019`, `trade_2019`, `2019 [YR2019]`, `2018/19`, `Jan` or `wave2`. */
export function timeIn(name: string): string | undefined {
  const isMonth = MONTHS.some((month) => [month, month.slice(0, 3)].includes(name.toLowerCase()));
  if (isMonth || /^(wave|phase|period|round|week)[ _]?\d\d?$/i.test(name)) return name;
  if (/\d/.test(name) && (isDate(name) || isPeriod(name))) return name;
  return /^(?:\p{L}+[ _.]?)?((?:18|19|20)\d\d)(?:\.0| \[.*\]| \1)?$/u.exec(name)?.[1];
}
