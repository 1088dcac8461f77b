import { expect, test } from "vitest";
import { compareReport, compareTable } from "../../src/compare/index.ts";
import { findings } from "../../src/compare/findings.ts";
import { d3Warm, linkedStress } from "../../src/compare/rivals/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { layoutSequence } from "../../src/pipeline/library.ts";
import { score } from "../../src/metrics/index.ts";

const snapshots = exampleSequence("mesh", { nodes: 60, snapshots: 3 });

test("each row holds the scores of the layout that it names, seed by seed", () => {
  const { rows, seeds } = compareTable(snapshots, { seed: 4, seeds: 2, stability: 0.3 });
  const movements = (draw) => seeds.map((seed) => score(draw(seed)).movement);
  const own = (matching, stability) =>
    movements((seed) => layoutSequence(snapshots, { matching, stability, seed }));
  expect(seeds).toEqual([4, 5]);
  expect(Object.fromEntries(rows.map(({ id, movement }) => [id, movement!.runs]))).toEqual({
    simmatch: own("simmatch", 0.3),
    independent: own("independent", 0.3),
    "simmatch-uncoupled": own("simmatch", 0),
    "independent-uncoupled": own("independent", 0),
    d3: movements((seed) => d3Warm(snapshots, { seed })),
    forceatlas2: [expect.any(Number), expect.any(Number)],
    linked: movements((seed) => linkedStress(snapshots, { seed, stability: 0.3 })),
    maximum: own("maximum", 0.3),
  });
});

test("pins in the input bind nobody", () => {
  const pinned = snapshots.map((snapshot, t) => ({
    ...snapshot,
    nodeAttributes: { 0: { fx: 900 * t, fy: 0 } },
  }));
  const [plain, held] = [snapshots, pinned].map(
    (graphs) => compareTable(graphs, { seeds: 1, rivals: [] }).rows[0],
  );
  expect(held.movement).toEqual(plain.movement);
});

test("a report has curves through the table's rows, and the alignment of each coarse level", () => {
  const steps: number[] = [];
  const { table, byMatching } = compareReport(snapshots, {
    seeds: 1,
    rivals: [],
    onProgress: (done) => steps.push(done),
  });
  const { curve, alignment } = byMatching.independent;
  expect(curve.map(({ stability }) => stability)).toEqual([0, 0.1, 0.25, 0.5, 0.75, 0.9, 1]);
  expect([curve[3].movement, curve[0].movement]).toEqual([table.rows[1].movement, table.rows[3].movement]);
  expect(curve[6].movement!.mean).toBe(0);
  const { hierarchy } = layoutSequence(snapshots, { matching: "independent", hierarchy: true });
  expect(alignment.map((level) => level?.mean ?? null)).toEqual(
    hierarchy!.slice(1).map((level) => level.alignment),
  );
  expect(byMatching.simmatch.alignment[0]!.mean).toBeGreaterThan(alignment[0]!.mean);
  expect(steps).toEqual(Array.from({ length: 15 }, (_, run) => run / 15));
});

test("at stability 0 no row is repeated", () => {
  const { rows } = compareTable(snapshots, { seeds: 1, stability: 0, rivals: [] });
  expect(rows.map(({ id }) => id)).toEqual(["simmatch-uncoupled", "independent-uncoupled", "maximum"]);
});

test("a frozen layout is said to lose on a planted change, and is not praised for not moving", () => {
  const ring = exampleSequence("ring-pinched", { nodes: 40 });
  const { text } = findings(compareTable(ring, { seeds: 1, stability: 1, rivals: ["d3"] })).at(-1)!;
  expect(text).toMatch(/loses on .*response \(0\.000 to 0\.\d+\)/);
  expect(text).not.toMatch(/movement|drift/);
});

test("partial reports grow row by row, and then seed by seed", () => {
  const sizes: number[][] = [];
  const onPartial = ({ table, positions }) =>
    sizes.push([table.rows.length, positions.length, table.seeds.length]);
  compareReport(exampleSequence("ring-cut", { nodes: 12 }), {
    seeds: 3,
    stability: 0,
    rivals: ["d3"],
    onPartial,
  });
  expect(sizes.join(" ")).toBe("1,1,1 2,2,1 3,3,1 4,4,1 4,4,1 4,4,2");
});
