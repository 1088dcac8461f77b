// Finds what a parsed value is: a sequence, a graph in some tool's dialect, a table, or dependencies.
import { isCytoscape } from "../../../graph/cytoscape.ts";
import { InputError, quote } from "../../../graph/errors.ts";
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { checkLimit } from "../../limits.ts";
import type { Reading, Source } from "../../reader.ts";
import { within } from "../../text.ts";
import { hasOrder } from "../../time/names.ts";
import { readGrid } from "../table/grid.ts";
import { findEnds } from "../table/names.ts";
import type { Grid } from "../table/types.ts";
import { fromDependencies } from "./dependencies.ts";
import { dialectOf } from "./dialects.ts";
import { objectGrid, recordsGrid, rowsGrid } from "./tables.ts";
import { firstOf } from "./values.ts";

export function readParsed(value: unknown, source: Source): Reading {
  const isSequence = isRecord(value) && "snapshots" in value;
  const list = isSequence ? value.snapshots : value;
  if (isSequence && !Array.isArray(list))
    throw new InputError(`snapshots must be a list, not ${quote(list)}`);
  if (!Array.isArray(list) || !(isSequence || list.length === 0 || dialectOf(list[0])))
    return readValue(value, source);
  if (list.length === 0) throw new InputError("the sequence has no snapshots");
  return readSnapshots(list, source);
}

function readSnapshots(graphs: unknown[], source: Source, labels?: string[]): Reading {
  checkLimit("snapshots", graphs.length);
  const parts = graphs.flatMap((graph, t) => {
    const { parts } = within(`snapshot ${t + 1}`, () => readValue(graph, source));
    for (const part of parts) part.label ??= labels?.[t] ?? String(t + 1);
    return parts;
  });
  return { description: "a sequence file", parts };
}

/** An object from a snapshot's label to its graph; or, if the labels are times, to its edges. */
function isKeyedByLabel(value: Attributes): boolean {
  const isEdges = (list: unknown): boolean =>
    Array.isArray(list) && (Array.isArray(list[0]) || findEnds(Object.keys(firstOf(list))) !== undefined);
  const graphs = Object.values(value);
  return (
    graphs.length > 0 && (graphs.every(dialectOf) || (graphs.every(isEdges) && hasOrder(Object.keys(value))))
  );
}

function readValue(value: unknown, source: Source): Reading {
  const reading = findGraph(value, source);
  if (reading) return reading;
  throw new InputError(
    `expected a graph with edges, links or elements, a table, or dependencies, not ${quote(value)}`,
  );
}

/** How deep a graph may be wrapped, as in `{"graph": {"dependencies": ...}}`. */
const MOST_WRAPPERS = 3;
const WRAPPERS =
  "graph graphs network data results records rows values relationships connections matrix adjacency packages modules inputs dependencies nodes".split(
    " ",
  );

/** Reads a value as the first thing that it can be. `around` is the object that holds it. */
function findGraph(value: unknown, source: Source, around?: Attributes, depth = 0): Reading | undefined {
  const asTable = (grid: Grid): Reading => {
    const { description, parts } = readGrid(grid, source);
    return { description: `${description} in JSON`, parts };
  };
  const asDependencies = (): Reading | undefined => {
    const draft = fromDependencies(value, around?.nodes);
    return draft && { description: "dependencies in JSON", parts: [draft] };
  };
  if (Array.isArray(value)) {
    const first = firstOf(value);
    if (Array.isArray(value[0])) {
      const grid = rowsGrid(value, around);
      return grid ? asTable(grid) : around ? undefined : findGraph({ edges: value }, source);
    }
    if (isCytoscape({ edges: value })) return findGraph({ elements: value }, source);
    if (around && dialectOf(first)) return readParsed(value, source);
    if (findEnds(Object.keys(first))) return asTable(recordsGrid(value));
    // What is wrapped may be anything, so there a table must name its ends.
    return asDependencies() ?? (around ? undefined : asTable(recordsGrid(value)));
  }
  if (!isRecord(value)) return undefined;
  const dialect = dialectOf(value);
  if (dialect) return { description: dialect.name, parts: [dialect.read(value, source.note)] };
  const grid = objectGrid(value);
  if (grid) return asTable(grid);
  const inside = (keys: string[]): Reading | undefined => {
    for (const key of depth < MOST_WRAPPERS ? keys : []) {
      const reading = findGraph(value[key], source, value, depth + 1);
      if (reading) return reading;
    }
  };
  // An object with a name of its own is the root of what it holds, and no wrapper.
  const wrappers = WRAPPERS.filter((key) => key in value && (key !== "dependencies" || !("name" in value)));
  const found = inside(wrappers.filter((key) => !isNames(value[key]))) ?? asDependencies();
  return (
    found ??
    (isKeyedByLabel(value) ? readSnapshots(Object.values(value), source, Object.keys(value)) : undefined)
  );
}

const isNames = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item !== "object");
