// Chapter 4 of Dees's thesis, repeated: `npx tsx test/bench/matching.ts`. It prints the tables of
// docs/matching-benchmark.md and writes its plots. With `--large` it only times the two large sizes.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { randomInstance, simMatch } from "../../src/entries/matching.ts";
import { grid } from "./matching/grid.ts";
import { cpuSeconds, measure, timed, type Measurement } from "./matching/measure.ts";
import { printTable, printTables, writePlots } from "./matching/report.ts";

const LARGE = [
  { nodes: 10_000, edges: 990_000 },
  { nodes: 100_000, edges: 300_000 },
];

const { values: flags } = parseArgs({ options: { large: { type: "boolean" } } });
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);

if (!flags.large) {
  const cases = grid();
  const rows: Measurement[] = [];
  for (const parameters of cases) {
    if (parameters.nodes !== rows.at(-1)?.nodes) console.error(`n = ${parameters.nodes}`);
    rows.push(await measure(parameters));
  }
  printTables(rows);
  writePlots(rows, new URL("../../docs/", import.meta.url));
}

const timings: (string | number)[][] = [["n", "m", "k", "Common edges", "Bound", "Rounds", "CPU seconds"]];
for (const { nodes, edges } of LARGE) {
  for (const k of [Math.floor(Math.sqrt(edges)), edges / 10, edges / 2]) {
    const instance = randomInstance({ nodes, edges, k });
    const { shared, upperBound, rounds, seconds } = await timed(() =>
      simMatch(...instance, { method: "heuristic" }),
    );
    timings.push([
      ...[nodes, edges, k, shared, upperBound, rounds!].map((n) => n.toLocaleString("en")),
      seconds.toFixed(1),
    ]);
  }
}
printTable(timings);
console.log(`In all: ${Math.round(cpuSeconds())} CPU seconds.`);
