// The player: its state, and the public methods that change it.
import { SVG, type Svg } from "@svgdotjs/svg.js";
import { checkChoice } from "../../graph/checks.ts";
import { InputError } from "../../graph/errors.ts";
import type { Layout, LayoutSnapshot } from "../../graph/types.ts";
import { paintSheet, type Context } from "../paint/canvas.ts";
import { sheetSvg } from "../paint/svg.ts";
import { clamp } from "../scene/camera.ts";
import type { Sheet } from "../scene/drawing.ts";
import { THEMES } from "../scene/look/theme.ts";
import { diffPhases, HOLD } from "../scene/phase.ts";
import { SteadyAxis } from "../scene/time/axis.ts";
import { frameAt } from "../scene/time/motion.ts";
import { Controls } from "./controls.ts";
import { extended, isBlank, orBlank } from "./live.ts";
import { NO_FILTER } from "./panels/filter.ts";
import { checkTime, resolve, usableIn } from "./settings.ts";
import type { EarlierGroups } from "./shown/groups.ts";
import { groupAt, roomAt, Source, type Shown } from "./shown/shown.ts";
import { Stage, type Timing } from "./stage/stage.ts";
import { stillSheet } from "./stage/still.ts";
import { Viewport } from "./stage/viewport.ts";
import { Clock } from "./timeline/clock.ts";
import type { Player, PlayerEvents, PlayerOptions, PlayerSettings } from "./types.ts";

/** The old graph of a diff with what it loses, and the new with what it gains. */
const SIDES = [0, 1].map((side): Timing => ({
  snapshot: () => 1,
  frame: (figure, camera) => figure.frame(diffPhases(figure.marks)[side], camera),
}));

export class GraphPlayer implements Player {
  private readonly life = new AbortController();
  private readonly listeners = new Set<{ name: keyof PlayerEvents; listener: (value: never) => void }>();
  private readonly dark = matchMedia("(prefers-color-scheme: dark)");
  private readonly calm = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly clock: Clock;
  private readonly paired: boolean;
  private readonly viewport: Viewport;
  private readonly stages: Stage[];
  private readonly controls: Controls;
  private settings: PlayerSettings;
  private source: Source;
  private shown: Shown;
  /** Whether snapshots are being added. What the settings ask for may then come later, or have gone. */
  private isLive = false;
  /** How many players it follows. */
  private leaders = 0;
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
    const { autoplay, time = -Infinity, controls, timeline, ...settings } = options;
    checkTime(time);
    this.paired = paired;
    this.settings = settings;
    this.source = this.sourceOf(orBlank(layout), settings);
    this.shown = this.prepare(this.source, settings);
    const root = mount(signal);
    const reducedMotion = (): boolean => this.calm.matches;
    const clock = (this.clock = new Clock({
      pace: () => {
        const { loop = false } = this.settings;
        return { axis: this.shown.axis, duration: this.duration, loop, reducedMotion: reducedMotion() };
      },
      onTime: () => this.showTime(),
      onPlaying: () => this.showPlaying(),
    }));
    clock.time = clamp(time, this.shown.axis.first, this.shown.axis.last);
    // Drawings that are compared keep one view, and so does one with pins, which would seem to move.
    const holdsStill = (): boolean =>
      paired || timeline !== undefined || this.leaders > 0 || Boolean(this.settings.pinned?.length);
    // Only the controls can tell that nodes are out of view.
    this.viewport = new Viewport(
      { time: () => clock.time, reducedMotion, holdsStill, onMove: () => this.paint() },
      controls === false ? "all" : "core",
    );
    const host = {
      player: this,
      clock,
      viewport: this.viewport,
      reducedMotion,
      shown: () => this.shown,
      settings: () => this.settings,
      configure: this.configure.bind(this),
      snapshot: () => this.snapshot,
      selected: () => this.selected,
      select: this.select.bind(this),
      pause: () => clock.pause(),
      frame: () => this.frame(),
      onDrop: (drop: PlayerEvents["dragend"]) => this.emit("dragend", drop),
    };
    const running: Timing = {
      snapshot: host.snapshot,
      frame: (figure, camera) =>
        frameAt(
          figure,
          this.shown.axis,
          clock.time,
          { duration: this.duration, running: clock.playing },
          camera,
        ),
    };
    this.stages = (paired ? SIDES : [running]).map(
      (timing, i) => new Stage(i ? SVG() : draw, host, timing, signal),
    );
    this.controls = new Controls(root, { ...host, stages: this.stages }, { controls, timeline }, signal);
    for (const query of [this.dark, this.calm])
      query.addEventListener("change", () => this.configure({}), { signal });
    this.show();
    this.viewport.approach(roomAt(this.shown, this.snapshot), true);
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
      known === null || !this.shown.groups?.rooms ? undefined : groupAt(this.shown, this.snapshot, known);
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
    const source = this.sourceOf(orBlank(layout), this.settings);
    const { scene } = source;
    const isSame =
      scene.snapshots.length === snapshots.length &&
      scene.ids.length === ids.length &&
      scene.ids.every((id, track) => id === ids[track]);
    const settings = { ...this.settings, ...(isSame ? {} : { ...NO_FILTER, group: undefined }) };
    this.adopt(source, isBlank(source.layout) ? settings : usableIn(scene, settings));
    if (isSame) return this.show();

