// Pajek's networks (.net) and projects (.paj), with their time intervals such as [1-3,7,9-*].
import { InputError, quote } from "../../graph/errors.ts";
import type { Attributes } from "../../graph/types.ts";
import { counted } from "../../graph/words.ts";
import { inferValue, toNumber } from "../attributes.ts";
import { cssColor } from "../colors.ts";
import { labelsIdentify } from "../draft.ts";
import { expandEntities } from "../entities.ts";
import { checkLimit } from "../limits.ts";
import type { Reading, Source } from "../reader.ts";
import { cutShort, forEachLine } from "../text.ts";
import { ALWAYS, Timeline, type Span } from "../time/timeline.ts";

interface Item {
  attributes: Attributes;
  spells: Span[];
}

interface Network {
  name?: string;
  size: number;
  /** How many vertices are in the first mode of a two-mode network; otherwise 0. */
  firstMode: number;
  /** By number. Vertices need not be listed. */
  vertices: Map<number, Item>;
  lines: (Item & { ends: number[]; directed: boolean })[];
}

/** Takes a section's lines. `missing` tells how many numbers it still needs. */
interface Section {
  add(words: string[]): void;
  missing?: () => number;
}

const SHAPES = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
const PARAMETERS = new Map(Object.entries({ ic: "color", c: "color", l: "label" }));
const unquoted = (word: string): string => (word.startsWith('"') ? expandEntities(word.slice(1, -1)) : word);

function wordsOf(line: string): string[] {
  const words: string[] = line.match(/"[^"]*"(?=\s|$)|".{0,500}?"(?=\s|$)|\[[\d\s,*-]*\]|\S+/g)!;
  if (words.some((word) => word.startsWith('"') && (word.length < 2 || !word.endsWith('"'))))
    throw new InputError("a quote opens and does not close");
  return words;
}

