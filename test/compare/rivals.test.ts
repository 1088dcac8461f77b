import { describe, expect, test } from "vitest";
import { chooseRivals, d3Warm, forceAtlas2Warm, linkedStress } from "../../src/compare/rivals/index.ts";
import { warmStarted } from "../../src/compare/rivals/warm.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { toSnapshots } from "../../src/graph/snapshot.ts";
import { score } from "../../src/metrics/index.ts";

describe.each([d3Warm, forceAtlas2Warm, linkedStress])("%o", (rival) => {
  const mesh = exampleSequence("mesh", { nodes: 30, snapshots: 1 })[0];

  test("draws a small mesh well, and moves under half a hop when it comes again", () => {
    const { stress, movement } = score(rival([mesh, mesh]));
    expect(stress).toBeLessThan(0.1);
    expect(movement).toBeLessThan(0.5);
  });

  test("follows its seed", () => {
    expect(rival([mesh], { seed: 2 })).toEqual(rival([mesh], { seed: 2 }));
    expect(rival([mesh], { seed: 2 })).not.toEqual(rival([mesh], { seed: 3 }));
  });

  test("places every node of odd snapshots", () => {
    const odd = toSnapshots([
      { edges: [] },
      { nodes: ["__proto__"], edges: [] },
      { edges: ["aa", "ab", "ba"].map((edge) => [...edge]) },
    ]);
    const layout = rival(odd);
    expect(layout.snapshots.map(({ positions }) => Object.keys(positions))).toEqual([
      [],
      ["__proto__"],
      ["a", "b"],
    ]);
    expect(score(layout).stress).toBeCloseTo(0);
  });
});

test("a rival is not charged for turning, mirroring or shifting", () => {
  const path = { edges: ["ab", "bc"].map((edge) => [...edge]) };
  const corner = [0, 1, 2].map((u) => ({ x: u, y: u * u }));
  const layout = warmStarted(toSnapshots([path, path]), {}, ({ warm }) =>
    warm ? corner.map(({ x, y }) => ({ x: y + 40, y: x })) : corner,
  );
  expect(score(layout).movement).toBeCloseTo(0, 9);
});

test("a new node starts among its neighbours", () => {
  const starts: any[] = [];
  const graphs = toSnapshots([
    { nodes: ["a", "b"], edges: [] },
    { nodes: ["d"], edges: ["ac", "bc"].map((edge) => [...edge]) },
  ]);
  warmStarted(graphs, {}, ({ start }) => (starts.push(start), start.map((_, u) => ({ x: 100 * u, y: 0 }))));
  expect(Math.hypot(starts[1][2].x - 50, starts[1][2].y)).toBeLessThan(1);
  expect(starts[1][3]).toBeUndefined();
});

test("linked stress trades stress for stillness as the stability rises, from nearly the least stress", () => {
  const snapshots = exampleSequence("ring-cut", { nodes: 40 });
  const [free, linked, frozen] = [0, 0.5, 1].map((stability) =>
    score(linkedStress(snapshots, { stability })),
  );
  expect(free.stress).toBeLessThan(0.03);
  expect([free.stress! < linked.stress!, linked.stress! < frozen.stress!]).toEqual([true, true]);
  expect([free.movement! > linked.movement!, frozen.movement! < 0.05]).toEqual([true, true]);
});

test("linked stress keeps components off each other", () => {
  const { crowding, stress } = score(linkedStress(exampleSequence("messages", { nodes: 80, snapshots: 1 })));
  expect([crowding, stress! < 0.02]).toEqual([0, true]);
});

test("linked stress runs unasked on small graphs only, and is refused on huge ones", () => {
  const of = (nodes) => exampleSequence("ring-cut", { nodes });
  expect(chooseRivals(of(100))).toEqual(["d3", "forceatlas2", "linked"]);
  expect(chooseRivals(of(1000))).toEqual(["d3", "forceatlas2"]);
  expect(chooseRivals(of(1000), ["linked"])).toEqual(["linked"]);
  expect(() => chooseRivals(of(8000), ["linked"])).toThrow(/about 7071 nodes at most/);
});
