// The buttons and the track. Each snapshot has a bar: up for what it added, down for what it removed.
import { drawingTag } from "../../paint/svg.ts";
import { tickTexts } from "../../scene/sheets/ticks.ts";
import { clamp } from "../../scene/camera.ts";
import type { Figure } from "../../scene/figure.ts";
import { summary } from "../../scene/sheets/legend.ts";
import type { Mark } from "../../options.ts";
import { snapshotAt } from "../../scene/phase.ts";
import { plainText } from "../../text.ts";
import type { Clock } from "./clock.ts";
import { button, html, icon, part, patch, svg } from "../dom.ts";
import type { Shown } from "../shown/shown.ts";
import type { PlayerSettings } from "../types.ts";
import { Bands } from "./bands.ts";
import { Legend } from "./key.ts";

export interface TimelineHost {
  clock: Clock;
  reducedMotion(): boolean;
  shown(): Shown;
  settings(): PlayerSettings;
  configure(settings: PlayerSettings): void;
}

/** In pixels: the height of all bars together, and the baseline of the labels. */
const [BARS, BASELINE] = [34, 52];

export class Timeline {
  readonly element: HTMLElement;
  readonly track: HTMLElement;
  private readonly host: TimelineHost;
  private readonly legend: Legend;
  private readonly bands: Bands;
  private readonly chart = svg({});
  private readonly head = part("head");
  private readonly label = html("b");
  private readonly place = html("small");
  private readonly play: HTMLButtonElement;
  private readonly transport: HTMLElement;
  private figure!: Figure;
  private snapshot = -1;

  constructor(host: TimelineHost) {
    const { clock } = host;
    this.host = host;
    this.legend = new Legend((marks) => host.configure({ marks }));
    this.bands = new Bands(host);
    const slider = { role: "slider", tabindex: "0", "aria-label": "Snapshot", "aria-valuemin": "1" };
    this.track = html("div", { class: "simmatch-track", ...slider }, this.chart, this.head);
    this.play = button("play", "Play", () => (clock.playing ? clock.pause() : clock.play()));
    this.transport = part(
      "transport",
      part(
        "steps",
        button("back", "Previous snapshot", () => clock.step(-1)),
        this.play,
        button("forward", "Next snapshot", () => clock.step(1)),
      ),
      this.track,
      ...this.bands.elements,
    );
    const caption = part("caption", this.label, this.place);
    this.element = part("timeline", part("status-line", caption, this.legend.element), this.transport);
    this.watchPointer();
  }

  private get count(): number {
    return this.figure.scene.snapshots.length;
  }

  /** A click goes to a snapshot. A drag runs through the transitions, and ends on the nearest snapshot. */
  private watchPointer(): void {
    const { track, host } = this;
    const timeAt = ({ clientX }: PointerEvent): number => {
      const { left, width } = track.getBoundingClientRect();
      return clamp(((clientX - left) / width) * this.count - 0.5, 0, this.count - 1);
    };
    let start: number | undefined;
    track.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      track.setPointerCapture(event.pointerId);
      start = event.clientX;
      host.clock.pause();
      host.clock.seek(Math.round(timeAt(event)));
    });
    track.addEventListener("pointermove", (event) => {
      const time = timeAt(event);
      if (start === undefined) track.title = this.describe(Math.round(time));
      if (start === undefined || Math.abs(event.clientX - start) < 3) return;
      start = Infinity;
      host.clock.seek(host.reducedMotion() ? Math.round(time) : time);
    });
    track.addEventListener("lostpointercapture", () => {
      start = undefined;
      host.clock.runTo(Math.round(host.clock.time));
    });
  }

  private describe(t: number): string {
    const { scene } = this.figure;
    return `${plainText(scene.snapshots[t].data.label)}: ${summary(scene.diff(t), true)}`;
  }

  update(): void {
    const { part: figure, groups } = this.host.shown();
    this.figure = figure;
    this.snapshot = -1;
    this.legend.setFigure(figure);
    this.legend.element.hidden = this.count < 2 || groups?.rooms !== undefined;
    this.transport.hidden = this.count < 2;
    this.track.setAttribute("aria-valuemax", String(this.count));
    this.showTime();
    this.drawChart();
  }

  showTime(): void {
    const { time } = this.host.clock;
    this.head.style.left = this.bands.head.style.left = `${(100 * (time + 0.5)) / this.count}%`;
    const t = snapshotAt(time);
    if (t === this.snapshot) return;
    this.snapshot = t;
    this.legend.setStep(t);
    const { scene } = this.figure;
    this.label.textContent = plainText(scene.snapshots[t].data.label);
    this.place.textContent = this.count > 1 ? `${t + 1} of ${this.count}` : summary(scene.diff(t), false);
    this.track.setAttribute("aria-valuenow", String(t + 1));
    this.track.setAttribute("aria-valuetext", this.describe(t));
  }

  showPlaying(): void {
    const { playing } = this.host.clock;
    this.play.replaceChildren(icon(playing ? "pause" : "play"));
    this.play.ariaLabel = this.play.title = playing ? "Pause" : "Play";
  }

  drawChart(): void {
    const { scene, theme } = this.figure;
    const width = this.track.clientWidth;
    const pitch = width / this.count;
    const amounts = (mark: Mark): number[] =>
      scene.snapshots.map((_, t) => scene.diff(t).nodes.counts[mark] + scene.diff(t).edges.counts[mark]);
    const [added, removed] = [amounts("added"), amounts("removed")];
    const [up, down] = [added, removed].map((list) => list.reduce((a, b) => Math.max(a, b)));
    const unit = BARS / (up + down || 1);
    const axis = Math.round(3 + (up + down > 0 ? up * unit : BARS / 2)) + 0.5;
    const side = clamp(0.6 * pitch, 0.5, 22);
    const bars = (list: number[], sign: number): string =>
      list
        .map((amount, t) => {
          const height = sign * Math.max(1.5, amount * unit);
          return amount > 0
            ? `M${(t + 0.5) * pitch - side / 2} ${axis + sign}v${height}h${side}v${-height}z`
            : "";
        })
        .join("");
    const ticks = pitch < 4 ? [] : added.map((_, t) => `M${(t + 0.5) * pitch} ${axis - 2}v4`);
    const hollow = { fill: theme.removed, "fill-opacity": 0.25, stroke: theme.removed };
    patch(this.chart, [
      {
        name: "path",
        attributes: { d: `M0 ${axis}H${width}${ticks.join("")}`, stroke: theme.muted, opacity: 0.5 },
      },
      { name: "path", attributes: { class: "added", d: bars(added, -1), fill: theme.added } },
      { name: "path", attributes: { class: "removed", d: bars(removed, 1), ...hollow } },
      drawingTag({ name: "ticks", layers: [], texts: tickTexts(this.figure, 0, width, BASELINE) }),
    ]);
    this.bands.draw();
  }
}
