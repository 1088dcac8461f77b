// The names of groups. One stands at the rim of its region, where it hides no node, or else in the middle as on a map.
import { contrast, mixColors } from "../../../graph/colors.ts";
import type { Point } from "../../../graph/types.ts";
import { plainText, shorten, textWidth } from "../../text.ts";
import { clamp, unproject } from "../camera.ts";
import type { Text } from "../drawing.ts";
import type { Frame } from "../frame.ts";
import type { Look } from "../look/look.ts";
import type { Theme } from "../look/theme.ts";
import { contains } from "../rects.ts";
import { areaOf, encloses } from "../regions/field.ts";
import type { Region } from "../regions/regions.ts";
import { remoteness } from "../shapes/regions.ts";
import { LABEL, LEADER, NODE, type Occupancy } from "./occupancy.ts";
import type { Label } from "./place.ts";

/** Its offsets are from the middle of its region. */
export interface GroupName extends Label {
  size: number;
}

/** A place for a name, in pixels. The lower its cost, the better. */
interface Site extends Point {
  cost: number;
  /** Whether it stands off from the region, and needs a leader line. */
  isOff?: boolean;
}

/** Bold letters are this much wider. */
const BOLD = 1.07;
/** The longest name, in ems. */
const LONGEST = 20;
/** A name is a pixel higher than a label for each so many pixels of its region's side, up to a limit. */
const [SIDE_PER_POINT, MOST_POINTS] = [70, 3];
/** A region is much larger than its name from this many times the area. */
const ROOMY = 3;
/** A fainter region can hardly be seen, so a name would seem to belong to nothing. */
const LEAST_STRENGTH = 0.4;
/** So many places around a region are tried. */
const RIM_SITES = 36;
/** The costs of a name that is wholly in other groups' regions, and of one that is close to them all round. */
const [IN_OTHER, NEAR_OTHER] = [16, 4];
/** That is tested at so many points along it. */
const PROBES = 7;
/** Its costs for hiding edges inside its own region, and for hiding nodes. A place at the rim costs from 1 to 2. */
const [INSIDE, OVER_NODES] = [3, 8];
/** The distances from the rim that are tried, in pixels, and what each costs. */
const OFFSETS = [
  { distance: 0, cost: 0 },
  { distance: 12, cost: 1.6 },
  { distance: 26, cost: 2.2 },
  { distance: 44, cost: 3 },
];
/** In pixels: how near another region may come before a name could be taken for its. */
const NEAR = 7;
/** The least contrast of a name with the background, as WCAG asks of text. */
const LEGIBLE = 4.5;

/** The largest group chooses first. `usual` is the size of a node's label. */
export function placeGroupNames(
  look: Look,
  frame: Frame,
  taken: Occupancy,
  usual: number,
): Map<number, GroupName> {
  const { regions, grouping } = look;
  const names = new Map<number, GroupName>();
  if (!regions || !grouping) return names;
  const { transition, phase, camera } = frame;
  const t = phase.moved ? transition.to : transition.from;
  const all = regions.in(frame);
  for (const region of all) {
    // The title of a pair would only repeat the labels of its nodes.
    if (grouping.history.hasTitles && region.size <= 2) continue;
    if (region.islands[0].strength < LEAST_STRENGTH) continue;
    const area = areaOf(shoreOf(region)) * camera.scale ** 2;
    const size = usual + clamp(Math.round(Math.sqrt(area) / SIDE_PER_POINT), 0, MOST_POINTS);
    const given = plainText(grouping.history.title(t, region.group));
    // A bare number would be taken for a node's.
    const title = /^\d+$/.test(given) ? `${plainText(grouping.attribute ?? "group")} ${given}` : given;
    const text = shorten(title, BOLD * size, Math.min(LONGEST * size, taken.rect.width - 8));
    const half = halfOf(text, size);
    // Over specks a name hides nothing that could be read, if its region is much larger than it is.
    const harm = area > ROOMY * 4 * half.x * half.y ? 1 - remoteness(look, camera) : 1;
    const sites = [...rimSites(region, frame, half), ...innerSites(region, frame, half, INSIDE * harm)];
    const others = all.filter((other) => other !== region);
    let best: Site | undefined;
    for (const site of freeSites(sites, half, taken, OVER_NODES * harm)) {
      if (best && site.cost >= best.cost) break;
      if (site.isOff && taken.trace(leaderTo(region, frame, site, half)) & LABEL) continue;
      const within = (margin: number): number =>
        shareWithin(others, frame, site, { x: half.x + margin, y: half.y + margin });
      const cost = site.cost + IN_OTHER * within(0) + NEAR_OTHER * within(NEAR);
      if (!best || cost < best.cost) best = { ...site, cost };
    }
    if (!best) continue;
    if (best.isOff) taken.trace(leaderTo(region, frame, best, half), LEADER);
    taken.touch(best.x, best.y, half.x + 5, half.y + 2, LABEL);
    const { x, y } = middleOf(region, frame);
    names.set(region.group, { text, size, dx: best.x - x, dy: best.y - y, leader: best.isOff ? 1 : 0 });
  }
  return names;
}

