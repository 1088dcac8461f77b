// Attribute values from text, and the names that drawings understand.
import { setOwn } from "../graph/records.ts";
import type { Attributes } from "../graph/types.ts";
import { checkLimit } from "./limits.ts";

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const NUMERIC_NAMES = ["x", "y", "size", "weight"];

export const isEmpty = (attributes: Attributes): boolean => Object.keys(attributes).length === 0;

/** A finite decimal number, or NaN. Unlike `Number`, it refuses blanks and hexadecimals. */
export function toNumber(text: string | undefined): number {
  const value = text !== undefined && DECIMAL.test(text.trim()) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** For formats without types. Codes such as `007`, and digits too many for a number, stay text. */
export function inferValue(text: string, value = toNumber(text)): string | number | boolean {
  if (Number.isNaN(value)) return /^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : text;
  // Most numbers are spared the patterns.
  if (text[0] > "0" && text.length < 16) return value;
  const isCode = /^(\+|-?0\d)/.test(text) || (/^-?\d{16,}$/.test(text) && String(value) !== text);
  return isCode ? text : value;
}

/** A value of a type that GEXF or GraphML declares. One that is not of its type stays text. */
export function typedValue(text: string, type: string | undefined): string | number | boolean {
  if (type === "boolean" && /^\s*(true|false|0|1)\s*$/i.test(text)) return /true|1/i.test(text);
  if (!/^(int|integer|long|short|byte|float|double|big(decimal|integer))$/.test(type ?? "")) return text;
  const value = toNumber(text);
  return Number.isNaN(value) ||
    (type !== "double" && /\d{16}$/.test(text) && /^-?\d+$/.test(text) && !Number.isSafeInteger(value))
    ? text
    : value;
}

/** `Label`, `COLOUR` and the like under the names that drawings use. Other names are kept. */
export function attributeName(name: string): string {
  const lower = name.toLowerCase().replace("colour", "color");
  return lower === "label" || lower === "color" || NUMERIC_NAMES.includes(lower) ? lower : name;
}

/** Turns y between pointing up and pointing down, without making -0. */
export const flip = (y: number): number => 0 - y;

/** Gives the attributes that drawings use their types, in place. */
export function conform(attributes: Attributes, upward = false): Attributes {
  for (const name of NUMERIC_NAMES) {
    const value = attributes[name];
    if (typeof value === "string" && !Number.isNaN(toNumber(value))) attributes[name] = toNumber(value);
  }
  if (upward && typeof attributes.y === "number") attributes.y = flip(attributes.y);
  if (typeof attributes.label === "number") attributes.label = String(attributes.label);
  return attributes;
}

/** Like `Object.assign`, but `__proto__` is a name like any other. */
export function assign(target: Attributes, values: Attributes): Attributes {
  for (const name of Object.keys(values)) setOwn(target, name, values[name]);
  return target;
}

/** Returns a function that copies a file's defaults for one node or edge, within the limit. */
export function defaultsCopier(): (defaults: Attributes) => Attributes {
  let copied = 0;
  return (defaults) => {
    checkLimit("defaults", (copied += Object.keys(defaults).length));
    return { ...defaults };
  };
}
