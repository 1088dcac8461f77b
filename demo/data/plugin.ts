// The modules that are made when the demo is built. modules.d.ts has their types.
import type { Plugin } from "vite";
import { pageScript } from "../../src/cli/pages.ts";
import { busyRoutes } from "./flights.ts";
import { clearWins } from "./football.ts";

const MODULES = new Map<string, () => unknown>([
  ["virtual:flights", () => busyRoutes(false)],
  ["virtual:flight-times", () => busyRoutes(true)],
  ["virtual:football", clearWins],
  ["virtual:player-script", () => pageScript("player")],
]);

export const dataPlugin: Plugin = {
  name: "data",
  resolveId: (id) => (MODULES.has(id) ? `\0${id}` : undefined),
  load(id) {
    const make = MODULES.get(id.slice(1));
    return make && `export default ${JSON.stringify(make())}`;
  },
};
