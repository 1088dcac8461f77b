import { join } from "node:path";
import type { Page } from "@playwright/test";
import { describe, expect, test } from "vitest";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { layoutSequence } from "../../src/pipeline/library.ts";
import { seriousFaults } from "../browser/accessibility.ts";
import { messageLog } from "../browser/messages.ts";
import { dots, drop, ids, lineCount, openTab, saved, settled, soon, useDemo } from "./site.ts";

const openDemo = useDemo();

const HOSTILE = "</script><img src=x onerror=alert(1)>";
/** Dee leaves, and the hostile one arrives. Named so that only natural order puts them right. */
const FRIENDS = {
  "day10.csv": `source,target\nann,bob\nbob,cy\ncy,ann\nbob,${HOSTILE}\n`,
  "day2.csv": "source,target\nann,bob\nbob,cy\ncy,ann\ncy,dee\n",
};
const mesh = exampleSequence("mesh", { nodes: 70, snapshots: 3, attributes: false });
const MESH = { "mesh.json": JSON.stringify({ snapshots: mesh }) };

/** With reduced motion nothing plays by itself. */
async function openStill(files?: Record<string, string>, options = {}): Promise<Page> {
  const page = await openDemo({ reducedMotion: "reduce", ...options });
  if (files) await drop(page, files);
  return page;
}

