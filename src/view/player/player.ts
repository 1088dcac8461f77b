// The player: its state, and the public methods that change it.
import type { Svg } from "@svgdotjs/svg.js";
import { InputError, quote } from "../../graph/errors.ts";
import type { Layout } from "../../graph/types.ts";
import { attributeNames } from "../scene/look/appearance.ts";
import { clamp } from "../scene/camera.ts";
import { paintSheet, type Context } from "../paint/canvas.ts";
import { THEMES } from "../scene/look/theme.ts";
import type { Sheet } from "../scene/drawing.ts";
import { Figure } from "../scene/figure.ts";
import { sheetSvg } from "../paint/svg.ts";
import { checkAtLeast, checkChoice } from "../options.ts";
import { DURATION, HOLD, snapshotAt } from "../scene/phase.ts";
import { Scene } from "../scene/scene.ts";
import { Clock } from "./timeline/clock.ts";
import { Controls } from "./controls.ts";
import { Stage } from "./stage/stage.ts";
import { stillSheet } from "./stage/still.ts";
import type { Player, PlayerEvents, PlayerOptions, PlayerSettings } from "./types.ts";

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
  private readonly stage: Stage;
  private readonly controls: Controls;
  private settings: PlayerSettings;
  private figure: Figure;

  /** `mount` puts the player's element in the page. It is called once the layout and options are found good. */
  constructor(
    draw: Svg,
    layout: Layout,
    options: PlayerOptions,
    mount: (signal: AbortSignal) => HTMLElement,
  ) {
    const { signal } = this.life;
    const { autoplay, time = 0, controls, timeline, ...settings } = options;
    checkTime(time);
    this.settings = settings;
    this.figure = this.createFigure(new Scene(layout), settings);
    const root = mount(signal);
    const reducedMotion = (): boolean => this.calm.matches;
    const shared = { settings: () => this.settings, configure: this.configure.bind(this), reducedMotion };
    const clock = (this.clock = new Clock({
      pace: () => {
        const { duration = DURATION, loop = false } = this.settings;
        return { last: this.last, duration, loop, reducedMotion: reducedMotion() };
      },
      onTime: () => this.showTime(),
      onPlaying: () => this.showPlaying(),
    }));
    clock.time = clamp(time, 0, this.last);
    const stage = (this.stage = new Stage(
      draw,
      {
        ...shared,
        time: () => clock.time,
        select: (id) => this.select(id),
        pause: () => clock.pause(),
        onDrop: (drop) => this.emit("dragend", drop),
      },
      signal,
    ));
    const host = {
      ...shared,
      player: this,
      stage,
      clock,
      scene: () => this.figure.scene,
      find: this.find.bind(this),
    };
    this.controls = new Controls(root, host, { controls, timeline }, signal);
    for (const query of [this.dark, this.calm])
      query.addEventListener("change", () => this.configure({}), { signal });
    this.showFigure();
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
    const track = id === null ? -1 : this.figure.scene.track(String(id));
    if (track === this.stage.selected) return;
    this.stage.selected = track;
    this.stage.paintFocus();
    this.stage.reveal();
    this.emit("select", this.selectedId);
  }

  fit(): void {
    this.stage.viewport.reset();
    this.stage.paint();
  }

  setLayout(layout: Layout): void {
    const { ids, snapshots } = this.figure.scene;
    const scene = new Scene(layout);
    const names = attributeNames(scene);
    const settings = { ...this.settings };
    if (!names.has(settings.colorBy!)) delete settings.colorBy;
    if (!names.get(settings.sizeBy!)) delete settings.sizeBy;
    this.figure = this.createFigure(scene, settings);
    this.settings = settings;
    const isSame =
      scene.snapshots.length === snapshots.length &&
      scene.ids.length === ids.length &&
      scene.ids.every((id, track) => id === ids[track]);
    if (isSame) return this.showFigure();

    const hadSelection = this.stage.selected >= 0;
    Object.assign(this.clock, { time: 0, target: undefined });
    this.stage.selected = -1;
    this.stage.viewport.reset();
    this.showFigure();
    if (hadSelection) this.emit("select", null);
    this.emit("time", 0);
  }

  configure(changes: PlayerSettings): void {
    const settings = { ...this.settings, ...changes };
    this.figure = this.createFigure(this.figure.scene, settings);
    this.settings = settings;
    this.showFigure();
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
    const { width, height } = this.stage.viewport.camera.rect;
    return sheetSvg(this.still(time, width, height));
  }

  drawOn(canvas: HTMLCanvasElement | OffscreenCanvas, time = this.time): void {
    const context = canvas.getContext("2d") as Context | null;
    if (!context) throw new InputError("the canvas has no 2D context");
    // On a large canvas, text and nodes grow with the picture.
    const { rect } = this.stage.viewport.camera;
    const zoom = Math.max(
      1,
      Math.min(canvas.width / Math.max(640, rect.width), canvas.height / Math.max(400, rect.height)),
    );
    paintSheet(context, this.still(time, canvas.width / zoom, canvas.height / zoom));
  }

  destroy(): void {
    this.listeners.clear();
    this.clock.pause();
    this.life.abort();
  }

  private get last(): number {
    return this.figure.scene.snapshots.length - 1;
  }

  private get selectedId(): string | null {
    return this.figure.scene.ids[this.stage.selected] ?? null;
  }

  private schemeOf({ theme = "auto" }: PlayerSettings): "light" | "dark" {
    return theme !== "auto" ? theme : this.dark.matches ? "dark" : "light";
  }

  private createFigure(scene: Scene, settings: PlayerSettings): Figure {
    checkChoice("theme", settings.theme, ["auto", "light", "dark"]);
    checkChoice("renderer", settings.renderer, ["auto", "svg", "canvas"]);
    checkAtLeast("duration", settings.duration, 1);
    // Without transitions, what was removed can only be seen if it stays marked.
    const marks = settings.marks ?? (this.calm.matches ? ["added", "removed"] : undefined);
    return new Figure(scene, THEMES[this.schemeOf(settings)], { ...settings, marks });
  }

  private showFigure(): void {
    this.controls.setFigure(this.figure, this.schemeOf(this.settings));
    this.stage.setFigure(this.figure);
  }

  private showTime(): void {
    this.stage.paint();
    this.stage.reveal();
    this.controls.timeline?.showTime();
    this.emit("time", this.time);
  }

  private showPlaying(): void {
    this.controls.timeline?.showPlaying();
    this.emit(this.playing ? "play" : "pause", undefined);
  }

  private find(id: string): void {
    const { scene } = this.figure;
    const isThere = (t: number): boolean => scene.node(t, scene.track(id)) >= 0;
    if (!isThere(snapshotAt(this.time))) this.seek(scene.snapshots.findIndex((_, t) => isThere(t)));
    this.select(id);
    this.stage.element.focus({ preventScroll: true });
  }

  private still(time: number, width: number, height: number): Sheet {
    checkTime(time);
    const { figure, settings, stage } = this;
    return stillSheet({
      figure,
      settings,
      viewport: stage.viewport,
      time: clamp(time, 0, this.last),
      width,
      height,
    });
  }

  private emit<Name extends keyof PlayerEvents>(name: Name, value: PlayerEvents[Name]): void {
    for (const entry of [...this.listeners]) if (entry.name === name) entry.listener(value as never);
  }
}
