// GML (Himsolt): nested lists of keys and values, as NetworkX, igraph, Gephi and yEd write them.
import { InputError, quote } from "../../graph/errors.ts";
import { setOwn } from "../../graph/records.ts";
import type { Attributes } from "../../graph/types.ts";
import { assign, attributeName, conform, inferValue } from "../attributes.ts";
import { DraftBuilder, labelByNames, labelsIdentify } from "../draft.ts";
import { expandEntities } from "../entities.ts";
import { checkLimit } from "../limits.ts";
import type { Draft, Reading, Source } from "../reader.ts";
import { cutShort, faultAt, lineAt } from "../text.ts";

interface Entry {
  key: string;
  /** A bare word or number as written, a string, or a list. */
  value: string | Entry[];
  quoted: boolean;
  offset: number;
}

export function readGml(source: Source): Reading {
  const graphs = listsIn(parse(source.text), "graph").map(({ value }) => value as Entry[]);
  if (graphs.length === 0) throw new InputError("the GML file has no graph [ ... ]");
  const drafts = graphs.map((graph) => readGraph(graph, source));
  return {
    description: "GML",
    parts: labelByNames(
      drafts,
      graphs.map((graph) => textOf(graph, "name")),
    ),
  };
}

function parse(text: string): Entry[] {
  // A quote after a backslash is escaped, as some writers have it, unless it ends the line or the list.
  const token = /\s*(?:(#.*)|"([^"]*(?:(?<=\\)"(?![ \t]*(?:\n|\]|$))[^"]*)*)"|([^\s[\]"]+|\S)|$)/y;
  const lists: Entry[][] = [[]];
  let key: string | undefined;
  let offset = 0;
  for (;;) {
    const [, comment, string, word] = token.exec(text)!;
    if (comment !== undefined) continue;
    if (string === undefined && word === undefined) break;
    const fault = (cause: string): InputError => faultAt(lineAt(text, token.lastIndex - 1), cause);
    if (word === '"') throw fault("a string opens and does not close; is the file cut short?");
    if (key === undefined) {
      if (word === "]" && lists.length > 1) lists.pop();
      else if (word !== undefined && /^[\p{L}_]/u.test(word)) [key, offset] = [word, token.lastIndex];
      else throw fault(`expected a key, not ${quote(string ?? word)}`);
      continue;
    }
    if (word === "]") throw fault(`${quote(key)} has no value`);
    const value = word === "[" ? [] : (word ?? expandEntities(string.replaceAll('\\"', '"')));
    lists.at(-1)!.push({ key, value, quoted: word === undefined, offset });
    if (typeof value !== "string") checkLimit("nesting", lists.push(value) - 1);
    key = undefined;
  }
  if (lists.length > 1 || key !== undefined)
    throw cutShort(text, lists.length > 1 ? "a [ is not closed" : `${quote(key)} has no value`);
  return lists[0];
}

const listsIn = (entries: Entry[], key: string): Entry[] =>
  entries.filter((entry) => entry.key.toLowerCase() === key && typeof entry.value !== "string");

function textOf(entries: Entry[], key: string): string | undefined {
  return entries.find((entry) => entry.key.toLowerCase() === key && typeof entry.value === "string")
    ?.value as string | undefined;
}

/** A key that is repeated holds a list. */
function toAttributes(entries: Entry[], omit: string[] = []): Attributes {
  const values = new Map<string, unknown[]>();
  for (const { key, value, quoted } of entries) {
    if (omit.includes(key.toLowerCase())) continue;
    const name = attributeName(key);
    if (!values.has(name)) values.set(name, []);
    values
      .get(name)!
      .push(typeof value !== "string" ? toAttributes(value) : quoted ? value : inferValue(value));
  }
  const attributes: Attributes = {};
  for (const [name, list] of values) setOwn(attributes, name, list.length > 1 ? list : list[0]);
  return attributes;
}

/** The attributes of a node or edge, with those for drawing taken out of `graphics`. */
function describe(entries: Entry[], omit: string[]): Attributes {
  const attributes = toAttributes(entries, [...omit, "graphics", "labelgraphics"]);
  const [graphics, labelGraphics] = ["graphics", "labelgraphics"].map(
    (key) => (listsIn(entries, key)[0]?.value ?? []) as Entry[],
  );
  const { x, y, w, h = w, fill } = toAttributes(graphics);
  if (typeof x === "number" && typeof y === "number") assign(attributes, { x, y });
  if (typeof w === "number" && typeof h === "number") attributes.size = Math.min(w, h) / 2;
  if (typeof fill === "string") attributes.color = fill;
  const label = textOf(entries, "label") ?? textOf(labelGraphics, "text");
  if (label !== undefined) attributes.label = label;
  return conform(attributes);
}

function readGraph(graph: Entry[], { text, options, note }: Source): Draft {
  const need = ({ key, value, offset }: Entry, field: string): string => {
    const found = textOf(value as Entry[], field);
    if (found === undefined) throw faultAt(lineAt(text, offset), `the ${key} has no ${field}`);
    return found;
  };
  const nodes = listsIn(graph, "node").map((node) => ({
    id: need(node, "id"),
    attributes: describe(node.value as Entry[], ["id"]),
  }));
  const numbered = options.nodeKey === undefined && nodes.every(({ id }) => /^-?\d+$/.test(id));
  const labels = nodes.map(({ attributes }) => attributes.label ?? attributes.name);
  const byLabel = numbered && labelsIdentify(labels);
  if (numbered && !byLabel && labels.some(Boolean))
    note("labels repeat or are missing, so nodes are known by their numbers.");
  const ids = new Map(nodes.map(({ id }, i) => [id, byLabel ? (labels[i] as string) : id]));

  const builder = new DraftBuilder();
  builder.label = textOf(graph, "label") || undefined;
  for (const { id, attributes } of nodes) builder.addNode(ids.get(id)!, attributes);
  const directed = textOf(graph, "directed") ?? "0";
  for (const edge of listsIn(graph, "edge")) {
    const [source, target] = ["source", "target"].map((end) => {
      const id = need(edge, end);
      if (nodes.length > 0 && !ids.has(id))
        throw faultAt(lineAt(text, edge.offset), `the edge's ${end} ${quote(id)} is not the id of a node`);
      return ids.get(id) ?? id;
    });
    const entries = edge.value as Entry[];
    const isDirected = /^(1|true)$/i.test(textOf(entries, "directed") ?? directed);
    const attributes = describe(entries, ["id", "source", "target", "directed"]);
    // Gephi's and Newman's word for the weight.
    if (typeof attributes.value === "number") attributes.weight ??= attributes.value;
    builder.addEdge(source, target, isDirected, attributes);
  }
  return builder.finish();
}
