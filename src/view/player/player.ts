// The player: its state, and the public methods that change it.
import { SVG, type Svg } from "@svgdotjs/svg.js";
import { InputError, quote } from "../../graph/errors.ts";
import type { Layout } from "../../graph/types.ts";
import { checkChoice } from "../../graph/checks.ts";
import { checkAtLeast } from "../options.ts";
import { paintSheet, type Context } from "../paint/canvas.ts";
import { sheetSvg } from "../paint/svg.ts";
import { clamp } from "../scene/camera.ts";
import type { Sheet } from "../scene/drawing.ts";
import { attributeNames } from "../scene/look/appearance.ts";
import { THEMES } from "../scene/look/theme.ts";
import { diffPhases, DURATION, HOLD, phaseAt, snapshotAt } from "../scene/phase.ts";
import { Controls } from "./controls.ts";
import { NO_FILTER } from "./panels/filter.ts";
import { groupAt, roomAt, Source, type Shown } from "./shown/shown.ts";
import { Stage, type Timing } from "./stage/stage.ts";
import { stillSheet } from "./stage/still.ts";
import { Viewport } from "./stage/viewport.ts";
import { Clock } from "./timeline/clock.ts";
import type { Player, PlayerEvents, PlayerOptions, PlayerSettings } from "./types.ts";

/** The old graph of a diff with what it loses, and the new with what it gains. */
const SIDES: Timing[] = [0, 1].map((side) => ({ time: () => 1, phase: (marks) => diffPhases(marks)[side] }));

function checkTime(time: unknown): void {
  if (typeof time !== "number" || Number.isNaN(time))
    throw new InputError(`a time must be a number, not ${quote(time)}`);
}

export class GraphPlayer implements Player {
  private readonly life = new AbortController();
  private readonly listeners = new Set<{ name: keyof PlayerEvents; listener: (value: never) => void }>();
  private readonly dark = matchMedia("(prefers-color-scheme: dark)");
  private readonly calm = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly clock: Clock;
  private readonly viewport = new Viewport(() => this.stages.forEach((stage) => stage.paint()));
  private readonly stages: Stage[];
  private readonly controls: Controls;
  private settings: PlayerSettings;
  private source: Source;
  private shown: Shown;
  private selected: string | null = null;

  /**
   * `mount` puts the player's element in the page. It is called once the layout and options are found good.
   * A `paired` player has no time: it shows a layout's two snapshots side by side.
   */
  constructor(
    draw: Svg,
    layout: Layout,
    options: PlayerOptions,
    mount: (signal: AbortSignal) => HTMLElement,
    paired = false,
  ) {
    const { signal } = this.life;
    const { autoplay, time = 0, controls, timeline, ...settings } = options;
    checkTime(time);
    this.settings = settings;
    this.source = new Source(layout);
    this.shown = this.prepare(this.source, settings);
    const root = mount(signal);
    const reducedMotion = (): boolean => this.calm.matches;
    const clock = (this.clock = new Clock({
      pace: () => {
        const { duration = DURATION, loop = false } = this.settings;
        return { last: this.last, duration, loop, reducedMotion: reducedMotion() };
      },
      onTime: () => this.showTime(),
      onPlaying: () => this.showPlaying(),
    }));
    clock.time = clamp(time, 0, this.last);
    const host = {
      player: this,
      clock,
      viewport: this.viewport,
      reducedMotion,
      shown: () => this.shown,
      settings: () => this.settings,
      configure: this.configure.bind(this),
      snapshot: () => snapshotAt(clock.time),
      selected: () => this.selected,
      select: this.select.bind(this),
      pause: () => clock.pause(),
      frame: () => this.frame(),
      onDrop: (drop: PlayerEvents["dragend"]) => this.emit("dragend", drop),
    };
    const running: Timing = { time: () => clock.time, phase: (marks) => phaseAt(clock.time, marks) };
    this.stages = (paired ? SIDES : [running]).map(
      (timing, i) => new Stage(i ? SVG() : draw, host, timing, signal),
    );
    this.controls = new Controls(root, { ...host, stages: this.stages }, { controls, timeline }, signal);
    for (const query of [this.dark, this.calm])
      query.addEventListener("change", () => this.configure({}), { signal });
    this.show();
    this.viewport.approach(roomAt(this.shown, snapshotAt(this.time)), true);
    if (autoplay && !reducedMotion()) clock.play(HOLD);
  }

  get time(): number {
    return this.clock.time;
  }

  get playing(): boolean {
    return this.clock.playing;
  }

  play(): void {
    if (!this.life.signal.aborted) this.clock.play();
  }

  pause(): void {
    this.clock.pause();
  }

  seek(time: number): void {
    checkTime(time);
    this.clock.seek(time);
  }

  step(count = 1): void {
    checkTime(count);
    this.clock.step(Math.round(count));
  }

  select(id: string | null): void {
    const known = id !== null && this.source.scene.track(String(id)) >= 0 ? String(id) : null;
    if (known === this.selected) return;
    this.selected = known;
    // A node in a closed group could not be seen.
    const group =
      known === null || !this.shown.groups?.rooms
        ? undefined
        : groupAt(this.shown, snapshotAt(this.time), known);
    if (group !== undefined && group !== this.settings.group) this.configure({ group });
    else for (const stage of this.stages) stage.reveal();
    for (const stage of this.stages) stage.paintFocus();
    this.controls.showSelection();
    this.emit("select", known);
  }

