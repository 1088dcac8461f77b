// A rival as a process of its own: node rival.js NAME SEQUENCE.json LAYOUT.json
import { readFileSync, writeFileSync } from "node:fs";
import { RIVALS } from "./rivals.ts";

const [name, input, output] = process.argv.slice(2);
writeFileSync(output, JSON.stringify(await RIVALS[name](JSON.parse(readFileSync(input, "utf8")).snapshots)));
