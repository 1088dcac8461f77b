import fc from "fast-check";
import { expect, test } from "vitest";
import { fromDeltas, toDeltas } from "../../src/view/paint/deltas.ts";
import { htmlPage } from "../../src/view/paint/page.ts";
import { hostile, layoutOf, mesh } from "./layouts.ts";

const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));
const roundTrip = (data: unknown) => fromDeltas(throughJson(toDeltas(data)));

test("whatever snapshots hold is read back as JSON would have it", () => {
  const coordinate = fc.constantFrom(0, 0.1, 12.34, -1 / 3, 1e21);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(0, 1, "a", null, undefined, new Date(0), new Date(1), NaN),
      fc.dictionary(fc.constantFrom("a", "b", "7"), fc.record({ x: coordinate, y: coordinate })),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom("x", "y", "__proto__"), tie("value"), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(fc.array(fc.record({ value }), { maxLength: 6 }), (snapshots) => {
      const data = { runs: [layoutOf(...(snapshots as any))] };
      expect(roundTrip(data)).toEqual(throughJson(data));
    }),
    { seed: 1, numRuns: 1000 },
  );
  for (const layout of [hostile(), mesh(5, 5, 4)]) expect(roundTrip(layout)).toEqual(throughJson(layout));
});

test("a page grows with what changes, not with the number of snapshots", () => {
  const [first] = mesh(10, 10, 1).snapshots;
  const day = (t: number) => {
    const fields = Array.from({ length: 40 }, (_, k) => [`field ${k}`, `value ${k}`]);
    const ids = Object.keys(first.positions);
    const nodeAttributes = Object.fromEntries(
      ids.map((id, i) => [id, { ...Object.fromEntries(fields), today: i === t }]),
    );
    return { ...structuredClone(first), edges: first.edges.toSpliced(t, 1), nodeAttributes };
  };
  const size = (days: number) =>
    htmlPage({ title: "", script: "", data: layoutOf(...Array.from({ length: days }, (_, t) => day(t))) })
      .length;
  expect(size(60)).toBeLessThan(1.2 * size(1));
});
