// simmatch beside what people use today, each as a whole process from file to file.
import { score } from "../../../src/entries/index.ts";
import { inputs } from "./inputs.ts";
import {
  compiled,
  lastLayout,
  LIMIT_SECONDS,
  OUTPUT,
  runCommand,
  runNode,
  sequenceFile,
  type Run,
} from "./processes.ts";
import { installed } from "./rivals.ts";
import { format, header, row } from "./table.ts";

/** On a generated graph with more nodes, only sfdp is quick enough to wait for. */
const MOST_NODES = 10_000;

/** Of the layout that was just written. */
const describe = ({ seconds }: Run): string =>
  `${format(seconds)} s, stress ${format(score(lastLayout(), { crossings: false }).stress)}`;

export async function speed(folder?: string): Promise<void> {
  const names = installed("d3-force", "ForceAtlas2", "ngraph", "sfdp");
  const script = compiled("rival");
  header("Sequence", "simmatch", ...names);
  for await (const input of inputs(folder, [
    ["communities", 300, 8],
    ["hubs", 2000, 3],
    ["mesh", 4000, 3],
    ["mesh", 15_000, 3],
  ])) {
    const path = sequenceFile(input);
    const ours = runCommand(path);
    const own = describe(ours);
    const isLarge = folder === undefined && input.snapshots[0].nodes!.length > MOST_NODES;
    const cells = names.map((name) => {
      if (isLarge && name !== "sfdp") return null;
      const run = runNode(script, name, path, OUTPUT);
      return run ? `${format(run.seconds / ours.seconds)} × (${describe(run)})` : `over ${LIMIT_SECONDS} s`;
    });
    row(input.name, own, ...cells);
  }
}
