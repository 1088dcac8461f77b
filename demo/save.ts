import type { Layout } from "../src/graph/types.ts";
import { playerHtml } from "../src/view/player/page.ts";
import { pngBlob, svgBlob } from "../src/view/player/save.ts";
import type { Player, PlayerOptions } from "../src/view/player/types.ts";
import type { Saves } from "./state.ts";

export function jsonBlob(text: string): Blob {
  return new Blob([text], { type: "application/json" });
}

/** The ways of saving a view that can give itself as an SVG document. */
export function pictureSaves(markup: () => string, layout: () => Layout): Saves {
  return {
    svg: () => svgBlob(markup()),
    png: () => pngBlob(markup()),
    layout: async () => jsonBlob((await import("../src/io/write/index.ts")).writeLayout(layout(), "json")),
  };
}

/** `options` are those that the player was made with. The page opens with its settings as they are by then. */
export function playerSaves(player: Player, layout: () => Layout, options: PlayerOptions): Saves {
  const settings = { ...options };
  player.on("configure", (changes) => Object.assign(settings, changes));
  return {
    ...pictureSaves(() => player.toSvg(), layout),
    video: async (watch) => (await import("./video.ts")).record(player, layout(), settings, watch),
    async page() {
      const script = (await import("virtual:player-script")).default;
      const data = { layout: layout(), options: { ...settings, draggable: false, pinned: undefined } };
      return new Blob([playerHtml(data, script)], { type: "text/html" });
    },
  };
}
