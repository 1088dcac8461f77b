// Paints drawings on a canvas.
import {
  goesOn,
  HALO_WIDTH,
  pointerLayers,
  SHAPES_PER_PATH,
  STRIDES,
  type Layer,
  type Sheet,
  type Text,
} from "../scene/drawing.ts";
import { FONT } from "../text.ts";

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

type Trace = (context: Context, values: number[], i: number) => void;

const TRACES: Record<Layer["shape"], Trace> = {
  lines(context, v, i) {
    context.moveTo(v[i], v[i + 1]);
    context.lineTo(v[i + 2], v[i + 3]);
  },
  curves(context, v, i) {
    if (!goesOn(v, i)) context.moveTo(v[i], v[i + 1]);
    context.bezierCurveTo(v[i + 2], v[i + 3], v[i + 4], v[i + 5], v[i + 6], v[i + 7]);
  },
  boxes(context, v, i) {
    context.roundRect(v[i] - v[i + 2], v[i + 1] - v[i + 3], 2 * v[i + 2], 2 * v[i + 3], v[i + 4]);
  },
  circles(context, v, i) {
    context.moveTo(v[i] + v[i + 2], v[i + 1]);
    context.arc(v[i], v[i + 1], v[i + 2], 0, 2 * Math.PI);
  },
  squares(context, v, i) {
    context.rect(v[i] - v[i + 2], v[i + 1] - v[i + 2], 2 * v[i + 2], 2 * v[i + 2]);
  },
  triangles(context, v, i) {
    context.moveTo(v[i], v[i + 1]);
    context.lineTo(v[i + 2], v[i + 3]);
    context.lineTo(v[i + 4], v[i + 5]);
  },
};

export function paintLayer(context: Context, layer: Layer): void {
  const { shape, values, fill, stroke } = layer;
  context.globalAlpha = layer.opacity;
  if (fill) context.fillStyle = fill;
  if (stroke) context.strokeStyle = stroke;
  context.lineWidth = layer.width ?? 1;
  context.setLineDash(layer.dash ?? []);
  const stride = STRIDES[shape];
  const trace = TRACES[shape];
  // Dots get a path each, so that a rim separates a dot from those beneath it.
  const span = shape === "curves" ? values.length : stride * (shape === "circles" ? 1 : SHAPES_PER_PATH);
  for (let first = 0; first < values.length; first += span) {
    context.beginPath();
    const end = Math.min(values.length, first + span);
    for (let i = first; i < end; i += stride) trace(context, values, i);
    if (fill) context.fill();
    if (stroke) context.stroke();
  }
}

function paintText(
  context: Context,
  { text, x, y, size, color, anchor, bold, opacity = 1, halo }: Text,
): void {
  context.font = `${bold ? "bold " : ""}${size}px ${FONT}`;
  context.textAlign = anchor === "middle" ? "center" : (anchor ?? "start");
  context.globalAlpha = opacity;
  if (halo) {
    context.setLineDash([]);
    Object.assign(context, { strokeStyle: halo, lineWidth: HALO_WIDTH, lineJoin: "round" });
    context.strokeText(text, x, y);
  }
  context.fillStyle = color;
  context.fillText(text, x, y);
}

/** Paints a sheet over the whole of a canvas. */
export function paintSheet(context: Context, { width, height, background, parts }: Sheet): void {
  context.save();
  context.setTransform(context.canvas.width / width, 0, 0, context.canvas.height / height, 0, 0);
  Object.assign(context, { globalAlpha: 1, fillStyle: background });
  context.fillRect(0, 0, width, height);
  for (const { layers, texts } of parts) {
    for (const layer of [...layers, ...pointerLayers(texts)]) paintLayer(context, layer);
    for (const text of texts) paintText(context, text);
  }
  context.restore();
}
