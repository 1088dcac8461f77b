// Pictures and lists as files that the browser downloads.
import { html } from "./dom.ts";

/** Pixels of a PNG to one of the page. */
const SHARPNESS = 2;

export function svgBlob(markup: string): Blob {
  return new Blob([markup], { type: "image/svg+xml" });
}

export async function pngBlob(markup: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svgBlob(markup));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(SHARPNESS * image.width, SHARPNESS * image.height);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

/** The file is named for the title without its ending, for what it shows, and for the blob's type. */
export function download(blob: Blob, title: string | undefined, subject: string): void {
  const stem = title?.replace(/\.[a-z]\w*( .*)?$/i, "") || "graph";
  const name = `${stem}-${subject}`.replace(/[^\p{L}\p{N}_.]+/gu, "-").slice(0, 100);
  const href = URL.createObjectURL(blob);
  html("a", { href, download: `${name}.${/\/(\w+)/.exec(blob.type)![1]}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
