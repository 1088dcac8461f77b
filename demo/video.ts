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
import type { Player } from "../src/entries/svg.ts";
import { DURATION, HOLD } from "../src/view/scene/phase.ts";
import type { Watch } from "./work.ts";

const SIZE = { width: 1280, height: 720 };
const RATE = 30;

export async function record(player: Player, snapshots: number, { signal, report }: Watch): Promise<Blob> {
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], SIZE);
  if (!codec)
    throw new Error("This browser cannot encode video here. It needs WebCodecs, and HTTPS or localhost.");
  const format = codec === "avc" ? new Mp4OutputFormat() : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = new OffscreenCanvas(SIZE.width, SIZE.height);
  const source = new CanvasSource(canvas, { codec, quality: QUALITY_HIGH });
  output.addVideoTrack(source, { frameRate: RATE });
  await output.start();

  const moving = Math.round((RATE * DURATION) / 1000);
  const resting = Math.round(HOLD * moving);
  const period = resting + moving;
  const frames = (snapshots - 1) * period + 2 * resting;
  player.pause();
  try {
    for (let frame = 0; frame < frames; frame++) {
      const time = Math.floor(frame / period) + Math.max(0, (frame % period) - resting) / moving;
      player.drawOn(canvas, time);
      await source.add(frame / RATE, 1 / RATE);
      report(frame / frames, "Encoding the video");
      signal.throwIfAborted();
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Blob([output.target.buffer!], { type: format.mimeType });
}
