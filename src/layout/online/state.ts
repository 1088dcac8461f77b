// Live graphs: each snapshot is coarsened together with the one before, and held to its drawing.
import { range } from "../../graph/arrays.ts";
import { InputError } from "../../graph/errors.ts";
import { withScratch } from "../../graph/kernel.ts";
import { createLayout, toLayout } from "../../graph/layout-file.ts";
import { mix } from "../../graph/random.ts";
import { isPoint, setOwn } from "../../graph/records.ts";
import { correspondence, indexSequence, type IndexedSnapshot } from "../../graph/sequence.ts";
import { toSnapshot } from "../../graph/snapshot.ts";
import type { Layout, LayoutSnapshot, Point, Snapshot } from "../../graph/types.ts";
import { drawNextDiagram, type Diagram } from "../diagram/diagram.ts";
import {
  isSameInput,
  pointAt,
  prepareSnapshot,
  toPartialDrawing,
  type PreparedSnapshot,
} from "../prepare/snapshot.ts";
import { finestLength, roundDiagram, toDiagram, toLayoutSnapshot } from "../result/snapshot.ts";
import type { Settings } from "../settings.ts";
import { Departed } from "./departed.ts";
import { Lags } from "./lags.ts";

/** A drawn snapshot, whose graph has the nodes `ids`. */
export interface DrawnSnapshot extends Diagram {
  readonly ids: string[];
  readonly input: PreparedSnapshot;
}

/** The whole memory of an online layout: the last snapshot, and where departed nodes were. */
export class OnlineState {
  /** The number of snapshots so far. */
  count = 0;
  private last?: DrawnSnapshot & { describe: () => LayoutSnapshot };
  private readonly departed = new Departed();
  private readonly settings: Settings;
  private readonly onDrawn?: (drawn: DrawnSnapshot) => void;

  /** `onDrawn` gets each snapshot of `settings.from`, and each that is added. */
  constructor(settings: Settings, onDrawn?: (drawn: DrawnSnapshot) => void) {
    this.settings = settings;
    this.onDrawn = onDrawn;
    if (!settings.from) return;
    const { snapshots, online } = toLayout(settings.from);
    if (online) {
      const { count, departed, pairings } = online;
      if (!(
        Number.isSafeInteger(count) &&
        count >= snapshots.length &&
        Array.isArray(departed) &&
        departed.every(isPoint) &&
        Array.isArray(pairings)
      ))
        throw new InputError('the saved state is damaged: "online" needs count, departed and pairings');
      for (const { id, x, y } of departed) this.departed.add(id, { x, y });
    }
    snapshots.forEach((drawn, t) => {
      settings.signal?.throwIfAborted();
      // Of all but the last, only the nodes that leave matter, and a saved state lists those.
      if (!online) {
        const before = snapshots[t - 1]?.positions ?? {};
        const gone = Object.keys(before).filter((id) => !Object.hasOwn(drawn.positions, id));
        this.departed.update(
          Object.keys(drawn.positions),
          gone.sort().map((id) => [id, { x: before[id].x, y: before[id].y }]),
        );
      }
      if (onDrawn || t === snapshots.length - 1) this.adopt(drawn);
    });
    if (online?.lags !== undefined) this.last?.input.lags!.adopt(online.lags);
    this.count = online?.count ?? snapshots.length;
  }

  /** Draws the next snapshot. Nothing changes until all that can fail is done. */
  add(snapshot: Snapshot, onProgress = this.settings.onProgress): LayoutSnapshot {
    const { last } = this;
    // With the last ids first, nearly all are sorted already.
    const {
      ids: all,
      snapshots: [{ nodes: earlier }, indexed],
    } = indexSequence([{ nodes: last?.ids, edges: [] }, snapshot]);
    const ids = Array.from(indexed.nodes, (node) => all[node]);
    // The control's matchings are drawn anew for each snapshot.
    const settings = {
      ...this.settings,
      onProgress,
      matchingSeed: mix(this.settings.matchingSeed, this.count),
    };
    const input = { ...prepareSnapshot(snapshot, indexed, all, settings), lags: new Lags() };
    const before = last && {
      ...last.input,
      nodes: earlier,
      routes: last.routes,
      anchors: { points: last.position, count: new Int32Array(earlier.length).fill(1) },
    };

    let diagram: Diagram;
    if (before && isSameInput(before, input)) {
      diagram = last;
      input.lags = before.lags!;
    } else {
      const anchored = before ? this.anchor(input, before, ids) : input;
      const finest = finestLength([input], settings.edgeLength);
      diagram = withScratch(() =>
        roundDiagram(drawNextDiagram(before, anchored, all, settings), anchored, finest),
      );
    }

    const gone: [string, Point][] = [];
    if (before)
      correspondence(before, input).forEach(
        (v, u) => v < 0 && gone.push([last.ids[u], pointAt(before.anchors, u)!]),
      );
    this.departed.update(ids, gone);
    this.count++;
    return this.keep(
      snapshot,
      { ...indexed, nodes: range(ids.length) },
      { ...diagram, ids, input },
    ).describe();
  }

