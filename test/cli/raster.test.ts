import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { png } from "../../src/cli/raster/png.ts";
import { renderSheets } from "../../src/cli/raster/render.ts";
import { textWidth } from "../../src/graph/boxes.ts";
import type { Sheet } from "../../src/view/scene/drawing.ts";
import { panelsSheet } from "../../src/view/scene/sheets/panels.ts";
import { seasons } from "../view/layouts.ts";

const SIZE = 20;

function render(text: string, bold = false): Buffer {
  const texts = [{ text, x: 0, y: 30, size: SIZE, color: "#000", bold }];
  const sheet: Sheet = {
    width: 1200,
    height: 40,
    background: "#fff",
    title: "",
    parts: [{ name: "", layers: [], texts }],
  };
  return renderSheets([sheet], 1).pixels;
}

function inkWidth(pixels: Buffer): number {
  return pixels.reduce((most, value, i) => (value < 128 ? Math.max(most, (i >> 2) % 1200) : most), 0);
}

test("letters come from the package's font, which has the widths that labels are measured by, and its licence", () => {
  const ascii = String.fromCharCode(...Array.from({ length: 94 }, (_, i) => 33 + i));
  expect(inkWidth(render(ascii)) / textWidth(ascii, SIZE)).toBeCloseTo(1, 1);
  expect(inkWidth(render("Zoë Привет Ωμέγα → −…", true))).toBeGreaterThan(200);
  expect(readFileSync(new URL("../../dist/fonts/OFL.txt", import.meta.url), "utf8")).toContain(
    "Open Font License",
  );
});

test("a character that no font has is noted once, and the rest of its text is drawn", () => {
  const note = vi.spyOn(console, "error").mockImplementation(() => {});
  const unassigned = "\u{3fff0}";
  for (const bold of [false, true])
    expect(render(`party ${unassigned} time`, bold).equals(render("party □ time", bold))).toBe(true);
  expect(note.mock.calls).toEqual([[expect.stringContaining(unassigned)]]);
  note.mockRestore();
});

test("a sheet with too many shapes for resvg is painted in turn, to the same picture", () => {
  const sheet = panelsSheet(seasons(), { title: "Seasons" });
  const file = Buffer.from(png(sheet, true, 1));
  const { pixels, width, height } = renderSheets([sheet], 2);
  expect([file.readUInt32BE(16), file.readUInt32BE(20)]).toEqual([width, height]);
  const rows = inflateSync(file.subarray(41, 41 + file.readUInt32BE(33)));
  let [ink, error] = [0, 0];
  for (let i = 0; i < width * height; i++) {
    ink += 255 - pixels[4 * i];
    error += Math.abs(pixels[4 * i] - rows[3 * i + Math.floor(i / width) + 1]);
  }
  expect(error / ink).toBeLessThan(0.06);
});
