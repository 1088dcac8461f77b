// A player's view at any time as a picture of a given size, with a caption and legend.
import { grouped } from "../../../graph/words.ts";
import type { Layer, Sheet } from "../../scene/drawing.ts";
import { countOutside } from "../../scene/follow/extents.ts";
import { drawLegend, type LegendRequest } from "../../scene/sheets/legend.ts";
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
  /** Whether it may be a frame of a video. */
  isFrame: boolean;
}

/** A figure's key has only what is in it. A video's is the same throughout, or the drawing would jump. */
function keyOf({ shown, settings, time, isFrame }: StillRequest): LegendRequest {
  const { drawn: figure, axis, groups } = shown;
  const key = animationKey(figure, { colorBy: settings.colorBy ?? groups?.attribute });
  if (isFrame) return key;
  const snapshots = [Math.floor(time), Math.ceil(time)].map((whole) => axis.snapshot(whole));
  const { nodes, edges } = figure.scene.diff(snapshots[1]);
  const marks = [...new Set(Number.isInteger(time) ? figure.marks : key.marks)];
  return { ...key, snapshots, marks: marks.filter((mark) => nodes.counts[mark] + edges.counts[mark] > 0) };
}

export function stillSheet(request: StillRequest): Sheet {
  const { shown, viewport, settings, time, width, height } = request;
  const { drawn: figure, axis } = shown;
  const { theme, marks } = figure;
  const key = keyOf(request);
  const span = { left: MARGIN, right: width - MARGIN };
  const bottom = height - MARGIN / 2 - drawLegend(key, { ...span, top: 0 }).height;
  const top = MARGIN / 2 + captionHeight(width - 2 * MARGIN);
  const rect = {
    left: MARGIN,
    top,
    width: Math.max(1, width - 2 * MARGIN),
    height: Math.max(1, bottom - top),
  };
  const [label, counts] = captionAt(shown.part.scene, axis, time, marks.length > 0);
  const caption = [settings.title, label].map(plainText).filter(Boolean).join(": ");
  const frame = frameAt(
    figure,
    axis,
    time,
    { duration: settings.duration ?? axis.duration, running: request.isFrame },
    viewport.cameraIn(rect, time),
  );
  const strays = viewport.isFollowing
    ? countOutside(figure.scene.snapshots[axis.snapshot(time)].xy, frame.camera)
    : 0;
  const isTold = strays > 0 && !request.isFrame && Number.isInteger(time);
  const note = [counts, isTold && `${grouped(strays)} out of view`].filter(Boolean).join("; ");
  // A view that is zoomed in reaches beyond its rect. Two broad strokes of the background cut it off.
  const band = (from: number, to: number): Layer => {
    const values = [0, (from + to) / 2, width, (from + to) / 2];
    return { name: "band", shape: "lines", values, stroke: theme.background, width: to - from, opacity: 1 };
  };
  const parts = [
    figure.draw(frame),
    { name: "guides", layers: openRoom(shown, frame), texts: [] },
    { name: "margins", layers: [band(0, top), band(bottom, height)], texts: [] },
    drawCaption({ figure, phase: frame.phase, caption, note }, rect),
    drawLegend(key, { ...span, top: bottom }).drawing,
  ];
  return { width, height, background: theme.background, title: caption, parts };
}
