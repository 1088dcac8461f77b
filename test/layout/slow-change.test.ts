// However many steps a change of shape takes, the drawing ends up showing it. Noise that goes nowhere moves nothing.
import { describe, expect, test } from "vitest";
import { createOnlineLayout, layoutSequence, score, type Layout } from "../../src/entries/index.ts";
import { createRandom } from "../../src/graph/random.ts";
import { distance, edgeLength, grid, mean, moves, without, type Edges } from "./drawings.ts";

const [WIDTH, HEIGHT, CUT] = [24, 20, 17];
const stored = (layout: Layout): Layout => JSON.parse(JSON.stringify(layout));

/** A grid that is cut down its middle, one edge a step. */
const torn = Array.from({ length: CUT + 1 }, (_, t) => ({
  edges: grid(WIDTH, HEIGHT).filter(
    ([u, v]) => !(u.startsWith("11,") && v.startsWith("12,") && +u.slice(3) < t),
  ),
}));

function gap({ snapshots }: Layout): number {
  const last = snapshots.at(-1)!;
  return distance(last.positions["11,0"], last.positions["12,0"]) / edgeLength(last);
}

describe.each([false, true])("online: %s", (online) => {
  test("a mesh that is cut edge by edge opens nearly as far as one cut at once, and without a lurch", () => {
    const layout = layoutSequence(torn, { online });
    expect(gap(layout)).toBeGreaterThan(0.7 * gap(layoutSequence([torn[0], torn[CUT]], { online })));
    const steps = layout.snapshots.slice(1).map((after, t) => mean(moves(layout.snapshots[t], after)));
    expect(Math.max(...steps)).toBeLessThan((online ? 0.5 : 0.3) * steps.reduce((sum, step) => sum + step));
  });

  test("another component stays exactly still meanwhile", () => {
    const graphs = torn.map(({ edges }) => ({ edges: [...edges, ...grid(4, 4, "other ")] }));
    const { snapshots } = layoutSequence(graphs, { online });
    const others = Object.keys(snapshots[0].positions).filter((id) => id.startsWith("other"));
    expect(Math.max(...moves(snapshots[0], snapshots[CUT], others))).toBe(0);
  });

  test("edges that come and go at random move next to nothing, however long it goes on", () => {
    const random = createRandom(5);
    const graphs = Array.from({ length: 30 }, () => ({ edges: grid(14).filter(() => random() > 0.02) }));
    const { snapshots } = layoutSequence(graphs, { online });
    expect(score({ snapshots }, { crossings: false }).drift).toBeLessThan(0.005);
  });
});

test("a node that leaves before the move is spread goes along with its neighbours", () => {
  const graphs = torn.map(({ edges }, t): { edges: Edges } => ({
    edges: t < 12 ? edges : without(edges, "9,2"),
  }));
  for (const snapshot of layoutSequence(graphs).snapshots.slice(0, 12))
    expect(distance(snapshot.positions["9,2"], snapshot.positions["8,2"])).toBeLessThan(
      1.5 * edgeLength(snapshot),
    );
});

test("a slow change goes on through saved states, and through a layout file that is extended day by day", () => {
  const expected = layoutSequence(torn, { online: true }).snapshots.at(-1)!.positions;
  let [saved, file] = [createOnlineLayout().save(), layoutSequence(torn.slice(0, 1))];
  torn.forEach((graph, t) => {
    const live = createOnlineLayout({ from: stored(saved) });
    live.add(graph);
    saved = live.save();
    if (t > 0) file = layoutSequence([graph], { from: stored(file) });
  });
  expect(saved.snapshots[0].positions).toEqual(expected);
  expect(file.snapshots.at(-1)!.positions).toEqual(expected);
});

test("lags that are damaged are refused, and lags of another graph are left out", () => {
  const from = layoutSequence(torn.slice(0, 4), { online: true });
  const withLags = (lags) => ({ from: { ...from, online: { ...from.online!, lags } } });
  expect(() => createOnlineLayout(withLags(["far"]))).toThrow('"lags" must be a list of whole numbers');
  const [other, none] = [[7, 1, 5000], undefined].map((lags) =>
    createOnlineLayout(withLags(lags)).add(torn[4]),
  );
  expect(other).toEqual(none);
});
