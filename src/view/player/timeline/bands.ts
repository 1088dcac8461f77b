// The alluvial diagram in its place under the timeline, and as a file.
import { serialize, type Tag } from "../../paint/svg.ts";
import { clamp } from "../../scene/camera.ts";
import { FONT, plainText, shorten } from "../../text.ts";
import { button, html, part, patch, svg } from "../dom.ts";
import { download, svgBlob } from "../save.ts";
import type { Shown, ShownGroups } from "../shown/shown.ts";
import type { PlayerSettings } from "../types.ts";
import { drawAlluvial } from "./alluvial.ts";
import type { Clock } from "./clock.ts";
import { tickLabels } from "./ticks.ts";

export interface BandsHost {
  clock: Clock;
  shown(): Shown;
  settings(): PlayerSettings;
  configure(settings: PlayerSettings): void;
}

/** Of the file, in pixels. */
const [WIDTH, HEIGHT, MARGIN, HEADING] = [1200, 560, 16, 40];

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
      download(svgBlob(this.toSvg(host.shown().groups!, title)), title, "groups");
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
    for (const element of this.elements) element.hidden = !groups;
    const { clientWidth: width, clientHeight: height } = this.elements[1];
    patch(this.chart, groups && width > 0 ? drawAlluvial(groups, whole.theme, width, height, 10) : []);
  }

  private toSvg(groups: ShownGroups, name?: string): string {
    const { whole } = this.host.shown();
    const { theme } = whole;
    const title = name ? `${plainText(name)}: groups over time` : "Groups over time";
    const [width, height] = [WIDTH - 2 * MARGIN, HEIGHT - HEADING - 3 * MARGIN];
    const heading = { x: MARGIN, y: MARGIN + 15, "font-size": 17, "font-weight": "bold", fill: theme.text };
    const content: Tag[] = [
      { name: "title", attributes: {}, content: title },
      { name: "rect", attributes: { width: WIDTH, height: HEIGHT, fill: theme.background } },
      { name: "text", attributes: heading, content: shorten(title, 18, width) },
      {
        name: "g",
        attributes: { transform: `translate(${MARGIN} ${MARGIN + HEADING})` },
        content: [
          ...drawAlluvial(groups, theme, width, height, 12),
          ...tickLabels(whole, width, height + MARGIN + 2),
        ],
      },
    ];
    const size = { width: WIDTH, height: HEIGHT, viewBox: `0 0 ${WIDTH} ${HEIGHT}` };
    const attributes = { xmlns: "http://www.w3.org/2000/svg", ...size, role: "img", "font-family": FONT };
    return serialize({ name: "svg", attributes, content });
  }
}
