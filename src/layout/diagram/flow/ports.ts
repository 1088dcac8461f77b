// Where edges meet boxes: on the sides that face along the flow, each at a place of its own, in the order of where they go.
// A box whose label leaves too little room for that is made wider.
import { space, Spacings } from "../spacing.ts";
import { forAdjacent, isPadded, type Box, type Link, type Plan } from "./plan.ts";
import { HEAD_GAP, LEAN, LOOP, NEXT_LOOP, PORT_GAP, TAIL_GAP } from "./tuning.ts";

/** Ports keep this far from a box's corners. */
const CORNER = 5;

/** An end of a link. */
interface Port {
  readonly link: Link;
  readonly end: number;
  /** The room that it needs on each side. */
  readonly reach: number;
}

/** Sets the links' ports and the boxes' widths, by the order of the pieces' x's. */
export function spreadPorts({ boxes, hasLanes, stock }: Plan): void {
  for (const box of boxes) {
    const own = box.copies.reduce((most, { rx }) => Math.max(most, rx), 0);
    box.rx = 0;
    for (const side of hasLanes ? [0, 1] : []) spreadSide(box, side, own, stock.mayGrow);
    const loops = hasLanes ? box.loops.reduce((most, { twin }) => Math.max(most, loopReach(twin)), 0) : 0;
    box.piece.left = Math.max(own, box.rx);
    box.piece.right = box.piece.left + loops;
  }
}

export function loopReach(twin: number): number {
  return LOOP + twin * NEXT_LOOP;
}

function portsOf(box: Box, side: number): Port[] {
  return box.sides[side].map((link): Port => {
    const end = Number(link.ends[1] === box);
    return { link, end, reach: (end === link.target ? HEAD_GAP : TAIL_GAP) / 2 };
  });
}

/** Once all is placed, ports slide toward where their edges go. Those beside a title, or beside earlier ones, stay. */
export function leanPorts({ boxes }: Plan): void {
  for (const box of boxes) {
    const room = box.copies.reduce((least, { rx }) => Math.min(least, rx), Infinity) - CORNER;
    box.sides.forEach((links, side) => {
      const [first, last] = box.spans[side] ?? [];
      if (
        !(last - first < 2 * room - 1) ||
        isPadded(box, side) ||
        links.some(({ earlier, isFlat }) => earlier || isFlat)
      )
        return;
      const ports = portsOf(box, side);
      const wanted = Float64Array.from(ports, (port) => {
        const { link, end } = port;
        const aside =
          bearing(box, port) + (link.lanes.length > 0 ? 0 : link.ports[1 - end]) - link.ports[end];
        return Math.min(room, Math.max(-room, link.ports[end] + LEAN * aside));
      });
      setPorts(box, side, ports, pack(ports, wanted, 1, room));
    });
  }
}

function setPorts(box: Box, side: number, ports: Port[], places: Float64Array): void {
  box.spans[side] = [places.reduce((a, b) => Math.min(a, b)), places.reduce((a, b) => Math.max(a, b))];
  ports.forEach(({ link, end }, i) => {
    box.sides[side][i] = link;
    link.ports[end] = places[i];
  });
}

function spreadSide(box: Box, side: number, rx: number, mayGrow: boolean): void {
  const links = box.sides[side];
  if (links.length === 0) return;
  if (links.length === 1 && !links[0].earlier) return void (box.spans[side] = [0, 0]);
  const ports = portsOf(box, side);
  // The sort is stable, so edges between the same two boxes have one order at both ends, and do not cross.
  ports.sort((a, b) => bearing(box, a) - bearing(box, b) || twinOrder(a) - twinOrder(b));
  const packed = pack(ports, new Float64Array(ports.length), 1);
  const needed = packed.reduce((most, at) => Math.max(most, Math.abs(at)), 0);
  const own = Math.max(0, rx - CORNER);
  // Ports take the room that there is, up to their usual gap.
  const stretch = Math.min(PORT_GAP / HEAD_GAP, Math.max(mayGrow ? 1 : 0, own / (needed || 1)));
  const earlier = ports.map(({ link: { earlier }, end }) =>
    earlier && box.piece.home !== undefined
      ? earlier[end ? earlier.length - 2 : 0] - box.piece.home
      : undefined,
  );
  const room = mayGrow ? Math.max(own, needed + 2 * HEAD_GAP) : own;
  const kept = earlier.map((at) => (at !== undefined && Math.abs(at) <= room + 0.01 ? at : undefined));
  const places = kept.some((at) => at !== undefined)
    ? fitBetween(ports, kept, Math.min(1, stretch), own, room)
    : packed.map((at) => at * stretch);
  setPorts(box, side, ports, places);
  const extent = Math.max(-box.spans[side][0], box.spans[side][1]);
  if (mayGrow) box.rx = Math.max(box.rx, Math.ceil(2 * (extent + CORNER) - 0.1) / 2);
}

/** Rises from left to right. Edges that hang beside the box lie outside those that leave it, and the shorter outermost. */
function bearing({ piece }: Box, { link, end }: Port): number {
  const aside = (link.lanes.at(-end) ?? link.ends[1 - end].piece).x - piece.x;
  return link.isFlat ? (aside < 0 ? -1e18 : 1e18) / (1 + Math.abs(aside) / 1e3) : aside;
}

/** Online, edges between the same two boxes keep the order that they had. */
function twinOrder({ link: { earlier } }: Port): number {
  return earlier ? earlier[0] : Number.MAX_VALUE;
}

/** Moves `places` until the ports that share a snapshot are `share` of their room apart, and all lie within ± `room`. */
function pack(ports: Port[], places: Float64Array, share: number, room = Infinity): Float64Array {
  const count = ports.length;
  if (count === 1) return places;
  const spacings = new Spacings();
  forAdjacent(
    ports.map(({ link }) => link),
    (i, j) => spacings.add(i, j, share * (ports[i].reach + ports[j].reach)),
  );
  const values = new Float64Array(count + 2);
  values.set(places);
  values.set([-room, room], count);
  for (let i = 0; room < Infinity && i < count; i++) {
    spacings.add(count, i, 0);
    spacings.add(i, count + 1, 0);
  }
  space(values, spacings, (i) => i >= count);
  return values.subarray(0, count);
}

/** Online: a new port goes halfway between those that are `kept`, or toward the corner, which is `own` from the middle. */
function fitBetween(
  ports: Port[],
  kept: (number | undefined)[],
  share: number,
  own: number,
  room: number,
): Float64Array {
  const places = Float64Array.from(kept, (at) => at ?? 0);
  for (let from = -1, to = 0; to <= kept.length; to++) {
    if (to < kept.length && kept[to] === undefined) continue;
    const [low, high, count] = [kept[from], kept[to], to - from - 1];
    const free = (high ?? own) - (low ?? -own);
    const isInner = low !== undefined && high !== undefined;
    const step = isInner ? free / (count + 1) : Math.max(share * HEAD_GAP, Math.min(PORT_GAP, free / count));
    for (let k = 1; k <= count; k++)
      places[from + k] = low === undefined ? high! - (count + 1 - k) * step : low + k * step;
    from = to;
  }
  // An arrowhead is a little narrower than its room, so one more often fits in with no other moving.
  return pack(ports, places, 0.8 * share, room);
}
