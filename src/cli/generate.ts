import { Option, type Command } from "commander";
import { integerIn } from "./values.ts";

const KINDS = `
Pairs of graphs, for match:
  random, planar   a random first graph, and a second made by --change
  maxcut           the reduction from max-cut, of --graph or of a random graph
  trap             a pair on which the heuristic finds no common edge

Sequences, for layout:
  communities, mesh, tree, hubs   they change at every step
  shapes           a strip closes into a ring, is pinched, and is cut
  messages         a sparse log, whose small components do not last
  dependencies     the imports of a growing program: directed and acyclic

Planted changes, each of one step, to see whether a layout follows it:
  ring-cut, ring-pinched, ring-rewired, strip-closed, mesh-torn, groups-merged,
  branch-moved, local-change

Examples:
  simmatch generate ring-pinched | simmatch layout - -o ring.html
  simmatch generate dependencies --nodes 5000 -o imports.json
  simmatch generate planar --nodes 200 -k 10 | simmatch match -`;

export function addGenerateCommand(program: Command): void {
  program
    .command("generate")
    .description("make a seeded pair of graphs or an example sequence")
    .argument("<kind>", "one of the kinds below")
    .option("-o, --output <file>", "the sequence file to write (default: standard output)")
    .option("--seed <n>", "default: 1", integerIn(0))
    .option("--nodes <n>", "number of nodes", integerIn(1))
    .option(
      "--edges <n>",
      "of the first graph, or of the graph to cut (default: twice the nodes)",
      integerIn(0),
    )
    .addOption(
      new Option("--change <name>", "how the second graph differs (default: add-delete)").choices([
        "delete",
        "add",
        "add-delete",
        "distance",
        "independent",
      ]),
    )
    .option("-k, --k <n>", "edges to change (default: the square root of the edges)", integerIn(0))
    .option("--graph <file>", "the graph to cut")
    .addOption(
      new Option("--form <name>", "of the reduction (default: cycles)").choices([
        "cycles",
        "connected",
        "paths",
        "tree",
      ]),
    )
    .option("--copies <n>", "of the trap; its optimum (default: 1)", integerIn(1))
    .option("--snapshots <n>", "of a sequence (default: 8; shapes 5; a planted change 2)", integerIn(1))
    .addHelpText("after", KINDS)
    .action(async (kind: string, flags) => {
      const { runGenerate } = await import("./generate-run.ts");
      await runGenerate(kind, flags);
    });
}
