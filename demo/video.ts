// Encodes a player's whole animation frame by frame, so that none is dropped however slow the drawing is.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  WebMOutputFormat,
} from "mediabunny";
import type { Player, PlayerSettings } from "../src/entries/svg.ts";
import type { Layout } from "../src/graph/types.ts";
import { resolve } from "../src/view/player/settings.ts";
import { HOLD } from "../src/view/scene/phase.ts";
import { Scene } from "../src/view/scene/scene.ts";
import { SteadyAxis, stepAxis } from "../src/view/scene/time/axis.ts";
import type { Watch } from "./work.ts";

const SIZE = { width: 1280, height: 720 };
const RATE = 30;

/** The time of each frame: on a steady clock, or with a rest on each snapshot, as the player has it now. */
function frameTimes(layout: Layout, settings: PlayerSettings): number[] {
  const scene = new Scene(layout);
  const { continuous } = resolve(
    settings,
    scene,
    matchMedia("(prefers-reduced-motion: reduce)").matches,
    false,
  );
  const axis = continuous ? new SteadyAxis(scene) : stepAxis(scene.snapshots.length);
  const moving = (RATE * (settings.duration ?? axis.duration)) / 1000;
  if (axis instanceof SteadyAxis) {
    const count = Math.ceil(axis.steps * moving);
    return Array.from({ length: count + 1 }, (_, frame) => axis.timeAt(frame / count));
  }
  const period = (1 + HOLD) * moving;
  return Array.from(
    { length: Math.ceil(axis.last * period + 2 * HOLD * moving) },
    (_, frame) => Math.floor(frame / period) + Math.max(0, (frame % period) / moving - HOLD),
  );
}

export async function record(
  player: Player,
  layout: Layout,
  settings: PlayerSettings,
  { signal, report }: Watch,
): Promise<Blob> {
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], SIZE);
  if (!codec)
    throw new Error("This browser cannot encode video here. It needs WebCodecs, and HTTPS or localhost.");
  const format = codec === "avc" ? new Mp4OutputFormat() : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = new OffscreenCanvas(SIZE.width, SIZE.height);
  const source = new CanvasSource(canvas, { codec, quality: QUALITY_HIGH });
  output.addVideoTrack(source, { frameRate: RATE });
  await output.start();

  const times = frameTimes(layout, settings);
  player.pause();
  try {
    for (const [frame, time] of times.entries()) {
      player.drawOn(canvas, time);
      await source.add(frame / RATE, 1 / RATE);
      report(frame / times.length, "Encoding the video");
      signal.throwIfAborted();
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Blob([output.target.buffer!], { type: format.mimeType });
}