  fit(): void {
    this.viewport.reset();
  }

  setLayout(layout: Layout): void {
    const { ids, snapshots } = this.source.scene;
    const source = new Source(layout);
    const { scene } = source;
    const isSame =
      scene.snapshots.length === snapshots.length &&
      scene.ids.length === ids.length &&
      scene.ids.every((id, track) => id === ids[track]);
    const names = attributeNames(scene);
    const settings = { ...this.settings, ...(isSame ? {} : { ...NO_FILTER, group: undefined }) };
    if (!names.has(settings.colorBy!)) delete settings.colorBy;
    if (!names.get(settings.sizeBy!)) delete settings.sizeBy;
    this.shown = this.prepare(source, settings);
    [this.source, this.settings] = [source, settings];
    if (isSame) return this.show();

    const hadSelection = this.selected !== null;
    Object.assign(this.clock, { time: 0, target: undefined });
    this.selected = null;
    this.show();
    this.viewport.reset();
    if (hadSelection) this.emit("select", null);
    this.emit("time", 0);
  }

  configure(changes: PlayerSettings): void {
    const settings = { ...this.settings, ...changes };
    const before = this.shown.groups;
    this.shown = this.prepare(this.source, settings);
    this.settings = settings;
    this.show();
    const { groups } = this.shown;
    if (!before?.rooms !== !groups?.rooms || (groups?.rooms && groups.chosen !== before?.chosen))
      this.viewport.approach(roomAt(this.shown, snapshotAt(this.time)), this.calm.matches);
    this.emit("configure", changes);
  }

  follow(leader: Player): () => void {
    this.pause();
    this.seek(leader.time);
    const stops = [
      leader.on("time", (time) => this.seek(time)),
      leader.on("configure", (changes) => "marks" in changes && this.configure({ marks: changes.marks })),
      leader.on("select", (id) => this.select(id)),
      this.on("select", (id) => leader.select(id)),
    ];
    const stop = (): void => stops.forEach((remove) => remove());
    this.life.signal.addEventListener("abort", stop);
    return stop;
  }

  on<Name extends keyof PlayerEvents>(name: Name, listener: (value: PlayerEvents[Name]) => void): () => void {
    checkChoice("an event's name", name, ["time", "play", "pause", "select", "dragend", "configure"]);
    const entry = { name, listener };
    this.listeners.add(entry);
    return () => void this.listeners.delete(entry);
  }

  toSvg(time = this.time): string {
    const { width, height } = this.viewport.camera.rect;
    return sheetSvg(this.still(time, width, height));
  }

  drawOn(canvas: HTMLCanvasElement | OffscreenCanvas, time = this.time): void {
    const context = canvas.getContext("2d") as Context | null;
    if (!context) throw new InputError("the canvas has no 2D context");
    // On a large canvas, text and nodes grow with the picture.
    const { rect } = this.viewport.camera;
    const zoom = Math.max(
      1,
      Math.min(canvas.width / Math.max(640, rect.width), canvas.height / Math.max(400, rect.height)),
    );
    paintSheet(context, this.still(time, canvas.width / zoom, canvas.height / zoom));
  }

  destroy(): void {
    this.listeners.clear();
    this.clock.pause();
    this.viewport.stop();
    this.life.abort();
  }

  private get last(): number {
    return this.source.scene.snapshots.length - 1;
  }

  private schemeOf({ theme = "auto" }: PlayerSettings): "light" | "dark" {
    return theme !== "auto" ? theme : this.dark.matches ? "dark" : "light";
  }

  private prepare(source: Source, settings: PlayerSettings): Shown {
    checkChoice("theme", settings.theme ?? "auto", ["auto", "light", "dark"]);
    checkChoice("renderer", settings.renderer ?? "auto", ["auto", "svg", "canvas"]);
    checkAtLeast("duration", settings.duration, 1);
    // Without transitions, what was removed can only be seen if it stays marked.
    const usual = this.calm.matches ? (["added", "removed"] as const) : undefined;
    // Marks would fight with the colours of groups.
    const marks = settings.marks ?? (settings.communities ? [] : usual);
    return source.show(THEMES[this.schemeOf(settings)], { ...settings, marks });
  }

  private show(): void {
    this.controls.update(this.schemeOf(this.settings));
    for (const stage of this.stages) stage.update();
    this.frame();
  }

  private frame(): void {
    this.viewport.frame(this.shown, this.stages[0].rect);
  }

  private showTime(): void {
    for (const stage of this.stages) stage.paint();
    this.stages[0].reveal();
    this.controls.showTime();
    this.emit("time", this.time);
  }

  private showPlaying(): void {
    this.controls.timeline?.showPlaying();
    this.emit(this.playing ? "play" : "pause", undefined);
  }

  private still(time: number, width: number, height: number): Sheet {
    checkTime(time);
    const { shown, settings, viewport } = this;
    return stillSheet({ shown, settings, viewport, time: clamp(time, 0, this.last), width, height });
  }

  private emit<Name extends keyof PlayerEvents>(name: Name, value: PlayerEvents[Name]): void {
    for (const entry of [...this.listeners]) if (entry.name === name) entry.listener(value as never);
  }
}
