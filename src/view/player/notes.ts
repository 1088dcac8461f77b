// Notes on the stage about what is left out of it, each with the way to undo that.
import { counted, grouped } from "../../graph/words.ts";
import { plainText } from "../text.ts";
import { html, icon, part } from "./dom.ts";
import { NO_FILTER } from "./panels/filter.ts";
import { action, refill, type PanelHost } from "./panels/parts.ts";
import type { Viewport } from "./stage/viewport.ts";

function chip(text: string, undo: string, run: () => void, sign: "close" | "fit" = "close"): HTMLElement {
  const element = action(undo, run, [html("span", {}, text), icon(sign)], "chip");
  element.title = undo;
  element.ariaLabel = `${text}. ${undo}`;
  return element;
}

export class Notes {
  readonly element = part("notes");
  private readonly host: PanelHost;
  private readonly viewport: Viewport;
  /** The texts on show. While they stay the same, so do the buttons, which may be under the pointer. */
  private texts = "";

  constructor(host: PanelHost, viewport: Viewport) {
    this.host = host;
    this.viewport = viewport;
  }

  update(): void {
    const notes = [...this.filter(), ...this.group(), ...this.strays()];
    const texts = notes.map(({ ariaLabel }) => ariaLabel).join();
    if (texts !== this.texts) refill(this.element, ...notes);
    this.texts = texts;
  }

  private filter(): HTMLElement[] {
    const { host } = this;
    const { whole, part: passing, groups } = host.shown();
    if (passing === whole) return [];
    const [left, all] = [passing, whole].map(({ scene }) => scene.snapshots[host.snapshot()]);
    const counts = `${grouped(left.nodes.length)} of ${counted(all.nodes.length, "node")}, ${grouped(left.data.edges.length)} of ${counted(all.data.edges.length, "edge")}`;
    return [
      chip(counts, "Clear the filter", () => host.configure(NO_FILTER)),
      ...(groups?.rooms ? [] : [action("zoom", () => this.viewport.enclose(), ["Zoom\u00a0there"], "chip")]),
    ];
  }

  private group(): HTMLElement[] {
    const { host } = this;
    const { groups } = host.shown();
    if (!groups || groups.chosen < 0) return [];
    const title = plainText(groups.history.title(host.snapshot(), groups.chosen));
    const undo = groups.rooms ? "Close the group" : "Show all groups";
    return [chip(title, undo, () => host.configure({ group: undefined }))];
  }

  private strays(): HTMLElement[] {
    const { viewport } = this;
    const count = viewport.isFollowing ? viewport.strays(this.host.snapshot()) : 0;
    if (count === 0) return [];
    const far = counted(count, "far node");
    return viewport.framing === "core"
      ? [chip(`${far} out of view`, "Show far nodes", () => viewport.setFraming("all"), "fit")]
      : [chip(`${far} in view`, "Leave far nodes out", () => viewport.setFraming("core"))];
  }
}
