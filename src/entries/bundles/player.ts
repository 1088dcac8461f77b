// The script of the one-file page.
import type { Layout } from "../../graph/types.ts";
import { pageData } from "../../view/paint/page.ts";
import { createPlayer } from "../../view/player/mount.ts";
import type { PlayerOptions } from "../../view/player/types.ts";

const { layout, options } = pageData<{ layout: Layout; options: PlayerOptions }>();
createPlayer(document.body, layout, { autoplay: true, ...options });

// The player is the whole page, so it takes the keys even before anything in it has the focus.
document.addEventListener("keydown", (event) => {
  if (event.target !== document.body) return;
  const copy = new KeyboardEvent(event.type, event);
  if (!document.querySelector(".simmatch")!.dispatchEvent(copy)) event.preventDefault();
});
