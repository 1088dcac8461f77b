// The drawing of a player, and what the pointer does to it.
import type { Svg } from "@svgdotjs/svg.js";
import type { Point } from "../../../graph/types.ts";
import { unproject } from "../../scene/camera.ts";
import type { Drawing } from "../../scene/drawing.ts";
import type { Figure } from "../../scene/figure.ts";
import type { Frame } from "../../scene/frame.ts";
import { neighbourhood, outline, pick, trail, visibleNode } from "../../scene/focus.ts";
import { phaseAt, snapshotAt } from "../../scene/phase.ts";
import { Card } from "../panels/card.ts";
import { html } from "../dom.ts";
import { MOUSE_REACH, watchGestures, type Gestures } from "./gestures.ts";
import { Surface } from "./surface.ts";
import type { PlayerEvents, PlayerSettings } from "../types.ts";
import { Viewport } from "./viewport.ts";

export interface StageHost {
  time(): number;
  settings(): PlayerSettings;
  select(id: string | null): void;
  pause(): void;
  onDrop(drop: PlayerEvents["dragend"]): void;
}

/** Above this many nodes and edges in a frame, SVG cannot keep up with an animation. */
const MOST_IN_SVG = 3000;
/** For a player that is hidden, or not yet in the page. */
const FALLBACK = { width: 800, height: 500 };

export class Stage implements Gestures {
  readonly element: HTMLElement;
  readonly card: Card;
  readonly viewport = new Viewport();
  /** The track that is followed, or -1. */
  selected = -1;
  private readonly host: StageHost;
  private readonly surface: Surface;
  private figure!: Figure;
  private frame!: Frame;
  private onCanvas = false;
  private hovered = -1;
  private dragged?: { track: number; to?: Point };

  constructor(draw: Svg, host: StageHost, signal: AbortSignal) {
    this.host = host;
    this.surface = new Surface(draw);
    this.card = new Card(() => host.select(null));
    const attributes = { class: "simmatch-stage", tabindex: "0", role: "img" };
    this.element = html("div", attributes, this.surface.backdrop.canvas, draw.node);
    watchGestures(this.element, this, signal);
    signal.addEventListener("abort", () => this.surface.remove());
  }

  setFigure(figure: Figure): void {
    const { scene } = figure;
    if (scene !== this.figure?.scene) [this.hovered, this.dragged] = [-1, undefined];
    this.figure = figure;
    const { renderer = "auto", title } = this.host.settings();
    const isLarge = (t: number): boolean =>
      scene.diff(t).nodes.status.length + scene.diff(t).edges.status.length > MOST_IN_SVG;
    this.onCanvas = renderer === "auto" ? scene.snapshots.some((_, t) => isLarge(t)) : renderer === "canvas";
    this.element.ariaLabel = title ?? "Drawing of the graph";
    this.resize();
  }

  /** Fits the camera to the element, and paints. */
  resize(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    this.viewport.frame(this.figure, {
      left: 0,
      top: 0,
      ...(width && height ? { width, height } : FALLBACK),
    });
    this.paint();
  }

  paint(): void {
    const { figure } = this;
    this.frame = figure.frame(phaseAt(this.host.time(), figure.marks), this.viewport.camera);
    this.surface.paintGraph(
      figure.layers(this.frame),
      this.frame.camera.rect,
      figure.theme.background,
      this.onCanvas,
    );
    this.paintFocus();
  }

  paintFocus(): void {
    const { figure, frame, selected } = this;
    const { scene, theme } = figure;
    if (visibleNode(frame, this.hovered) < 0) this.hovered = -1;
    const track = this.hovered >= 0 ? this.hovered : selected;
    const node = this.dragged ? -1 : visibleNode(frame, track);
    const pinned = (this.host.settings().pinned ?? []).map((id) => scene.track(id));
    const marks = [
      outline(frame, pinned, "squares", theme.accent),
      ...(selected < 0 ? [] : trail(figure, frame, selected)),
    ];
    const drawings: Drawing[] = [
      { name: "guides", layers: marks, texts: [] },
      node < 0
        ? { name: "lettering", layers: [], texts: figure.lettering.texts(frame) }
        : neighbourhood(figure, frame, node),
    ];
    this.surface.paintOverlay(drawings, node >= 0);
    const at =
      node >= 0 && track !== selected
        ? { x: frame.spots[3 * node], y: frame.spots[3 * node + 1] }
        : undefined;
    this.card.show(scene, snapshotAt(this.host.time()), at ? track : selected, frame.camera.rect, at);
    this.element.classList.toggle("simmatch-pointing", this.hovered >= 0);
  }

  /** Pans to the node that is followed, if it is out of view. */
  reveal(): void {
    const node = visibleNode(this.frame, this.selected);
    if (node < 0 || this.dragged) return;
    const { camera, spots } = this.frame;
    const [x, y] = spots.subarray(3 * node);
    if (x >= 0 && y >= 0 && x <= camera.rect.width && y <= camera.rect.height) return;
    this.viewport.centre(unproject(camera, { x, y }));
    this.paint();
  }

  hover(at?: Point): void {
    const track = at ? pick(this.frame, at, MOUSE_REACH) : -1;
    if (track === this.hovered) return;
    this.hovered = track;
    this.paintFocus();
  }

  tap(at: Point, reach: number): void {
    const track = pick(this.frame, at, reach);
    this.host.select(track < 0 || track === this.selected ? null : this.figure.scene.ids[track]);
  }

  grab(at: Point, reach: number): boolean {
    const track = this.host.settings().draggable ? pick(this.frame, at, reach) : -1;
    this.hovered = -1;
    if (track < 0) return false;
    this.dragged = { track };
    this.host.pause();
    return true;
  }

  /** A pin holds in every snapshot, so the whole track moves. */
  drag(at: Point): void {
    if (!this.dragged) return;
    const { scene, lettering } = this.figure;
    const { x, y } = (this.dragged.to = unproject(this.frame.camera, at));
    for (let t = 0; t < scene.snapshots.length; t++) {
      const i = scene.node(t, this.dragged.track);
      if (i >= 0) scene.snapshots[t].xy.set([x, y], 2 * i);
    }
    lettering.forget();
    this.paint();
  }

  drop(): void {
    const { track, to } = this.dragged ?? { track: -1 };
    this.dragged = undefined;
    this.paintFocus();
    if (to) this.host.onDrop({ id: this.figure.scene.ids[track], ...to });
  }

  pan(dx: number, dy: number): void {
    this.viewport.pan(dx, dy);
    this.paint();
  }

  zoom(factor: number, at?: Point): void {
    this.viewport.zoom(factor, at);
    this.paint();
  }
}
