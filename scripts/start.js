// Draws a built-in example with the built command.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";

function simmatch(...args) {
  console.log(`\n$ simmatch ${args.join(" ")}`);
  execFileSync(process.execPath, ["dist/cli.js", ...args], { stdio: ["ignore", "inherit", process.stdout] });
}

mkdirSync("out", { recursive: true });
simmatch("generate", "communities", "-o", "out/communities.json");
simmatch("layout", "out/communities.json", "-o", "out/communities.html", "--score");
console.log(`\nOpen ${resolve("out/communities.html")} in a browser.`);
