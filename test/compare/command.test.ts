import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { launchChromium } from "../browser/chromium.ts";
import { dots, soon } from "../demo/site.ts";

const HOSTILE = "</script><img src=x onerror=alert(1)>";
const folder = mkdtempSync(join(tmpdir(), "simmatch-compare-"));
afterAll(() => rmSync(folder, { recursive: true }));

const snapshots = exampleSequence("hubs", { nodes: 40, snapshots: 3 });
snapshots[2].label = HOSTILE;
writeFileSync(join(folder, "hubs.json"), JSON.stringify({ snapshots }));
writeFileSync(join(folder, "one.txt"), "a b\n");

const compare = (...args: string[]) =>
  spawnSync(process.execPath, [resolve("dist/cli.js"), "compare", "-q", ...args], {
    cwd: folder,
    encoding: "utf8",
  });

test("it prints a table with a row for each variant and rival", () => {
  const { stdout, stderr, status } = compare("hubs.json", "--seeds", "2", "--rivals", "d3");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout.split("\n\n")[0].match(/^\S.*?(?= +0\.\d+\*? +\d)/gm)).toEqual([
    "SimMatch, coupled",
    "Independent, coupled",
    "SimMatch, uncoupled",
    "Independent, uncoupled",
    "d3-force",
    "Maximum, coupled",
  ]);
  expect(stdout).toContain("over seeds 1 to 2");
});

test.each([
  [["one.txt", "-o", "old.html"], /at least 2 snapshots/],
  [["hubs.json", "-o", "report.svg"], /report\.svg: .*\.html/],
  [["hubs.json", "-o", "missing/report.html"], /missing\/report\.html: no such/],
  [["hubs.json", "-o", "old.html", "--color-by", "age"], /no node has the attribute "age"/],
  [["hubs.json", "--rivals", "neato"], /--rivals.*d3,forceatlas2/],
  [["old.html", "-o", "old.html"], /old\.html: it is an input/],
  [["hubs.json", "--seeds", "0"], /--seeds/],
])("%j is refused in one line, and loses nothing", (args, cause) => {
  writeFileSync(join(folder, "old.html"), "old");
  const { stdout, stderr, status } = compare(...args);
  expect([status, stdout, stderr.split("\n").length]).toEqual([1, "", 2]);
  expect(stderr).toMatch(cause);
  expect(readFileSync(join(folder, "old.html"), "utf8")).toBe("old");
});

test("the page opens from disk, plays in step, plots the table's figures and keeps text as text", async () => {
  const { rows } = JSON.parse(
    compare("hubs.json", "--seeds", "2", "--json", "--title", HOSTILE, "-o", "a.html").stdout,
  );
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const address = pathToFileURL(join(folder, "a.html")).href;
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => request.url() === address || faults.push(request.url()));
    await page.goto(address);

    const players = await page.locator("figure").all();
    const counts = () => Promise.all(players.map(async (player) => Object.keys(await dots(player)).length));
    await soon.poll(async () => Math.min(...(await counts()))).toBeGreaterThan(20);
    await page.getByRole("button", { name: "Pause" }).click();
    await page.getByRole("slider").press("End");
    await soon.poll(counts).toEqual(Array(8).fill(40));
    await soon(page.locator("h1")).toHaveText(HOSTILE);
    await soon(page.locator(".transport")).toContainText(HOSTILE);
    expect(await page.locator("img").count()).toBe(0);

    // The marker further right is the one with more movement, and the higher one has more stress.
    const [d3, atlas] = await Promise.all(
      rows.slice(4, 6).map(({ id }) => page.locator(`.trade-off .plot .${id}-series .marker`).boundingBox()),
    );
    expect(d3.x > atlas.x).toBe(rows[4].movement.mean > rows[5].movement.mean);
    expect(d3.y < atlas.y).toBe(rows[4].stress.mean > rows[5].stress.mean);
    expect(await page.locator(".trade-off .plot .simmatch-series .marker").count()).toBe(7);
    expect(await page.locator(".alignment .plot .independent-series .marker").count()).toBeGreaterThan(2);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
