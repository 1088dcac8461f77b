// simmatch diff: what changed between two graphs, as a report or as a picture.
import { type Command, Option } from "commander";
import type { Comparison } from "../../diff/compare.ts";
import { choicesFor } from "../../graph/choices.ts";
import { InputError, quote } from "../../graph/errors.ts";
import type { Snapshot } from "../../graph/types.ts";
import { inPieces } from "../../io/text.ts";
import { readPair } from "./input.ts";
import type { DrawFlags } from "./picture.ts";
import { addFilterOptions, type AnalysisFlags, analysisOptions } from "../analysis-flags.ts";
import { checkWritable, type Content, writeResult } from "../files.ts";
import { addInputOptions, type InputFlags, speaker } from "../input.ts";
import { addLayoutOptions, layoutOptions } from "../layout-flags.ts";
import { checkOutput } from "../output.ts";
import { addPictureOptions } from "../picture-flags.ts";
import { endingOf, PICTURE_ENDINGS } from "../pictures.ts";
import { integerIn } from "../values.ts";

type DiffFlags = InputFlags &
  AnalysisFlags &
  DrawFlags & {
    output?: string;
    format?: ReportFormat;
    between?: string;
    summary?: boolean;
    renames: boolean;
    ignore?: string[];
  };

type ReportFormat = "text" | "json" | "markdown" | "dot";

const REPORTS: Record<
  ReportFormat,
  (union: Comparison, flags: DiffFlags, colored: boolean) => Promise<Content>
> = {
  async text(union, { summary, context }, colored) {
    const { diffText, summaryText } = await import("./text.ts");
    return summary ? summaryText(union) : inPieces(diffText(union, context, colored));
  },
  json: async (union, { context }) =>
    `${JSON.stringify((await import("../../diff/index.ts")).toGraphDiff(union, context))}\n`,
  markdown: async (union, flags) => (await import("./markdown.ts")).diffMarkdown(union, flags),
  dot: async (union, flags) => inPieces((await import("./dot.ts")).diffDot(union, flags)),
};

/** The endings that ask for a report. Without `--format`, .json and .dot ask for a layout, as everywhere. */
const REPORT_ENDINGS: Record<string, ReportFormat | undefined> = { ".txt": "text", ".md": "markdown" };

const EXAMPLES = `
Examples:
  simmatch diff --git main package-lock.json
  simmatch diff --git v1.0..v2.0 Cargo.lock --format markdown
  simmatch diff old.dot new.dot
  simmatch diff old.dot new.dot --flow down --context 1 -o diff.png
  simmatch diff mail.csv --window 1mo --between 2001-03,2001-04
  simmatch diff old.json new.json --format json --exit-code`;

export function addDiffCommand(program: Command): void {
  let differs = false;
  const command = program
    .command("diff")
    .description("show what was added, removed and changed between two graphs")
    .argument("[old]", "a graph file; with --git, the one file; with --between, a sequence")
    .argument("[new]", "another")
    .option(
      "--git [revision]",
      "compare the file's version at HEAD, or at this revision, with the work tree; OLD..NEW compares two versions",
    )
    .option(
      "-o, --output <file>",
      "draw it: .svg or .png side by side, .html or .gif animated; or save the report",
    )
    .addOption(new Option("--format <name>", "of the report (default: text)").choices(Object.keys(REPORTS)))
    .option("--context <hops>", "keep what lies this near a change, and count the rest", integerIn(0))
    .option("--between <old,new>", "compare two snapshots of one input, by label or number")
    .option(
      "--ignore <attributes>",
      "these attributes are no difference, as in position,data.note",
      (text, all: string[] = []) => [...all, ...text.split(",").map((name) => name.trim())],
    )
    .option("--no-renames", "report a renamed node as one removed and one added")
    .option("--exit-code", "exit with 1 if the graphs differ, and with 2 on an error")
    .option("--overlay", "draw both graphs in one panel of the .svg or .png")
    .option("--summary", "print only the counts")
    .option("-q, --quiet", "print no notes and no progress")
    .addHelpText("after", EXAMPLES)
    .action((_old, _new, flags: DiffFlags) => run(command.args, flags, () => (differs = true)));
  addFilterOptions(command.optionsGroup("Filters:")).optionsGroup("Options:");
  addPictureOptions(addInputOptions(addLayoutOptions(command)));

  // Set before the flags are parsed and applied at the very end, so that no failure can pass for a difference.
  program.hook("preSubcommand", (_, chosen) => {
    if (chosen !== command || !program.args.includes("--exit-code")) return;
    process.once("exit", (code) => (process.exitCode = code ? 2 : Number(differs)));
  });
}

/** A report goes to `-o` unless that is a picture, and then it is printed as well. */
function planOutput({ output, format, overlay, split, summary }: DiffFlags): {
  format?: ReportFormat;
  reportPath?: string;
  drawingPath?: string;
} {
  const ending = endingOf(output ?? "");
  if (overlay && (![".svg", ".png"].includes(ending) || split))
    throw new InputError("--overlay needs one .svg or .png file: give it with -o");
  if (summary && (format === "json" || format === "dot"))
    throw new InputError(`--summary is for text and markdown, not ${format}`);
  format ??= output === undefined ? "text" : REPORT_ENDINGS[ending];
  return format && !PICTURE_ENDINGS.includes(ending)
    ? { format, reportPath: output }
    : { format, drawingPath: output };
}

/** A slip in --ignore is only a note, since a script may name an attribute that its files have at other times. */
async function noteUnknown(pair: Snapshot[], flags: DiffFlags): Promise<void> {
  if (!flags.ignore) return;
  const { attributesIn, unknownPaths } = await import("../../diff/ignore.ts");
  for (const path of unknownPaths(pair, flags.ignore)) {
    const choices = choicesFor(path, attributesIn(pair).flatMap(Object.keys), "attribute");
    speaker(flags)(`--ignore: no node or edge has the attribute ${quote(path)}; ${choices}`);
  }
}

async function run(paths: string[], flags: DiffFlags, onDifference: () => void): Promise<void> {
  const { format, reportPath, drawingPath } = planOutput(flags);
  if (format) checkWritable(reportPath);
  if (drawingPath !== undefined) checkOutput(drawingPath);
  const pair = await readPair(paths, flags);
  const { compareGraphs } = await import("../../diff/compare.ts");
  const { differs } = await import("../../diff/union.ts");
  const { renames, ignore } = flags;
  const { weight } = layoutOptions(pair, flags);
  await noteUnknown(pair, flags);
  const union = compareGraphs(pair[0], pair[1], { ...analysisOptions(pair, flags), renames, ignore, weight });
  if (differs(union)) onDifference();

  if (drawingPath !== undefined) {
    await (await import("./picture.ts")).drawDiff(union, drawingPath, flags);
    if (!format && !flags.quiet) process.stderr.write((await import("./text.ts")).summaryText(union));
  }
  const colored = reportPath === undefined && Boolean(process.stdout.isTTY && process.stdout.hasColors());
  if (format) await writeResult(reportPath, await REPORTS[format](union, flags, colored));
}
