import type { Report } from "../../src/compare/figures.ts";
import { showReport } from "../../src/compare/page/index.ts";
import { jsonBlob } from "../save.ts";
import type { Ready, Tab } from "../state.ts";
import { comparison } from "./results.ts";

export const compare: Tab = async (state, watch, present) => {
  const { title, look } = state.source;
  /** The page, from the first row that arrives until another view takes its place. */
  let live: { page: ReturnType<typeof showReport>; report: Report } | undefined;
  const ready = (report: Report): Ready => ({
    update() {
      if (live && live.report !== report) live.page.update((live.report = report));
      return live !== undefined;
    },
    show(host) {
      const own = (live = { page: showReport(host, report, { title, colorBy: look.colorBy }), report });
      return {
        saves: { figures: () => jsonBlob(JSON.stringify(own.report.table)) },
        destroy: own.page.destroy,
      };
    },
  });
  return ready(await comparison(state, watch, (report) => present(ready(report))));
};