  /** `pairings` is empty. Earlier releases kept their last hierarchy there, and need the field. */
  save(): Layout {
    const { flow, groupBy } = this.settings;
    const { last, count } = this;
    const lags = last?.input.lags!.list();
    return {
      ...createLayout(last ? [last.describe()] : []),
      ...(flow && { flow }),
      ...(groupBy && { groupBy }),
      ...(last && { online: { count, departed: this.departed.list(), pairings: [], ...(lags && { lags }) } }),
    };
  }

  /** Takes in a snapshot as it is drawn. */
  private adopt(drawn: LayoutSnapshot): void {
    const snapshot = toSnapshot(drawn);
    const {
      ids,
      snapshots: [indexed],
    } = indexSequence([snapshot]);
    const input = { ...prepareSnapshot(snapshot, indexed, ids, this.settings), lags: new Lags() };
    const { position, boxes, routes } = toDiagram(drawn, ids, indexed.pairs);
    // A box may have been widened for its routes. Otherwise the options say how large it is.
    const keepsRoutes = routes && input.links && input.boxes;
    const shapes = {
      boxes: keepsRoutes && !this.settings.nodeBox ? boxes : input.boxes,
      routes: keepsRoutes && routes,
    };
    this.keep(snapshot, indexed, { ids, input, position, ...shapes });
  }

  private keep(
    snapshot: Snapshot,
    indexed: IndexedSnapshot,
    drawn: DrawnSnapshot,
  ): { describe: () => LayoutSnapshot } {
    this.last = {
      ...drawn,
      describe: toLayoutSnapshot.bind(null, detach(snapshot), indexed, drawn.ids, drawn.position, {
        boxes: drawn.boxes,
        routes: drawn.routes,
      }),
    };
    this.onDrawn?.(this.last);
    return this.last;
  }

  /** Anchors each node where it was in the snapshot before, or else where it left, or else at its start. */
  private anchor(
    input: PreparedSnapshot,
    before: PreparedSnapshot,
    ids: readonly string[],
  ): PreparedSnapshot {
    const { stability, edgeLength } = this.settings;
    const earlier = correspondence(input, before);
    const known = (v: number): Point | undefined =>
      earlier[v] >= 0 ? pointAt(before.anchors, earlier[v]) : this.departed.get(ids[v]);
    const anchors = toPartialDrawing(ids.length, (v) => known(v) ?? pointAt(input.anchors, v));
    if (stability < 1) return { ...input, anchors };
    // A node that returns to find its place taken is drawn anew. Given pins come first, then the nodes that stayed.
    const claim = placeClaims(edgeLength / 10);
    const held = ids.map((_, v) => pointAt(input.pins, v) ?? (earlier[v] >= 0 ? known(v) : undefined));
    for (const point of held) if (point) claim(point);
    const returning = (point?: Point): Point | undefined => (point && claim(point) ? point : undefined);
    return { ...input, anchors, pins: toPartialDrawing(ids.length, (v) => held[v] ?? returning(known(v))) };
  }
}

/** Returns the function that takes a point's place, and says whether no other had been taken within about `side`. */
function placeClaims(side: number): (point: Point) => boolean {
  const taken = new Set<string>();
  return ({ x, y }) => {
    const cell = (i: number): string =>
      `${Math.round(x / side) + (i % 3)} ${Math.round(y / side) + Math.floor(i / 3)}`;
    const isFree = range(9).every((i) => !taken.has(cell(i)));
    taken.add(cell(4));
    return isFree;
  };
}

/** A copy of what `toLayoutSnapshot` reads, which the caller may go on to change. */
function detach({ label, directed, nodeAttributes, edgeAttributes, times }: Snapshot): Snapshot {
  const copied: Snapshot["nodeAttributes"] = nodeAttributes && {};
  for (const id in nodeAttributes) setOwn(copied!, id, { ...nodeAttributes[id] });
  return {
    label,
    edges: [],
    directed,
    nodeAttributes: copied,
    edgeAttributes: edgeAttributes?.map((attributes) => ({ ...attributes })),
    times: structuredClone(times),
  };
}
