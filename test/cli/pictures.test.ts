import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { checkLook, writeOutput } from "../../src/cli/output.ts";
import { writePicture } from "../../src/cli/pictures.ts";
import { rasterize } from "../../src/cli/raster/render.ts";
import { animationFrames } from "../../src/view/scene/sheets/animation.ts";
import { sheetSvg } from "../../src/view/paint/svg.ts";
import { panelsSheet } from "../../src/view/scene/sheets/panels.ts";
import { hostile, mesh, seasons, teams } from "../view/layouts.ts";
import { nodesOf, readSvg, textsOf } from "../view/svg.ts";

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "simmatch-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test("a PNG has twice the width asked for, even with hostile labels", async () => {
  const [path] = await writePicture(hostile(), join(folder, "a.PNG"), { width: 500 });
  const png = readFileSync(path);
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBe(1000);
});

test("the pixels show each node where the SVG has it", async () => {
  const sheet = panelsSheet(seasons(), { theme: "dark" });
  const { width } = sheet;
  let pixels = Buffer.of();
  for await (const frame of rasterize([panelsSheet(seasons()), sheet])) pixels = Buffer.from(frame);
  for (const { x, y, fill } of Object.values(nodesOf(readSvg(sheetSvg(sheet)), 1))) {
    const at = 4 * (Math.floor(y) * width + Math.floor(x));
    expect(`#${pixels.toString("hex", at, at + 3)}`).toBe(fill);
  }
});

test("split files sort in order, and a node that stays is in the same place in each", async () => {
  const paths = await writePicture(mesh(3, 3, 10), join(folder, "step.svg"), { split: true });
  expect(readdirSync(folder).sort().slice(-2)).toEqual(["step-09.svg", "step-10.svg"]);
  const places = paths.flatMap((path) => nodesOf(readSvg(readFileSync(path, "utf8")), 0)["at 0,1"] ?? []);
  expect(places.length).toBeGreaterThan(8);
  expect(new Set(places.map(({ x, y }) => `${x} ${y}`)).size).toBe(1);
});

test.each([".svg", ".png", ".gif", ".html"])(
  "a bad option leaves an existing %s file whole",
  async (ending) => {
    const path = join(folder, `a${ending}`);
    writeFileSync(path, "precious");
    await expect(writePicture(seasons(), path, { colorBy: "nothing" })).rejects.toThrow(
      /no node has the attribute/,
    );
    expect(readFileSync(path, "utf8")).toBe("precious");
  },
);

test("several layouts are animated side by side, each under its caption", () => {
  const frames = animationFrames(["with", "without"].map((caption) => ({ caption, layout: seasons() })));
  const shapes = readSvg(sheetSvg(frames.at(-1)!.sheet));
  expect(textsOf(shapes)).toEqual(expect.arrayContaining(["with", "without", "summer"]));
  expect(nodesOf(shapes, 1).ann.y).toBe(nodesOf(shapes, 0).ann.y);
  expect(nodesOf(shapes, 1).ann.x).toBeGreaterThan(nodesOf(shapes, 0).dan.x);
  expect(() => animationFrames([{ layout: seasons() }, { layout: hostile() }])).toThrow(
    /same number of snapshots/,
  );
});

test("split files of chosen panels keep the numbers of their snapshots", async () => {
  await writePicture(mesh(3, 3, 10), join(folder, "step.svg"), { split: true, panels: "10,step 1" });
  expect(readdirSync(folder).sort()).toEqual(["step-02.svg", "step-10.svg"]);
});

test("the diagram of groups is written beside any output, with a bar as tall as each group", async () => {
  const alluvial = join(folder, "groups.svg");
  await writeOutput(teams(), join(folder, "layout.json"), { alluvial, quiet: true });
  const shapes = readSvg(readFileSync(alluvial, "utf8"));
  const heights = shapes
    .filter(({ group }) => group.class === "bars")
    .map(({ attributes }) => Number(attributes.height));
  expect(heights.map((height) => Math.round((9 * height) / heights[0])).sort()).toEqual([10, 8, 9, 9]);
  expect(textsOf(shapes)).toEqual(expect.arrayContaining(["north", "south", "before", "after"]));
});

test.each([
  ["a.html", { panels: "1" }, /--panels is for .svg and .png, not .html/],
  [undefined, { panels: "1" }, /name the picture with -o/],
  ["a.svg", { panels: "1,sumer" }, /no snapshot is "sumer".*did you mean "summer"/],
  ["a.svg", { alluvial: "b.svg" }, /--alluvial needs groups/],
  ["a.svg", { alluvial: "./a.svg" }, /both -o and --alluvial/],
  ["a.svg", { alluvial: "b.gif" }, /--alluvial writes .svg or .png/],
])("-o %s with %j is refused before the layout", async (path, flags, message) => {
  await expect(checkLook(seasons().snapshots, path, flags)).rejects.toThrow(message);
});
