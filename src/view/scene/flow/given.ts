// The routes that a layout gives its edges.
import { isRouteBetween } from "../../../graph/routes.ts";
import type { Route } from "../../../graph/types.ts";
import type { Scene } from "../scene.ts";
import type { Block } from "./obstacles.ts";

/** By edge: its source, its target, and how many edges before it have the same. */
function namesOf({ data: { edges } }: Scene["snapshots"][number]): string[] {
  const counts = new Map<string, number>();
  return edges.map((ends) => {
    const name = JSON.stringify(ends);
    return `${name}${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`;
  });
}

export class GivenRoutes {
  private readonly scene: Scene;
  private readonly whole: Scene;
  private readonly unit: number;
  private readonly lists: unknown[][] = [];

  /** `scene` is `whole`, or shows a part of it. The layout has `unit` of its units for each of a label's. */
  constructor(scene: Scene, whole: Scene, unit: number) {
    this.scene = scene;
    this.whole = whole;
    this.unit = unit;
  }

  /** In a label's units: the route of edge e of snapshot t, if it has one that joins these boxes. */
  between(t: number, e: number, tail: Block, head: Block): Route | undefined {
    const { unit } = this;
    const route = (this.lists[t] ??= this.list(t))[e];
    const [source, target] = [tail, head].map(({ x, y, rx, ry }) => {
      return { x: x * unit, y: y * unit, width: 2 * rx * unit, height: 2 * ry * unit };
    });
    return isRouteBetween(route, source, target) ? route.map((value) => value / unit) : undefined;
  }

  private list(t: number): unknown[] {
    const { scene, whole } = this;
    const { routes } = whole.snapshots[t];
    if (!routes || scene === whole) return routes ?? [];
    const byName = new Map(namesOf(whole.snapshots[t]).map((name, e) => [name, routes[e]]));
    return namesOf(scene.snapshots[t]).map((name) => byName.get(name));
  }
}
