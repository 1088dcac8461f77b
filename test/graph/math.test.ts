import fc from "fast-check";
import { expect, test } from "vitest";
import { exponential, logarithm, norm, power } from "../../src/graph/math.ts";

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
/** `fc.double` favours tiny numbers; this is even. */
const evenly = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e9 }).map((i) => min + ((max - min) * i) / 1e9);

function agrees(
  ours: (...values: number[]) => number,
  theirs: typeof ours,
  ...ranges: fc.Arbitrary<number>[]
) {
  const property = fc.property(fc.tuple(...ranges), (values) => {
    const expected = theirs(...values);
    expect(Math.abs(ours(...values) - expected)).toBeLessThanOrEqual(1e-12 * Math.abs(expected));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
}

test("logarithm agrees with Math.log", () => {
  agrees(logarithm, Math.log, fc.oneof(between(1e-300, 1e300), evenly(0.5, 2)));
});

test("exponential agrees with Math.exp", () => {
  agrees(exponential, Math.exp, fc.oneof(between(-1, 1), evenly(-700, 700)));
  expect([exponential(-1e6), exponential(1e6)]).toEqual([0, Infinity]);
});

test("power agrees with Math.pow", () => {
  agrees(power, Math.pow, between(1e-9, 1e9), evenly(-5, 5));
});

test("norm agrees with Math.hypot", () => {
  agrees(norm, Math.hypot, evenly(-1e6, 1e6), evenly(-1e6, 1e6));
});
