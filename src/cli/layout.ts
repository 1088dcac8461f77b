import type { Command } from "commander";
import { addAnalysisOptions, analysisOptions, type AnalysisFlags } from "./analysis-flags.ts";
import { hintAtFlow } from "./flow-hint.ts";
import {
  addInputOptions,
  matchByName,
  readInputs,
  readLayoutFile,
  speaker,
  type InputFlags,
} from "./input.ts";
import { addLayoutOptions, layoutFromFlags, type LayoutFlags } from "./layout-flags.ts";
import { checkLook, checkOutput, writeOutput } from "./output.ts";
import { inputName } from "./input-name.ts";
import { addPictureOptions, type PictureFlags } from "./picture-flags.ts";
import { hintAtSize } from "./size-hint.ts";
import { refuseOutputAsInput } from "./suggest.ts";

type Flags = InputFlags &
  AnalysisFlags &
  LayoutFlags &
  PictureFlags & { from?: string; output?: string; score?: boolean };

const EXAMPLES = `
Examples:
  simmatch layout ties.csv -o ties.html               a player, with a snapshot for each time
  simmatch layout mail.xlsx --window 1mo -o mail.gif  a snapshot a month
  simmatch layout v1.dot v2.dot v3.dot -o all.svg     a panel for each file
  simmatch layout deps.dot --git -o history.html      a file's versions in git
  simmatch layout today.csv --from all.json -o all.json`;

export function addLayoutCommand(program: Command): void {
  const command = program
    .command("layout")
    .description("draw a sequence: one file for each snapshot, or one file with time in it")
    .argument("<input...>", "files, a folder, or - for standard input")
    .option("-o, --output <file>", "write here, in the format of its ending; otherwise print the layout file")
    .option("--git [range]", "the snapshots are the input's versions in git, which --snapshots thins")
    .option("--continuous", "each node and edge comes and goes at its own time, in the player and in GIFs")
    .option("--online", "draw each snapshot knowing only those before it")
    .option("--from <layout.json>", "keep this layout's snapshots as they are, and add the input's")
    .option("--hierarchy", "add the levels and their alignment to the layout file")
    .option("--score", "report quality and stability on standard error")
    .option("-q, --quiet", "print no notes and no progress")
    .addHelpText("after", EXAMPLES);
  addPictureOptions(addInputOptions(addAnalysisOptions(addLayoutOptions(command)))).action(run);
}

async function run(inputs: string[], flags: Flags): Promise<void> {
  checkOutput(flags.output);
  if (flags.output === undefined) refuseOutputAsInput(inputs);
  const from = flags.from === undefined ? undefined : await readLayoutFile(flags.from);
  const read = await readInputs(inputs, flags);
  const snapshots = from ? await matchByName(read, flags, from) : read;
  const more = { ...analysisOptions(snapshots, flags), from };
  // The analysis has labelled the nodes, and a box for a cluster has no attribute to be labelled by again.
  const look = { ...flags, ...(flags.collapse && { labelBy: undefined }), inputName: inputName(inputs) };
  const layout = await layoutFromFlags(snapshots, flags, more, async (analysed) => {
    await checkLook([...(from?.snapshots ?? []), ...analysed], flags.output, look);
    hintAtFlow(analysed, flags);
  });
  layout.notes?.forEach(speaker(flags));
  const [first, ...others] = await writeOutput(layout, flags.output, look);
  if (first && !flags.quiet)
    console.error(`Wrote ${first}${others.length > 0 ? ` to ${others.at(-1)}` : ""}`);
  hintAtSize(layout, flags.output ?? "", flags);
  if (!flags.score) return;
  const { score } = await import("../metrics/index.ts");
  for (const [figure, value] of Object.entries(score(layout)))
    console.error(`${figure.padEnd(14)}${value?.toFixed(3) ?? "-"}`);
}
