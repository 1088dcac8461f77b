// The titled outlines around groups of nodes.
import { LABEL_SIZE, textWidth } from "../../../graph/boxes.ts";
import { GROUP_MARGIN, GROUP_TITLE, groupPath } from "../../../graph/groups.ts";
import { getOwn } from "../../../graph/records.ts";
import type { SnapshotData } from "../../../graph/types.ts";
import { plainText } from "../../text.ts";
import { flatten } from "./curves.ts";
import { crosses, enclose, gapTo, overlaps, type Block } from "./obstacles.ts";

export interface Outline extends Block {
  /** The same for a group in every snapshot. That of a group inside starts with it. */
  key: string;
  title: string;
  /** Where its title stands along the top, from 0 at the left to 1 at the right. */
  titleAt: number;
}

export const TITLE_SIZE = 0.9 * LABEL_SIZE;
/** Bold letters are this much wider. */
export const BOLD = 1.08;

/** How many other nodes an outline may hold, for each member. */
const STRANGERS = 0.2;

interface Group {
  key: string;
  title: string;
  members: Block[];
  inner: Map<string, Group>;
}

function findGroups(nodes: Map<string, Block>, { nodeAttributes }: SnapshotData): Group {
  const top: Group = { key: "", title: "", members: [], inner: new Map() };
  for (const [id, block] of nodes) {
    let group = top;
    const byParent = getOwn(nodeAttributes, id)?.parent !== undefined;
    for (const name of groupPath(id, nodeAttributes)) {
      if (!group.inner.has(name)) {
        const title = (byParent && plainText(getOwn(nodeAttributes, name)?.label)) || plainText(name);
        group.inner.set(name, { key: `${group.key}${name}\0`, title, members: [], inner: new Map() });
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
    const { x, y, rx, ry } = enclose([...group.members, ...within], GROUP_MARGIN);
    const { key, title } = group;
    return [
      adjust({ key, title, titleAt: 0, x, y: y - GROUP_TITLE / 2, rx, ry: ry + GROUP_TITLE / 2 }),
      ...within,
    ];
  });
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

/** An outline is widened for its title, as far as that keeps it clear of other nodes and groups. */
export function outlineGroups(nodes: Map<string, Block>, data: SnapshotData): Outline[] {
  const top = findGroups(nodes, data);
  dropScattered(top, [...nodes.values()]);
  const tight = new Map(outlinesIn(top, (outline) => outline).map((outline) => [outline.key, outline]));
  return outlinesIn(top, (outline) => {
    const { key, title, x, rx } = outline;
    const lack = (BOLD * textWidth(title, TITLE_SIZE)) / 2 + GROUP_MARGIN - rx;
    if (lack <= 0) return outline;
    const others = [...tight.values()].filter((other) => !key.startsWith(other.key));
    const strangers = [...nodes.values(), ...others].filter((block) => !overlaps(outline, block));
    // The outlines around this one grow with it.
    const margin = GROUP_MARGIN * (key.split("\0").length - 2) + 2;
    const wider = [1, 0.6, 0.3]
      .flatMap((share) =>
        [0, 1, -1].map((side) => ({ ...outline, x: x + side * share * lack, rx: rx + share * lack })),
      )
      .find((wide) => !strangers.some((block) => overlaps(wide, block, margin)));
    if (wider) tight.set(key, wider);
    return wider ?? outline;
  });
}

/** Where an outline's title is. `unit` is the scale of the outline. */
export function titleBlock({ x, y, rx, ry, title, titleAt }: Outline, unit = 1): Block {
  const room = rx - GROUP_MARGIN * unit;
  const half = Math.min((BOLD * textWidth(title, TITLE_SIZE * unit)) / 2, room);
  const middle = { x: x + (2 * titleAt - 1) * (room - half), y: y - ry + 0.8 * GROUP_TITLE * unit };
  return { ...middle, rx: half, ry: 0.35 * TITLE_SIZE * unit };
}

/** Moves each title from the left to where fewest of these lines cross it. */
export function dodgeLines(outlines: Outline[], chains: number[][]): void {
  const lines = outlines.length > 0 ? chains.map((chain) => flatten(chain, 4)) : [];
  for (const outline of outlines) {
    const places = [0, 1, 0.5, 0.25, 0.75];
    const counts = places.map((titleAt) => {
      const title = titleBlock({ ...outline, titleAt });
      return lines.filter((line) => line.some((point, i) => i > 0 && crosses(title, line[i - 1], point)))
        .length;
    });
    outline.titleAt = places[counts.indexOf(Math.min(...counts))];
  }
}
