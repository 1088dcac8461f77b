// Makes the README's still pictures, from generated data: npm run build && npx tsx test/bench/pictures.ts
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { launchChromium } from "../browser/chromium.ts";

const root = join(import.meta.dirname, "../..");
const scratch = mkdtempSync(join(tmpdir(), "simmatch-pictures-"));
const simmatch = (...words: string[]) =>
  execFileSync(process.execPath, [join(root, "dist/cli.js"), ...words], { cwd: scratch });

function save(name: Parameters<typeof exampleSequence>[0], options: object = {}): string {
  const snapshots = exampleSequence(name, { attributes: false, ...options });
  writeFileSync(join(scratch, `${name}.json`), JSON.stringify({ snapshots }));
  return `${name}.json`;
}

const dependencies = save("dependencies", { nodes: 24, snapshots: 3 });
simmatch(
  "diff",
  dependencies,
  "--between",
  "2,3",
  "--flow",
  "down",
  "--overlay",
  "-o",
  join(root, "docs/diff.svg"),
);
simmatch("layout", save("communities"), "--communities", "-o", "groups.html");
simmatch("compare", save("groups-merged"), "-o", "compare.html");

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1000, height: 640 } });
for (const name of ["groups", "compare"]) {
  await page.goto(pathToFileURL(join(scratch, `${name}.html`)).href, { waitUntil: "networkidle" });
  if (name === "groups") await page.keyboard.press("End");
  await page.waitForTimeout(3000);
  await page.screenshot({ path: join(root, `docs/${name}.png`) });
}
await browser.close();
rmSync(scratch, { recursive: true });
