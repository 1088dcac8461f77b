// The titled outlines around groups of nodes.
import {
  GROUP_MARGIN,
  GROUP_TITLE,
  groupPath,
  groupTitle,
  TITLE_SIZE,
  titleWidth,
} from "../../../graph/groups.ts";
import type { Point, SnapshotData } from "../../../graph/types.ts";
import { plainText } from "../../text.ts";
import { flatten } from "./curves.ts";
import { enclose, gapTo, overlaps, type Block } from "./obstacles.ts";

export interface Outline extends Block {
  /** The same for a group in every snapshot. That of a group inside starts with it. */
  key: string;
  title: string;
  /** Where its title stands along the top, from 0 at the left to 1 at the right. */
  titleAt: number;
}

/** An edge between two of the nodes, as a chain of curves. */
export interface Wire {
  tail: Block;
  head: Block;
  chain: number[];
}

/** An outline is this much nearer to a lane than to a box. */
const LANE_INSET = 2;
/** Between a title and an edge. */
const TITLE_GAP = 5;
/** How many other nodes an outline may hold, for each member. */
const STRANGERS = 0.2;

interface Group {
  key: string;
  title: string;
  members: Block[];
  lanes: Block[];
  inner: Map<string, Group>;
}

function findGroups(nodes: Map<string, Block>, { nodeAttributes }: SnapshotData): Group {
  const top: Group = { key: "", title: "", members: [], lanes: [], inner: new Map() };
  for (const [id, block] of nodes) {
    let group = top;
    for (const name of groupPath(id, nodeAttributes)) {
      if (!group.inner.has(name)) {
        const title = plainText(groupTitle(name, nodeAttributes));
        group.inner.set(name, {
          key: `${group.key}${name}\0`,
          title,
          members: [],
          lanes: [],
          inner: new Map(),
        });
      }
      group = group.inner.get(name)!;
    }
    group.members.push(block);
  }
  return top;
}

/** The outlines inside a group, each before those inside it. `adjust` may widen one before the next is drawn around it. */
function outlinesIn({ inner }: Group, adjust: (outline: Outline) => Outline): Outline[] {
  return [...inner.values()].flatMap((group) => {
    const within = outlinesIn(group, adjust);
    const { x, y, rx, ry } = enclose([...group.members, ...group.lanes, ...within], GROUP_MARGIN);
    const { key, title } = group;
    return [
      adjust({ key, title, titleAt: 0, x, y: y - GROUP_TITLE / 2, rx, ry: ry + GROUP_TITLE / 2 }),
      ...within,
    ];
  });
}

/** Gives each group the points of the edges between its members. */
function addLanes(top: Group, wires: Wire[]): void {
  const paths = new Map<Block, Group[]>();
  const visit = (path: Group[]): void => {
    for (const block of path.at(-1)!.members) paths.set(block, path);
    for (const inner of path.at(-1)!.inner.values()) visit([...path, inner]);
  };
  visit([top]);
  for (const { tail, head, chain } of wires) {
    const group = paths.get(tail)?.findLast((around, depth) => around === paths.get(head)?.[depth]);
    for (const point of group && group !== top ? flatten(chain, 2) : [])
      group!.lanes.push({ ...point, rx: -LANE_INSET, ry: -LANE_INSET });
  }
}

/** Drops the groups that were not laid out together, whose outline would claim other nodes. Returns the members of all. */
function dropScattered(group: Group, all: Block[]): Block[] {
  const members = [...group.members];
  for (const [name, inner] of group.inner) {
    const own = dropScattered(inner, all);
    const around = enclose(own);
    if (all.filter((block) => gapTo(around, block) < 0).length > (1 + STRANGERS) * own.length) {
      group.inner.delete(name);
      group.members = group.members.concat(own);
    }
    for (const block of own) members.push(block);
  }
  return members;
}

/**
 * A title stands at the left, or as near to it as no wire runs through it. The outline is widened for that, as far as it
 * stays clear of other nodes and groups. Only `laid` wires, which the layout has left room for, are drawn around.
 */
export function outlineGroups(
  nodes: Map<string, Block>,
  data: SnapshotData,
  laid: Wire[],
  others: Wire[] = [],
): Outline[] {
  const top = findGroups(nodes, data);
  dropScattered(top, [...nodes.values()]);
  if (top.inner.size === 0) return [];
  addLanes(top, laid);
  const lines = [...laid, ...others].map(({ chain }) => flatten(chain));
  const tight = new Map(outlinesIn(top, (outline) => outline).map((outline) => [outline.key, outline]));
  return outlinesIn(top, (outline) => {
    const { key } = outline;
    const apart = [...tight.values()].filter((other) => !key.startsWith(other.key));
    const strangers = [...nodes.values(), ...apart].filter((block) => !overlaps(outline, block));
    // The outlines around this one grow with it.
    const margin = GROUP_MARGIN * (key.split("\0").length - 2) + 2;
    const isFree = (wide: Outline): boolean =>
      wide.rx === outline.rx || !strangers.some((block) => overlaps(wide, block, margin));
    const titled = titlings(outline, lines).find(isFree) ?? outline;
    tight.set(key, titled);
    return titled;
  });
}

/** The ways to put a title on an outline, from the best to the worst. */
function titlings(outline: Outline, lines: Point[][]): Outline[] {
  const { x, rx } = outline;
  const width = titleWidth(outline.title);
  const [first, last] = [x - rx + GROUP_MARGIN, x + rx - GROUP_MARGIN - width];
  const strip = titleBlock(outline);
  const barred: number[][] = [];
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const [a, b] = [line[i - 1], line[i]];
      const [upper, lower] = [
        Math.max(strip.y - strip.ry, Math.min(a.y, b.y)),
        Math.min(strip.y + strip.ry, Math.max(a.y, b.y)),
      ];
      if (upper > lower) continue;
      const xs =
        a.y === b.y ? [a.x, b.x] : [upper, lower].map((y) => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y));
      barred.push([Math.min(...xs) - TITLE_GAP - width, Math.max(...xs) + TITLE_GAP]);
    }
  }
  const growth = (start: number): number => Math.max(0, first - start) + Math.max(0, start - last);
  const starts = [first, last, (first + last) / 2, ...barred.flat().sort((a, b) => a - b)]
    .filter((start) => growth(start) <= width + GROUP_MARGIN)
    .map((start) => ({ start, hits: barred.filter(([from, to]) => from < start && start < to).length }))
    .sort(
      (a, b) =>
        Math.sign(a.hits) - Math.sign(b.hits) ||
        Math.round(growth(a.start) - growth(b.start)) ||
        a.hits - b.hits,
    );
  return starts.map(({ start }) => {
    if (growth(start) === 0) return { ...outline, titleAt: (start - first) / (last - first) || 0 };
    const [left, right] = [
      Math.min(start, first) - GROUP_MARGIN,
      Math.max(start, last) + width + GROUP_MARGIN,
    ];
    return { ...outline, x: (left + right) / 2, rx: (right - left) / 2, titleAt: Number(start > first) };
  });
}

/** Where an outline's title is. `unit` is the scale of the outline. */
export function titleBlock({ x, y, rx, ry, title, titleAt }: Outline, unit = 1): Block {
  const room = rx - GROUP_MARGIN * unit;
  const half = Math.min((titleWidth(title) * unit) / 2, room);
  const middle = { x: x + (2 * titleAt - 1) * (room - half), y: y - ry + 0.8 * GROUP_TITLE * unit };
  return { ...middle, rx: half, ry: 0.35 * TITLE_SIZE * unit };
}
