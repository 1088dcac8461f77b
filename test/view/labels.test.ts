import fc from "fast-check";
import { expect, test } from "vitest";
import { panelsSvg } from "../../src/entries/svg.ts";
import { mix } from "../../src/graph/random.ts";
import type { LayoutSnapshot } from "../../src/graph/types.ts";
import { textWidth } from "../../src/view/text.ts";
import { layoutOf, snapshot } from "./layouts.ts";
import { linesOf, nodesOf, readSvg, textsOf } from "./svg.ts";

/** Nodes that thicken toward the middle, where the three with most edges are. */
function crowd(seed: number, count: number, name = (k: number) => `Person number ${k}`): LayoutSnapshot {
  const random = (k: number, axis: number) => (mix(mix(seed, k), axis) >>> 0) / 2 ** 32;
  const result = snapshot("crowd", "", "");
  for (let k = 0; k < count; k++) {
    const [radius, angle] = [20 + (300 * k) / count, 7 * random(k, 0)];
    result.positions[name(k)] = { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
    if (k >= 3) result.edges.push([name(k), name(k % 3)]);
  }
  return result;
}

/** Each node's label as a box, with the distance from that to any point. */
function labelsOf(shapes: ReturnType<typeof readSvg>) {
  return shapes
    .filter(({ group, text }) => group.class === "labels" && text.startsWith("Person"))
    .map(({ text, attributes }) => {
      const size = Number(attributes["font-size"]);
      const [x, y] = [Number(attributes.x), Number(attributes.y) - 0.35 * size];
      const [rx, ry] = [textWidth(text, size) / 2, 0.42 * size];
      const gapTo = (px: number, py: number) =>
        Math.hypot(Math.max(0, Math.abs(px - x) - rx), Math.max(0, Math.abs(py - y) - ry));
      return { text, x, y, rx, ry, gapTo };
    });
}

test("the three best connected are named, no labels overlap, and each is nearest to its own dot or has a line to it", () => {
  let [led, beside] = [0, 0];
  const sizes = [
    fc.nat(1000),
    fc.integer({ min: 12, max: 300 }),
    fc.integer({ min: 300, max: 900 }),
  ] as const;
  const isClear = fc.property(...sizes, (seed, count, width) => {
    const shapes = readSvg(panelsSvg(layoutOf(crowd(seed, count)), { width }));
    const [nodes, labels, leaders] = [
      nodesOf(shapes, 0),
      labelsOf(shapes),
      linesOf(
        shapes.filter(({ attributes }) => !attributes.d?.includes("a")),
        "leader",
      ),
    ];
    expect(labels.map(({ text }) => text)).toEqual(
      expect.arrayContaining([0, 1, 2].map((k) => `Person number ${k}`)),
    );
    for (const label of labels) {
      const own = nodes[label.text];
      const hasLine = leaders.some(
        ([x1, y1, x2, y2]) =>
          Math.hypot(x1 - own.x, y1 - own.y) < Math.max(3, own.r) + 0.1 && label.gapTo(x2, y2) < 2.5,
      );
      const gap = ({ x, y, r }: typeof own) => label.gapTo(x, y) - r;
      const others = Object.values(nodes).filter((node) => node !== own);
      if (hasLine) led++;
      else {
        beside++;
        expect(Math.min(...others.map(gap))).toBeGreaterThan(gap(own) + 2);
      }
      const touching = labels.filter(
        ({ x, y, rx, ry }) => Math.abs(x - label.x) < rx + label.rx && Math.abs(y - label.y) < ry + label.ry,
      );
      expect(touching).toEqual([label]);
    }
  });
  fc.assert(isClear, { seed: 1, numRuns: 30 });
  expect(Math.min(led, beside)).toBeGreaterThan(20);
});

test("a lead's name is whole, however long, and a lead of one snapshot need not be one in the others", () => {
  const name = (k: number) =>
    k === 0 ? "The Most Honourable Marchioness of Somewhere-under-Lyme" : `Person ${k}`;
  const usual = crowd(1, 200, (k) => name(199 - k));
  const texts = textsOf(
    readSvg(panelsSvg(layoutOf(usual, usual, usual, crowd(1, 200, name)), { panels: [4] })),
  );
  expect(texts).toEqual(expect.arrayContaining([0, 1, 2].map(name)));
});

test("among serial numbers only the leads are named, and with no labels not even they", () => {
  const numbers = (labels?: boolean) =>
    textsOf(readSvg(panelsSvg(layoutOf(crowd(2, 2000, String)), { labels, width: 500 }))).filter((text) =>
      /^\d+$/.test(text),
    );
  expect(numbers().sort()).toEqual(["0", "1", "2"]);
  expect(numbers(false)).toEqual([]);
});

test("a stored layout can be labelled by another attribute", () => {
  const layout = layoutOf(
    snapshot("1", "a 0 0, b 30 0", "a-b", { nodeAttributes: { a: { data: { label: "Read" } } } }),
  );
  expect(textsOf(readSvg(panelsSvg(layout, { labelBy: "data.label" })))).toEqual(
    expect.arrayContaining(["Read", "b"]),
  );
});
