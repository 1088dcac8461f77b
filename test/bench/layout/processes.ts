// Timing: of whole processes, from file to file, and of calls.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Layout } from "../../../src/graph/types.ts";
import type { Input } from "./inputs.ts";

export const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "simmatch-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
export const OUTPUT = join(scratch, "layout.json");

/** A tool that takes longer is stopped. */
export const LIMIT_SECONDS = Number(process.env.BENCH_LIMIT ?? 300);

/** Writes a file for a process to read, and returns its path. */
export function saved(name: string, content: unknown): string {
  const path = join(scratch, name);
  writeFileSync(path, JSON.stringify(content));
  return path;
}

export const sequenceFile = ({ snapshots }: Input): string => saved("input.json", { snapshots });

/** The layout that the last process wrote. */
export const lastLayout = (): Layout => JSON.parse(readFileSync(OUTPUT, "utf8"));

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

/** Makes a process report its peak memory, in kilobytes. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));
`)}`;

/** A run is repeated, up to three times, until this many seconds are spent. */
const REPEAT_SECONDS = 4;

/** Runs Node with its default settings. Nothing if it is too slow. */
export function runOnce(...args: string[]): Run | undefined {
  const start = performance.now();
  const { error, status, output } = spawnSync(process.execPath, ["--import", REPORT_PEAK, ...args], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    timeout: 1000 * LIMIT_SECONDS,
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (error && seconds >= LIMIT_SECONDS) return undefined;
  if (status !== 0) throw error ?? new Error(output[2]!);
  return { seconds, megabytes: Number(output[3]) / 1024, printed: output[1]! };
}

/** The median of up to three such runs. */
export function runNode(...args: string[]): Run | undefined {
  const runs: Run[] = [];
  for (let spent = 0; runs.length < 3 && spent < REPEAT_SECONDS; spent += runs.at(-1)!.seconds) {
    const run = runOnce(...args);
    if (!run) return undefined;
    runs.push(run);
  }
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

/** `simmatch layout`, from a file to `OUTPUT`. */
export function runCommand(path: string, ...flags: string[]): Run {
  const run = runNode(here("../../../dist/cli.js"), "layout", path, "-o", OUTPUT, ...flags);
  if (!run) throw new Error(`simmatch took over ${LIMIT_SECONDS} s; raise BENCH_LIMIT`);
  return run;
}

/** The built library, for timings within this process. */
export const library = (): Promise<typeof import("../../../src/entries/index.ts")> =>
  import(new URL("../../../dist/index.js", import.meta.url).href);

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