/** The sites where a name hides no label, the cheapest first. One that reaches a little out of the frame slides in. */
function freeSites(sites: Site[], half: Point, taken: Occupancy, overNodes: number): Site[] {
  const { left, top, width, height } = taken.rect;
  return sites
    .flatMap((site) => {
      const x = clamp(site.x, left + half.x + 1, left + width - half.x - 1);
      const y = clamp(site.y, top + half.y + 2, top + height - half.y - 1);
      if (Math.abs(x - site.x) > half.x || Math.abs(y - site.y) > 2 * half.y) return [];
      const under = taken.touch(x, y, half.x + 2, half.y + 2);
      return under & (LABEL | LEADER)
        ? []
        : { ...site, x, y, cost: site.cost + (under & NODE ? overNodes : 0) };
    })
    .sort((a, b) => a.cost - b.cost);
}

/** The share of some points along the top and the bottom of a box that lie in any of these regions. */
function shareWithin(regions: Region[], { camera }: Frame, middle: Point, half: Point): number {
  let count = 0;
  for (let k = 0; k < 2 * PROBES; k++) {
    const x = middle.x + half.x * ((2 * (k >> 1)) / (PROBES - 1) - 1);
    const point = unproject(camera, { x, y: middle.y + (k & 1 ? half.y : -half.y) });
    count += Number(regions.some((region) => holds(region, point)));
  }
  return count / (2 * PROBES);
}

const shoreOf = ({ islands }: Region): number[] => islands[0].outlines[0];

function middleOf({ x, y }: Region, { camera }: Frame): Point {
  return { x: x * camera.scale + camera.x, y: y * camera.scale + camera.y };
}

function holds({ islands, bounds }: Region, { x, y }: Point): boolean {
  const isNear = contains(bounds, { left: x, top: y, width: 0, height: 0 });
  return isNear && islands.some(({ outlines }) => encloses(outlines, x, y));
}

/** Places that touch the greatest island from outside. Those above it are best, and then those below. */
function rimSites(region: Region, { camera }: Frame, half: Point): Site[] {
  const line = shoreOf(region);
  const count = line.length / 2;
  const point = (k: number): number[] => line.slice(2 * (k % count), 2 * (k % count) + 2);
  const sites: Site[] = [];
  for (let k = 0; k < count; k += Math.ceil(count / RIM_SITES)) {
    const [[x1, y1], [x, y], [x2, y2]] = [point(k + 2 * count - 2), point(k), point(k + 2)];
    const length = Math.hypot(x2 - x1, y2 - y1) || 1;
    const [across, down] = [(y2 - y1) / length, (x1 - x2) / length];
    for (const { distance, cost } of OFFSETS) {
      sites.push({
        x: x * camera.scale + camera.x + distance * across + half.x * clamp(1.3 * across, -1, 1),
        y: y * camera.scale + camera.y + distance * down + (half.y + 1) * clamp(2 * down, -1, 1),
        cost: 1 + cost + Math.abs(across) + 0.4 * Math.max(0, down),
        isOff: distance > 0,
      });
    }
  }
  return sites;
}

/** From the nearest point of a region's rim to a name. */
function leaderTo(region: Region, { camera }: Frame, { x, y }: Point, half: Point): number[] {
  const line = shoreOf(region);
  let shortest: number[] = [];
  let least = Infinity;
  for (let i = 0; i < line.length; i += 2) {
    const [fromX, fromY] = [line[i] * camera.scale + camera.x, line[i + 1] * camera.scale + camera.y];
    const [toX, toY] = [
      clamp(fromX, x - half.x - 2, x + half.x + 2),
      clamp(fromY, y - half.y - 2, y + half.y + 2),
    ];
    const length = Math.hypot(toX - fromX, toY - fromY);
    if (length < least) [shortest, least] = [[fromX, fromY, toX, toY], length];
  }
  return shortest;
}

const halfOf = (text: string, size: number): Point => ({
  x: (BOLD * textWidth(text, size)) / 2,
  y: 0.45 * size,
});

/** Places in a region: its middle, and a few lines above and below that. */
function innerSites(region: Region, frame: Frame, half: Point, cost: number): Site[] {
  const { x, y } = middleOf(region, frame);
  return [0, -1, 1, -2, 2, -3, 3]
    .map((line) => ({ x, y: y + 2.4 * half.y * line, cost: cost + 0.1 * Math.abs(line) }))
    .filter((site) => holds(region, unproject(frame.camera, site)));
}

/** A group's colour, moved toward that of text until it can be read. */
function legible(color: string, { background, text }: Theme): string {
  const shades = [0.1, 0.25, 0.4, 0.55].map((share) => mixColors(color, text, share));
  return shades.find((shade) => contrast(shade, background) >= LEGIBLE) ?? text;
}

/** A name moves with its region. It is invisible at a moment when the group has none. */
export function groupNameText(look: Look, frame: Frame, group: number, name: GroupName): Text {
  const { text, size, dx, dy, leader } = name;
  const { regions, grouping, theme } = look;
  const region = regions!.in(frame).find((region) => region.group === group);
  const { x, y } = region ? middleOf(region, frame) : frame.camera;
  const color = grouping!.tinted ? legible(grouping!.colors.get(group)!, theme) : theme.muted;
  const line =
    region && leader ? leaderTo(region, frame, { x: x + dx, y: y + dy }, halfOf(text, size)) : undefined;
  return {
    text,
    size,
    x: x + dx,
    y: y + dy + 0.35 * size,
    anchor: "middle",
    bold: true,
    color,
    pointer: line && [
      { name: "leader", shape: "lines", values: line, stroke: color, width: 1, opacity: leader! },
    ],
    halo: theme.background,
    opacity: region ? 1 : 0,
  };
}
