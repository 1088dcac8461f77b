// How long tables take to read, beside another build of the package: npx tsx test/bench/tables.ts OTHER/dist
// Run `npm run build` first. Each figure is the least CPU time of seven first runs, each in a process of its own.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createRandom } from "../../src/graph/random.ts";

const RUNS = 7;
const random = createRandom(1);
const pick = (count) => Math.floor(random() * count);
const lines = (count, line) => `${Array.from({ length: count }, (_, i) => line(i)).join("\n")}\n`;
const user = (count = 20_000) => `user${pick(count)}`;
const date = () => new Date(1.6e12 + 1000 * pick(3e7)).toISOString().slice(0, 19);
const wide = () => `${user(2000)},${user(2000)},${date()},${pick(900)},kind${pick(5)},${pick(1e4) / 100}`;
const names = Array.from({ length: 2000 }, (_, i) => `n${i}`);

const CASES = {
  "500,000 timed rows": () => [`source,target,date\n${lines(5e5, () => `${user()},${user()},${date()}`)}`],
  "500,000 rows of numbers, no header": () => [lines(5e5, () => `${pick(5e4)} ${pick(5e4)} ${1 + pick(9)}`)],
  "200,000 rows of six columns": () => [`payer,payee,date,amount,kind,fee\n${lines(2e5, wide)}`],
  "365 files of 500 rows": () =>
    Array.from(
      { length: 365 },
      () => `payer,payee,n\n${lines(500, () => `${user(300)},${user(300)},${pick(9)}`)}`,
    ),
  "A matrix of 2,000 rows": () => [
    `,${names}\n${lines(2000, (i) => `${names[i]},${names.map(() => (pick(50) ? 0 : 1 + pick(9)))}`)}`,
  ],
};

const RUN = `
  import { readdirSync, readFileSync } from "node:fs";
  const [entry, folder] = process.argv.slice(1);
  const { readSequence } = await import(entry);
  const files = readdirSync(folder).map((name) => ({ name, data: readFileSync(folder + "/" + name) }));
  const before = process.cpuUsage();
  await readSequence(files);
  const { user, system } = process.cpuUsage(before);
  console.log((user + system) / 1e6);`;

if (!process.argv[2]) throw new Error("name the dist folder of the build to compare with");
const entries = [
  new URL("../../dist/io.js", import.meta.url),
  pathToFileURL(resolve(process.argv[2], "io.js")),
];
const scratch = mkdtempSync(join(tmpdir(), "simmatch-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
console.log("| Input | CPU seconds | The other build's | Ratio |\n|---|---|---|---|");
Object.entries(CASES).forEach(([what, make], c) => {
  const folder = join(scratch, String(c));
  mkdirSync(folder);
  make().forEach((text, f) => writeFileSync(join(folder, `${f}.csv`), text));
  const measure = (entry) =>
    Number(execFileSync(process.execPath, ["--input-type=module", "-e", RUN, entry.href, folder]));
  // The builds take turns, so that a busy spell slows both.
  const runs = Array.from({ length: RUNS }, () => entries.map(measure));
  const [ours, other] = [0, 1].map((build) => Math.min(...runs.map((run) => run[build])));
  console.log(`| ${what} | ${ours.toFixed(2)} | ${other.toFixed(2)} | ${(ours / other).toFixed(2)} |`);
});
