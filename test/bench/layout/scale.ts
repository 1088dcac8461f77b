// How time and memory grow, and where the time goes.
import { generated, inputs, type Example } from "./inputs.ts";
import { compiled, OUTPUT, runCommand, runNode, sequenceFile } from "./processes.ts";
import { header, row } from "./table.ts";

function timed(example: Example) {
  const input = generated(example);
  return { name: input.name, ...runCommand(sequenceFile(input)) };
}

export function sizes(): void {
  header("Sequence", "Seconds", "Peak MB");
  for (const nodes of [1e3, 1e4, 1e5, 1e6]) {
    const { name, seconds, megabytes } = timed(["mesh", nodes, 2]);
    row(name, seconds, megabytes);
  }
}

/** Ten times the nodes, or ten times the snapshots. */
export function growth(): void {
  header("From", "To", "Seconds", "Seconds", "Growth", "Peak MB");
  for (const shapes of [
    [
      [30_000, 2],
      [300_000, 2],
    ],
    [
      [3000, 20],
      [3000, 200],
    ],
  ]) {
    for (const kind of ["mesh", "hubs", "messages"] as const) {
      const [small, large] = shapes.map(([nodes, snapshots]) => timed([kind, nodes, snapshots]));
      row(
        small.name,
        large.name,
        small.seconds,
        large.seconds,
        large.seconds / small.seconds,
        large.megabytes,
      );
    }
  }
}

/** The command on one thread, beside its default of one for each core. */
export async function threads(folder?: string): Promise<void> {
  header("Sequence", "One thread, seconds", "All", "All ÷ one");
  for await (const input of inputs(folder, [
    ["mesh", 100_000, 3],
    ["hubs", 100_000, 3],
    ["mesh", 3000, 50],
    ["hubs", 3000, 50],
    ["messages", 3000, 50],
  ])) {
    const file = sequenceFile(input);
    const [one, all] = ["1", ""].map((count) => {
      process.env.SIMMATCH_THREADS = count;
      return runCommand(file).seconds;
    });
    row(input.name, one, all, all / one);
  }
}

export async function stages(folder?: string): Promise<void> {
  const names = ["start", "read", "index", "coarsen", "refine", "place", "write"];
  const script = compiled("stages");
  header("Sequence", ...names);
  for await (const input of inputs(folder, [
    ["mesh", 5000, 3],
    ["mesh", 100_000, 3],
    ["hubs", 100_000, 3],
  ])) {
    const ended: Record<string, number> = JSON.parse(runNode(script, sequenceFile(input), OUTPUT)!.printed);
    const shares = names.map((stage, i) => (ended[stage] - (ended[names[i - 1]] ?? 0)) / ended.write);
    row(input.name, ...shares.map((share) => `${Math.round(100 * share)}%`));
  }
}
