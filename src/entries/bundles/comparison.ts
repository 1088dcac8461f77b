// The script of the page that `simmatch compare` writes.
import { pageData } from "../../view/paint/page.ts";
import type { Report } from "../../compare/figures.ts";
import { type ReportOptions, showReport } from "../../compare/page/index.ts";

const { report, options } = pageData<{ report: Report; options: ReportOptions }>();
showReport(document.body, report, options);
