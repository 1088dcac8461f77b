// The habits of KONECT's files (Kunegis, Handbook of Network Analysis).
import { InputError, quote } from "../../graph/errors.ts";
import { inferValue } from "../attributes.ts";
import type { Reading, Source } from "../reader.ts";
import { ALWAYS, OPEN_END, Timeline, type Direction } from "../time/timeline.ts";

/** The first line says whether the graph is `sym`, `asym` or `bip`. */
export const konectKind = (start: string): string | undefined => /^\s*%\s*(sym|asym|bip)\b/.exec(start)?.[1];

/** In a `dynamic` graph, a row's weight is +1 where the edge is added and -1 where it is removed. */
export const listsChanges = (preamble: string): boolean => /^\s*%\s*\w+\s+dynamic\b/.test(preamble);

/** Turns additions and removals, in any order, into the spells between them. */
export class Changes {
  private readonly byEdge = new Map<string, [time: number, added: boolean][]>();

  add(source: number, target: number, time: number, change: string): void {
    if (Math.abs(+change) !== 1) throw new InputError(`the change ${quote(change)} is neither +1 nor -1`);
    const key = `${source} ${target}`;
    if (!this.byEdge.has(key)) this.byEdge.set(key, []);
    this.byEdge.get(key)!.push([time, +change > 0]);
  }

  fill(timeline: Timeline, direction: Direction): void {
    for (const [key, changes] of this.byEdge) {
      const [source, target] = key.split(" ").map(Number);
      const edge = timeline.addEdge(source, target, direction, NaN);
      changes.sort(([a], [b]) => a - b).push([Infinity, false]);
      // An edge that is first removed was there from the start.
      let start = changes[0][1] ? undefined : -Infinity;
      for (const [time, added] of changes) {
        if (!added && start !== undefined)
          timeline.edgeSpells.add(edge, { start, end: time, open: start < time ? OPEN_END : 0 });
        start = added ? (start ?? time) : undefined;
      }
    }
  }
}

/** `ent.NETWORK.ENTITY.ATTRIBUTE` has a line for each node, in the order of their numbers. */
export function readEntities({ name, text }: Source): Reading {
  const attribute = name.slice(name.lastIndexOf(".") + 1).replace(/^name$/, "label");
  const timeline = new Timeline();
  timeline.isNodeTable = timeline.addsNoNodes = true;
  const lines = text.trimEnd().split("\n");
  lines
    .filter((line) => !line.startsWith("%"))
    .forEach((line, i) => {
      const node = timeline.node(String(i + 1));
      const value = line.trim().replace(/^"(.*)"$/, "$1");
      timeline.nodeSpells.add(node, ALWAYS);
      if (value)
        timeline.describeNode(node, { [attribute]: attribute === "label" ? value : inferValue(value) });
    });
  return { description: `KONECT's ${attribute} of each node`, parts: [timeline] };
}
