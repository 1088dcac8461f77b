// Where the player draws. The graph is SVG, or for large graphs a canvas behind the SVG. Labels and the node
// in focus are always SVG on top, so that pointing at a node never repaints the graph.
import type { G, Svg } from "@svgdotjs/svg.js";
import type { Rect } from "../../scene/camera.ts";
import type { Drawing, Layer } from "../../scene/drawing.ts";
import { DIMMED } from "../../scene/focus.ts";
import { drawingTag } from "../../paint/svg.ts";
import { FONT } from "../../text.ts";
import { Backdrop } from "./backdrop.ts";
import { patch } from "../dom.ts";

export class Surface {
  readonly backdrop = new Backdrop();
  private readonly root: G;
  private readonly graph: G;
  private readonly overlay: G;

  constructor(draw: Svg) {
    this.root = draw.group().attr("font-family", FONT);
    this.graph = this.root.group().addClass("simmatch-graph");
    this.overlay = this.root.group().addClass("simmatch-overlay");
  }

  paintGraph(layers: Layer[], rect: Rect, background: string, onCanvas: boolean): void {
    patch(this.graph.node, onCanvas ? [] : [drawingTag({ name: "graph", layers, texts: [] })]);
    if (onCanvas) this.backdrop.paint(layers, rect, background);
    else this.backdrop.hide();
  }

  paintOverlay(drawings: Drawing[], dimmed: boolean): void {
    patch(this.overlay.node, drawings.map(drawingTag));
    for (const { style } of [this.backdrop.canvas, this.graph.node])
      style.opacity = dimmed ? String(DIMMED) : "";
  }

  remove(): void {
    this.backdrop.hide();
    this.root.remove();
  }
}
