// What is known about a node in one snapshot: attributes and neighbours.
import { changedAttributes } from "../../../graph/diff.ts";
import { quote } from "../../../graph/errors.ts";
import { degree } from "../../../graph/graph.ts";
import { getOwn } from "../../../graph/records.ts";
import type { Point } from "../../../graph/types.ts";
import { clamp, type Rect } from "../../scene/camera.ts";
import type { Scene } from "../../scene/scene.ts";
import { counted, grouped, plainText, shorten } from "../../text.ts";
import { button, html, part } from "../dom.ts";

const MOST_ATTRIBUTES = 12;
const MOST_NEIGHBOURS = 8;

function shown(value: unknown): string {
  if (value === undefined) return "none";
  return shorten(typeof value === "object" ? quote(value) : plainText(value), 1, 60);
}

function neighbours(scene: Scene, t: number, i: number): HTMLElement {
  const { graph, nodes } = scene.snapshots[t];
  const all = graph.neighbours.slice(graph.offsets[i], graph.offsets[i + 1]);
  const first = all.sort((u, v) => degree(graph, v) - degree(graph, u)).subarray(0, MOST_NEIGHBOURS);
  const names = Array.from(first, (v) => shorten(scene.name(t, nodes[v]), 1, 16)).join(", ");
  const more = all.length > first.length ? ` and ${grouped(all.length - first.length)} more` : "";
  return part("neighbours", html("b", {}, counted(all.length, "neighbour")), ` ${names}${more}`);
}

function describe(scene: Scene, t: number, track: number): Node[] {
  const i = scene.node(t, track);
  const wasThere = t > 0 && scene.node(t - 1, track) >= 0;
  const known =
    i >= 0 ? t : wasThere ? t - 1 : scene.snapshots.findIndex((_, s) => scene.node(s, track) >= 0);
  const name = scene.name(known, track);
  const now = scene.attributes(known, track) ?? {};
  const before = i >= 0 && wasThere ? (scene.attributes(t - 1, track) ?? {}) : now;
  const changed = changedAttributes(before, now);
  const rows = [...new Set([...changed, ...Object.keys(now).filter((key) => key !== "label")])]
    .slice(0, MOST_ATTRIBUTES)
    .map((key) => [
      key,
      (changed.includes(key) ? `${shown(getOwn(before, key))} → ` : "") + shown(getOwn(now, key)),
    ]);
  if (name !== scene.ids[track]) rows.unshift(["id", shown(scene.ids[track])]);

  const status =
    i < 0
      ? wasThere
        ? "removed"
        : "absent"
      : t > 0 && !wasThere
        ? "added"
        : changed.length
          ? "changed"
          : "";
  const badge = status && html("span", { class: `simmatch-status simmatch-${status}` }, status);
  const cells = rows.flatMap(([key, value]) => [html("dt", {}, shown(key)), html("dd", {}, value)]);
  return [
    part("name", html("b", {}, shorten(name, 1, 100)), badge),
    ...(cells.length > 0 ? [html("dl", {}, ...cells)] : []),
    ...(i >= 0 ? [neighbours(scene, t, i)] : []),
  ];
}

export class Card {
  readonly element = html("div", { class: "simmatch-card", hidden: "" });
  private readonly close: HTMLButtonElement;
  private showing: unknown[] = [];

  constructor(onClose: () => void) {
    this.close = button("close", "Stop following", onClose);
  }

  /** Beside the pixel `at`, for a node that is pointed at; otherwise in a corner, for one that is followed. */
  show(scene: Scene, t: number, track: number, rect: Rect, at?: Point): void {
    const { element } = this;
    element.hidden = track < 0;
    if (track < 0) return;
    const next = [scene, t, track, !at];
    if (next.some((value, i) => value !== this.showing[i])) {
      element.replaceChildren(...describe(scene, t, track), at ? "" : this.close);
      element.classList.toggle("simmatch-followed", !at);
      element.setAttribute("role", at ? "tooltip" : "status");
      this.showing = next;
    }
    element.style.translate = "";
    if (!at) return;
    // It goes outward from the node, where it hides the fewest neighbours.
    const { offsetWidth: width, offsetHeight: height } = element;
    const beside = (place: number, size: number, room: number): number => {
      const sides = [place + 18, place - 18 - size].filter((start) => start >= 4 && start + size <= room - 4);
      return sides.at(place > room / 2 ? 0 : -1) ?? clamp(place - size / 2, 4, room - size - 4);
    };
    element.style.translate = `${beside(at.x, width, rect.width)}px ${beside(at.y, height, rect.height)}px`;
  }
}
