import type { Layout } from "../../src/graph/types.ts";
import { createPlayer } from "../../src/view/player/mount.ts";
import type { Player } from "../../src/view/player/types.ts";
import { playerSaves } from "../save.ts";
import type { State, Tab } from "../state.ts";
import { wholeLayout } from "./results.ts";

/** The player on show. It outlives changes of settings, so that their effect is seen in place. */
let live: { player: Player; layout: Layout; source: State["source"]; pins: State["pins"] } | undefined;

export const evolve: Tab = async (state, watch) => {
  const { source, pins } = state;
  const layout = await wholeLayout(state, watch);
  const pinned = Object.keys(pins);
  return {
    update() {
      if (live?.source !== source) return false;
      Object.assign(live, { layout, pins });
      live.player.setLayout(layout);
      live.player.configure({ pinned });
      return true;
    },
    show(host, change) {
      const options = {
        ...source.look,
        title: source.title,
        autoplay: true,
        loop: true,
        draggable: true,
        pinned,
      };
      const player = createPlayer(host, layout, options);
      const own = (live = { player, layout, source, pins });
      player.on("dragend", ({ id, x, y }) => {
        own.pins = { ...own.pins, [id]: { x, y } };
        change({ pins: own.pins, drag: { id, layout: own.layout } });
      });
      return {
        saves: playerSaves(player, () => own.layout, options),
        destroy() {
          player.destroy();
          live = undefined;
        },
      };
    },
  };
};
