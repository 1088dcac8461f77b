import type { Command } from "commander";
import { addAnalysisOptions, analyseByFlags, type AnalysisFlags } from "./analysis-flags.ts";
import { hintAtFlow } from "./flow-hint.ts";
import { addInputOptions, readInputs, type InputFlags } from "./input.ts";
import { addLayoutOptions, layoutFromFlags, type LayoutFlags } from "./layout-flags.ts";
import { checkOutput, writeOutput } from "./output.ts";
import { inputName } from "./input-name.ts";
import { addPictureOptions, type PictureFlags } from "./picture-flags.ts";

type Flags = InputFlags & AnalysisFlags & LayoutFlags & PictureFlags & { output?: string; score?: boolean };

export function addLayoutCommand(program: Command): void {
  const command = program
    .command("layout")
    .description("draw a sequence: one file for each snapshot, or one file with time in it")
    .argument("<input...>", "files, a folder, or - for standard input")
    .option("-o, --output <file>", "write here, in the format of its ending; otherwise print the layout file")
    .option("--online", "draw each snapshot knowing only those before it")
    .option("--from <layout.json>", "keep this layout's snapshots as they are, and add the input's")
    .option("--hierarchy", "add the levels and their alignment to the layout file")
    .option("--score", "report quality and stability on standard error")
    .option("-q, --quiet", "print no notes and no progress");
  addPictureOptions(addInputOptions(addAnalysisOptions(addLayoutOptions(command)))).action(run);
}

async function run(inputs: string[], flags: Flags): Promise<void> {
  checkOutput(flags.output);
  const snapshots = await analyseByFlags(await readInputs(inputs, flags), flags);
  hintAtFlow(snapshots, flags);
  const layout = await layoutFromFlags(snapshots, flags);
  const look = { ...flags, inputName: inputName(inputs) };
  const [first, ...others] = await writeOutput(layout, flags.output, look);
  if (first && !flags.quiet)
    console.error(`Wrote ${first}${others.length > 0 ? ` to ${others.at(-1)}` : ""}`);
  if (!flags.score) return;
  const { score } = await import("../metrics/index.ts");
  for (const [figure, value] of Object.entries(score(layout)))
    console.error(`${figure.padEnd(14)}${value?.toFixed(3) ?? "-"}`);
}
