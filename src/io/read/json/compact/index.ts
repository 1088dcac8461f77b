// Nearly all of a sequence file is pairs of ids, for which JSON.parse would make a list and two strings each. Here
// they go straight into typed arrays, and JSON.parse gets only each id once, and the rest of the file. Anything
// unusual, and any fault of syntax, is left to the general reader.
import { makeCompact } from "../../../../graph/compact.ts";
import { isRecord } from "../../../../graph/records.ts";
import type { Attributes } from "../../../../graph/types.ts";
import { COSTS, fitsMemory, memoryFor } from "../../../memory.ts";
import type { Reading } from "../../../reader.ts";
import { isPlainSequence, JSON_MARKS, readPlain } from "../index.ts";
import { checkBulk } from "../syntax.ts";
import { scanEdgeLists, type EdgeList } from "./scan.ts";

/** Is left where a list was. JSON spells U+0000 in only this way, so a text without it has no such mark of its own. */
const MARK = "\\u0000";

/** A sequence file with compact edges, if it can be read so. `used` is the memory that other files have taken. */
export function readCompact(data: Uint8Array, used: number): Reading | undefined {
  // A Buffer's own methods are slower.
  const bytes = new Uint8Array(data.buffer, data.byteOffset, data.length);
  const scanned = mayBeSequence(bytes) ? scanEdgeLists(bytes) : undefined;
  if (!scanned || scanned.lists.length === 0) return undefined;
  const { lists, count, spellings } = scanned;
  const rest = restOf(bytes, lists);
  if (!rest || !fitsMemory(used + memoryFor(rest, JSON_MARKS) + COSTS.node * count)) return undefined;
  checkBulk(rest);

  const spelt = parsed(`[${decoded(spellings) ?? ""}]`) as unknown[] | undefined;
  const value = parsed(rest);
  if (spelt?.length !== count || !spelt.every(isPlainId) || !holdsMarks(value, lists.length))
    return undefined;
  value.snapshots.forEach((snapshot, t) => (snapshot.edges = standIns(snapshot, lists[t].pairs.length / 2)));
  if (value.format === "simmatch-layout" || !isPlainSequence(value)) return undefined;
  const reading = readPlain(value, false);
  const ids = spelt.map(String);
  reading.parts.forEach((part, t) => makeCompact(part, { edges: { ids, pairs: lists[t].pairs } }));
  return reading;
}

/** JSON.parse may have rounded a longer number, which the general reader sees to. */
const isPlainId = (id: unknown): boolean =>
  typeof id === "string" || (typeof id === "number" && Math.abs(id) < 1e12);

/** This only spares other files the attempt. */
function mayBeSequence(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 4096));
  return (
    start.trimStart().startsWith("{") && start.includes('"snapshots"') && !start.includes('"simmatch-layout"')
  );
}

/** The file with a numbered mark in place of each list. */
function restOf(bytes: Uint8Array, lists: EdgeList[]): string | undefined {
  let rest = "";
  for (let t = 0; t <= lists.length; t++) {
    const between = decoded(bytes.subarray(lists[t - 1]?.to, lists[t]?.from));
    if (between === undefined || between.includes(MARK)) return undefined;
    rest += t < lists.length ? `${between}"${MARK}${t}"` : between;
  }
  return rest;
}

/** Whether each list was the `edges` of one snapshot, and no other thing of that name. */
function holdsMarks(value: unknown, count: number): value is Attributes & { snapshots: Attributes[] } {
  return (
    isRecord(value) &&
    Array.isArray(value.snapshots) &&
    value.snapshots.length === count &&
    value.snapshots.every((snapshot, t) => isRecord(snapshot) && snapshot.edges === `\0${t}`)
  );
}

/** For the usual checks one edge stands in for all, unless other lists must be as long. */
function standIns({ edgeAttributes, directed }: Attributes, count: number): unknown[] {
  const isCounted = edgeAttributes !== undefined || Array.isArray(directed);
  return new Array(isCounted ? count : Math.min(count, 1)).fill(["", ""]);
}

function decoded(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