describe("Evolve", () => {
  test("opens on an example that is playing, and can be paused and scrubbed", async () => {
    const page = await openDemo();
    await soon.poll(async () => (await ids(page)).length).toBeGreaterThan(180);
    await page.getByRole("button", { name: "Pause" }).click();

    const track = (await page.getByRole("slider", { name: "Snapshot" }).boundingBox())!;
    await page.mouse.move(track.x + track.width / 2, track.y + 20);
    await page.mouse.down();
    await page.mouse.move(track.x + track.width + 9, track.y + 20, { steps: 3 });
    expect(await ids(page)).toHaveLength(360);
    await page.mouse.move(track.x - 9, track.y + 20, { steps: 3 });
    await page.mouse.up();
    expect(await ids(page)).toHaveLength(180);
  });

  test("draws the flights, and credits them", async () => {
    const page = await openStill();
    await page.getByLabel("Data", { exact: true }).selectOption("flights");
    await settled(page);
    expect(await ids(page)).toEqual(expect.arrayContaining(["ATL", "LAX", "ORD"]));
    await soon(page.locator("#notes")).toContainText("Bureau of Transportation Statistics");
  });

  test("finds the football leagues as groups, and saves a page that shows them", async () => {
    const page = await openStill();
    await page.getByLabel("Data", { exact: true }).selectOption("football");
    await settled(page);
    await soon(page.locator("#notes")).toContainText("OpenFootball");
    await page.getByRole("button", { name: "Groups", exact: true }).click();
    await page.getByRole("button", { name: /R\. Madrid/ }).click();
    await soon(page.locator(".simmatch-words")).toContainText("Barcelona");
    await soon(page.locator(".simmatch-words")).not.toContainText("Arsenal");
    expect(await seriousFaults(page)).toEqual([]);

    const { name, bytes } = await saved(page, "Web page");
    expect(name).toBe("football-evolve.html");
    await page.goto("about:blank");
    await page.setContent(String(bytes));
    await soon(page).toHaveTitle("Wins in five football leagues");
    await soon(page.getByRole("button", { name: /Show all groups/ })).toContainText("R. Madrid");
  });

  test("draws dropped files in natural order, and keeps the drawing when a bad one follows", async () => {
    const page = await openStill(FRIENDS);
    const drawing = await dots(page);
    expect(Object.keys(drawing).sort()).toEqual(["ann", "bob", "cy", "dee"]);

    await drop(page, { "broken.json": '{"snapshots": [{"edges": [["a"' });
    await soon(page.getByRole("alert")).toContainText("broken.json");
    expect(await dots(page)).toEqual(drawing);

    await page.getByRole("slider", { name: "Snapshot" }).press("End");
    await soon(page.locator(".lettering .labels")).toContainText("</script><img");
    expect(await page.locator("main img").count()).toBe(0);
  });

  test("shows the start of a table, and reads it again as its columns and the controls say", async () => {
    const page = await openStill({ "log.txt": "x a b\ny b c\n" });
    await soon(page.locator("#table tbody td")).toHaveText([..."xabybc"]);
    await page.getByLabel("Column 3").selectOption("source");
    await soon.poll(() => ids(page)).toEqual(["a", "b", "c"]);
    expect(await seriousFaults(page)).toEqual([]);

    await drop(page, { "dates.csv": "source,target,time\na,b,03/04/2020\nb,c,04/05/2020\n" });
    await soon(page.locator("body")).not.toContainText("--");
    await page.getByRole("button", { name: "Date order" }).click();
    await page.keyboard.type("mdy");
    await soon(page.locator(".simmatch-caption b")).toContainText("2020-03");
  });

  test("after a drop, Save is in sight however many notes there are, and the method's settings are folded", async () => {
    const page = await openStill(
      { "log.csv": messageLog(30, 300, 6) },
      { viewport: { width: 1366, height: 650 } },
    );
    await soon(page.locator("#notes p").first()).toHaveText(/^\d+ snapshots of/);
    await soon(page.getByRole("button", { name: "Layout file" })).toBeInViewport({ ratio: 1 });
    for (const name of ["Matching", "Refiner"]) await soon(page.getByLabel(name)).toBeHidden();
  });

  test("offers continuous time, records it on a steady clock, and says why a file cannot have it", async () => {
    const page = await openDemo();
    await drop(page, { "log.csv": "source,target,time\na,b,2020-01-01\nb,c,2020-01-02\n" });
    await page.getByLabel("Continuous time").check();
    await page.getByLabel("Speed").selectOption("4×");
    await soon(page.getByRole("slider", { name: "Snapshot" })).toHaveAttribute(
      "aria-valuetext",
      /^20\S+ \d\d:/,
    );
    const { bytes } = await saved(page, "Video");
    const seconds = await page.evaluate(async (film) => {
      const src = URL.createObjectURL(new Blob([Uint8Array.from(atob(film), (c) => c.charCodeAt(0))]));
      const video = Object.assign(document.createElement("video"), { muted: true, src });
      return video.play().then(() => video.duration);
    }, bytes.toString("base64"));
    // Two windows of half a second, and no rest.
    expect(seconds).toBeCloseTo(1.03, 1);

    await drop(page, FRIENDS);
    await page.getByLabel("Continuous time").check();
    await soon(page.getByRole("alert")).toContainText(/^Continuous time needs a date or a number/);
  });

  test("reads a workbook from the file picker", async () => {
    const page = await openStill();
    await page.locator("#files").setInputFiles(join(import.meta.dirname, "../io/fixtures/inputs/mail.xlsx"));
    await soon(page.locator(".simmatch-title")).toHaveText("mail.xlsx");
    await soon(page.locator(".simmatch-caption small")).toHaveText("1 of 2");
    await soon(page.locator("#table")).toBeVisible();
  });

  test("lays out with the settings of the controls", async () => {
    const page = await openStill(MESH);
    const before = await dots(page);
    await page.getByText("The method's settings").click();
    await page.getByLabel("Matching").selectOption("independent");
    await page.getByRole("slider", { name: "Stability" }).fill("0.2");
    await page.getByLabel("Refiner").selectOption("d3");
    await page.getByLabel("Seed").fill("7");
    await page.getByLabel("Seed").blur();
    await settled(page);
    expect(await dots(page)).not.toEqual(before);
    const { snapshots } = JSON.parse(String((await saved(page, "Layout file")).bytes));
    const expected = layoutSequence(mesh, {
      matching: "independent",
      stability: 0.2,
      refiner: "d3",
      seed: 7,
    });
    const miss = (id: string) =>
      Math.abs(snapshots[2].positions[id].x - expected.snapshots[2].positions[id].x);
    expect(Math.max(...mesh[2].nodes!.map(miss))).toBeLessThan(1);
  });

  test("draws dependencies as boxes along the flow that is chosen, and filters them in place", async () => {
    const page = await openStill({ "deps.dot": "digraph { app -> lib -> core; app -> core }" });
    const corners = () =>
      page
        .locator(".simmatch-graph rect[data-id]")
        .evaluateAll((boxes) =>
          Object.fromEntries(boxes.map((box) => [box.dataset.id, box.getBoundingClientRect().toJSON()])),
        );
    await page.getByLabel("Flow").selectOption("left");
    await settled(page);
    await page.getByRole("button", { name: "Filter", exact: true }).click();
    await page.getByLabel("Around a node").fill("lib");
    const { app, lib, core } = await corners();
    expect([core.right < lib.left, lib.right < app.left]).toEqual([true, true]);
    await page.keyboard.press("Enter");
    await page.getByLabel("Hops from there").fill("0");
    await page.keyboard.press("Enter");
    expect(await corners()).toEqual({ lib });
  });

  test("pins a dragged node in every snapshot, until it is unpinned", async () => {
    const page = await openStill(MESH);
    const before = await dots(page);
    const places = async () =>
      JSON.parse(String((await saved(page, "Layout file")).bytes)).snapshots[0].positions;
    const start = await places();
    const stage = (await page.locator(".simmatch-stage").boundingBox())!;
    const [x, y] = [stage.x + before[0][0], stage.y + before[0][1]];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(
      x + 0.4 * (stage.x + stage.width / 2 - x),
      y + 0.4 * (stage.y + stage.height / 2 - y),
      { steps: 3 },
    );
    await page.mouse.up();
    await soon(page.locator("#pins")).toContainText("1 node is pinned");
    await settled(page);
    const pinned = await dots(page);
    // The camera may adjust, so these are the layout's own places. Node 1 is a neighbour, and 69 the far corner.
    const end = await places();
    const moved = (id: number) => Math.hypot(end[id].x - start[id].x, end[id].y - start[id].y);
    expect(moved(0)).toBeGreaterThan(15);
    expect(moved(1)).not.toBe(0);
    expect(moved(69)).toBe(0);
    expect(await lineCount(page.locator(".guides .pins"))).toBe(1);
    await page.getByRole("slider", { name: "Snapshot" }).press("End");
    expect((await dots(page))[0]).toEqual(pinned[0]);

    await page.getByRole("slider", { name: "Snapshot" }).press("Home");
    await page.getByRole("button", { name: "Unpin all" }).click();
    await settled(page);
    expect(await dots(page)).toEqual(before);
  });

  test("saves the drawing as SVG, PNG and a video that plays", async () => {
    const page = await openStill(FRIENDS);
    const svg = await saved(page, "SVG");
    expect(svg.name).toBe("day2-evolve.svg");
    expect(
      String(svg.bytes)
        .match(/(?<=data-id=")\w+/g)!
        .sort(),
    ).toEqual(["ann", "bob", "cy", "dee"]);

    const files = [await saved(page, "PNG"), await saved(page, "Video")];
    const seen = await page.evaluate(
      async ([png, film]) => {
        const blob = (text: string) => new Blob([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))]);
        const ink = (source: CanvasImageSource) => {
          const context = new OffscreenCanvas(400, 300).getContext("2d")!;
          context.drawImage(source, 0, 0, 400, 300);
          // The middle, which has neither caption nor legend.
          return context.getImageData(0, 40, 400, 220).data.filter((value, i) => i % 4 === 0 && value < 170)
            .length;
        };
        const video = Object.assign(document.createElement("video"), {
          muted: true,
          src: URL.createObjectURL(blob(film)),
        });
        await video.play();
        await new Promise((resolve) => video.requestVideoFrameCallback(resolve));
        return { png: ink(await createImageBitmap(blob(png))), video: ink(video), seconds: video.duration };
      },
      files.map(({ bytes }) => bytes.toString("base64")),
    );
    expect(files.map(({ name }) => name).join()).toMatch(/^day2-evolve\.png,day2-evolve\.(mp4|webm)$/);
    expect(Math.min(seen.png, seen.video)).toBeGreaterThan(10);
    expect(seen.seconds).toBeCloseTo(3.5, 0);
  });
});

