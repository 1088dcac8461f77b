import type { Layout } from "../src/graph/types.ts";
import type { Player } from "../src/entries/svg.ts";
import { OWN_FILES, type Source } from "./sources.ts";
import type { Saves, TabName } from "./state.ts";

/** Pixels of a PNG to one of the page. */
const SHARPNESS = 2;

export function download(blob: Blob, { id, title }: Source, tab: TabName): void {
  const stem = id === OWN_FILES ? title.replace(/\..*/, "") : id;
  const ending = /\/(\w+)/.exec(blob.type)![1];
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: `${stem}-${tab}.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function jsonBlob(text: string): Blob {
  return new Blob([text], { type: "application/json" });
}

async function rasterise(picture: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(picture);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(SHARPNESS * image.width, SHARPNESS * image.height);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

/** The ways of saving a view that can give itself as an SVG document. */
export function pictureSaves(markup: () => string, layout: () => Layout): Saves {
  const svg = (): Blob => new Blob([markup()], { type: "image/svg+xml" });
  return {
    svg,
    png: () => rasterise(svg()),
    layout: async () => jsonBlob((await import("../src/io/write/index.ts")).writeLayout(layout(), "json")),
  };
}

export function playerSaves(player: Player, layout: () => Layout): Saves {
  return {
    ...pictureSaves(() => player.toSvg(), layout),
    video: async (watch) => (await import("./video.ts")).record(player, layout().snapshots.length, watch),
  };
}
