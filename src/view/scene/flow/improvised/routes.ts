// The line of an edge to which the layout gives no route: in a layout without flow or from an earlier release, or at a box
// that was dragged. It gets ports, then detours around other boxes, then lanes at their corners, then a smooth curve.
import type { Point } from "../../../../graph/types.ts";
import { flatten } from "../curves.ts";
import { Detours, distance, outward, type Bend } from "./detour.ts";
import { Obstacles, type Block } from "../obstacles.ts";
import { ACROSS, facingPorts, heading, portAt, spreadPorts, REACH, type Axis, type Port } from "./ports.ts";
import type { Stroke, StrokeRequest } from "../strokes.ts";

/** An edge on its way to a route. */
interface Draft {
  ports: [Port, Port];
  arrows: [number, number];
  /** Where the line starts and ends, and the unit vectors along which it leaves its ports. */
  ends: Point[];
  headings: Point[];
  bends: Bend[];
}

/** Between edges that bend at one corner. */
const LANE = 3;
const MOST_LANES = 8;
/** Between the middles of edges that join the same two boxes. */
const BOW = 9;
/** A longer handle at a bend makes a long edge swing wide. */
const LONGEST_HANDLE = 50;
/** A curve may come this near to a box. */
const GRAZE = 1.5;
const LOOP = 17;
/** More edges or boxes than this would take seconds to route, and could not be followed anyway. They run straight. */
const MOST_DETOURS = 2500;

const step = (from: Point, { x, y }: Point, length: number): Point => ({
  x: from.x + x * length,
  y: from.y + y * length,
});