test("Diff marks what was removed and what was added, side by side and overlaid", async () => {
  const page = await openStill(FRIENDS);
  await openTab(page, "Diff");
  const [left, right] = await page.locator(".simmatch-pane").all();
  expect([await ids(left, ".removed"), await ids(left, ".added")]).toEqual([["dee"], []]);
  expect([await ids(right, ".removed"), await ids(right, ".added")]).toEqual([[], [HOSTILE]]);

  await soon(page.locator(".simmatch-legend .simmatch-removed")).toBeVisible();
  await page.getByRole("button", { name: "Changes" }).click();
  await page.getByRole("group", { name: "Removed" }).getByRole("button", { name: "dee" }).click();
  await soon(page.getByRole("group", { name: "Neighbours" }).getByRole("listitem")).toHaveText(["cy"]);
  await soon(left.locator(".focus .labels text")).toHaveText(["dee", "cy"]);
  const before = await dots(right);
  await left.locator(".simmatch-stage").press("-");
  expect(await dots(right)).not.toEqual(before);

  await page.getByLabel("Overlaid").check();
  expect([await ids(page, ".removed"), await ids(page, ".added")]).toEqual([["dee"], [HOSTILE]]);
  await page.locator("#from").selectOption({ index: 1 });
  await settled(page);
  expect(await ids(page, ".kept")).toEqual([HOSTILE, "ann", "bob", "cy"]);
  expect(await ids(page, ".added")).toEqual([]);
});

