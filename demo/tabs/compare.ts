import { showReport } from "../../src/compare/page/index.ts";
import { jsonBlob } from "../save.ts";
import type { Tab } from "../state.ts";
import { comparison } from "./results.ts";

export const compare: Tab = async (state, watch) => {
  const report = await comparison(state, watch);
  const { title, look } = state.source;
  return {
    show: (host) => ({
      saves: { figures: () => jsonBlob(JSON.stringify(report.table)) },
      destroy: showReport(host, report, { title, colorBy: look.colorBy }).destroy,
    }),
  };
};