function direction(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** A route for each request, around all of `blocks`. */
export function improvise(requests: StrokeRequest[], blocks: Block[], flow: Axis): Stroke[] {
  const obstacles = new Obstacles(blocks);
  const detours =
    Math.max(requests.length, blocks.length) <= MOST_DETOURS ? new Detours(obstacles) : undefined;
  const drafts = new Map<StrokeRequest, Draft>();
  for (const request of requests) {
    if (request.tail === request.head) continue;
    const ports = facingPorts(request.tail, request.head, flow);
    const bends = detours?.find(ports[0], ports[1]) ?? [];
    ports[0].toward = bends[0] ?? { ...ports[1] };
    ports[1].toward = bends.at(-1) ?? { ...ports[0] };
    drafts.set(request, { ports, arrows: request.arrows, ends: [], headings: [], bends });
  }
  const all = [...drafts.values()];
  spreadPorts(all.flatMap(({ ports }) => ports));
  for (const draft of all) {
    aim(draft, draft.bends);
    const bends = detours?.find(draft.ends[0], draft.ends[1], draft.bends) ?? [];
    const { ends, headings } = draft;
    aim(draft, bends);
    draft.bends = bends;
    if (!isClear(draft, obstacles)) Object.assign(draft, { ends, headings });
  }
  takeLanes(all, obstacles);
  bowTwins(all, obstacles);
  const loops = new Map<Block, number>();
  return requests.map((request) => {
    const draft = drafts.get(request);
    if (draft) return smooth(draft, obstacles);
    loops.set(request.tail, (loops.get(request.tail) ?? -1) + 1);
    return loop(request, loops.get(request.tail)!, obstacles, flow);
  });
}

/** Points an edge's ends at its first and last bend. */
function aim(draft: Draft, bends: Bend[]): void {
  const { ports, arrows } = draft;
  ports[0].toward = bends[0] ?? ports[1];
  ports[1].toward = bends.at(-1) ?? ports[0];
  const room = Math.min(1, (0.8 * distance(...ports)) / (arrows[0] + arrows[1] || 1));
  draft.headings = ports.map(heading);
  draft.ends = ports.map((port, end) => step(port, draft.headings[end], arrows[end] * room));
}

function pointsOf({ ends, bends }: Pick<Draft, "ends" | "bends">): Point[] {
  return [ends[0], ...bends, ends[1]];
}

function isClear(draft: Pick<Draft, "ends" | "bends">, obstacles: Obstacles): boolean {
  return obstacles.between(draft.ends, () => isFree(pointsOf(draft), obstacles));
}

function isFree(points: Point[], obstacles: Obstacles): boolean {
  return points.every((point, i) => i === 0 || obstacles.hit(points[i - 1], point, GRAZE) < 0);
}

/** Edges that bend at one corner get a lane each, as far as there is room. The sharpest turn is innermost. */
function takeLanes(drafts: Draft[], obstacles: Obstacles): void {
  const corners = new Map<number, { draft: Draft; i: number; cosine: number }[]>();
  for (const draft of drafts) {
    const points = pointsOf(draft);
    draft.bends.forEach((bend, i) => {
      const [a, b] = [direction(points[i], bend), direction(bend, points[i + 2])];
      const user = { draft, i, cosine: a.x * b.x + a.y * b.y };
      if (!corners.get(bend.corner)?.push(user)) corners.set(bend.corner, [user]);
    });
  }
  for (const users of corners.values()) {
    users.sort((a, b) => a.cosine - b.cosine);
    const gap = LANE * Math.min(1, MOST_LANES / users.length);
    users.forEach(({ draft, i }, lane) => {
      const points = pointsOf(draft);
      obstacles.between(draft.ends, () => {
        for (let by = lane * gap; by > 1; by /= 2) {
          const bend = outward(draft.bends[i], by);
          if (isFree([points[i], bend, points[i + 2]], obstacles)) return void (draft.bends[i] = bend);
        }
      });
    });
  }
}

/** Straight edges between the same two boxes bow away from one another, in the order of their ports. */
function bowTwins(drafts: Draft[], obstacles: Obstacles): void {
  const numbers = new Map(obstacles.blocks.map((block, i) => [block, i]));
  const bundles = new Map<string, Draft[]>();
  for (const draft of drafts.filter(({ bends }) => bends.length === 0)) {
    const key = String(draft.ports.map(({ block }) => numbers.get(block)).sort());
    if (!bundles.get(key)?.push(draft)) bundles.set(key, [draft]);
  }
  for (const twins of bundles.values()) {
    if (twins.length < 2) continue;
    const middle = ({ ports: [a, b] }: Draft): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    const { x, y } = direction(...twins[0].ports);
    const aside = (draft: Draft): number => middle(draft).y * x - middle(draft).x * y;
    twins.sort((a, b) => aside(a) - aside(b));
    const centre = (aside(twins[0]) + aside(twins.at(-1)!)) / 2;
    twins.forEach((draft, i) => {
      const by = (i - (twins.length - 1) / 2) * BOW - (aside(draft) - centre);
      const bends = [{ ...step(middle(draft), { x: -y, y: x }, by), corner: -1 }];
      // Between near boxes the ports alone keep them apart, and a bow would be a kink.
      if (distance(draft.ends[0], draft.ends[1]) < 3 * BOW || !isClear({ ...draft, bends }, obstacles))
        return;
      draft.bends = bends;
    });
  }
}

/** A curve through the bends. It bulges away from the corners; where that meets another box, it is pulled taut. */
function smooth(draft: Draft, obstacles: Obstacles): Stroke {
  const { ports, ends, headings } = draft;
  const points = pointsOf(draft);
  const last = points.length - 1;
  const tangents = points.map((point, i): Point => {
    if (i === 0) return headings[0];
    if (i === last) return { x: -headings[1].x, y: -headings[1].y };
    // The longer stretch has more room to turn in, so the tangent keeps nearer to the shorter.
    const [before, after] = [points[i - 1], points[i + 1]];
    const ahead = step(point, direction(before, point), Math.sqrt(distance(point, after)));
    return direction(point, step(ahead, direction(point, after), Math.sqrt(distance(before, point))));
  });
  const handle = (i: number, other: Point): number => {
    const most = Math.min(0.36 * distance(points[i], other), LONGEST_HANDLE);
    if (i > 0 && i < last) return most;
    // From a port the curve must not overshoot along the flow, and come back.
    const { axis } = ports[i === 0 ? 0 : 1];
    return Math.min(
      most,
      Math.max(3, (0.5 * Math.abs(other[axis] - points[i][axis])) / Math.abs(tangents[i][axis])),
    );
  };
  const chain = [ends[0].x, ends[0].y];
  obstacles.between(ends, () => {
    for (let i = 0; i < last; i++) {
      const [a, b] = [points[i], points[i + 1]];
      const curve = (share: number): number[] => {
        const first = step(a, tangents[i], share * handle(i, b));
        const second = step(b, tangents[i + 1], -share * handle(i + 1, a));
        return [first.x, first.y, second.x, second.y, b.x, b.y];
      };
      const share = [1, 0.6, 0.35, 0.15].find((share) =>
        isFree(flatten([a.x, a.y, ...curve(share)]), obstacles),
      );
      chain.push(...curve(share ?? 0.02));
    }
  });
  return { chain, tips: ports.flatMap(({ x, y }) => [x, y]) };
}

/** A loop on the first side of its box that has room for it. Each further one is larger. */
function loop({ tail, arrows }: StrokeRequest, earlier: number, obstacles: Obstacles, flow: Axis): Stroke {
  const size = LOOP + 7 * earlier;
  const choices = [ACROSS[flow], flow].flatMap((axis) =>
    [1, -1].map((sign): Stroke => {
      const side = portAt(tail, axis, sign, tail);
      const spread = Math.min(0.5 * tail[REACH[ACROSS[axis]]], 5);
      const at = (out: number, aside: number): number[] =>
        axis === "x" ? [side.x + sign * out, side.y + aside] : [side.x + aside, side.y + sign * out];
      const [start, end] = arrows.map((length, k) =>
        at(0.93 * length, (k ? 1 : -1) * (spread + 0.37 * length)),
      );
      const flare = spread + 0.37 * 1.4 * size;
      return {
        chain: [...start, ...at(1.4 * size, -flare), ...at(1.4 * size, flare), ...end],
        tips: [...at(0, -spread), ...at(0, spread)],
      };
    }),
  );
  const hasRoom = ({ chain }: Stroke): boolean => {
    const points = flatten(chain);
    return obstacles.between([points[0], points.at(-1)!], () => isFree(points, obstacles));
  };
  return choices.find(hasRoom) ?? choices[0];
}
