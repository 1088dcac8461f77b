// Cuts snapshots and options down to what the layout reads. Functions cannot be posted to a worker, nor can
// attributes that hold elements or a framework's proxies, and the rest would only cost time.
import { InputError } from "../../graph/errors.ts";
import { toLayout } from "../../graph/layout-file.ts";
import { placeOf } from "../../graph/places.ts";
import { getOwn, isPoint, setOwn } from "../../graph/records.ts";
import { nodeIds, toSnapshot } from "../../graph/snapshot.ts";
import type { Attributes, Layout, Positions, Snapshot } from "../../graph/types.ts";
import type { LayoutOptions } from "../../layout/options.ts";
import { toSettings } from "../../layout/settings.ts";
import { diagramAttributes, isDiagram } from "../diagram.ts";
import { groupAttribute, packedGroupBy } from "../groups.ts";
import type { SentOptions } from "./protocol.ts";

/** The attributes of a node that give pins and start positions. */
const PLACING = ["x", "y", "fx", "fy", "fixed"];

/** Where the values of the options `weight` and `nodeSize` are put, when those are functions. */
const [WEIGHT, SIZE] = ["weight", "size"];

/** Checks the options here, where a function can still be told from a mistake. */
export function checkOptions(options: LayoutOptions): void {
  toSettings(options);
  if (typeof options.refiner === "function") {
    throw new InputError(
      'a refiner of your own cannot be sent to a worker; name "walshaw", "d3" or "forceatlas2", ' +
        "or call layoutSequence in a worker of your own",
    );
  }
}

export function packOptions(options: LayoutOptions): SentOptions {
  const { weight, nodeSize, pins, start, from } = options;
  return {
    ...options,
    weight: typeof weight === "function" ? WEIGHT : weight,
    nodeSize: typeof nodeSize === "function" ? SIZE : nodeSize,
    groupBy: packedGroupBy(options.groupBy),
    nodeBox: Boolean(options.nodeBox),
    pins: pins && packPositions(pins),
    start: start && (start === true || packPositions(start)),
    from: from && packLayout(toLayout(from), options),
    onProgress: undefined,
    signal: undefined,
  };
}

export function packSnapshot(snapshot: Snapshot, options: LayoutOptions): Snapshot {
  const { label, nodes, edges, edgeAttributes } = snapshot;
  const { weight } = options;
  return {
    label,
    nodes,
    edges: edges.map(([source, target]) => [source, target]),
    directed: options.flow && snapshot.directed,
    nodeAttributes: packNodes(snapshot, options),
    edgeAttributes:
      typeof weight === "function"
        ? edges.map(([source, target], e) => ({
            [WEIGHT]: weight(edgeAttributes?.[e] ?? {}, source, target),
          }))
        : typeof weight === "string"
          ? edgeAttributes?.map((attributes) => pick(attributes, [weight]))
          : undefined,
  };
}

function packNodes(snapshot: Snapshot, options: LayoutOptions): Snapshot["nodeAttributes"] {
  const nodeSize = options.removeOverlaps ? (options.nodeSize ?? SIZE) : undefined;
  const names = typeof nodeSize === "string" ? [...PLACING, nodeSize] : PLACING;
  const ids =
    typeof nodeSize === "function" || isDiagram(options)
      ? nodeIds(snapshot)
      : Object.keys(snapshot.nodeAttributes ?? {});
  let packed: Snapshot["nodeAttributes"];
  for (const id of ids) {
    const attributes = getOwn(snapshot.nodeAttributes, id) ?? {};
    const kept = Object.assign(
      pick(attributes, names),
      diagramAttributes(id, snapshot.nodeAttributes, options),
      groupAttribute(attributes, options.groupBy),
    );
    const place = options.start === true && !isPoint(attributes) && placeOf(attributes);
    // Only x and y pin a node, and not a place on the globe.
    if (place) Object.assign(kept, place, { fixed: false });
    if (typeof nodeSize === "function") kept[SIZE] = nodeSize(attributes, id);
    if (Object.keys(kept).length > 0) setOwn((packed ??= {}), id, kept);
  }
  return packed;
}

function packLayout({ format, version, snapshots, online }: Layout, options: LayoutOptions): Layout {
  return {
    format,
    version,
    snapshots: snapshots.map((drawn) => ({
      ...packSnapshot(toSnapshot(drawn), options),
      positions: packPositions(drawn.positions),
      ...(drawn.routes && JSON.parse(JSON.stringify({ boxes: drawn.boxes, routes: drawn.routes }))),
    })),
    online: online && JSON.parse(JSON.stringify(online)),
  };
}

function packPositions(positions: Positions): Positions {
  return Object.fromEntries(Object.entries(positions).map(([id, { x, y }]) => [id, { x, y }]));
}

function pick(attributes: Attributes, names: readonly string[]): Attributes {
  const picked: Attributes = {};
  for (const name of names) if (Object.hasOwn(attributes, name)) setOwn(picked, name, attributes[name]);
  return picked;
}
