// A player's view at any time as a picture of a given size, with a caption and legend.
import type { Layer, Sheet } from "../../scene/drawing.ts";
import { drawLegend } from "../../scene/sheets/legend.ts";
import { animationKey } from "../../scene/sheets/panels.ts";
import { frameAt } from "../../scene/time/motion.ts";
import { captionAt } from "../../scene/time/moments.ts";
import { captionHeight, drawCaption, MARGIN } from "../../scene/sheets/sheet.ts";
import { plainText } from "../../text.ts";
import type { Shown } from "../shown/shown.ts";
import type { PlayerSettings } from "../types.ts";
import { openRoom } from "./open-room.ts";
import type { Viewport } from "./viewport.ts";

export interface StillRequest {
  shown: Shown;
  viewport: Viewport;
  settings: PlayerSettings;
  time: number;
  width: number;
  height: number;
}

export function stillSheet({ shown, viewport, settings, time, width, height }: StillRequest): Sheet {
  const {
    drawn: figure,
    part: { scene },
    axis,
  } = shown;
  const { theme, marks } = figure;
  const key = animationKey(figure, { colorBy: settings.colorBy ?? "group" });
  const span = { left: MARGIN, right: width - MARGIN };
  const bottom = height - MARGIN / 2 - drawLegend(key, { ...span, top: 0 }).height;
  const top = MARGIN / 2 + captionHeight(width - 2 * MARGIN);
  const rect = {
    left: MARGIN,
    top,
    width: Math.max(1, width - 2 * MARGIN),
    height: Math.max(1, bottom - top),
  };
  const [label, counts] = captionAt(scene, axis, time, marks.length > 0);
  const caption = [settings.title, label].map(plainText).filter(Boolean).join(": ");
  const frame = frameAt(
    figure,
    axis,
    time,
    settings.duration ?? axis.duration,
    viewport.cameraIn(rect, time),
  );
  // A view that is zoomed in reaches beyond its rect. Two broad strokes of the background cut it off.
  const band = (from: number, to: number): Layer => {
    const values = [0, (from + to) / 2, width, (from + to) / 2];
    return { name: "band", shape: "lines", values, stroke: theme.background, width: to - from, opacity: 1 };
  };
  const parts = [
    figure.draw(frame),
    { name: "guides", layers: openRoom(shown, frame), texts: [] },
    { name: "margins", layers: [band(0, top), band(bottom, height)], texts: [] },
    drawCaption({ figure, phase: frame.phase, caption, note: counts }, rect),
    drawLegend(key, { ...span, top: bottom }).drawing,
  ];
  return { width, height, background: theme.background, title: caption, parts };
}
