// Where edges meet boxes: on the sides that face along the flow, each at a place of its own.
import type { Point } from "../../../../graph/types.ts";
import { clamp } from "../../camera.ts";
import type { Block } from "../obstacles.ts";

export type Axis = "x" | "y";

export const ACROSS = { x: "y", y: "x" } as const;
export const REACH = { x: "rx", y: "ry" } as const;

export interface Port extends Point {
  block: Block;
  /** The side: its normal lies along this axis, with this sign. */
  axis: Axis;
  sign: number;
  /** The edge's next bend, or its other end. */
  toward: Point;
}

/** Between the ports of a side, where it is long enough. An arrowhead is a little narrower. */
const PORT_GAP = 6.5;
/** Ports keep this far from a box's rounded corners. */
const CORNER = 4;
/** Boxes with less than this between them along the flow count as side by side. */
const LEAST_GAP = 9;
/** An edge meets a side at no less than the angle with this sine, lest its arrowhead lie on the box. */
const LEAST_SINE = 0.55;

/** The middles of the sides by which two boxes face each other. */
export function facingPorts(a: Block, b: Block, flow: Axis): [Port, Port] {
  const gap = (axis: Axis): number => Math.abs(a[axis] - b[axis]) - a[REACH[axis]] - b[REACH[axis]];
  const axis = gap(flow) >= Math.min(LEAST_GAP, gap(ACROSS[flow])) ? flow : ACROSS[flow];
  const sign = b[axis] >= a[axis] ? 1 : -1;
  return [portAt(a, axis, sign, b), portAt(b, axis, -sign, a)];
}

export function portAt(block: Block, axis: Axis, sign: number, toward: Point): Port {
  const port = { x: block.x, y: block.y, block, axis, sign, toward };
  port[axis] += sign * block[REACH[axis]];
  return port;
}

/** The unit vector along which an edge leaves its port: toward where it goes, leaning to the side's normal. */
export function heading(port: Port): Point {
  const { axis, sign, toward } = port;
  const along = Math.max(0, sign * (toward[axis] - port[axis]));
  const across = toward[ACROSS[axis]] - port[ACROSS[axis]];
  const lean = 0.75 * Math.atan2(across, along);
  const angle = clamp(lean, -Math.acos(LEAST_SINE), Math.acos(LEAST_SINE));
  const [out, aside] = [sign * Math.cos(angle), Math.sin(angle)];
  return axis === "x" ? { x: out, y: aside } : { x: aside, y: out };
}

/** Slides each port along its side toward where its edge goes, and then apart from the others there. */
export function spreadPorts(ports: Port[]): void {
  const sides = new Map<Block, Port[][]>();
  for (const port of ports) {
    if (!sides.has(port.block)) sides.set(port.block, [[], [], [], []]);
    sides.get(port.block)![(port.axis === "x" ? 0 : 2) + Number(port.sign > 0)].push(port);
  }
  for (const side of [...sides.values()].flat()) if (side.length > 0) spreadSide(side);
}

function spreadSide(ports: Port[]): void {
  const { block, axis, sign } = ports[0];
  const across = ACROSS[axis];
  const room = Math.max(0, block[REACH[across]] - CORNER);
  const bearing = (port: Port): number =>
    Math.atan2(port.toward[across] - port[across], sign * (port.toward[axis] - port[axis]) + room);
  // The sort is stable, so edges between the same two boxes have one order at both ends, and do not cross.
  const sorted = ports.map((port) => ({ port, angle: bearing(port) })).sort((a, b) => a.angle - b.angle);
  const gap = Math.min(PORT_GAP, (2 * room) / (ports.length - 1 || 1));
  // Less the gaps before it, each place must be no less than the last: isotonic regression, by pooling violators.
  const pools: { sum: number; count: number }[] = [];
  sorted.forEach(({ angle }, i) => {
    const pool = { sum: 0.85 * room * Math.sin(angle) - i * gap, count: 1 };
    for (let last; (last = pools.at(-1)) && last.sum / last.count > pool.sum / pool.count; pools.pop()) {
      pool.sum += last.sum;
      pool.count += last.count;
    }
    pools.push(pool);
  });
  const radius = block.round ? Math.min(block.rx, block.ry) : 0;
  let i = 0;
  for (const { sum, count } of pools) {
    const start = clamp(sum / count, -room, room - (ports.length - 1) * gap);
    for (const end = i + count; i < end; i++) {
      const aside = start + i * gap;
      const beyond = Math.max(0, Math.abs(aside) - block[REACH[across]] + radius);
      sorted[i].port[across] = block[across] + aside;
      sorted[i].port[axis] -= sign * (radius - Math.sqrt(radius ** 2 - beyond ** 2));
    }
  }
}
