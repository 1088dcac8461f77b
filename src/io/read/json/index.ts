// JSON. Sequence files take the short way here; the dialects of other tools are loaded when they are met.
import { InputError } from "../../../graph/errors.ts";
import { toLayout } from "../../../graph/layout-file.ts";
import { isRecord } from "../../../graph/records.ts";
import { toSnapshots } from "../../../graph/snapshot.ts";
import type { Layout, SequenceInput } from "../../../graph/types.ts";
import { isLargeLayout } from "../../decode.ts";
import type { Marks } from "../../memory.ts";
import type { Reading, Source } from "../../reader.ts";
import { checkBulk, checkNesting, parseCarefully } from "./syntax.ts";

export const JSON_MARKS: Marks = { "[": 90, "{": 120, ":": 30 };

/** Whether a value is a sequence whose edges are pairs of strings, by the first of each snapshot. */
export function isPlainSequence(value: unknown): value is SequenceInput {
  const isPlain = (snapshot: unknown): boolean => {
    if (!isRecord(snapshot) || !Array.isArray(snapshot.edges)) return false;
    const [edge = [""]] = snapshot.edges as unknown[];
    const [node = ""] = Array.isArray(snapshot.nodes) ? (snapshot.nodes as unknown[]) : [];
    return Array.isArray(edge) && [edge[0], node].every((id) => typeof id === "string" || Number(id) < 1e12);
  };
  return isRecord(value) && Array.isArray(value.snapshots) && value.snapshots.every(isPlain);
}

export function readPlain(sequence: SequenceInput, isOwn: boolean): Reading {
  const parts = toSnapshots(sequence);
  for (const { nodeAttributes, edgeAttributes } of parts) checkNesting([nodeAttributes, edgeAttributes]);
  return { description: isOwn ? "a layout file" : "a sequence file", parts, isOwn };
}

/** A layout file of any length, for drawing on from it. */
export async function parseLayout(bytes: Uint8Array): Promise<Layout> {
  try {
    if (isLargeLayout(bytes)) return toLayout((await import("./large.ts")).parseLargeLayout(bytes));
    return toLayout(JSON.parse(new TextDecoder().decode(bytes)));
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`not a layout file: ${error.message}`) : error;
  }
}

export const readLargeLayout = async (bytes: Uint8Array): Promise<Reading> =>
  readPlain(await parseLayout(bytes), true);

export async function readJson(source: Source): Promise<Reading> {
  const { text } = source;
  checkBulk(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    value = parseCarefully(text);
  }
  if (isRecord(value) && value.format === "simmatch-layout") return readPlain(toLayout(value), true);
  if (isPlainSequence(value)) return readPlain(value, false);
  const packages =
    isRecord(value) && (await (await import("../packages/json.ts")).readPackagesJson(value, source));
  if (packages) return packages;
  if (/\d{16}/.test(text)) value = parseCarefully(text);
  checkNesting(value);
  return (await import("./find.ts")).readParsed(value, source);
}
