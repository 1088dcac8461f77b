// Labels between the placements at the two ends of a transition.
import type { Text } from "../drawing.ts";
import type { Phase } from "../phase.ts";
import type { Label } from "./place.ts";

/** The cosine of the greatest angle through which a label glides. */
const SAME_SIDE = 0.75;

export function faded(text: Text, share = 1): Text {
  return { ...text, opacity: share * text.opacity! };
}

/** Labels that are in both placements move from one to the other; the rest fade. */
export function glide<L extends Label>(
  before: Map<number, L> | undefined,
  after: Map<number, L> | undefined,
  { moved }: Phase,
  textOf: (element: number, label: L) => Text,
): Text[] {
  const texts: Text[] = [];
  const add = (element: number, label: L, share: number): void => {
    if (share > 0) texts.push(faded(textOf(element, label), share));
  };
  const stays = (element: number): boolean => {
    const [start, end] = [before?.get(element), after?.get(element)];
    if (!start || start.text !== end?.text) return false;
    // One that goes to another side would pass over its own dot or region.
    const lengths = Math.hypot(start.dx, start.dy) * Math.hypot(end.dx, end.dy);
    return start.dx * end.dx + start.dy * end.dy >= SAME_SIDE * lengths;
  };
  for (const [element, label] of before ?? []) if (!stays(element)) add(element, label, 1 - 2 * moved);
  for (const [element, next] of after ?? []) {
    const { dx, dy, leader = 0 } = stays(element) ? before!.get(element)! : next;
    const toward = (start: number, end = 0): number => start + (end - start) * moved;
    const label = {
      ...next,
      dx: toward(dx, next.dx),
      dy: toward(dy, next.dy),
      leader: toward(leader, next.leader),
    };
    add(element, label, stays(element) ? 1 : 2 * moved - 1);
  }
  return texts;
}
