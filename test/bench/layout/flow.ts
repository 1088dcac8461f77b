// Diagrams beside those of Graphviz's dot: the time of the whole process, and the crossings as drawn.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import type { Snapshot } from "../../../src/graph/types.ts";
import { flatten } from "../../../src/view/scene/flow/curves.ts";
import { countCrossings } from "./curves.ts";
import { inputs, type Example } from "./inputs.ts";
import { lastLayout, milliseconds, runCommand, runNode, saved } from "./processes.ts";
import { header, median, row } from "./table.ts";

const EXAMPLES = [100, 300, 1000].map((nodes): Example => ["dependencies", nodes, 8]);

function dotFile(snapshots: Snapshot[]): string {
  const path = saved("input.dot", "");
  const lines = ({ edges }: Snapshot) =>
    edges.map((edge) => edge.map((id) => JSON.stringify(id)).join(" -> "));
  writeFileSync(
    path,
    snapshots.map((one) => `digraph { node [shape=box]\n${lines(one).join("\n")} }\n`).join(""),
  );
  return path;
}

/** The median time of `dot -Tsvg`, and the crossings in its picture. */
function runDot(path: string): { seconds: number; crossings: number } {
  let svg = "";
  const draw = (): void => {
    const { error, stdout } = spawnSync("dot", ["-Tsvg", path], { encoding: "utf8", maxBuffer: 2 ** 30 });
    if (error) throw new Error(`this study needs Graphviz's dot: ${error.message}`);
    svg = stdout;
  };
  const seconds = median([1, 2, 3].map(() => milliseconds(draw))) / 1000;
  const chains = [...svg.matchAll(/<path [^>]*d="(.*?)"/g)].map(([, d]) => d.match(/-?[\d.]+/g)!.map(Number));
  return { seconds, crossings: countCrossings(chains.map((chain) => flatten(chain))) };
}

/** Of the last snapshot that the command drew. */
function crossingsDrawn(): number {
  const { routes = [] } = lastLayout().snapshots.at(-1)!;
  return countCrossings(routes.map((route) => (route ? flatten(route) : [])));
}

export async function flow(folder?: string): Promise<void> {
  const start = runNode("--eval", "")!.seconds;
  console.log(`\nNode starts in ${start.toFixed(3)} s.`);
  header(
    "Sequence",
    "dot, s",
    "Last alone, s",
    "/ (dot + Node)",
    "All, s",
    "/ last alone",
    "dot's crossings",
    "Alone",
    "In sequence",
  );
  for await (const { name, snapshots } of inputs(folder, EXAMPLES)) {
    const last = dotFile(snapshots.slice(-1));
    const dot = runDot(last);
    const one = runCommand(last, "--flow", "down").seconds;
    const alone = crossingsDrawn();
    const all = runCommand(dotFile(snapshots), "--flow", "down").seconds;
    row(
      name,
      dot.seconds,
      one,
      one / (dot.seconds + start),
      all,
      all / one,
      dot.crossings,
      alone,
      crossingsDrawn(),
    );
  }
}
