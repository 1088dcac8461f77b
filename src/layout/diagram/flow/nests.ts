import { outerGroup } from "../../prepare/group-keys.ts";
import type { Plan, Walls } from "./plan.ts";

/** A piece, or a group with its parts. Its pieces are `count` many, and their places add up to `sum`. */
interface Nest {
  sum: number;
  count: number;
  readonly piece?: number;
  readonly walls?: Walls;
  readonly parts?: Nest[];
}

/** Gathers the members of each group between its walls, at their mean place in the order. */
export function nestGroups({ pieces, walls }: Plan, order: Int32Array): void {
  if (walls.size === 0) return;
  const nests = new Map<string, Nest>();
  for (const key of ["", ...walls.keys()])
    nests.set(key, { sum: 0, count: 0, walls: walls.get(key), parts: [] });
  for (const key of walls.keys()) nests.get(outerGroup(key))!.parts!.push(nests.get(key)!);
  order.forEach((piece, i) => {
    const { kind, group } = pieces[piece];
    if (kind === "wall") return;
    nests.get(group)!.parts!.push({ sum: i, count: 1, piece });
    for (let key = group; key; key = outerGroup(key)) {
      nests.get(key)!.sum += i;
      nests.get(key)!.count++;
    }
  });
  let next = 0;
  const list = ({ piece, walls: around, parts }: Nest): void => {
    if (piece !== undefined) order[next++] = piece;
    if (around) order[next++] = around.left.index;
    parts?.sort((a, b) => a.sum / a.count - b.sum / b.count).forEach(list);
    if (around) order[next++] = around.right.index;
  };
  list(nests.get("")!);
}
