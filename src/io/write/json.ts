import { compactOf } from "../../graph/compact.ts";
import type { Layout } from "../../graph/types.ts";
import { asString } from "../text.ts";
import { edgesJson, positionsJson } from "./json-compact.ts";

/** Items to a piece: few enough that no piece nears the longest string, many enough to write quickly. */
const BATCH = 20_000;

/** The layout file, without spaces, and with a line for each snapshot. */
export function* writeJson(layout: Layout): Generator<string> {
  for (const part of jsonParts(layout)) yield asString(part);
}

/** The same, with what is compact as UTF-8. */
export function* jsonParts(layout: Layout): Generator<string | Uint8Array> {
  yield* fieldsBefore("snapshots", layout);
  yield "[";
  for (const [t, snapshot] of layout.snapshots.entries()) {
    yield t > 0 ? ",\n" : "\n";
    yield* fieldsBefore("positions", snapshot);
    const { positions } = compactOf(snapshot);
    yield* positions ? positionsJson(positions) : [JSON.stringify(snapshot.positions)];
    yield "}";
  }
  yield "\n]}\n";
}

/** An object, up to the value of the field that is to come last. */
function* fieldsBefore(last: string, object: object): Generator<string | Uint8Array> {
  yield "{";
  for (const name of Object.keys(object)) {
    if (name === last) continue;
    const edges = name === "edges" && compactOf(object).edges;
    const value: unknown = edges || Reflect.get(object, name);
    if (value === undefined) continue;
    yield `${JSON.stringify(name)}:`;
    yield* edges ? edgesJson(edges) : inBatches(value);
    yield ",";
  }
  yield `"${last}":`;
}

function* inBatches(value: unknown): Generator<string> {
  if (!Array.isArray(value) || value.length <= BATCH) return yield JSON.stringify(value);
  for (let i = 0; i < value.length; i += BATCH)
    yield (i > 0 ? "," : "[") + JSON.stringify(value.slice(i, i + BATCH)).slice(1, -1);
  yield "]";
}
