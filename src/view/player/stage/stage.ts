// The drawing of a player, and what the pointer does to it.
import type { Svg } from "@svgdotjs/svg.js";
import type { Point } from "../../../graph/types.ts";
import { unproject, type Camera, type Rect } from "../../scene/camera.ts";
import type { Drawing } from "../../scene/drawing.ts";
import type { Figure } from "../../scene/figure.ts";
import {
  edgeOutline,
  neighbourhood,
  outline,
  pick,
  pickEdge,
  trail,
  visibleNode,
} from "../../scene/focus.ts";
import type { Frame } from "../../scene/frame.ts";
import { SteadyAxis } from "../../scene/time/axis.ts";
import { describeEdge, describeNode } from "../describe.ts";
import { html, part } from "../dom.ts";
import { closedName } from "../shown/closed.ts";
import type { Shown } from "../shown/shown.ts";
import type { PlayerEvents, PlayerSettings } from "../types.ts";
import { MOUSE_REACH, watchGestures, type Gestures } from "./gestures.ts";
import { openRoom } from "./open-room.ts";
import { Surface } from "./surface.ts";
import { summariseNode, Tooltip } from "./tooltip.ts";
import type { Viewport } from "./viewport.ts";

export interface StageHost {
  viewport: Viewport;
  shown(): Shown;
  settings(): PlayerSettings;
  configure(settings: PlayerSettings): void;
  selected(): string | null;
  select(id: string | null): void;
  pause(): void;
  onDrop(drop: PlayerEvents["dragend"]): void;
}

/** The moment that a stage shows. */
export interface Timing {
  snapshot(): number;
  frame(figure: Figure, camera: Camera): Frame;
}

/** Above this many nodes and edges in a frame, SVG cannot keep up with an animation. */
const MOST_IN_SVG = 3000;
/** Nor can it above this many in continuous time, where shapes pass from layer to layer in every frame as they fade. */
const MOST_FADING = 600;
/** For a player that is hidden, or not yet in the page. */
const FALLBACK = { width: 800, height: 500 };
/** The pointer must rest on an edge for these milliseconds, or each edge that it crosses would flash. */
const EDGE_DELAY = 200;

export class Stage implements Gestures {
  /** The drawing with its tooltip. */
  readonly pane: HTMLElement;
  readonly element: HTMLElement;
  private readonly host: StageHost;
  private readonly timing: Timing;
  private readonly surface: Surface;
  private readonly tooltip = new Tooltip();
  private figure!: Figure;
  private frame!: Frame;
  private onCanvas = false;
  private hovered = -1;
  /** The edge that is pointed at, until the picture changes. */
  private edge?: { index: number; at: Point };
  private timer?: ReturnType<typeof setTimeout>;
  private dragged?: { track: number; to?: Point };

  constructor(draw: Svg, host: StageHost, timing: Timing, signal: AbortSignal) {
    this.host = host;
    this.timing = timing;
    this.surface = new Surface(draw);
    const attributes = { class: "simmatch-stage", tabindex: "0", role: "img" };
    this.element = html("div", attributes, this.surface.backdrop.canvas, draw.node);
    this.pane = part("pane", this.element, this.tooltip.element);
    watchGestures(this.element, this, signal);
    signal.addEventListener("abort", () => {
      clearTimeout(this.timer);
      this.surface.remove();
    });
  }

  get rect(): Rect {
    const { clientWidth: width, clientHeight: height } = this.element;
    return { left: 0, top: 0, ...(width && height ? { width, height } : FALLBACK) };
  }

  /** Takes up what the host now shows. It is painted when the viewport is framed. */
  update(): void {
    const figure = this.host.shown().drawn;
    const { scene } = figure;
    if (scene !== this.figure?.scene) [this.hovered, this.dragged] = [-1, undefined];
    this.figure = figure;
    const { renderer = "auto", title } = this.host.settings();
    const most = this.host.shown().axis instanceof SteadyAxis ? MOST_FADING : MOST_IN_SVG;
    const isLarge = (t: number): boolean =>
      scene.diff(t).nodes.status.length + scene.diff(t).edges.status.length > most;
    this.onCanvas = renderer === "auto" ? scene.snapshots.some((_, t) => isLarge(t)) : renderer === "canvas";
    this.element.ariaLabel = title || "Drawing of the graph";
  }

  paint(): void {
    const { figure } = this;
    this.edge = undefined;
    this.frame = this.timing.frame(figure, this.host.viewport.camera);
    this.surface.paintGraph(
      figure.layers(this.frame),
      this.frame.camera.rect,
      figure.theme.background,
      this.onCanvas,
    );
    this.paintFocus();
  }

  /** The track that is followed, or -1. */
  private get selected(): number {
    const id = this.host.selected();
    return id === null ? -1 : this.figure.scene.track(id);
  }

