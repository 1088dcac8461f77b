// A change of the graph's shape is seen as movement, and nothing else is.
import { describe, expect, test } from "vitest";
import { d3Warm } from "../../src/compare/rivals/index.ts";
import { layoutSequence, score, type LayoutSnapshot } from "../../src/entries/index.ts";
import { exampleSequence, PLANTED, type ExampleName } from "../../src/generate/examples/index.ts";
import { distance, edgeLength, grid, mean, moves, without } from "./drawings.ts";

const SEEDS = [1, 2, 3];
const OF_SHAPE = Object.keys(PLANTED).filter((name) => name !== "local-change") as ExampleName[];

const figures = (...snapshots: LayoutSnapshot[]) => score({ snapshots }, { crossings: false });

describe.each([false, true])("online: %s", (online) => {
  describe.each(OF_SHAPE)("%s", (name) => {
    const graphs = exampleSequence(name);
    const drawings = SEEDS.map((seed) => layoutSequence(graphs, { online, seed }).snapshots);
    const scores = drawings.map((snapshots) => figures(...snapshots));
    /** The stress of a snapshot above that of the same graph drawn alone. */
    const excess = (t: number): number =>
      mean(drawings.map((snapshots) => figures(snapshots[t]).stress!)) -
      Math.min(...[1, 2].map((seed) => figures(...layoutSequence([graphs[t]], { seed }).snapshots).stress!));

    test("the drawing follows the change", () => {
      // A frozen drawing has a response of 0, and an excess of 0.02 to 0.16 in one of its snapshots.
      for (const { response } of scores) expect(response).toBeGreaterThan(0.4);
      expect(excess(1)).toBeLessThan(0.02);
    });

    test("the earlier snapshot is not bent by what is to come", () => {
      expect(excess(0)).toBeLessThan(0.01);
    });

    test("no part comes back mirrored", () => {
      // Groups that merge must mingle. One of the four that was mirrored would add a quarter or more.
      expect(mean(scores.map(({ flips }) => flips!))).toBeLessThan(name === "groups-merged" ? 0.15 : 0.08);
    });
  });

  test.each(SEEDS)("a local change leaves bystanders exactly still (seed %d)", (seed) => {
    const graphs = exampleSequence("local-change");
    const [before, after] = layoutSequence(graphs, { online, seed }).snapshots;
    const corner = before.positions[graphs[0].nodes!.at(-1)!];
    const bystanders = graphs[0].nodes!.filter(
      (id) => distance(before.positions[id], corner) > 3 * edgeLength(before),
    );
    expect(bystanders.length).toBeGreaterThan(150);
    expect(Math.max(...moves(before, after, bystanders))).toBe(0);
  });

  test("nothing moves on the calm steps before and after a change of shape", () => {
    const { snapshots } = layoutSequence(
      exampleSequence("ring-cut", { snapshots: 4 }).map(({ edges }, t) => ({
        edges: [...edges, ["30", `leaf ${t}`]],
      })),
      { online },
    );
    const movement = [0, 1, 2].map((t) => figures(snapshots[t], snapshots[t + 1]).movement!);
    expect(movement[1]).toBeGreaterThan(5);
    expect(Math.max(movement[0], movement[2])).toBeLessThan(0.02);
  });

  test("a sparse log, whose components never last, is drawn no worse than by d3-force", () => {
    const graphs = exampleSequence("messages", { nodes: 200, snapshots: 5 });
    const [ours, rival] = [layoutSequence(graphs, { online }), d3Warm(graphs)].map((layout) => score(layout));
    expect(ours.stress).toBeLessThan(rival.stress!);
    expect(ours.neighbourhood).toBeGreaterThan(0.95 * rival.neighbourhood!);
    expect(ours.movement).toBeLessThan(1.25 * rival.movement!);
  });

  // So few of their edges change that these snapshots would merely follow the one before.
  describe("on over 3,000 nodes", () => {
    test.each([12, 25])("a node whose neighbours are now in row %d goes there, and the rest stays", (row) => {
      const edges = grid(56);
      const moved = [...without(edges, "5,5"), ["5,5", `${row},${row}`], ["5,5", `${row + 1},${row}`]];
      const [before, after] = layoutSequence([{ edges }, { edges: moved }], { online }).snapshots;
      const length = edgeLength(before);
      expect(distance(before.positions["5,5"], before.positions["4,5"])).toBeLessThan(1.5 * length);
      expect(distance(after.positions["5,5"], after.positions[`${row},${row}`])).toBeLessThan(1.5 * length);
      expect(moves(before, after).filter((move) => move > 0).length).toBeLessThan(100);
    });

    test("a tear opens", () => {
      const { snapshots } = layoutSequence(exampleSequence("mesh-torn", { nodes: 3200 }), { online });
      const { response, flips } = figures(...snapshots);
      expect(response).toBeGreaterThan(0.3);
      expect(flips).toBeLessThan(0.08);
    });
  });
});

test.each(["mesh-torn", "local-change"] as const)(
  "the plain mesh of %s is folded on none of ten seeds",
  (name) => {
    const [mesh] = exampleSequence(name);
    for (let seed = 1; seed <= 10; seed++) expect(score(layoutSequence([mesh], { seed })).crossings).toBe(0);
  },
);
