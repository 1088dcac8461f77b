// Where closed groups go. Each gets a round room near the middle of its members, which is its own whether it is
// open or closed, so opening one moves no other.
import type { Point } from "../../../graph/types.ts";
import { sceneBounds } from "../../scene/camera.ts";
import type { Scene } from "../../scene/scene.ts";

export interface Room extends Point {
  /** The group, or for a node that has none the complement `~track`. */
  group: number;
  /** Nodes of the snapshot. */
  members: number[];
  /** The middle of the members in the layout. */
  origin: Point;
  radius: number;
}

/** The share of the drawing's box that the rooms cover. With more, they push each other far from their members. */
const COVER = 0.5;
/** Only this many of the largest rooms push others away, since all pairs of thousands would take too long. */
const MOST_PUSHING = 80;
const ROUNDS = 60;
const GOLDEN_ANGLE = 2.39996;

/** By snapshot: the rooms, the largest first. */
export function placeRooms(scene: Scene, groupOf: (t: number, i: number) => number): Room[][] {
  const { width, height } = sceneBounds(scene);
  const most = scene.snapshots.reduce((order, { nodes }) => Math.max(order, nodes.length), 1);
  const area = Math.max(width * height, Math.max(width, height, 30) ** 2 / 4);
  let earlier = new Map<number, Room>();
  return scene.snapshots.map(({ nodes, xy }, t) => {
    const groups = new Map<number, number[]>();
    nodes.forEach((track, i) => {
      const group = groupOf(t, i) < 0 ? ~track : groupOf(t, i);
      if (!groups.get(group)?.push(i)) groups.set(group, [i]);
    });
    const rooms = Array.from(groups, ([group, members]): Room => {
      const mean = (axis: number): number =>
        members.reduce((sum, i) => sum + xy[2 * i + axis], 0) / members.length;
      const origin = { x: mean(0), y: mean(1) };
      // It starts as far from its members as it was, so that it does not find another place at each step.
      const last = earlier.get(group);
      const [dx, dy] = last ? [last.x - last.origin.x, last.y - last.origin.y] : [0, 0];
      const radius = Math.sqrt((COVER * area * members.length) / most / Math.PI);
      const keep = last ? Math.min(1, members.length / last.members.length) * 0.9 : 0;
      return { group, members, origin, radius, x: origin.x + keep * dx, y: origin.y + keep * dy };
    }).sort((a, b) => b.radius - a.radius);
    for (let round = 0; round < ROUNDS && pushApart(rooms); round++);
    earlier = new Map(rooms.map((room) => [room.group, room]));
    return rooms;
  });
}

/** Returns whether any two overlapped. The smaller of two gives way more. */
function pushApart(rooms: Room[]): boolean {
  let overlapped = false;
  for (let i = 0; i < Math.min(rooms.length, MOST_PUSHING); i++) {
    for (let j = i + 1; j < rooms.length; j++) {
      const a = rooms[i];
      const b = rooms[j];
      const distance = Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
      const overlap = a.radius + b.radius - distance;
      if (overlap < 0.02 * b.radius) continue;
      const angle = distance > 0 ? Math.atan2(b.y - a.y, b.x - a.x) : GOLDEN_ANGLE * j;
      const share = b.members.length / (a.members.length + b.members.length);
      const [dx, dy] = [overlap * Math.cos(angle), overlap * Math.sin(angle)];
      a.x -= share * dx;
      a.y -= share * dy;
      b.x += (1 - share) * dx;
      b.y += (1 - share) * dy;
      overlapped = true;
    }
  }
  return overlapped;
}

/** The members' places in their room: as in the layout, but shrunk if need be, and the far ones most. */
export function furnish({ members, origin, radius, x, y }: Room, xy: Float64Array): Point[] {
  const offsets = members.map((i) => ({ x: xy[2 * i] - origin.x, y: xy[2 * i + 1] - origin.y }));
  const lengths = offsets.map((offset) => Math.hypot(offset.x, offset.y));
  const typical = Math.sqrt(lengths.reduce((sum, length) => sum + length ** 2, 0) / members.length);
  const scale = Math.min(1.3, (0.9 * radius) / typical);
  return offsets.map((offset, k) => {
    const shrink = (0.97 * radius * Math.tanh((scale * lengths[k]) / radius)) / lengths[k] || 0;
    return { x: x + shrink * offset.x, y: y + shrink * offset.y };
  });
}
