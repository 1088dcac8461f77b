// The layout's benchmarks: npm run bench -- [STUDY...] [FOLDER]. Run them while the machine is idle.
import { existsSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { gains } from "./layout/gains.ts";
import { online } from "./layout/parts.ts";
import { peers } from "./layout/peers.ts";
import { growth, sizes, stages } from "./layout/scale.ts";

const STUDIES: Record<string, (folder?: string) => void | Promise<void>> = {
  peers,
  online,
  gains,
  sizes,
  growth,
  stages,
};

const words = process.argv.slice(2);
const named = words.filter((word) => Object.hasOwn(STUDIES, word));
const folders = words.filter((word) => !named.includes(word));
if (folders.length > 1 || !folders.every(existsSync)) {
  console.error(`Usage: npm run bench -- [${Object.keys(STUDIES).join("|")}]... [FOLDER]`);
  process.exit(2);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
for (const name of named.length > 0 ? named : ["peers", "online"]) {
  console.log(`\n## ${name}\n`);
  await STUDIES[name](folders[0]);
}
