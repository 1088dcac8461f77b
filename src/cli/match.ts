import { Option, type Command } from "commander";
import { addInputOptions } from "./input.ts";
import { integerIn, numberIn } from "./values.ts";

export function addMatchCommand(program: Command): void {
  const command = program
    .command("match")
    .description("find maximum matchings that share as many edges as possible")
    .argument("<input...>", "two graphs, or files that hold two or more snapshots")
    .option("-o, --output <file>", "write .json, .dot with matched edges red, or the .lp model unsolved")
    .addOption(
      new Option(
        "--format <name>",
        "the format, whatever the file's ending; without -o, to standard output",
      ).choices(["json", "dot", "lp"]),
    )
    .addOption(
      new Option(
        "--method <name>",
        "default: search for the thesis's two-graph problem, otherwise heuristic",
      ).choices(["search", "heuristic", "ilp", "enumerate"]),
    )
    .addOption(
      new Option(
        "--objective <name>",
        "common-first puts shared edges before size (default: consecutive)",
      ).choices(["consecutive", "common-first"]),
    )
    .option("--time-limit <seconds>", "stop with the best so far (default: 600 for ilp)", numberIn(0))
    .option("--steps <n>", "most steps of the search", integerIn(0))
    .option("--seed <n>", "seed of the search (default: 1)", integerIn(0))
    .addOption(
      new Option("--formulation <name>", "of the ILP (default: improved)").choices(["basic", "improved"]),
    )
    .option("--max-matchings <n>", "most matchings to enumerate (default: 100000)", integerIn(1))
    .option("-q, --quiet", "do not say what was read")
    .addHelpText(
      "after",
      `
Examples:
  simmatch match old.csv new.csv                    the matchings, and how many edges they share
  simmatch match old.csv new.csv -o matched.dot     both graphs, with matched edges red
  simmatch match years.gexf --method ilp            every snapshot, with a proof of the best`,
    );
  addInputOptions(command).action(async (paths: string[], flags) => {
    const { runMatch } = await import("./match-run.ts");
    await runMatch(paths, flags);
  });
}
