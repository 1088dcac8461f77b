// What is said of the node or edge under the pointer.
import { degree } from "../../../graph/graph.ts";
import type { Point } from "../../../graph/types.ts";
import { clamp, type Rect } from "../../scene/camera.ts";
import { counted, grouped } from "../../../graph/words.ts";
import { shorten } from "../../text.ts";
import { describeNode, nameOf } from "../describe.ts";
import { html, part } from "../dom.ts";
import type { Shown } from "../shown/shown.ts";

const MOST_ATTRIBUTES = 12;
const MOST_NEIGHBOURS = 8;

/** A node's attributes and its best-connected neighbours. */
export function summariseNode({ whole: { scene }, groups }: Shown, t: number, track: number): HTMLElement[] {
  const about = describeNode(scene, t, track, groups, MOST_ATTRIBUTES);
  const i = scene.node(t, track);
  if (i < 0) return about;
  const { graph, nodes } = scene.snapshots[t];
  const all = graph.neighbours.slice(graph.offsets[i], graph.offsets[i + 1]);
  const first = all.sort((u, v) => degree(graph, v) - degree(graph, u)).subarray(0, MOST_NEIGHBOURS);
  const names = Array.from(first, (v) => shorten(nameOf(scene, t, nodes[v]), 1, 16)).join(", ");
  const more = all.length > first.length ? ` and ${grouped(all.length - first.length)} more` : "";
  return [...about, part("neighbours", html("b", {}, counted(all.length, "neighbour")), ` ${names}${more}`)];
}

export class Tooltip {
  readonly element = html("div", { class: "simmatch-tip", role: "tooltip", hidden: "" });
  private showing: unknown[] = [];

  hide(): void {
    this.element.hidden = true;
  }

  /** Beside the pixel `at`. The content is made again only when `key` has changed. */
  show(key: unknown[], content: () => Node[], rect: Rect, at: Point): void {
    const { element } = this;
    element.hidden = false;
    if (key.some((value, i) => value !== this.showing[i])) element.replaceChildren(...content());
    this.showing = key;
    // It goes outward from the node, where it hides the fewest neighbours.
    const { offsetWidth: width, offsetHeight: height } = element;
    const beside = (place: number, size: number, room: number): number => {
      const sides = [place + 18, place - 18 - size].filter((start) => start >= 4 && start + size <= room - 4);
      return sides.at(place > room / 2 ? 0 : -1) ?? clamp(place - size / 2, 4, room - size - 4);
    };
    element.style.translate = `${beside(at.x, width, rect.width)}px ${beside(at.y, height, rect.height)}px`;
  }
}
