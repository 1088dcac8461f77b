// The files that the commands write, opened in Chromium. The page needs the build.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect as eventually, type Browser } from "@playwright/test";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { inputName } from "../../src/cli/input-name.ts";
import { writePicture } from "../../src/cli/pictures.ts";
import { htmlPage } from "../../src/view/paint/page.ts";
import { HOSTILE, hostile, seasons } from "../view/layouts.ts";
import { seriousFaults } from "./accessibility.ts";
import { launchChromium } from "./chromium.ts";
import { watchProblems } from "./player-host.ts";

const folder = mkdtempSync(join(tmpdir(), "simmatch-"));
let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Opens a file from disk. It must ask for nothing else, and log no error. */
async function open(path: string, hash = "") {
  const page = await browser.newPage();
  const problems = watchProblems(page);
  const url = pathToFileURL(path).href;
  page.on(
    "request",
    (request) =>
      ![url, "blob:"].some((own) => request.url().startsWith(own)) &&
      problems.push(`request: ${request.url()}`),
  );
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url + hash);
  return page;
}

test("the HTML file plays by itself, offline, and takes the keys", async () => {
  const [path] = await writePicture(seasons(), join(folder, "seasons.html"), {
    duration: 100,
    title: "Seasons",
  });
  const page = await open(path);
  await eventually(page).toHaveTitle("Seasons");
  await eventually(page.locator(".simmatch-caption b")).toHaveText("summer");
  const labels = async () => (await page.locator(".lettering .labels text").allTextContents()).sort();
  await eventually.poll(labels).toEqual(["bob", "dan", "Ánn Lee"]);
  await page.keyboard.press("Home");
  await eventually(page.locator("[data-id=cat]")).toBeVisible();
});

test("hostile text stays text in the page's title, labels, card, search, menu, panels and legend", async () => {
  const flags = { title: `</title>${HOSTILE[0]}`, colorBy: HOSTILE[0] };
  const page = await open((await writePicture(hostile(), join(folder, "hostile.html"), flags))[0]);
  await page.keyboard.press("Home");
  await eventually(page).toHaveTitle(flags.title);
  await eventually(page.locator(".simmatch-caption b")).toHaveText(HOSTILE[0]);
  expect(await page.locator(".lettering .labels text").allTextContents()).toEqual(
    expect.arrayContaining(HOSTILE.slice(2)),
  );
  await page.getByRole("combobox").fill("onerror");
  await page.getByRole("option", { name: HOSTILE[0] }).click();
  await eventually(page.locator(".simmatch-card dd").first()).toHaveText(HOSTILE[0]);
  await page.getByLabel("Settings").click();
  await eventually(page.getByLabel("Colour by")).toHaveValue(HOSTILE[0]);
  for (const name of ["Filter", "Groups"]) await page.getByRole("button", { name, exact: true }).click();
  await eventually(page.getByRole("group", { name: "Groups now" })).toContainText(HOSTILE[0]);
  await eventually(page.locator("img, [onload], [onerror]")).toHaveCount(0);
  await eventually(page.locator("script")).toHaveCount(2);
});

test("the address keeps the time, the selection and the filters, and the page saves its view", async () => {
  const flags = { inputName: inputName(["data/seasons.csv"]), duration: 60_000 };
  const [path] = await writePicture(seasons(), join(folder, "shared.html"), flags);
  const page = await open(path);
  await eventually(page).toHaveTitle("seasons.csv");
  await page.keyboard.press("End");
  await page.getByRole("combobox").fill("dan");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Filter" }).click();
  await page.getByLabel("Attribute").and(page.locator("select")).selectOption("team");
  await page.getByRole("button", { name: "red", exact: true }).click();
  await eventually(page).toHaveURL(/#t=3&node=dan&where=/);
  const drawn = (of: typeof page) =>
    of.locator(".simmatch-graph [data-id]").evaluateAll((all) => all.map((one) => one.dataset.id));
  expect(await drawn(page)).toEqual(["ann", "bob"]);

  // What is wrong in an address does not spoil the rest.
  const other = await open(path, `${new URL(page.url()).hash}&minDegree=many&hops=-1&colorBy=none`);
  expect(await drawn(other)).toEqual(["ann", "bob"]);
  await eventually(other.locator(".simmatch-caption b")).toHaveText("summer");
  await eventually(other.getByRole("group", { name: "Followed node" })).toContainText("dan");
  await eventually(other.getByRole("button", { name: "Play" })).toBeVisible();
  expect(await seriousFaults(other)).toEqual([]);

  await other.getByLabel("Settings").click();
  const save = async (name: string) => {
    const [file] = await Promise.all([
      other.waitForEvent("download"),
      other.getByRole("button", { name }).click(),
    ]);
    return [file.suggestedFilename(), readFileSync(await file.path(), "latin1")];
  };
  const [[svgName, svg], [pngName, png]] = [await save("Save SVG"), await save("Save PNG")];
  expect([svgName, pngName]).toEqual(["seasons-3.svg", "seasons-3.png"]);
  expect(svg.match(/(?<=data-id=")\w+/g)).toEqual(["ann", "bob"]);
  expect(png.slice(1, 4)).toBe("PNG");
});

test("a large page deflates its data, and reads it back whole", async () => {
  const layout = seasons();
  layout.snapshots[0].nodeAttributes!.bob.note = `${HOSTILE[0]} é 漢 ${"and so on ".repeat(100_000)}`;
  const [path] = await writePicture(layout, join(folder, "large.html"));
  expect(readFileSync(path).length).toBeLessThan(500_000);
  const page = await open(path, "#t=1&node=bob");
  await eventually(page.locator(".simmatch-card")).toContainText(`${HOSTILE[0]} é 漢 and so on`);
});

test("a page's script survives holding the text that would end it", async () => {
  const path = join(folder, "script.html");
  writeFileSync(
    path,
    htmlPage({ title: "", data: null, script: 'document.title = "<!--<script></SCRIPT>"' }),
  );
  await eventually(await open(path)).toHaveTitle("<!--<script></SCRIPT>");
});

test("the browser decodes the GIF into a loop that ends on the last snapshot", async () => {
  const [path] = await writePicture(seasons(), join(folder, "seasons.gif"), { width: 300, duration: 500 });
  const page = await open(path);
  const gif = await page.evaluate(
    async (base64) => {
      const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type: "image/gif" });
      await decoder.tracks.ready;
      const { frameCount, repetitionCount } = decoder.tracks.selectedTrack!;
      const frames = [];
      for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext("2d")!;
        context.drawImage(image, 0, 0);
        // Above the legend, which is always partly green and red.
        const pixels = context.getImageData(0, 0, image.displayWidth, image.displayHeight - 30).data;
        const count = (sign: number) =>
          pixels.filter((red, i) => i % 4 === 0 && sign * (pixels[i + 1] - red) > 70).length;
        frames.push({
          green: count(1),
          red: count(-1),
          corner: [...pixels.slice(0, 4)],
          ms: image.duration! / 1000,
        });
      }
      return { frames, loops: repetitionCount === Infinity };
    },
    readFileSync(path, "base64"),
  );
  const firstWith = (color: "red" | "green") => gif.frames.findIndex((frame) => frame[color] > 20);
  expect(gif.loops).toBe(true);
  expect(firstWith("red")).toBeGreaterThan(0);
  expect(firstWith("green")).toBeGreaterThan(firstWith("red"));
  expect(gif.frames.at(-1)).toMatchObject({ red: 0, corner: [255, 255, 255, 255] });
  expect(gif.frames.at(-1)!.ms).toBeGreaterThan(500);
});
