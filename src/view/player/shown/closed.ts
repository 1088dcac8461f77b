// A scene in which each group is one node, but for one that is open.
import type { GroupHistory } from "../../../analysis/history.ts";
import { weightOf } from "../../../analysis/options.ts";
import { isDirected } from "../../../graph/diff.ts";
import { createLayout } from "../../../graph/layout-file.ts";
import { setOwn } from "../../../graph/records.ts";
import type { Attributes, LayoutSnapshot } from "../../../graph/types.ts";
import { Scene } from "../../scene/scene.ts";
import { furnish, type Room } from "./rooms.ts";

/** No file's id starts with this. */
const PREFIX = "\0";
/** More edges than these between closed groups, or between those and single nodes, make a hairball again. */
const MOST_BUNDLES = 80;
/** If there are more between groups, each group keeps this many of its own. */
const STRONGEST = 2;
/** Only this many of the largest closed groups are labelled, and none that is a speck with less than this share. */
const [MOST_TITLED, LEAST_TITLED] = [18, 0.005];

/** The name of the group that a closed node stands for. */
export function closedName(id: string): string | undefined {
  return id.startsWith(PREFIX) ? id.slice(PREFIX.length) : undefined;
}

interface Closing {
  history: GroupHistory;
  /** The group that is open, or -1. */
  open: number;
  /** The edge attribute to add up. An edge without it counts as 1. */
  weight: string;
}

/** The edges between two closed groups, or a group and a node. It has an arrow if they all lead from u to v. */
interface Bundle {
  u: number;
  v: number;
  count: number;
  weight: number;
  directed: boolean;
}

export class ClosedScene extends Scene {
  /** By snapshot and node: the room of a closed group. */
  readonly rooms: (Room | undefined)[][];
  readonly isOpen: boolean;
  /** By snapshot: the size from which a closed group is labelled. */
  private readonly titledFrom: number[];

  constructor(scene: Scene, rooms: Room[][], closing: Closing) {
    const parts = rooms.map((all, t) => closeSnapshot(scene, t, all, closing));
    super(createLayout(parts.map(([snapshot]) => snapshot)));
    this.rooms = this.snapshots.map(({ nodes }, t) =>
      Array.from(nodes, (track) => parts[t][1].get(this.ids[track])),
    );
    this.isOpen = closing.open >= 0;
    this.titledFrom = rooms.map((all, t) =>
      Math.max(LEAST_TITLED * scene.snapshots[t].nodes.length, all[MOST_TITLED - 1]?.members.length ?? 0),
    );
  }

  override name(t: number, track: number): string {
    const room = this.rooms[t][this.node(t, track)];
    return room && room.members.length < this.titledFrom[t] ? "" : super.name(t, track);
  }
}

function closeSnapshot(
  scene: Scene,
  t: number,
  rooms: Room[],
  { history, open, weight: attribute }: Closing,
): [LayoutSnapshot, Map<string, Room>] {
  const { nodes, pairs, data, xy } = scene.snapshots[t];
  const closed = new Map<string, Room>();
  const positions: LayoutSnapshot["positions"] = {};
  const nodeAttributes: Record<string, Attributes> = {};
  /** By node: what stands for it, as an index in `ids`. */
  const stand = new Int32Array(nodes.length);
  const ids: string[] = [];
  for (const room of rooms) {
    if (room.members.length > 1 && room.group !== open) {
      const id = PREFIX + history.names[room.group];
      closed.set(id, room);
      positions[id] = { x: room.x, y: room.y };
      nodeAttributes[id] = { label: history.title(t, room.group), members: room.members.length };
      for (const i of room.members) stand[i] = ids.length;
      ids.push(id);
      continue;
    }
    furnish(room, xy).forEach((point, k) => {
      const track = nodes[room.members[k]];
      stand[room.members[k]] = ids.push(scene.ids[track]) - 1;
      setOwn(positions, scene.ids[track], point);
      setOwn(nodeAttributes, scene.ids[track], scene.attributes(t, track) ?? {});
    });
  }

  const isClosed = ids.map((id) => closed.has(id));
  const edges: { u: number; v: number; directed: boolean; attributes: Attributes }[] = [];
  const bundles = new Map<number, Bundle>();
  for (let e = 0; e < data.edges.length; e++) {
    const [u, v] = [stand[pairs[2 * e]], stand[pairs[2 * e + 1]]];
    if (!isClosed[u] && !isClosed[v]) {
      edges.push({ u, v, directed: isDirected(data, e), attributes: data.edgeAttributes?.[e] ?? {} });
    } else if (u !== v) {
      const key = Math.min(u, v) * ids.length + Math.max(u, v);
      const bundle =
        bundles.get(key) ?? bundles.set(key, { u, v, count: 0, weight: 0, directed: true }).get(key)!;
      bundle.directed &&= bundle.u === u && isDirected(data, e);
      bundle.count++;
      bundle.weight += weightOf(data, e, attribute, 1);
    }
  }
  const heaviest = [...bundles.values()].sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
  const between = heaviest.filter(({ u, v }) => isClosed[u] && isClosed[v]);
  const seen = new Int32Array(ids.length);
  const strongest = between
    .filter(({ u, v }) => Math.min(++seen[u], ++seen[v]) <= STRONGEST)
    .slice(0, MOST_BUNDLES);
  const spokes = heaviest.filter(({ u, v }) => isClosed[u] !== isClosed[v]).slice(0, MOST_BUNDLES);
  for (const { u, v, count, weight, directed } of [
    ...(between.length > MOST_BUNDLES ? strongest : between),
    ...spokes,
  ])
    edges.push({ u, v, directed, attributes: { edges: count, [attribute]: weight } });
  const snapshot: LayoutSnapshot = {
    label: data.label,
    positions,
    nodeAttributes,
    edges: edges.map(({ u, v }) => [ids[u], ids[v]]),
    directed: edges.map(({ directed }) => directed),
    edgeAttributes: edges.map(({ attributes }) => attributes),
    times: data.times,
  };
  return [snapshot, closed];
}