    const hadSelection = this.selected !== null;
    Object.assign(this.clock, { time: this.shown.axis.first, target: undefined });
    this.selected = null;
    this.show();
    this.viewport.reset();
    if (hadSelection) this.emit("select", null);
    this.emit("time", this.time);
  }

  add(snapshot: LayoutSnapshot): void {
    if (this.life.signal.aborted) return;
    const { clock, settings } = this;
    const { layout, dropped } = extended(this.source.layout, snapshot, settings.maxSnapshots);
    const { groups } = this.shown;
    const [time, goesOn] = [this.time, clock.isAtEnd && !clock.playing];
    this.isLive = true;
    this.adopt(this.sourceOf(layout, settings), settings, groups && { ...groups, dropped }, dropped);
    const isGone = this.selected !== null && this.source.scene.track(this.selected) < 0;
    if (isGone) this.selected = null;
    this.show(dropped);
    if (isGone) this.emit("select", null);
    if (this.time !== time) this.emit("time", this.time);
    if (!goesOn) return;
    if (this.shown.axis instanceof SteadyAxis && !settings.loop) clock.play();
    else clock.runTo(Infinity);
  }

  configure(changes: PlayerSettings): void {
    const settings = { ...this.settings, ...changes };
    const { source, time } = this;
    const before = this.shown.groups;
    this.adopt(
      settings.labelBy === this.settings.labelBy ? source : this.sourceOf(source.layout, settings),
      settings,
    );
    this.show();
    const { groups } = this.shown;
    if (!before?.rooms !== !groups?.rooms || (groups?.rooms && groups.chosen !== before?.chosen))
      this.viewport.approach(roomAt(this.shown, this.snapshot));
    this.emit("configure", changes);
    if (this.time !== time) this.emit("time", this.time);
  }

  follow(leader: Player): () => void {
    this.pause();
    this.leaders++;
    this.frame();
    this.seek(leader.time);
    const stops = [
      leader.on("time", (time) => this.seek(time)),
      leader.on("configure", (changes) => "marks" in changes && this.configure({ marks: changes.marks })),
      leader.on("select", (id) => this.select(id)),
      this.on("select", (id) => leader.select(id)),
    ];
    const stop = (): void => {
      if (stops.length > 0) this.leaders--;
      for (const remove of stops.splice(0)) remove();
    };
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
    return sheetSvg(this.still(time, width, height, false));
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
    paintSheet(context, this.still(time, canvas.width / zoom, canvas.height / zoom, true));
  }

  destroy(): void {
    this.listeners.clear();
    this.clock.pause();
    this.viewport.stop();
    this.life.abort();
  }

  private get snapshot(): number {
    return this.shown.axis.snapshot(this.time);
  }

  private get duration(): number {
    return this.settings.duration ?? this.shown.axis.duration;
  }

  private schemeOf({ theme = "auto" }: PlayerSettings): "light" | "dark" {
    return theme !== "auto" ? theme : this.dark.matches ? "dark" : "light";
  }

  private sourceOf(layout: Layout, { labelBy }: PlayerSettings): Source {
    return new Source(layout, isBlank(layout) ? undefined : labelBy);
  }

  private prepare(source: Source, settings: PlayerSettings, earlier?: EarlierGroups): Shown {
    const usable = this.isLive || isBlank(source.layout) ? usableIn(source.scene, settings) : settings;
    const resolved = resolve(usable, source.scene, this.calm.matches, this.paired);
    return source.show(THEMES[this.schemeOf(settings)], resolved, earlier);
  }

  /** If it throws, nothing has changed. */
  private adopt(source: Source, settings: PlayerSettings, earlier?: EarlierGroups, dropped = 0): void {
    const wasSteady = this.shown.axis instanceof SteadyAxis;
    this.shown = this.prepare(source, settings, earlier);
    [this.source, this.settings] = [source, settings];
    if (wasSteady && !(this.shown.axis instanceof SteadyAxis)) this.clock.time = Math.round(this.time);
    this.clock.shift(dropped);
  }

  private show(dropped?: number): void {
    this.controls.update(this.schemeOf(this.settings));
    for (const stage of this.stages) stage.update();
    this.frame(dropped);
  }

  private frame(dropped?: number): void {
    this.viewport.frame(this.shown, this.stages[0].rect, dropped);
  }

  private paint(): void {
    for (const stage of this.stages) stage.paint();
    this.controls.showNotes();
  }

  private showTime(): void {
    this.paint();
    this.stages[0].reveal();
    this.controls.showTime();
    this.emit("time", this.time);
  }

  private showPlaying(): void {
    if (this.shown.axis instanceof SteadyAxis && !this.life.signal.aborted) this.paint();
    this.controls.timeline?.showPlaying();
    this.emit(this.playing ? "play" : "pause", undefined);
  }

  private still(time: number, width: number, height: number, isFrame: boolean): Sheet {
    checkTime(time);
    const { shown, settings, viewport } = this;
    return stillSheet({
      shown,
      settings,
      viewport,
      time: clamp(time, shown.axis.first, shown.axis.last),
      width,
      height,
      isFrame,
    });
  }

  private emit<Name extends keyof PlayerEvents>(name: Name, value: PlayerEvents[Name]): void {
    for (const entry of [...this.listeners]) if (entry.name === name) entry.listener(value as never);
  }
}
