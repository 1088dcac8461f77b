import { expect, test } from "vitest";
import { Bitmap } from "../../src/view/paint/bitmap.ts";
import type { Layer } from "../../src/view/scene/drawing.ts";

const SIDE = 200;

/** The area in pixels that a layer covers, in white on black. */
function ink(layer: Omit<Layer, "name" | "opacity"> & { opacity?: number }, ratio = 1, skip = 1): number {
  const data = new Uint8ClampedArray(4 * SIDE * SIDE);
  new Bitmap({ data, width: SIDE, height: SIDE }).paint(
    [{ name: "", opacity: 1, ...layer }],
    "black",
    ratio,
    skip,
  );
  return data.reduce((sum, value, i) => sum + (i % 4 === 1 ? value / 255 : 0), 0);
}

/** The sides of the square from (a, a) to (b, b), as curves. */
function square(a: number, b: number): number[] {
  const corners = [
    [a, a],
    [b, a],
    [b, b],
    [a, b],
  ];
  return corners.flatMap((from, i) => [from, from, corners[(i + 1) % 4], corners[(i + 1) % 4]].flat());
}

const line = { shape: "lines", stroke: "white" } as const;

test.each<[string, Parameters<typeof ink>, number]>([
  ["a thin line", [{ ...line, values: [10, 10, 90, 70], width: 0.5 }], 50],
  ["a thick, steep line at double size", [{ ...line, values: [70, 90, 10, 10], width: 2 }, 2], 800],
  ["a dashed line", [{ ...line, values: [10, 10, 130, 170], dash: [6, 4] }], 120],
  ["a line that runs far off both sides", [{ ...line, values: [-1e7, 50, 1e7, 50] }], SIDE],
  ["a faint line in a draft", [{ ...line, values: [10, 10, 170, 130], opacity: 0.1 }, 1, 8], 20],
  ["a dot", [{ shape: "circles", fill: "white", values: [50.3, 50.6, 6] }], 36 * Math.PI],
  ["a dot half outside", [{ shape: "circles", fill: "white", values: [0, 50, 6] }], 18 * Math.PI],
  ["a ring", [{ shape: "circles", stroke: "white", values: [50, 50, 10] }], 20 * Math.PI],
  ["a square's outline", [{ shape: "squares", stroke: "white", width: 2, values: [50, 50, 10] }], 160],
  ["a triangle", [{ shape: "triangles", fill: "white", values: [10, 10, 10, 40, 50, 25] }], 600],
  [
    "a round-ended box",
    [{ shape: "boxes", fill: "white", values: [60, 50, 40, 10, 10] }],
    1200 + 100 * Math.PI,
  ],
  ["a box's outline", [{ shape: "boxes", stroke: "white", width: 2, values: [60.3, 50, 40, 30, 0] }], 560],
  [
    "a quarter circle",
    [{ ...line, shape: "curves", values: [110, 10, 110, 65, 65, 110, 10, 110] }],
    50 * Math.PI,
  ],
  [
    "a square of curves with a hole, partly outside",
    [{ shape: "curves", fill: "white", values: [...square(-20, 100), ...square(20, 60)] }],
    100 * 100 - 40 * 40,
  ],
])("%s covers its true area", (_, request, area) => {
  expect(Math.abs(ink(...request) / area - 1)).toBeLessThan(0.05);
});

test("many faint lines add up to their own colour", () => {
  const data = new Uint8ClampedArray(4 * 3 * 3);
  const values = Array.from({ length: 3000 }, () => [0, 1.5, 3, 1.5]).flat();
  const layer: Layer = { name: "", shape: "lines", values, stroke: "#2f6fd0", opacity: 0.008 };
  new Bitmap({ data, width: 3, height: 3 }).paint([layer], "white", 1);
  [0x2f, 0x6f, 0xd0].forEach((value, c) => expect(Math.abs(data[16 + c] - value)).toBeLessThan(8));
});
