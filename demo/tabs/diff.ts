import { html } from "../../src/compare/page/dom.ts";
import type { Layout } from "../../src/graph/types.ts";
import { MARKS } from "../../src/view/options.ts";
import { diffSheet } from "../../src/view/scene/sheets/panels.ts";
import { createPlayer } from "../../src/view/player/mount.ts";
import type { PlayerOptions } from "../../src/view/player/types.ts";
import { showSaves } from "../controls.ts";
import { pictureSaves, playerSaves } from "../save.ts";
import type { Tab, View } from "../state.ts";
import { pairLayout } from "./results.ts";
import { showStill } from "./still.ts";

type Mode = (host: HTMLElement, layout: Layout) => View;

/** In fewer pixels, the snapshots go one above the other at full width, and the page scrolls. */
const TWO_ABREAST = 560;

const inPlayer =
  (options: PlayerOptions): Mode =>
  (host, layout) => {
    const player = createPlayer(host, layout, { marks: MARKS, ...options });
    return { saves: playerSaves(player, () => layout), destroy: () => player.destroy() };
  };

const MODES: Record<string, Mode> = {
  "Side by side"(host, layout) {
    const still = showStill(host, ({ width, theme }) => {
      const stacked = host.classList.toggle("stacked", width < TWO_ABREAST);
      return diffSheet(layout, false, { width, theme, perRow: stacked ? 1 : 2 });
    });
    return {
      saves: pictureSaves(still.toSvg, () => layout),
      destroy() {
        still.destroy();
        host.classList.remove("stacked");
      },
    };
  },
  Overlaid: inPlayer({ time: 1 }),
  Animated: inPlayer({ autoplay: true, loop: true }),
};

let mode = "Side by side";

export const diff: Tab = async (state, watch) => {
  const layout = { ...(await pairLayout(state, watch)), hierarchy: undefined };
  return {
    show(host) {
      const picture = html("div", { class: "picture" });
      const choices = Object.keys(MODES).map((name) => {
        const input = html("input", { type: "radio", name: "mode", checked: name === mode });
        input.onchange = () => {
          view.destroy();
          view = MODES[(mode = name)](picture, layout);
          showSaves(view.saves);
        };
        return html("label", {}, input, name);
      });
      const switcher = html("fieldset", { class: "segments", "aria-label": "Form of the diff" }, ...choices);
      host.append(html("div", { class: "toolbar" }, switcher), picture);
      let view = MODES[mode](picture, layout);
      return {
        get saves() {
          return view.saves;
        },
        destroy: () => view.destroy(),
      };
    },
  };
};
