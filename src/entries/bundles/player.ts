// The script of the one-file page.
import { pageData } from "../../view/paint/page.ts";
import { keepInAddress } from "../../view/player/address.ts";
import { createPlayer } from "../../view/player/mount.ts";
import type { PlayerPageData } from "../../view/player/page.ts";

const { layout, options } = pageData<PlayerPageData>();
const main = document.body.appendChild(document.createElement("main"));
keepInAddress(createPlayer(main, layout, { autoplay: true, ...options }), options);

// The player is the whole page, so it takes the keys even before anything in it has the focus.
document.addEventListener("keydown", (event) => {
  if (event.target !== document.body) return;
  const copy = new KeyboardEvent(event.type, event);
  if (!document.querySelector(".simmatch")!.dispatchEvent(copy)) event.preventDefault();
});
