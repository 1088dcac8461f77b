// Continuous time on 60,000 messages among 2,000 people, from the command's own page, after `npm run build`:
// npx tsx test/bench/player-continuous.ts
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../browser/chromium.ts";
import { messageLog } from "../browser/messages.ts";

const FRAMES = 150;
const CASES = [
  "--continuous --window 1d",
  "--continuous --window 1d --communities",
  "--continuous",
  "--continuous --communities",
  "--continuous --window 2w --step 2d",
  "--window 1d",
];

/** Each frame is told that a thirtieth of a second has passed, so the work is the same on a busy machine. */
const STEADY_FRAMES = `{
  const request = requestAnimationFrame;
  window.shown = 0;
  window.requestAnimationFrame = (callback) => request(() => shown < ${FRAMES} && callback((1000 * ++shown) / 30));
}`;

const folder = mkdtempSync(join(tmpdir(), "simmatch-"));
const [log, path] = [join(folder, "log.csv"), join(folder, "log.html")];
const browser = await launchChromium();
try {
  writeFileSync(log, messageLog(2000, 60_000, 200));
  console.log(
    `1366 × 800 pixels; Chromium ${browser.version()}, headless; ${cpus().length} × ${cpus()[0].model}\n`,
  );
  console.log("| Flags | Windows | Page | Script, mean CPU time a frame | Frames a second of script time |");
  console.log("|---|--:|--:|--:|--:|");
  for (const flags of CASES) {
    const cli = join(import.meta.dirname, "../../dist/cli.js");
    execFileSync(process.execPath, [cli, "layout", log, ...flags.split(" "), "-q", "-o", path]);
    const page = await browser.newPage({ viewport: { width: 1366, height: 800 } });
    await page.addInitScript(STEADY_FRAMES);
    await page.goto(`${pathToFileURL(path)}#t=3`);
    const windows = await page.getByRole("slider").getAttribute("aria-valuemax");
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    await page.keyboard.press("Space");
    while ((await page.evaluate("shown")) !== FRAMES) await page.waitForTimeout(250);
    const { metrics } = await session.send("Performance.getMetrics");
    const script = (1000 * metrics.find(({ name }) => name === "ScriptDuration")!.value) / FRAMES;
    const size = `${(statSync(path).size / 1e6).toFixed(1)} MB`;
    console.log(
      `| \`${flags}\` | ${windows} | ${size} | ${script.toFixed(1)} ms | ${(1000 / script).toFixed(0)} |`,
    );
    await page.close();
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
