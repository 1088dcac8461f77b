// Continuous time and live snapshots in the player.
import { expect as eventually } from "@playwright/test";
import { describe, expect, test } from "vitest";
import { readSequence } from "../../src/entries/io.ts";
import { createOnlineLayout, layoutSequence } from "../../src/entries/index.ts";
import { layoutOf, seasons, snapshot } from "../view/layouts.ts";
import { button, dots, ids, region, usePlayer } from "./player-page.ts";

declare const player: any;

const open = usePlayer();

async function mail() {
  const rows = ["ann,bob,2020-03-01 01:00", "bob,cy,2020-03-02 18:00", "cy,dee,2020-03-04 20:00"];
  const data = `source,target,time\n${rows.join("\n")}\n`;
  const { snapshots } = await readSequence([{ name: "mail.csv", data }], { window: "1d", continuous: true });
  return layoutSequence(snapshots);
}

describe("continuous time", () => {
  test("the clock runs evenly and without a rest, at the speed that is chosen", async () => {
    const page = await open(await mail());
    const ratesOver = (frames: number) =>
      page.evaluate(async (frames) => {
        player.seek(-0.5);
        player.play();
        const marks: number[][] = [];
        while (marks.length <= frames && player.playing)
          marks.push([await new Promise(requestAnimationFrame), player.time]);
        player.pause();
        // A frame that a busy machine has held up does not count in full, nor does the last.
        return marks
          .slice(1)
          .map(([now, time], i) => [now - marks[i][0], time - marks[i][1], time])
          .flatMap(([ms, gain, time]) => (ms < 200 && time < 3.5 ? Math.round(ms / gain) : []));
      }, frames);
    expect(new Set(await ratesOver(12))).toEqual(new Set([2000]));
    await page.getByLabel("Speed").press("End");
    expect(new Set(await ratesOver(1000))).toEqual(new Set([250]));
    expect(await page.evaluate(() => player.time)).toBe(3.5);
  });

  test("the axis has dates, a click goes to its very moment, and keys and search work", async () => {
    const page = await open(await mail());
    const caption = eventually(page.locator(".simmatch-caption b"));
    await eventually(page.locator(".simmatch-track text")).toContainText(["2020-03-02", "2020-03-03"]);
    const { x, y, width } = (await page.getByRole("slider").boundingBox())!;
    await page.mouse.click(x + (width * 41) / 96, y + 10);
    await caption.toHaveText(/^2020-03-02 1(6:5|7:0)\d$/);
    expect(await ids(page)).toEqual([]);
    await page.mouse.click(x + (width * 43) / 96, y + 10);
    expect(await ids(page)).toEqual(["bob", "cy"]);
    await page.keyboard.press("ArrowLeft");
    await caption.toHaveText("2020-03-02 12:00");
    await page.keyboard.press("Home");
    await caption.toHaveText("2020-03-01 00:00");
    await page.getByLabel("Find a node").fill("dee");
    await page.keyboard.press("Enter");
    await caption.toHaveText(/^2020-03-04 20:/);

    // With reduced motion it goes in steps, each of which shows a whole window.
    await page.emulateMedia({ reducedMotion: "reduce" });
    await caption.toHaveText("2020-03-04");
    await page.evaluate(() => player.step(-3));
    expect([await page.evaluate(() => player.time), await ids(page)]).toEqual([0, ["ann", "bob"]]);
    await page.evaluate((layout) => player.setLayout(layout), seasons() as any);
    await expect(page.evaluate(() => player.configure({ continuous: true }))).rejects.toThrow(
      /have no times/,
    );
  });
});

describe("a live player", () => {
  const ring = (t: number) => snapshot(`minute ${t}`, `a 0 0, b 60 0, n${t} 30 ${40 + t}`, `a-b b-n${t}`);

  test("starts empty, goes on to what is added, and leaves a viewer who looks back where they are", async () => {
    const page = await open(createOnlineLayout().save(), { duration: 100, maxSnapshots: 4, colorBy: "team" });
    const caption = eventually(page.locator(".simmatch-caption b"));
    const add = (...times: number[]) =>
      page.evaluate((all) => (all.forEach((one) => player.add(one)), player.time), times.map(ring) as any[]);
    // It runs through the transitions, so it is not there at once.
    expect(await add(0, 1, 2)).toBe(0);
    await page.waitForFunction(() => player.time === 2);

    await page.evaluate(() => (player.seek(1), player.select("n1")));
    const before = await dots(page);
    await add(3, 4);
    await caption.toHaveText("minute 1");
    expect([await page.evaluate(() => player.time), await dots(page)]).toMatchObject([
      0,
      { a: { x: before.a.x } },
    ]);

    await expect(page.evaluate(() => player.add({ edges: [["a", "b"]] }))).rejects.toThrow(/drawn snapshot/);
    await add(...Array.from({ length: 40 }, (_, i) => 5 + i));
    await caption.toHaveText("minute 41");
    await eventually(page.locator(".simmatch-caption small")).toHaveText("1 of 4");
    await eventually(region(page, "Followed node")).toBeHidden();
    await page.getByLabel("Find a node").fill("n");
    await eventually(page.getByRole("option")).toHaveText(["n41", "n42", "n43", "n44"]);
  });

  test("a group keeps its colour when another outgrows it", async () => {
    const stars = (t: number, sizes: number[]) => {
      const leaves = sizes.flatMap((size, k) =>
        Array.from({ length: size }, (_, i) => [`${"ab"[k]}${i}`, k, i]),
      );
      const nodes = leaves.map(([id, k, i]) => `${id} ${200 * +k + 9 * +i} ${30 * (+i % 3)}`).join(", ");
      return snapshot(
        `${t}`,
        nodes,
        leaves.flatMap(([id, k, i]) => (i ? `${"ab"[+k]}0-${id}` : [])).join(" "),
      );
    };
    const page = await open(layoutOf(stars(0, [6, 4])), { maxSnapshots: 2 }, { reducedMotion: "reduce" });
    await button(page, "Groups").click();
    const before = await dots(page);
    await page.evaluate(
      (all) => all.forEach((one) => player.add(one)),
      [1, 2].map((t) => stars(t, [6, 12])) as any[],
    );
    const after = await dots(page);
    expect([after.a1.fill, after.b11.fill]).toEqual([before.a1.fill, before.b1.fill]);
  });
});
