// The members of a group are drawn together, so that a colour is also a place.
import { describe, expect, test } from "vitest";
import { createOnlineLayout, layoutSequence, type LayoutSnapshot } from "../../src/entries/index.ts";
import { createRandom } from "../../src/graph/random.ts";
import { distance, mean, path, type Edges } from "./drawings.ts";

/** Six teams of 40, with as many edges between them as within. Each team's own edges make a tree. */
function office(seed: number) {
  const random = createRandom(seed);
  const ids = Array.from({ length: 240 }, (_, i) => String(i));
  const anyBelow = (count: number): number => Math.floor(random() * count);
  const edges: Edges = ids.slice(6).flatMap((id): Edges => [
    [id, ids[6 * anyBelow(Math.floor(+id / 6)) + (+id % 6)]],
    [id, ids[anyBelow(240)]],
  ]);
  return { edges, nodeAttributes: Object.fromEntries(ids.map((id) => [id, { team: +id % 6 }])) };
}

/** The share of each node's three nearest that are in its group. */
function purity({ positions, nodeAttributes }: LayoutSnapshot, attribute: string): number {
  const ids = Object.keys(positions);
  return mean(
    ids.flatMap((id) =>
      ids
        .map((other) => ({ other, away: distance(positions[id], positions[other]) }))
        .sort((a, b) => a.away - b.away)
        .slice(1, 4)
        .map(({ other }) => Number(nodeAttributes![other][attribute] === nodeAttributes![id][attribute])),
    ),
  );
}

const graphs = [office(1), office(2)];

describe.each([false, true])("online: %s", (online) => {
  test("the user's teams stand apart, where the edges alone would mix them", () => {
    const layout = layoutSequence(graphs, { online, groupBy: "team" });
    expect(layout.groupBy).toBe("team");
    for (const snapshot of layout.snapshots) expect(purity(snapshot, "team")).toBeGreaterThan(0.85);
    expect(purity(layoutSequence(graphs, { online }).snapshots[1], "team")).toBeLessThan(0.5);
  });

  test("found groups stand apart", () => {
    const layout = layoutSequence(graphs, { online, communities: true });
    expect(layout.groupBy).toBe("community");
    for (const snapshot of layout.snapshots) expect(purity(snapshot, "community")).toBeGreaterThan(0.8);
  });

  test("a node that changes its team, and no edge, goes over to the new one", () => {
    const moved = structuredClone(graphs[0]);
    moved.nodeAttributes[239].team = 0;
    const toTeam = ({ positions }: LayoutSnapshot, team: number): number =>
      mean(Array.from({ length: 39 }, (_, i) => distance(positions[239], positions[6 * i + team])));
    const [before, after] = layoutSequence([graphs[0], moved], { online, groupBy: "team" }).snapshots;
    expect(toTeam(before, 5)).toBeLessThan(toTeam(before, 0));
    expect(toTeam(after, 0)).toBeLessThan(toTeam(after, 5));
  });
});

test("teams stand apart at stability 1 too", () => {
  expect(
    purity(layoutSequence(graphs, { groupBy: "team", stability: 1 }).snapshots[1], "team"),
  ).toBeGreaterThan(0.85);
});

test("members that no edge joins are drawn together all the same, and gain no edge", () => {
  const nodes = Array.from({ length: 60 }, (_, i) => ({ id: i, team: i % 4 }));
  const [snapshot] = layoutSequence([{ nodes, edges: [[0, 4]] }], {
    groupBy: "team",
    weight: () => 2,
  }).snapshots;
  expect(purity(snapshot, "team")).toBeGreaterThan(0.9);
  expect(snapshot.edges).toEqual([["0", "4"]]);
});

test("a saved state says what it was grouped by, and goes on alike", () => {
  const live = createOnlineLayout({ groupBy: "team" });
  live.add(graphs[0]);
  const from = JSON.parse(JSON.stringify(live.save()));
  expect(from.groupBy).toBe("team");
  expect(createOnlineLayout({ groupBy: "team", from }).add(graphs[1])).toEqual(live.add(graphs[1]));
});

test("an unknown attribute is an error that lists those there are", () => {
  const graph = { edges: path(2), nodeAttributes: { 0: { team: "red", age: 30 } } };
  expect(() => layoutSequence([graph], { groupBy: "taem" })).toThrow(
    'groupBy: no node has the attribute "taem"; the attributes are "team" and "age"',
  );
});
