// Leaves the script "prepare" out of the tarball. It builds a clone or a git URL; a tarball is built already and
// never runs it, but npm would warn of it at each install.
import { readFileSync, writeFileSync } from "node:fs";

const isBefore = process.argv[2] === "before";
if (isBefore) await import("./prepare.js");

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
manifest.scripts.prepare = isBefore ? undefined : "node scripts/prepare.js";
writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