  paintFocus(): void {
    const { figure, frame, selected, edge } = this;
    const { scene, theme } = figure;
    if (visibleNode(frame, this.hovered) < 0) this.hovered = -1;
    const track = this.hovered >= 0 ? this.hovered : selected;
    const node = this.dragged ? -1 : visibleNode(frame, track);
    const pinned = (this.host.settings().pinned ?? []).map((id) => scene.track(id));
    const marks = [
      ...openRoom(this.host.shown(), frame),
      outline(frame, pinned, "squares", theme.accent),
      ...(selected < 0 ? [] : trail(figure, frame, selected)),
      ...(edge ? edgeOutline(figure, frame, edge.index) : []),
    ];
    const drawings: Drawing[] = [
      { name: "guides", layers: marks, texts: [] },
      node < 0
        ? { name: "lettering", layers: [], texts: figure.lettering.texts(frame) }
        : neighbourhood(figure, frame, node),
    ];
    this.surface.paintOverlay(drawings, node >= 0);
    this.element.classList.toggle("simmatch-pointing", this.hovered >= 0);

    const { to } = frame.transition;
    if (node >= 0 && track !== selected)
      this.describe(track, { x: frame.spots[3 * node], y: frame.spots[3 * node + 1] });
    else if (edge)
      this.tooltip.show(
        [scene, to, ~edge.index],
        () => describeEdge(scene, to, edge.index),
        frame.camera.rect,
        edge.at,
      );
    else this.tooltip.hide();
  }

  /** A node is described as it is in the whole graph, whatever is left out around it. */
  private describe(track: number, at: Point): void {
    const id = this.figure.scene.ids[track];
    const isGroup = closedName(id) !== undefined;
    const { scene } = isGroup ? this.figure : this.host.shown().whole;
    const t = this.timing.snapshot();
    const content = (): Node[] =>
      isGroup
        ? [...describeNode(scene, t, track), part("neighbours", "Click to open")]
        : summariseNode(this.host.shown(), t, scene.track(id));
    this.tooltip.show([scene, t, id], content, this.frame.camera.rect, at);
  }

  /** Brings the node that is followed into view. */
  reveal(): void {
    const node = visibleNode(this.frame, this.selected);
    if (node < 0 || this.dragged) return;
    const { camera, spots } = this.frame;
    const [x, y] = spots.subarray(3 * node);
    if (x >= 0 && y >= 0 && x <= camera.rect.width && y <= camera.rect.height) return;
    const { viewport } = this.host;
    if (viewport.isFollowing && viewport.framing === "core") viewport.setFraming("all", true);
    else viewport.centre(unproject(camera, { x, y }));
  }

  hover(at?: Point): void {
    const track = at ? pick(this.frame, at, MOUSE_REACH) : -1;
    clearTimeout(this.timer);
    const staysOnEdge =
      at && track < 0 && this.edge?.index === (this.edge && pickEdge(this.frame, at, MOUSE_REACH));
    if (this.edge && staysOnEdge) return;
    if (at && track < 0) this.timer = setTimeout(() => this.pointAtEdge(at, MOUSE_REACH), EDGE_DELAY);
    if (track === this.hovered && !this.edge) return;
    [this.hovered, this.edge] = [track, undefined];
    this.paintFocus();
  }

  private pointAtEdge(at: Point, reach: number): void {
    const index = pickEdge(this.frame, at, reach);
    this.edge = index < 0 ? undefined : { index, at };
    this.paintFocus();
  }

  tap(at: Point, reach: number): void {
    const { host } = this;
    const id: string | undefined = this.figure.scene.ids[pick(this.frame, at, reach)];
    const group = id && closedName(id);
    clearTimeout(this.timer);
    if (group) host.configure({ group });
    else if (id !== undefined || host.selected() !== null)
      host.select(id === host.selected() ? null : (id ?? null));
    // A finger cannot point without tapping.
    else this.pointAtEdge(at, reach);
  }

  grab(at: Point, reach: number): boolean {
    const { host } = this;
    const track = host.settings().draggable && !host.shown().groups?.rooms ? pick(this.frame, at, reach) : -1;
    clearTimeout(this.timer);
    this.hovered = -1;
    if (track < 0) return false;
    this.dragged = { track };
    host.pause();
    return true;
  }

  /** A pin holds in every snapshot, so the whole track moves. */
  drag(at: Point): void {
    if (!this.dragged) return;
    const id = this.figure.scene.ids[this.dragged.track];
    const { x, y } = (this.dragged.to = unproject(this.frame.camera, at));
    for (const { scene, lettering } of [this.figure, this.host.shown().whole]) {
      for (let t = 0; t < scene.snapshots.length; t++) {
        const i = scene.node(t, scene.track(id));
        if (i >= 0) scene.snapshots[t].xy.set([x, y], 2 * i);
      }
      lettering.forget();
    }
    this.paint();
  }

  drop(): void {
    const { track, to } = this.dragged ?? { track: -1 };
    this.dragged = undefined;
    this.paintFocus();
    if (to) this.host.onDrop({ id: this.figure.scene.ids[track], ...to });
  }

  pan(dx: number, dy: number): void {
    this.host.viewport.pan(dx, dy);
  }

  zoom(factor: number, at?: Point): void {
    this.host.viewport.zoom(factor, at);
  }
}
