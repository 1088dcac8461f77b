import { expect, test } from "vitest";
import { contrast, hexColor, mixColors, parseColor } from "../../src/graph/colors.ts";

test.each([
  [" SteelBlue ", "#4682b4"],
  ["#F008", "#ff000088"],
  ["rgb(255 0 0 / 50%)", "#ff000080"],
  ["rgba(0, 0, 300, 1)", "#0000ff"],
  ["hsl(120, 100%, 25%)", "#008000"],
  ["oklch(1 0 0)", "#ffffff"],
])("%s is read", (text, hex) => {
  expect(hexColor(parseColor(text)!)).toBe(hex);
});

test.each(["", "bad", "123456", "constructor", "__proto__", "url(#a)", "rgb(", "lightblue2", 3, null])(
  "%j is no colour",
  (value) => expect(parseColor(value)).toBeUndefined(),
);

test("colours are mixed and compared as they are seen", () => {
  expect(mixColors("black", "white", 0.2)).toBe("#333333");
  expect(contrast("black", "white")).toBeCloseTo(21);
  expect(contrast("#767676", "white")).toBeCloseTo(4.54, 2);
  expect(contrast("transparent", "white")).toBe(1);
});
