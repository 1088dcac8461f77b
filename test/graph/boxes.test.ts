import { expect, test } from "vitest";
import { labelBox, labelLines, textWidth } from "../../src/graph/boxes.ts";
import { groupPath } from "../../src/graph/groups.ts";

test("text is measured as Helvetica sets it", () => {
  // The sums of the advances in Adobe's metrics.
  expect(textWidth("Hamburgefonstiv", 1000) / 7558).toBeCloseTo(1, 2);
  expect(textWidth("~ 0@W_z", 1000) / 4433).toBeCloseTo(1, 2);
});

test("a box holds the label's lines, or else the id", () => {
  expect(labelBox("a")).toEqual({ width: 26, height: 22 });
  expect(labelBox("a", { label: "two\nlines" }).height).toBe(34);
  expect(labelBox("a", { label: "a longer label" }).width).toBeGreaterThan(textWidth("a longer label", 10));
  expect(labelLines("a", { label: { nested: 1 } })).toEqual(["a"]);
  expect(labelLines("a", { label: 0 })).toEqual(["0"]);
});

test("a long label is wrapped, and loses no letter", () => {
  const id = "github.com/example-organisation/a-long-repository/internal/storage/postgres";
  expect(labelLines(id)).toHaveLength(2);
  expect(labelLines(id).join("")).toBe(id);
});

test("a node's groups come from its parents, or else from its group", () => {
  const attributes = {
    a: { parent: "inner", group: "ignored" },
    inner: { parent: "outer" },
    b: { group: 0 },
    c: { group: ["outer", "inner"] },
    d: { parent: "e" },
    e: { parent: "d" },
  };
  const paths = ["a", "b", "c", "d", "constructor"].map((id) => groupPath(id, attributes));
  expect(paths).toEqual([["outer", "inner"], ["0"], ["outer", "inner"], ["e"], []]);
});
