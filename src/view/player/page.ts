// The player as a page in one file. Its script is src/entries/bundles/player.ts.
import type { Layout } from "../../graph/types.ts";
import { htmlPage } from "../paint/page.ts";
import type { PlayerOptions } from "./types.ts";

export interface PlayerPageData {
  layout: Layout;
  options: Omit<PlayerOptions, "timeline">;
}

export function playerHtml({ layout, options }: PlayerPageData, script: string): string {
  return htmlPage({
    title: options.title || "simmatch",
    data: { layout: { ...layout, hierarchy: undefined }, options },
    script,
    style: "html, body, main { height: 100%; margin: 0 } body .simmatch-stage { touch-action: none }",
  });
}
