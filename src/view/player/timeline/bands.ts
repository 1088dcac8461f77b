// The alluvial diagram in its place under the timeline, and as a file.
import { drawingTag, sheetSvg, type Tag } from "../../paint/svg.ts";
import { clamp } from "../../scene/camera.ts";
import { alluvialSheet, drawAlluvial } from "../../scene/sheets/alluvial.ts";
import { FONT } from "../../text.ts";
import { button, html, part, patch, svg } from "../dom.ts";
import { download, svgBlob } from "../save.ts";
import type { Shown, ShownGroups } from "../shown/shown.ts";
import type { PlayerSettings } from "../types.ts";
import type { Clock } from "./clock.ts";

export interface BandsHost {
  clock: Clock;
  shown(): Shown;
  settings(): PlayerSettings;
  configure(settings: PlayerSettings): void;
}

export class Bands {
  readonly head = part("hairline");
  readonly elements: HTMLElement[];
  private readonly host: BandsHost;
  private readonly chart = svg({ "font-family": FONT });

  constructor(host: BandsHost) {
    this.host = host;
    const label = "The groups over time. The Groups panel has the same as a list.";
    const holder = html(
      "div",
      { class: "simmatch-bands", role: "img", "aria-label": label },
      this.chart,
      this.head,
    );
    holder.addEventListener("click", (event) => this.choose(event, host.shown().groups!));
    const save = button("save", "Save the groups over time as SVG", () => {
      const { title } = host.settings();
      const { whole, groups } = host.shown();
      download(svgBlob(sheetSvg(alluvialSheet(whole, groups!, { title }))), title, "groups");
    });
    this.elements = [part("beside-bands", save), holder];
  }

  /** Goes to the snapshot under the pointer, and singles out the group there. */
  private choose({ clientX, target }: MouseEvent, { history, chosen }: ShownGroups): void {
    const { left, width } = this.chart.getBoundingClientRect();
    const { length } = history.sizes;
    const group = Number((target as Element).closest("[data-group]")?.getAttribute("data-group") ?? -1);
    const t = clamp(Math.floor(((clientX - left) / width) * length), 0, length - 1);
    const again = group === chosen && t === this.host.clock.time;
    this.host.clock.pause();
    this.host.clock.seek(t);
    this.host.configure({ group: again ? undefined : history.names[group] });
  }

  draw(): void {
    const { groups, whole } = this.host.shown();
    for (const element of this.elements) element.hidden = !groups || whole.scene.snapshots.length < 2;
    const { clientWidth: width, clientHeight: height } = this.elements[1];
    if (!groups || width === 0) return patch(this.chart, []);
    const { bands, titles } = drawAlluvial(groups, whole.theme, { left: 0, top: 0, width, height }, 10);
    const tags = bands.map((band): Tag => ({
      name: "g",
      attributes: { "data-group": band.group },
      content: [{ name: "title", attributes: {}, content: band.title }, drawingTag(band)],
    }));
    patch(this.chart, [...tags, drawingTag(titles)]);
  }
}
