// The layout's benchmarks: npm run bench -- [STUDY...] [FOLDER]. Run them while the machine is idle.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { promisify } from "node:util";
import { flow } from "./layout/flow.ts";
import { gains } from "./layout/gains.ts";
import { limits } from "./layout/limits.ts";
import { online } from "./layout/online.ts";
import { quality } from "./layout/quality.ts";
import { release } from "./layout/release.ts";
import { growth, sizes, stages, threads } from "./layout/scale.ts";
import { speed } from "./layout/speed.ts";

type Study = (folder?: string) => void | Promise<void>;

const UNTIMED: Record<string, Study> = { quality, gains };
const STUDIES: Record<string, Study> = {
  ...UNTIMED,
  speed,
  online,
  sizes,
  growth,
  flow,
  limits,
  stages,
  threads,
  release,
};
/** They give the figures in the README. */
const HEADLINE = ["quality", "gains", "speed", "online", "sizes"];

const words = process.argv.slice(2);
const named = words.filter((word) => Object.hasOwn(STUDIES, word));
const folders = words.filter((word) => !named.includes(word));
if (folders.length > 1 || !folders.every(existsSync)) {
  console.error(`Usage: npm run bench -- [${Object.keys(STUDIES).join("|")}]... [FOLDER]`);
  process.exit(2);
}
const chosen = Object.keys(STUDIES).filter((name) => (named.length > 0 ? named : HEADLINE).includes(name));

/** Runs a study in a process of its own, and returns what that prints. */
async function apart(name: string): Promise<string> {
  const args = [...process.execArgv, process.argv[1], name, ...folders];
  return (await promisify(execFile)(process.execPath, args)).stdout;
}

// Nothing is timed during the first two, so they can share the machine.
const second = chosen[1] in UNTIMED ? apart(chosen[1]) : undefined;
for (const name of chosen) {
  if (second && name === chosen[1]) process.stdout.write(await second);
  else {
    console.log(`\n## ${name}`);
    await STUDIES[name](folders[0]);
  }
}
if (chosen.some((name) => !(name in UNTIMED))) {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`\nTimed on ${cpus().length} × ${cpus()[0].model}, ${memory} GB, Node ${process.version}`);
}