export function readPajek(source: Source): Reading {
  const { text, note } = source;
  const networks: Network[] = [];
  let name: string | undefined;
  let section: Section | undefined;
  /** The *Vertices line after *Partition or *Vector starts its values, not a network. */
  let inValues = false;
  let copies = 0;
  forEachLine(text, (line) => {
    if (/^[%#]|^\/\*/.test(line)) return;
    if (!line.startsWith("*"))
      return section ? section.add(wordsOf(line)) : note("skipped the text above *Vertices.");
    const [, word, rest] = /^\*\s*(\w*)\s*(.*)$/s.exec(line)!;
    const keyword = word.toLowerCase();
    if (keyword === "vertices" && inValues) return void (inValues = false);
    if (section?.missing?.())
      throw new InputError(`the matrix above lacks ${counted(section.missing(), "number")}`);
    const network = networks.at(-1);
    inValues = /^(partition|vector|permutation|cluster|hierarchy)$/.test(keyword);
    if (keyword === "network") [name, section] = [rest.replace(/^"|"$/g, ""), undefined];
    else if (keyword === "vertices") {
      const [size, firstMode = 0] = /^\d+(\s+\d+)?/.exec(rest)?.[0].split(/\s+/).map(Number) ?? [];
      if (size === undefined || firstMode > size)
        throw new InputError(`*Vertices needs their number, not ${quote(rest)}`);
      checkLimit("nodes", size);
      checkLimit("copies", (copies += size));
      checkLimit("snapshots", networks.push({ name, size, firstMode, vertices: new Map(), lines: [] }));
      [name, section] = [undefined, vertexSection(networks.at(-1)!)];
    } else if (network && /^((arcs|edges)(list)?|matrix)$/.test(keyword))
      section = lineSection(network, keyword, rest);
    else if (network && /^(partition|vector)$/.test(keyword))
      section = valueSection(network, unquoted(rest) || keyword);
    else if (inValues || !network || keyword === "description") {
      note(`skipped the section *${word}.`);
      section = { add: () => {} };
    } else throw new InputError(`the section *${word} cannot be read`);
  });
  if (section?.missing?.()) throw cutShort(text, `the matrix lacks ${counted(section.missing(), "number")}`);
  if (networks.length === 0) throw new InputError("the Pajek file has no *Vertices");
  const named =
    networks.length > 1 && new Set(networks.map((network) => network.name)).size === networks.length;
  const parts = networks.map((network) =>
    Object.assign(toTimeline(network, source), { label: named ? network.name : undefined }),
  );
  return { description: "Pajek", parts };
}

function vertexSection({ vertices, size }: Network): Section {
  return {
    add([number, label, ...words]) {
      if (!/^\d+$/.test(number) || +number > size)
        throw new InputError(`${quote(number)} is not the number of one of the ${size} vertices`);
      const count = words.findIndex((word) => Number.isNaN(toNumber(word)));
      const [x, y] = words.splice(0, count < 0 ? words.length : count).map(Number);
      const item = readParameters(words);
      if (label !== undefined) item.attributes.label = unquoted(label);
      if (y !== undefined && Number.isFinite(x + y)) Object.assign(item.attributes, { x, y });
      vertices.set(+number, item);
    },
  };
}

/** What may follow a vertex or line: a shape, pairs of name and value, and time intervals. */
function readParameters(words: string[]): Item {
  const entries: [string, unknown][] = [];
  let spells = [ALWAYS];
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    if (word.startsWith("[")) spells = word.slice(1, -1).split(",").map(readInterval);
    else if (SHAPES.test(word)) entries.push(["shape", word]);
    else if (i + 1 < words.length) {
      const name = PARAMETERS.get(word) ?? unquoted(word);
      const value = unquoted(words[++i]);
      entries.push([
        name,
        name === "color" ? (cssColor(value) ?? value) : name === "label" ? value : inferValue(value),
      ]);
    }
  }
  return { attributes: Object.fromEntries(entries), spells };
}

function readInterval(text: string): Span {
  const [, from, to = from] = /^\s*(\d{1,15})\s*(?:-\s*(\d{1,15}|\*)\s*)?$/.exec(text) ?? [];
  if (from === undefined || +to < +from)
    throw new InputError(`${quote(text)} is not a time interval such as 5, 5-10 or 5-*`);
  return { start: +from, end: to === "*" ? Infinity : +to, open: 0 };
}

function lineSection(network: Network, keyword: string, rest: string): Section {
  const { size, firstMode, vertices, lines } = network;
  const relation = /^:\s*(\d+)\s*(?:"(.*)")?/.exec(rest);
  const directed = keyword.startsWith("arcs") || (keyword === "matrix" && firstMode === 0);
  const add = (ends: number[], item: Item): void => {
    if (relation) item.attributes.relation = relation[2] ?? +relation[1];
    checkLimit("edges", lines.push({ ...item, ends, directed }));
  };
  let byLabel: Map<unknown, number> | undefined;
  const vertex = (word = ""): number => {
    // In a list, a minus sign only marks the style of the line.
    const number = /^-?\d+$/.test(word) ? Math.abs(+word) : NaN;
    if ((number >= 1 && number <= size) || vertices.has(number)) return number;
    byLabel ??= new Map(Array.from(vertices, ([key, { attributes }]) => [attributes.label, key]));
    if (byLabel.has(unquoted(word))) return byLabel.get(unquoted(word))!;
    throw new InputError(
      word ? `${quote(word)} is not one of the ${size} vertices` : "a line needs two vertices",
    );
  };
  if (keyword.endsWith("list")) {
    return {
      add: ([from, ...others]) => others.forEach((to) => add([vertex(from), vertex(to)], readParameters([]))),
    };
  }
  if (keyword !== "matrix") {
    return {
      add(words) {
        const [from, to, ...others] = words[0].endsWith(":") ? words.slice(1) : words;
        const weight = toNumber(others[0]);
        const item = readParameters(Number.isNaN(weight) ? others : others.slice(1));
        if (!Number.isNaN(weight)) item.attributes.weight = weight;
        if (words[0].endsWith(":")) item.attributes.relation = inferValue(words[0].slice(0, -1));
        add([vertex(from), vertex(to)], item);
      },
    };
  }
  const columns = size - firstMode;
  const cells = (firstMode || size) * columns;
  let seen = 0;
  return {
    missing: () => cells - seen,
    add(words) {
      for (const word of words) {
        const weight = toNumber(word);
        if (Number.isNaN(weight) || seen === cells)
          throw new InputError(`${quote(word)} does not belong in the matrix`);
        const ends = [Math.floor(seen / columns) + 1, firstMode + (seen++ % columns) + 1];
        if (weight !== 0) add(ends, { attributes: { weight }, spells: [ALWAYS] });
      }
    },
  };
}

/** A partition or a vector: one value a vertex, which becomes an attribute. */
function valueSection({ vertices, size }: Network, name: string): Section {
  let number = 0;
  return {
    add([word]) {
      if (++number > size) return;
      const { attributes, spells } = vertices.get(number) ?? readParameters([]);
      vertices.set(number, { attributes: { ...attributes, [name]: inferValue(word) }, spells });
    },
  };
}

function toTimeline({ size, vertices, lines }: Network, { options, note }: Source): Timeline {
  const first = vertices.has(0) && !vertices.has(size) ? 0 : 1;
  const numbers = [...new Set([...Array.from({ length: size }, (_, i) => i + first), ...vertices.keys()])];
  const labels = numbers.map((number) => vertices.get(number)?.attributes.label);
  const isOpen = options.nodeKey === undefined;
  const byLabel = isOpen && labelsIdentify(labels);
  if (isOpen && !byLabel && labels.some(Boolean))
    note("labels repeat or are missing, so nodes are known by their numbers.");
  const timeline = new Timeline();
  const node = (number: number): number =>
    timeline.node(String((byLabel && vertices.get(number)?.attributes.label) || number));
  for (const number of numbers) {
    const { attributes, spells = [ALWAYS] } = vertices.get(number) ?? {};
    const index = node(number);
    if (attributes) {
      const { label, ...others } = attributes;
      timeline.describeNode(index, label === timeline.ids[index] ? others : attributes);
    }
    for (const spell of spells) timeline.nodeSpells.add(index, spell);
  }
  for (const { ends, directed, attributes, spells } of lines) {
    const edge = timeline.addDescribedEdge(node(ends[0]), node(ends[1]), directed, attributes);
    for (const spell of spells) timeline.edgeSpells.add(edge, spell);
  }
  if (timeline.times().some((times) => times.some(Number.isFinite))) timeline.scale = "numbers";
  return timeline;
}
