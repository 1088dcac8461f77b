// The buttons, the caption and the track, with the key and the groups over time. In a low player those two are
// folded away.
import { summary } from "../../scene/sheets/legend.ts";
import { SteadyAxis, type Axis } from "../../scene/time/axis.ts";
import { clockText } from "../../scene/time/moments.ts";
import { plainText } from "../../text.ts";
import { button, html, icon, part, patch, svg } from "../dom.ts";
import type { Shown } from "../shown/shown.ts";
import type { PlayerSettings } from "../types.ts";
import { Bands } from "./bands.ts";
import { drawChart } from "./chart.ts";
import type { Clock } from "./clock.ts";
import { Legend } from "./key.ts";
import { createSpeed } from "./speed.ts";

export interface TimelineHost {
  clock: Clock;
  reducedMotion(): boolean;
  shown(): Shown;
  settings(): PlayerSettings;
  configure(settings: PlayerSettings): void;
}

export class Timeline {
  readonly element: HTMLElement;
  readonly track: HTMLElement;
  /** The parts whose drawings depend on their size. */
  readonly charts: HTMLElement[];
  private readonly host: TimelineHost;
  private readonly legend: Legend;
  private readonly bands: Bands;
  private readonly speed: ReturnType<typeof createSpeed>;
  private readonly chart = svg({});
  private readonly head = part("head");
  private readonly label = html("b");
  private readonly place = html("small");
  private readonly play: HTMLButtonElement;
  private readonly steps: HTMLElement;
  private snapshot = -1;

  constructor(host: TimelineHost) {
    const { clock } = host;
    this.host = host;
    this.legend = new Legend((marks) => host.configure({ marks }));
    this.bands = new Bands(host);
    this.speed = createSpeed(host);
    const slider = { role: "slider", tabindex: "0", "aria-label": "Snapshot", "aria-valuemin": "1" };
    this.track = html("div", { class: "simmatch-track", ...slider }, this.chart, this.head);
    this.charts = [this.track, this.bands.elements[1]];
    this.play = button("play", "Play", () => (clock.playing ? clock.pause() : clock.play()));
    this.steps = part(
      "steps",
      button("back", "Previous snapshot", () => clock.step(-1)),
      this.play,
      button("forward", "Next snapshot", () => clock.step(1)),
    );
    const unfold = button("unfold", "Key and details", () => {
      unfold.ariaExpanded = String(this.element.classList.toggle("simmatch-unfolded"));
    });
    unfold.ariaExpanded = "false";
    const caption = part("caption", this.label, this.place);
    const status = part("status-line", caption, this.legend.element, this.speed.element);
    this.element = part(
      "timeline",
      part("transport", status, this.steps, this.track, unfold, ...this.bands.elements),
    );
    this.watchPointer();
  }

  private get axis(): Axis {
    return this.host.shown().axis;
  }

  /** In steps, a click goes to a snapshot, and a drag runs through the transitions and ends on the nearest. */
  private watchPointer(): void {
    const { track, host } = this;
    const timeAt = ({ clientX }: PointerEvent): number => {
      const { left, width } = track.getBoundingClientRect();
      return this.axis.timeAt((clientX - left) / width);
    };
    const settled = (time: number): number => (this.axis instanceof SteadyAxis ? time : Math.round(time));
    let start: number | undefined;
    track.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      track.setPointerCapture(event.pointerId);
      start = event.clientX;
      host.clock.pause();
      host.clock.seek(settled(timeAt(event)));
    });
    track.addEventListener("pointermove", (event) => {
      const time = timeAt(event);
      if (start === undefined) track.title = this.describe(settled(time));
      if (start === undefined || Math.abs(event.clientX - start) < 3) return;
      start = Infinity;
      host.clock.seek(host.reducedMotion() ? Math.round(time) : time);
    });
    track.addEventListener("lostpointercapture", () => {
      start = undefined;
      host.clock.runTo(settled(host.clock.time));
    });
  }

  private describe(time: number): string {
    const { axis } = this;
    if (axis instanceof SteadyAxis) return clockText(axis, time);
    const { scene } = this.host.shown().part;
    return `${plainText(scene.snapshots[time].data.label)}: ${summary(scene.diff(time), true)}`;
  }

  update(): void {
    const { part: figure, groups, axis } = this.host.shown();
    const isSteady = axis instanceof SteadyAxis;
    const isStill = axis.first === axis.last;
    this.snapshot = -1;
    this.legend.setFigure(figure);
    this.legend.element.hidden = isStill || isSteady || groups?.rooms !== undefined;
    this.steps.hidden = this.track.hidden = isStill;
    this.element.classList.toggle("simmatch-steady", isSteady);
    this.track.setAttribute("aria-valuemax", String(figure.scene.snapshots.length));
    this.speed.update();
    this.showTime();
    this.drawChart();
  }

  showTime(): void {
    const { time } = this.host.clock;
    const { axis } = this;
    const { scene } = this.host.shown().part;
    const count = scene.snapshots.length;
    this.head.style.left = `${100 * axis.share(time)}%`;
    this.bands.head.style.left = `${(100 * (time + 0.5)) / count}%`;
    const t = axis.snapshot(time);
    const label = axis instanceof SteadyAxis ? this.describe(time) : plainText(scene.snapshots[t].data.label);
    if (t === this.snapshot && label === this.label.textContent) return;
    this.label.textContent = label;
    this.track.setAttribute("aria-valuetext", axis instanceof SteadyAxis ? label : this.describe(t));
    if (t === this.snapshot) return;
    this.snapshot = t;
    this.legend.setStep(t);
    this.place.textContent = count > 1 ? `${t + 1} of ${count}` : summary(scene.diff(t), false);
    this.track.setAttribute("aria-valuenow", String(t + 1));
  }

  showPlaying(): void {
    const { playing } = this.host.clock;
    this.play.replaceChildren(icon(playing ? "pause" : "play"));
    this.play.ariaLabel = this.play.title = playing ? "Pause" : "Play";
  }

  drawChart(): void {
    const { clientWidth: width, clientHeight: height } = this.track;
    patch(this.chart, width > 0 ? drawChart(this.host.shown().part, this.axis, width, height) : []);
    this.bands.draw();
  }
}
