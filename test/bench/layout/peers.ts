// simmatch beside what people use today, each as a whole process from file to file.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { score } from "../../../src/entries/index.ts";
import {
  compiled,
  header,
  inputs,
  LIMIT_SECONDS,
  OUTPUT,
  row,
  runCommand,
  runNode,
  type Input,
  type Run,
} from "./harness.ts";

export function installedPeers(...names: string[]): string[] {
  if (!spawnSync("sfdp", ["-V"]).error) return names;
  console.error("sfdp is left out: install Graphviz to include it.\n");
  return names.filter((name) => name !== "sfdp");
}

export function runPeer(name: string, { path }: Input): Run | undefined {
  return runNode(compiled("peer"), name, path, OUTPUT);
}

export async function peers(folder?: string): Promise<void> {
  const names = installedPeers("d3-force", "ForceAtlas2", "ngraph", "sfdp");
  header("Sequence", "Tool", "Seconds", "Times simmatch's", "Peak MB", "Stress", "Movement");
  for await (const input of inputs(folder, [
    ["mesh", 5000, 3],
    ["hubs", 3000, 3],
    ["communities", 1000, 8],
  ])) {
    const ours = runCommand(input);
    const report = (tool: string, run: Run | undefined): void => {
      if (!run) return row("", tool, `over ${LIMIT_SECONDS}`, null, null, null, null);
      const { stress, movement } = score(JSON.parse(readFileSync(OUTPUT, "utf8")), { crossings: false });
      row(
        run === ours ? input.name : "",
        tool,
        run.seconds,
        run.seconds / ours.seconds,
        run.megabytes || null,
        stress,
        movement,
      );
    };
    report("simmatch", ours);
    for (const name of names) report(name, runPeer(name, input));
  }
}