test("Compare shows rows as they arrive and keeps them when cancelled, and plays all layouts in step", async () => {
  const page = await openStill();
  await page.getByRole("tab", { name: "Compare" }).click();
  await soon(page.getByRole("row", { name: "SimMatch, coupled" }).first()).toBeVisible();
  expect(await page.locator("progress").evaluate((bar: HTMLProgressElement) => bar.value)).toBeLessThan(1);
  await page.getByRole("button", { name: "Cancel" }).click();
  await soon(page.getByRole("tab", { selected: true })).toHaveText("Compare");
  await soon.poll(() => page.workers().length).toBe(0);
  await soon(page.getByRole("row", { name: "SimMatch, coupled" }).first()).toBeVisible();

  await drop(page, FRIENDS);
  const players = await page.locator("figure").all();
  const showing = (id: string) =>
    Promise.all(players.map(async (player) => (await ids(player)).includes(id)));
  expect(await showing(HOSTILE)).toEqual(Array(8).fill(false));
  await page.getByRole("slider", { name: "Snapshot" }).press("End");
  expect(await showing(HOSTILE)).toEqual(Array(8).fill(true));
  const { rows } = JSON.parse(String((await saved(page, "Figures as JSON")).bytes));
  await soon(page.getByRole("row", { name: "ForceAtlas2" }).first()).toContainText(
    rows[5].stress.mean.toFixed(3),
  );
});

test("Hierarchy steps through the levels, and shows more common edges with SimMatch than without", async () => {
  const page = await openStill(MESH);
  await openTab(page, "Hierarchy");
  const panels = await page.locator(".panel").all();
  const count = (kind: string) => Promise.all(panels.map((panel) => lineCount(panel.locator(kind))));
  expect(await count(".nodes")).toEqual([70, 70]);
  const common = await count(".common");
  expect(common[0]).toBeGreaterThan(30);
  expect(common[1]).toBe(common[0]);

  await page.getByRole("button", { name: "Coarser" }).click();
  const { hierarchy } = layoutSequence(mesh.slice(0, 2), { hierarchy: true });
  expect(await count(".nodes")).toEqual(hierarchy![1].snapshots.map(({ nodes }) => nodes.length));

  await page.getByRole("button", { name: "Finer" }).click();
  await page.getByLabel("Matching").selectOption("independent");
  await settled(page);
  expect((await count(".common"))[0]).toBeLessThan(20);
  expect((await count(".alone"))[0]).toBeGreaterThan(10);
});

test("no tab is wider than a phone, or has a serious fault of accessibility", async () => {
  const page = await openStill(FRIENDS, { viewport: { width: 360, height: 700 } });
  for (const tab of ["Diff", "Compare", "Hierarchy", "Evolve"]) {
    await openTab(page, tab);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), tab).toBe(360);
    expect(await seriousFaults(page), tab).toEqual([]);
  }
});
