// The drawing comes first: how much of a player it takes, how the view follows it, and what is saved of it.
import { expect as eventually, type Page } from "@playwright/test";
import { expect, test } from "vitest";
import type { LayoutSnapshot } from "../../src/graph/types.ts";
import { layoutSequence } from "../../src/pipeline/library.ts";
import { layoutOf } from "../view/layouts.ts";
import { readSvg, textsOf } from "../view/svg.ts";
import { seriousFaults } from "./accessibility.ts";
import { button, dots, usePlayer } from "./player-page.ts";

declare const player: any;

const open = usePlayer();

/** Classes of 20 on a circle, all `spread` times as far from the middle. */
function classes(label: string, spread: number, letters = "abcdef", strays = false): LayoutSnapshot {
  const drawn: LayoutSnapshot = { label, positions: {}, edges: [], nodeAttributes: {} };
  [...letters].forEach((name, k) => {
    for (let i = 0; i < 20; i++) {
      const at = (turn: typeof Math.cos) =>
        spread * (150 * turn(k + 0.5) + 12 * Math.sqrt(i) * turn(2.4 * i));
      drawn.positions[name + i] = { x: at(Math.cos), y: at(Math.sin) };
      drawn.nodeAttributes![name + i] = { class: `Class ${name}` };
      if (i > 0) drawn.edges.push([name + i, name + (i >> 1)]);
    }
  });
  if (strays) Object.assign(drawn.positions, { x: { x: 0, y: 900 }, y: { x: 30, y: 900 } });
  return drawn;
}

/** The second snapshot has a stray pair, the third grows a little, the fourth is wide, and the last lacks a class. */
const school = () => ({
  ...layoutOf(
    classes("8:00", 1),
    classes("9:00", 1, "abcdef", true),
    classes("10:00", 1.05),
    classes("11:00", 3),
    classes("12:00", 1, "abcde"),
  ),
  groupBy: "class",
});

const at = (page: Page, time: number) =>
  page.evaluate((time) => player.seek(time), time).then(() => dots(page));

test("with groups on, the nodes of every snapshot take over 55% of the height, on a laptop and embedded", async () => {
  const page = await open(school(), { title: "A school" });
  for (const [width, height] of [
    [1366, 800],
    [680, 400],
  ]) {
    await page.setViewportSize({ width, height });
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    const stage = (await page.locator(".simmatch-stage").boundingBox())!;
    for (const t of [0, 1, 2, 3, 4]) {
      const ys = Object.values(await at(page, t)).map(({ y }) => y);
      expect(ys).toHaveLength(t < 4 ? 120 : 100);
      expect((Math.max(...ys) - Math.min(...ys)) / height, `${height} ${t}`).toBeGreaterThan(0.55);
      expect([Math.min(...ys) > stage.y, Math.max(...ys) < stage.y + stage.height]).toEqual([true, true]);
    }
  }
  // What was folded away is one key press from being shown.
  await eventually(page.locator(".simmatch-bands")).toBeHidden();
  await button(page, "Key and details").press("Enter");
  await eventually(page.locator(".simmatch-bands [data-group]").first()).toBeVisible();
  await eventually(page.locator(".simmatch-legend")).toBeVisible();
  await page.evaluate(() =>
    Object.assign(document, { title: "Test" }).documentElement.setAttribute("lang", "en"),
  );
  expect(await seriousFaults(page)).toEqual([]);
});

test("the view holds still while the drawing nearly does, moves only with the nodes, and tells of strays", async () => {
  const page = await open(school(), {}, { reducedMotion: "reduce" });
  const { a5 } = await at(page, 0);
  for (const time of [0.5, 1, 1.3]) expect((await at(page, time)).a5).toEqual(a5);
  // A dot grows with the scale, and so tells how the view moves.
  const radii = await page.evaluate(() =>
    Array.from({ length: 101 }, (_, i) => {
      player.seek(3 + i / 100);
      return Number(document.querySelector('.simmatch-graph [data-id="b3"]')!.getAttribute("r"));
    }),
  );
  const changes = radii.slice(1).map((r, i) => Math.abs(r - radii[i]));
  expect(Math.max(...changes.slice(0, 42), ...changes.slice(80))).toBe(0);
  expect(Math.max(...changes)).toBeLessThan(0.2 * Math.abs(radii[100] - radii[0]));

  await at(page, 1);
  await button(page, "2 far nodes out of view. Show far nodes").press("Enter");
  expect(await dots(page)).toHaveProperty("x");
  await button(page, /Leave far nodes out/).press("Enter");
  expect((await dots(page)).a5).toEqual(a5);
  await page.evaluate(() => player.select("x"));
  expect(await dots(page)).toHaveProperty("x");

  // A far node that is tied to the rest is no stray, since its edge would lead out of view.
  await button(page, /Leave far nodes out/).press("Enter");
  const tied = school();
  tied.snapshots[1].edges.push(["x", "a0"]);
  await page.evaluate((layout) => (player.select(null), player.setLayout(layout)), tied as any);
  expect(await dots(page)).toHaveProperty("x");
});

test("a saved picture has no bar of progress, and no key to a group or a mark that is not in it", async () => {
  const page = await open(school(), { time: 4, marks: ["added"] });
  const svg = await page.evaluate(() => player.toSvg());
  expect(textsOf(readSvg(svg))).toContain("Class e");
  expect(textsOf(readSvg(svg)).filter((text) => /Class f|added|removed/.test(text))).toEqual([]);
  expect(svg.match(/class="rule"/g)).toHaveLength(1);
});

test("at the start, nothing covers a box of a flow", async () => {
  const edges = [..."abcdefgh"].flatMap((name) => [
    ["root", `module ${name}`],
    [`module ${name}`, `library ${name}`],
  ]);
  const layout = layoutSequence([{ edges, directed: true }], { flow: "down" });
  const page = await open(layout, {}, { viewport: { width: 680, height: 260 } });
  const covered = await page.locator("rect[data-id]").evaluateAll((boxes) =>
    boxes.map((box) => {
      const { left, top, right, bottom } = box.getBoundingClientRect();
      const corners = [left, right].flatMap((x) => [top, bottom].map((y) => document.elementFromPoint(x, y)));
      return corners.some((element) => !element?.closest(".simmatch-stage"));
    }),
  );
  expect(covered).toEqual(Array(17).fill(false));
});
