// simmatch/svg. Importing it adds `simmatch()` to svg.js's drawings.
import { extend, Svg } from "@svgdotjs/svg.js";
import type { Layout } from "../graph/types.ts";
import { playIn } from "../view/player/mount.ts";
import type { Player, PlayerOptions } from "../view/player/types.ts";

declare module "@svgdotjs/svg.js" {
  interface Svg {
    /** Plays a layout in this drawing, with the player's controls around it. */
    simmatch(layout: Layout, options?: PlayerOptions): Player;
  }
}

extend(Svg, {
  simmatch(this: Svg, layout: Layout, options?: PlayerOptions): Player {
    return playIn(this, layout, options);
  },
});

export type { DrawOptions, Mark, PictureOptions } from "../view/options.ts";
export { panelsSvg } from "../view/paint/panels.ts";
export { createPlayer } from "../view/player/mount.ts";
export type { Player, PlayerEvents, PlayerOptions, PlayerSettings } from "../view/player/types.ts";
