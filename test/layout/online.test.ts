import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { createOnlineLayout, layoutSequence, score, type Layout } from "../../src/entries/index.ts";
import { distance, grid, moves, path, without, type Edges } from "./drawings.ts";

const graphs = exampleSequence("communities", { nodes: 150, snapshots: 6 });
const stored = (value: Layout): Layout => JSON.parse(JSON.stringify(value));
const fixture = (name: string): Layout =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));

test("a snapshot's drawing does not depend on those after it", () => {
  const { snapshots } = layoutSequence(graphs, { online: true });
  expect(layoutSequence(graphs.slice(0, 3), { online: true }).snapshots).toEqual(snapshots.slice(0, 3));
  const live = createOnlineLayout();
  expect(graphs.map((graph) => live.add(graph))).toEqual(snapshots);
});

test("online drawings are good, and move far less than separate ones", () => {
  const [online, separate] = [{ online: true }, { stability: 0 }].map((options) =>
    score(layoutSequence(graphs, options)),
  );
  expect(online.stress).toBeLessThan(1.3 * separate.stress!);
  expect(online.movement).toBeLessThan(0.5 * separate.movement!);
});

test("what was returned is never changed, and changing it does no harm", () => {
  const [live, untouched] = [createOnlineLayout(), createOnlineLayout()];
  const first = live.add(graphs[0]);
  for (const point of Object.values(first.positions)) point.x = 0;
  first.edges.length = 0;
  const copy = structuredClone(first);
  untouched.add(graphs[0]);
  expect(live.add(graphs[1])).toEqual(untouched.add(graphs[1]));
  expect(first).toEqual(copy);
});

test.each(["simmatch", "independent"] as const)(
  "resuming changes nothing, from a layout or a saved state (%s)",
  (matching) => {
    const sequence = [
      ...graphs.slice(0, 3),
      { ...graphs[2], edges: without(graphs[2].edges, graphs[2].edges[0][0]) },
      ...graphs.slice(3),
    ];
    const whole = layoutSequence(sequence, { matching, online: true });
    const [early, late] = [sequence.slice(0, 4), sequence.slice(4)];
    expect(
      layoutSequence(late, { matching, from: stored(layoutSequence(early, { matching, online: true })) }),
    ).toEqual(whole);

    const live = createOnlineLayout({ matching });
    for (const graph of early) live.add(graph);
    const resumed = createOnlineLayout({ matching, from: stored(live.save()) });
    expect(late.map((graph) => resumed.add(graph))).toEqual(whole.snapshots.slice(4));
  },
);

test.each([undefined, (_, source) => source.length])(
  "a large graph goes on as if resumed at each step, through calm and upheaval (weight: %s)",
  (weight) => {
    const ring = [...grid(400, 8), ...Array.from({ length: 8 }, (_, y) => [`399,${y}`, `0,${y}`])] as Edges;
    const [holed, cut] = [without(ring, "9,3"), grid(400, 8)];
    const live = createOnlineLayout({ weight });
    for (const edges of [ring, holed, without(holed, "90,3"), cut, without(cut, "9,3"), cut, cut, ring]) {
      const resumed = createOnlineLayout({ weight, from: stored(live.save()) });
      expect(live.add({ edges })).toEqual(resumed.add({ edges }));
    }
  },
);

test("extending a layout keeps its snapshots exactly, and goes on numbering them", () => {
  const from = layoutSequence([{ edges: grid(5) }, { edges: grid(6) }]);
  const { snapshots } = layoutSequence([{ edges: [...grid(6), ["0,0", "new"]] }], { from: stored(from) });
  expect(snapshots.slice(0, 2)).toEqual(from.snapshots);
  expect(snapshots[2].label).toBe("3");
  expect(moves(snapshots[1], snapshots[2]).filter((move) => move > 0).length).toBeLessThan(8);
});

test("the state does not grow with the number of snapshots", () => {
  const live = createOnlineLayout();
  const sizes = Array.from({ length: 30 }, (_, t) => {
    live.add({ nodes: Array.from({ length: 1000 }, (_, i) => `${100 + t}-${i}`), edges: path(5) });
    return JSON.stringify(live.save()).length;
  });
  expect(sizes[29]).toBeLessThan(1.1 * sizes[12]);
});

test("a snapshot that is refused leaves the layout as it was", () => {
  const live = createOnlineLayout({ weight: "weight" });
  live.add({ edges: grid(4) });
  const before = live.save();
  expect(() => live.add({ edges: [["a", "b", -1]] })).toThrow("weight");
  expect(live.save()).toEqual(before);
});

test("at stability 1 no node ever moves", () => {
  expect(score(layoutSequence(graphs, { online: true, stability: 1 })).movement).toBe(0);
});

test.each(["layout-v1", "online-state-v1"])("the stored file %s opens whole, and can be extended", (name) => {
  const from = fixture(name);
  const last = from.snapshots.at(-1)!;
  const { snapshots } = layoutSequence([last, { edges: grid(4) }], { from });
  expect(snapshots.slice(0, -2)).toEqual(fixture(name).snapshots);
  expect(snapshots.at(-2)!.positions).toEqual(last.positions);
  // Both files remember where "3,3" was before it left.
  expect(
    distance(snapshots.at(-1)!.positions["3,3"], fixture("layout-v1").snapshots[0].positions["3,3"]),
  ).toBeLessThan(15);
});

test("a stored state without pairings opens whole, and a node that had left returns to its place", () => {
  const from = fixture("online-state-v1-no-pairings");
  const live = createOnlineLayout({ from });
  expect(live.save()).toEqual(fixture("online-state-v1-no-pairings"));
  const { label, positions } = live.add({ edges: grid(4) });
  expect(label).toBe("3");
  expect(distance(positions["3,3"], from.online!.departed[0])).toBeLessThan(15);
});

test("a hierarchy in a saved state that does not fit is built anew", () => {
  const from = fixture("online-state-v1");
  from.online!.pairings = [from.online!.pairings[0].map(() => 3), [99]];
  expect(Object.keys(createOnlineLayout({ from }).add({ edges: grid(4) }).positions)).toHaveLength(16);
});

test("a file from a later release, or a damaged one, is refused clearly", () => {
  const from = fixture("online-state-v1");
  expect(() => createOnlineLayout({ from: { ...from, version: 2 } as any })).toThrow("version 2");
  expect(() => createOnlineLayout({ from: { ...from, online: {} } as any })).toThrow("damaged");
  delete from.snapshots[0].positions["1,1"];
  expect(() => createOnlineLayout({ from })).toThrow('node "1,1" has no finite position');
});

test.each(["layout-v1-flow", "online-state-v1-flow"])(
  "the stored diagram %s opens whole, and can be extended",
  (name) => {
    const from = fixture(name);
    const last = from.snapshots.at(-1)!;
    const grown = { ...last, positions: undefined, edges: [...last.edges, ["check", "log"]] };
    const { snapshots, flow } = layoutSequence([last, grown], { from, flow: from.flow });
    expect(flow).toBe("right");
    expect(snapshots.slice(0, -2)).toEqual(fixture(name).snapshots);
    expect(snapshots.at(-2)).toMatchObject({ positions: last.positions, boxes: last.boxes });
    const { positions, edges } = snapshots.at(-1)!;
    for (const [source, target] of edges) expect(positions[source].x).toBeLessThan(positions[target].x);
  },
);
