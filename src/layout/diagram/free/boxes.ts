// Boxes and outlines are pushed apart along one axis at a time, keeping their order, as in Dwyer, Marriott and
// Stuckey's overlap removal (2005). An outline is two more values, between which its members must lie.
import { groupsAround, outerGroup } from "../../prepare/group-keys.ts";
import { findRests, type Copies } from "./copies.ts";
import { space, Spacings } from "../spacing.ts";

/** A box or an outline in one snapshot. */
interface Item {
  /** The values at its two ends, and how far it reaches beyond them. For a box they are the same one. */
  readonly low: number;
  readonly high: number;
  readonly reach: number;
  /** Items are ordered by these. They are the same in every snapshot, so the spacings have no cycle. */
  readonly centre: number;
  readonly rank: number;
  /** Its extent on the other axis. */
  from: number;
  to: number;
}

/** Parts, along `axis`, the items of a group that overlap on the other axis even when shrunk there to `share`. */
export function separateBoxes(copies: Copies, position: Float64Array, axis: number, share: number): void {
  const { order, starts, reach, padding, group, outline, pins } = copies;
  const other = 1 - axis;
  const rest = findRests(copies, (u, v) => position[2 * u + axis] === position[2 * v + axis]);
  const values = Array.from({ length: order }, (_, v) => position[2 * v + axis]);
  const centres = groupCentres(copies, values);
  const spacings = new Spacings();
  for (let t = 0; t + 1 < starts.length; t++) {
    const groups = new Map<string, { item: Item; members: Item[] }>();
    /** Puts an item in a group, and so on outward. */
    const enclose = (key: string, member: Item, isNew: boolean): void => {
      const isFirst = !groups.has(key);
      if (isFirst) {
        const low = values.push(values[member.low] - member.reach, values[member.high] + member.reach) - 2;
        const item = {
          low,
          high: low + 1,
          reach: padding[axis],
          ...centres.get(key)!,
          from: Infinity,
          to: -Infinity,
        };
        groups.set(key, { item, members: [] });
      }
      const { item, members } = groups.get(key)!;
      if (isNew) members.push(member);
      if (key === "") return;
      if (isNew) {
        spacings.add(item.low, member.low, member.reach);
        spacings.add(member.high, item.high, member.reach);
      }
      values[item.low] = Math.min(values[item.low], values[member.low] - member.reach);
      values[item.high] = Math.max(values[item.high], values[member.high] + member.reach);
      item.from = Math.min(item.from, member.from - padding[other]);
      item.to = Math.max(item.to, member.to + padding[other]);
      enclose(outerGroup(key), item, isFirst);
    };
    for (let v = starts[t]; v < starts[t + 1]; v++) {
      const box = {
        low: rest[v],
        high: rest[v],
        reach: reach[2 * v + axis],
        centre: values[v],
        rank: copies.id[v],
        from: position[2 * v + other] - reach[2 * v + other],
        to: position[2 * v + other] + reach[2 * v + other],
      };
      if (!outline[v]) enclose(group[v], box, true);
    }
    for (const { members } of groups.values()) spaceInOrder(members, share, spacings);
  }
  const spaced = Float64Array.from(values);
  space(spaced, spacings, (v) => pins[v] !== undefined);
  for (let v = 0; v < order; v++) position[2 * v + axis] = spaced[rest[v]];
}

/** By group: the mean of its members' values over all snapshots, and a rank for ties. */
function groupCentres(
  { group, outline }: Copies,
  values: readonly number[],
): Map<string, Pick<Item, "centre" | "rank">> {
  const sums = new Map<string, number[]>();
  group.forEach((innermost, v) => {
    for (const key of outline[v] ? [] : groupsAround(innermost)) {
      const [sum, count] = sums.get(key) ?? [0, 0];
      sums.set(key, [sum + values[v], count + 1]);
    }
  });
  return new Map(Array.from(sums, ([key, [sum, count]], i) => [key, { centre: sum / count, rank: ~i }]));
}

function spaceInOrder(items: Item[], share: number, spacings: Spacings): void {
  items.sort((a, b) => a.centre - b.centre || a.rank - b.rank);
  const froms = items.map(({ from, to }) => from + ((to - from) * (1 - share)) / 2);
  const tos = items.map(({ from, to }) => to - ((to - from) * (1 - share)) / 2);
  items.forEach((item, j) => {
    // What an earlier item hides from this one is kept away by that item.
    for (let i = j - 1, from = froms[j], to = tos[j]; i >= 0 && from < to; i--) {
      if (tos[i] <= from || froms[i] >= to) continue;
      spacings.add(items[i].high, item.low, items[i].reach + item.reach);
      if (froms[i] <= from) from = tos[i];
      if (tos[i] >= to) to = froms[i];
    }
  });
}
