// The flags that filter the input and find its groups, before the layout.
import { InvalidArgumentError, type Command } from "commander";
import type { AnalysisOptions, Filter } from "../analysis/options.ts";
import { parseCondition } from "../analysis/conditions.ts";
import { nodeIds } from "../graph/snapshot.ts";
import type { Snapshot } from "../graph/types.ts";
import { integerIn, numberIn } from "./values.ts";

export interface AnalysisFlags extends AnalysisOptions {
  /** As typed, one text for each use of the flag. */
  around?: string[];
}

function addCondition(text: string, where: Filter["where"]): Filter["where"] {
  const [, name, condition] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (name) return { ...where, [name]: parseCondition(condition) };
  throw new InvalidArgumentError("It must be as in team=red, team=red,blue or age=18..65.");
}

/** The flags that leave less of a graph, which diff has too. They join the current group of the help. */
export function addFilterOptions(command: Command): Command {
  return command
    .option("--where <attribute=values>", "keep nodes as in team=red,blue or age=18..65", addCondition)
    .option("--min-weight <weight>", "drop lighter edges", numberIn(-Number.MAX_VALUE))
    .option("--min-degree <count>", "drop nodes with fewer neighbours", integerIn(0))
    .option("--around <ids>", "keep only these nodes and those near them", (text, all: string[] = []) => [
      ...all,
      text,
    ])
    .option("--hops <count>", "how near, for --around (default: 1)", integerIn(0))
    .option(
      "--collapse [depth]",
      "make one box of each cluster or folder, at the top or at this depth",
      (text) => text === "" || integerIn(1)(text),
    )
    .option("--reduce", "hide the unchanged edges that a longer path implies");
}

export function addAnalysisOptions(command: Command): Command {
  command
    .optionsGroup("Groups and filters:")
    .option("--communities", "find groups that last, as the node attribute community");
  return addFilterOptions(command)
    .optionsGroup("Options:")
    .hook("preAction", () => {
      const { communities, groupBy = "none", marks = [], output } = command.opts();
      const { colorBy = groupBy === "none" ? "community" : groupBy } = command.opts();
      // The player gives groups their colours and leaves out marks by itself, so that it can also stop.
      if ((!communities && groupBy === "none") || /\.html$/i.test(output)) return;
      command.setOptionValue("colorBy", colorBy).setOptionValue("marks", marks);
    });
}

/** The library's options for these flags. */
export function analysisOptions(snapshots: readonly Snapshot[], flags: AnalysisFlags): AnalysisOptions {
  const { communities, labelBy, where, minWeight, minDegree, hops, collapse, reduce, continuous } = flags;
  // An id may itself hold a comma.
  const around = flags.around?.flatMap((text) =>
    snapshots.some((snapshot) => nodeIds(snapshot).includes(text))
      ? text
      : text.split(",").map((id) => id.trim()),
  );
  return { communities, labelBy, where, minWeight, minDegree, around, hops, collapse, reduce, continuous };
}
