// The command beside that of an earlier release, and with --communities beside itself without.
import { inputs } from "./inputs.ts";
import { here, OUTPUT, runOnce, sequenceFile } from "./processes.ts";
import { header, row } from "./table.ts";

/** They take turns, so that a slow spell of the machine falls on all three, and the best of each counts. */
const TURNS = 7;

export async function release(folder?: string): Promise<void> {
  const [ours, theirs] = [here("../../../dist/cli.js"), process.env.BENCH_RELEASE];
  if (!theirs) throw new Error("set BENCH_RELEASE to the dist/cli.js of the release to compare with");
  header("Sequence", "Seconds", "Time ÷ release", "Memory ÷ release", "Time with --communities ÷ without");
  for await (const input of inputs(folder, [
    ["mesh", 1000, 8],
    ["mesh", 50_000, 3],
    ["communities", 5000, 8],
    ["hubs", 20_000, 3],
    ["tree", 10_000, 5],
    ["messages", 300, 24],
    ["messages", 10_000, 10],
  ])) {
    const job = ["layout", sequenceFile(input), "-o", OUTPUT];
    const commands = [
      [ours, ...job],
      [theirs, ...job],
      [ours, ...job, "--communities"],
    ];
    const turns = Array.from({ length: TURNS }, () => commands.map((command) => runOnce(...command)!));
    const best = (i: number, figure: "seconds" | "megabytes"): number =>
      Math.min(...turns.map((runs) => runs[i][figure]));
    const seconds = best(0, "seconds");
    row(
      input.name,
      seconds,
      seconds / best(1, "seconds"),
      best(0, "megabytes") / best(1, "megabytes"),
      best(2, "seconds") / seconds,
    );
  }
}
