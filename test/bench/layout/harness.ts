// Inputs, whole processes and tables.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { exampleSequence, type ExampleName } from "../../../src/generate/examples/index.ts";
import { readSequence } from "../../../src/entries/io.ts";

export const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "simmatch-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
export const OUTPUT = join(scratch, "layout.json");

/** A tool that takes longer is stopped. */
export const LIMIT_SECONDS = Number(process.env.BENCH_LIMIT ?? 300);

export interface Input {
  name: string;
  /** A sequence file. */
  path: string;
}

export function generated(kind: ExampleName, nodes: number, snapshots: number): Input {
  const path = join(scratch, "input.json");
  writeFileSync(
    path,
    JSON.stringify({ snapshots: exampleSequence(kind, { nodes, snapshots, attributes: false }) }),
  );
  return { name: `${kind}, ${snapshots} × ${nodes.toLocaleString("en")}`, path };
}

/** Each file of a folder as a sequence of its own, or else the given examples. One input is valid at a time. */
export async function* inputs(
  folder: string | undefined,
  examples: [ExampleName, number, number][],
): AsyncGenerator<Input> {
  if (folder === undefined) for (const example of examples) yield generated(...example);
  for (const name of folder === undefined ? [] : readdirSync(folder).sort()) {
    const path = join(scratch, "input.json");
    try {
      const { snapshots } = await readSequence([{ name, data: readFileSync(join(folder!, name)) }]);
      writeFileSync(path, JSON.stringify({ snapshots }));
    } catch (error) {
      console.error(`Left out: ${(error as Error).message}`);
      continue;
    }
    yield { name: parse(name).name, path };
  }
}

/** Compiles a script of this folder, so that its process pays no more for TypeScript than the command does. */
export function compiled(script: string): string {
  const outfile = join(scratch, `${script}.mjs`);
  const banner = { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' };
  buildSync({
    entryPoints: [here(`${script}.ts`)],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    banner,
  });
  return outfile;
}

export interface Run {
  seconds: number;
  megabytes: number;
  printed: string;
}

/** A tool that starts a program of its own reports that program's peak, in kilobytes, as `childPeak`. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, String(globalThis.childPeak ?? process.resourceUsage().maxRSS)));
`)}`;

/** Runs Node with its default settings. Short runs are repeated, and the fastest counts. Nothing if it is too slow. */
export function runNode(...args: string[]): Run | undefined {
  let best: Run | undefined;
  for (let spent = 0, runs = 0; runs < 3 && spent < 15; runs++) {
    const start = performance.now();
    const { error, status, output } = spawnSync(process.execPath, ["--import", REPORT_PEAK, ...args], {
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      timeout: 1000 * LIMIT_SECONDS,
      encoding: "utf8",
    });
    const seconds = (performance.now() - start) / 1000;
    if (error && seconds >= LIMIT_SECONDS) return undefined;
    if (status !== 0) throw error ?? new Error(output[2]!);
    if (!best || seconds < best.seconds)
      best = { seconds, megabytes: Number(output[3]) / 1024, printed: output[1]! };
    spent += seconds;
  }
  return best;
}

export function runCommand({ path }: Input): Run {
  const run = runNode(here("../../../dist/cli.js"), "layout", path, "-o", OUTPUT);
  if (!run) throw new Error(`simmatch took over ${LIMIT_SECONDS} s; raise BENCH_LIMIT`);
  return run;
}

/** Prints a row of a Markdown table, with numbers to three digits. */
export function row(...cells: (string | number | null)[]): void {
  const text = cells.map((cell) =>
    typeof cell === "number"
      ? Number(cell.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 3 })
      : (cell ?? "-"),
  );
  console.log(`| ${text.join(" | ")} |`);
}

export function header(...names: string[]): void {
  row(...names);
  row(...names.map(() => "---"));
}
