import type { Layout } from "../../src/graph/types.ts";
import { MARKS } from "../../src/view/options.ts";
import { sheetSvg } from "../../src/view/paint/svg.ts";
import { html } from "../../src/view/player/dom.ts";
import { createPairedPlayer, createPlayer } from "../../src/view/player/mount.ts";
import type { PlayerOptions } from "../../src/view/player/types.ts";
import { diffSheet } from "../../src/view/scene/sheets/panels.ts";
import { showSaves } from "../controls.ts";
import { pictureSaves, playerSaves } from "../save.ts";
import type { Tab, View } from "../state.ts";
import { pairLayout } from "./results.ts";

type Mode = (host: HTMLElement, layout: Layout, options: PlayerOptions) => View;

const inPlayer =
  (own: PlayerOptions): Mode =>
  (host, layout, shared) => {
    const options = { ...shared, ...own };
    const player = createPlayer(host, layout, options);
    return { saves: playerSaves(player, () => layout, options), destroy: () => player.destroy() };
  };

const MODES: Record<string, Mode> = {
  "Side by side"(host, layout, options) {
    const player = createPairedPlayer(host, layout, options);
    const { page } = playerSaves(player, () => layout, { ...options, time: 1, autoplay: false });
    const markup = (): string => sheetSvg(diffSheet(layout, false));
    return { saves: { ...pictureSaves(markup, () => layout), page }, destroy: () => player.destroy() };
  },
  Overlaid: inPlayer({ time: 1, autoplay: false }),
  Animated: inPlayer({ autoplay: true, loop: true }),
};

let mode = "Side by side";

export const diff: Tab = async (state, watch) => {
  const layout = { ...(await pairLayout(state, watch)), hierarchy: undefined };
  const options = { title: state.source.title, marks: MARKS };
  return {
    show(host) {
      const picture = html("div", { class: "picture" });
      const choices = Object.keys(MODES).map((name) => {
        const input = html("input", { type: "radio", name: "mode" });
        input.checked = name === mode;
        input.onchange = () => {
          view.destroy();
          view = MODES[(mode = name)](picture, layout, options);
          showSaves(view.saves);
        };
        return html("label", {}, input, name);
      });
      const switcher = html("fieldset", { class: "segments", "aria-label": "Form of the diff" }, ...choices);
      host.append(html("div", { class: "toolbar" }, switcher), picture);
      let view = MODES[mode](picture, layout, options);
      return {
        get saves() {
          return view.saves;
        },
        destroy: () => view.destroy(),
      };
    },
  };
};
