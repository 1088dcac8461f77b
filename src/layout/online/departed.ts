import type { Point } from "../../graph/types.ts";

/** The places of this many departed nodes are remembered, or of as many as the graph has, if that is more. */
const LEAST_MEMORY = 10_000;

/** Where nodes were when they left, in order of departure. */
export class Departed {
  private readonly places = new Map<string, Point>();

  get(id: string): Point | undefined {
    return this.places.get(id);
  }

  add(id: string, place: Point): void {
    this.places.set(id, place);
  }

  /** Takes in a snapshot: the nodes that it has, and those that it has lost. */
  update(present: readonly string[], gone: readonly [string, Point][]): void {
    const { places } = this;
    if (places.size > 0) for (const id of present) places.delete(id);
    for (const [id, place] of gone) places.set(id, place);
    for (const id of places.keys()) {
      if (places.size <= Math.max(LEAST_MEMORY, present.length)) break;
      places.delete(id);
    }
  }

  list(): ({ id: string } & Point)[] {
    return Array.from(this.places, ([id, { x, y }]) => ({ id, x, y }));
  }
}
