import type { LayoutOptions } from "../../options.ts";
import { toSettings, type Settings } from "../../settings.ts";
import { d3Refiner } from "./d3.ts";
import { forceAtlas2Refiner } from "./forceatlas2.ts";

const REFINERS = { d3: d3Refiner, forceatlas2: forceAtlas2Refiner };

/** Checks the options, and looks up a library's refiner by its name. */
export function settingsWithRefiners(options: LayoutOptions): Settings {
  return toSettings(options, REFINERS);
}
