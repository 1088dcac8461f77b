import { basename, extname } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Table } from "../compare/figures.ts";
import type { CompareOptions } from "../compare/index.ts";
import type { RivalId } from "../compare/rivals/index.ts";
import { InputError } from "../graph/errors.ts";
import type { Snapshot } from "../graph/types.ts";
import { checkWritable, writeResult } from "./files.ts";
import { addInputOptions, type InputFlags, readInputs } from "./input.ts";
import { checkPicture } from "./pictures.ts";
import { withProgressBar } from "./progress.ts";
import { integerIn, numberIn } from "./values.ts";

interface CompareFlags extends Omit<CompareOptions, "onProgress" | "onPartial"> {
  output?: string;
  json?: boolean;
  title?: string;
  colorBy?: string;
  quiet?: boolean;
}

const RIVALS: RivalId[] = ["d3", "forceatlas2", "linked"];

const EXAMPLES = `
Examples:
  simmatch compare mail.csv --window 1mo -o report.html
  simmatch compare large.json --rivals none --seeds 1 --json
  simmatch generate ring-pinched | simmatch compare - --stability 1`;

function parseRivals(text: string): RivalId[] {
  const names = text === "none" ? [] : text.split(",").map((name) => name.trim() as RivalId);
  if (names.every((name) => RIVALS.includes(name))) return [...new Set(names)];
  throw new InvalidArgumentError(`It must be none, or any of ${RIVALS.join(",")}.`);
}

export function addCompareCommand(program: Command): void {
  const command = program
    .command("compare")
    .summary("score simultaneous matching against its control and its rivals")
    .description(
      "Draw a sequence with simultaneous and independent matching, each with coupling and without, with maximum matchings, and with " +
        "warm-started d3-force and ForceAtlas2, and linked stress. Print how good the drawings are, how well " +
        "their movement follows change, and their time.",
    )
    .argument("<input...>", "one file a snapshot, one file with time in it, a folder, or -")
    .option("-o, --output <report.html>", "also write a page with players in step and plots")
    .option("--json", "print the table as JSON, with every run's figures")
    .option("--seeds <count>", "how many seeds to run (default: 3)", integerIn(1, 1000))
    .option("--seed <integer>", "the first seed (default: 1)", integerIn(-(2 ** 31), 2 ** 31 - 1))
    .option("--stability <0..1>", "of the coupled layouts (default: 0.5)", numberIn(0, 1))
    .addOption(
      new Option("--refiner <name>", "the forces at each level (default: walshaw)").choices([
        "walshaw",
        "d3",
        "forceatlas2",
      ]),
    )
    .option(
      "--rivals <names>",
      `none, or any of ${RIVALS.join(",")} (default: all; linked only on small graphs)`,
      parseRivals,
    )
    .option("--title <text>", "the page's heading")
    .option("--color-by <attribute>", "colour the page's nodes by an attribute, or by degree")
    .option("-q, --quiet", "show no notes and no progress");
  addInputOptions(command).addHelpText("after", EXAMPLES).action(compare);
}

async function compare(paths: string[], flags: CompareFlags & InputFlags): Promise<void> {
  const { output } = flags;
  if (output !== undefined && extname(output).toLowerCase() !== ".html") {
    throw new InputError(`${output}: the report is a page, so its name must end in .html`);
  }
  checkWritable(output);
  const snapshots = await readInputs(paths, flags);
  await checkPicture(snapshots, output, { colorBy: flags.colorBy });
  const table = await run(snapshots, {
    title: paths.map((path) => (path === "-" ? "standard input" : basename(path))).join(", "),
    ...flags,
  });
  const { tableText } = await import("../compare/text.ts");
  await writeResult(undefined, flags.json ? `${JSON.stringify(table)}\n` : tableText(table));
}

/** Runs the comparison, and writes the page if one is asked for. */
async function run(snapshots: Snapshot[], flags: CompareFlags & { title: string }): Promise<Table> {
  const { output, title, colorBy } = flags;
  const { compareReport, compareTable } = await import("../compare/index.ts");
  const watched = <T>(work: (snapshots: Snapshot[], options: CompareOptions) => T): T =>
    withProgressBar(flags.quiet, (show) =>
      // The bar names the layout that is running, where it would name a stage.
      work(snapshots, {
        ...flags,
        onProgress: (done, name) => show?.({ done, stage: name }),
      }),
    );
  if (output === undefined) return watched(compareTable);

  const report = watched(compareReport);
  const [{ htmlPage }, { pageScript }] = await Promise.all([
    import("../view/paint/page.ts"),
    import("./pages.ts"),
  ]);
  const data = { report, options: { title, colorBy } };
  await writeResult(output, htmlPage({ title, data, script: pageScript("comparison") }));
  return report.table;
}
