// Inputs that are slow if a step is careless, each beside the least that it could take.
import { star } from "../../layout/drawings.ts";
import { generated } from "./inputs.ts";
import { lastLayout, OUTPUT, runCommand, runNode, saved, sequenceFile } from "./processes.ts";
import { header, row } from "./table.ts";

const COPY = `const fs = require("fs"), [, from, to] = process.argv;
  fs.writeFileSync(to, JSON.stringify(JSON.parse(fs.readFileSync(from, "utf8"))));`;

const seconds = (...snapshots: object[]): number => runCommand(saved("input.json", { snapshots })).seconds;

export function limits(): void {
  header("Input", "Seconds", "Beside", "Seconds", "Ratio");
  for (const count of [5000, 50_000]) {
    const edges = star(count);
    const lone = { nodes: edges.map(([, leaf]) => leaf), edges: [] };
    const least = seconds(lone, { ...lone, nodes: lone.nodes.slice(1) });
    const size = count.toLocaleString("en");
    for (const [name, taken] of [
      [`A star of ${size} loses its hub`, seconds({ edges }, lone)],
      [`${size} lone nodes gain a hub`, seconds(lone, { edges })],
    ] as const)
      row(name, taken, "as many lone nodes", least, taken / least);
  }

  const { name, snapshots } = generated(["mesh", 1000, 301]);
  runCommand(sequenceFile({ name, snapshots: snapshots.slice(0, -1) }));
  const from = saved("history.json", lastLayout());
  const taken = runCommand(sequenceFile({ name, snapshots: snapshots.slice(-1) }), "--from", from).seconds;
  const least = runNode("--eval", COPY, from, OUTPUT)!.seconds;
  row("`--from` a layout of 300 × 1,000", taken, "parsing and writing its JSON", least, taken / least);
}
