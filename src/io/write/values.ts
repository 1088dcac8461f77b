// What the writers of other tools' formats share: the attributes to write, and their types.
import { getOwn } from "../../graph/records.ts";
import type { Attributes, LayoutSnapshot } from "../../graph/types.ts";
import { flip } from "../attributes.ts";

export type ValueType = "long" | "double" | "boolean" | "string";

const isNumeric = (type: ValueType): boolean => type === "long" || type === "double";

function typeOf(value: unknown): ValueType {
  if (Number.isFinite(value)) return Number.isSafeInteger(value) ? "long" : "double";
  return typeof value === "boolean" ? "boolean" : "string";
}

/** Lists and objects are written as JSON. */
export const valueText = (value: unknown): string =>
  typeof value === "object" ? JSON.stringify(value) : String(value);

/** The attributes that have a value. */
export function entriesOf(attributes: Attributes | undefined): [string, unknown][] {
  return Object.entries(attributes ?? {}).filter(([, value]) => value !== undefined && value !== null);
}

/** Each node's id and attributes, with its position as `x` and `y`. In all these formats y points up. */
export function* placedNodes({ positions, nodeAttributes }: LayoutSnapshot): Generator<[string, Attributes]> {
  for (const id of Object.keys(positions)) {
    const { x, y } = positions[id];
    yield [id, { ...getOwn(nodeAttributes, id), x, y: flip(y) }];
  }
}

/** The names and types of the attributes of all nodes, or of all edges. Mixed values make a string. */
export function attributeTypes(snapshots: LayoutSnapshot[], kind: "node" | "edge"): Map<string, ValueType> {
  const types = new Map<string, ValueType>();
  for (const { nodeAttributes = {}, edgeAttributes = [] } of snapshots) {
    for (const attributes of kind === "node" ? Object.values(nodeAttributes) : edgeAttributes) {
      for (const [name, value] of entriesOf(attributes)) {
        const type = typeOf(value);
        const known = types.get(name) ?? type;
        types.set(name, known === type ? type : isNumeric(known) && isNumeric(type) ? "double" : "string");
      }
    }
  }
  // Other tools expect these to have fractions.
  for (const name of ["weight", "size"]) if (types.get(name) === "long") types.set(name, "double");
  return kind === "node" ? types.set("x", "double").set("y", "double") : types;
}

/** A control character as its picture, such as ␀; any other character that a format cannot hold as �. */
export const standIn = (char: string): string =>
  char < " " ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : "\ufffd";

const XML_ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** A value as XML text, for an element or an attribute. */
export function xml(value: unknown): string {
  return valueText(value).replace(
    /[&<>"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (char) => XML_ESCAPES[char] ?? standIn(char),
  );
}
