import { html } from "../../src/view/player/dom.ts";
import type { HierarchyLevel } from "../../src/graph/types.ts";
import { pictureSaves } from "../save.ts";
import type { Tab } from "../state.ts";
import { counted, levelSheets } from "./level-sheet.ts";
import { levelSides } from "./levels.ts";
import { pairLayout } from "./results.ts";
import { showStill } from "./still.ts";

const EXPLANATION =
  "Each level contracts the matched edges of the one before. SimMatch picks the same ones in both " +
  "snapshots where it can. Try Independent.";
/** Of the move to another level, in milliseconds. */
const DURATION = 600;

/** It lasts through changes of settings, so that they can be compared at one level. */
let chosen = 0;

function describe(level: HierarchyLevel, depth: number): string {
  const [{ common, alone }] = levelSides(level);
  const matched = common.length + alone.length;
  const edges = `${common.length.toLocaleString("en")} of ${counted(matched, "matched edge")} in common`;
  const alignment =
    depth > 0 && level.alignment !== null && `alignment ${Math.round(100 * level.alignment)}%`;
  return [matched > 0 ? edges : "Nothing left to match", alignment].filter(Boolean).join(" · ");
}

export const hierarchy: Tab = async (state, watch) => {
  const layout = await pairLayout({ ...state, settings: { ...state.settings, flow: undefined } }, watch);
  const levels = layout.hierarchy!;
  const top = levels.length - 1;
  const sheetAt = levelSheets(layout);
  return {
    show(host) {
      const finer = html("button", {}, "Finer");
      const coarser = html("button", {}, "Coarser");
      const slider = html("input", { type: "range", min: "0", max: String(top), "aria-label": "Level" });
      const name = html("output");
      const figures = html("p", { role: "status" });
      const picture = html("div", { class: "picture" });
      host.append(
        html(
          "div",
          { class: "toolbar" },
          html("span", { class: "slider" }, finer, slider, coarser, name),
          figures,
        ),
        picture,
        html("p", { class: "explanation hint" }, EXPLANATION),
      );

      let level = Math.min(chosen, top);
      let request = 0;
      const still = showStill(picture, (room) => sheetAt(level, room));
      const goTo = (goal: number): void => {
        slider.valueAsNumber = chosen = goal;
        [finer.disabled, coarser.disabled] = [goal === 0, goal === top];
        name.textContent = `Level ${goal} of ${top}`;
        figures.textContent = describe(levels[goal], goal);
        const calm = goal === level || matchMedia("(prefers-reduced-motion: reduce)").matches;
        const [from, start] = [level, performance.now()];
        const advance = (): void => {
          const share = calm ? 1 : Math.min(1, (performance.now() - start) / DURATION);
          level = share === 1 ? goal : from + (goal - from) * share * share * (3 - 2 * share);
          still.paint();
          if (share < 1) request = requestAnimationFrame(advance);
        };
        cancelAnimationFrame(request);
        advance();
      };
      finer.onclick = () => goTo(chosen - 1);
      coarser.onclick = () => goTo(chosen + 1);
      slider.oninput = () => goTo(slider.valueAsNumber);
      goTo(level);
      return {
        saves: pictureSaves(still.toSvg, () => layout),
        destroy() {
          cancelAnimationFrame(request);
          still.destroy();
        },
      };
    },
  };
};
