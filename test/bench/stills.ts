// What a still picture costs, against the layout file of the same input, as whole processes:
// npm run build && npx tsx test/bench/stills.ts FILE [FLAGS]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI } from "../cli/run.ts";

const ROUNDS = 5;
const words = process.argv.slice(2);
if (words.length === 0) throw new Error("give a sequence file, and any flags for simmatch layout");

const scratch = mkdtempSync(join(tmpdir(), "simmatch-stills-"));
const seconds: Record<string, number[]> = { json: [], svg: [], png: [] };
for (let round = 0; round < ROUNDS; round++) {
  for (const [ending, times] of Object.entries(seconds)) {
    const start = performance.now();
    execFileSync(process.execPath, [CLI, "layout", ...words, "-q", "-o", join(scratch, `out.${ending}`)]);
    times.push((performance.now() - start) / 1000);
  }
}
rmSync(scratch, { recursive: true });

const median = (times: number[]) => times.toSorted((a, b) => a - b)[ROUNDS >> 1];
for (const [ending, times] of Object.entries(seconds))
  console.log(
    `.${ending}\t${median(times).toFixed(2)} s\t${(median(times) / median(seconds.json)).toFixed(2)}×`,
  );
