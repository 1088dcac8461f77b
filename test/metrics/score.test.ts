import { describe, expect, test } from "vitest";
import { linkedStress } from "../../src/compare/rivals/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { InputError } from "../../src/graph/errors.ts";
import { createRandom } from "../../src/graph/random.ts";
import { layoutSequence } from "../../src/pipeline/library.ts";
import { score } from "../../src/metrics/index.ts";

/** A snapshot from edges such as "ab bc" and points such as {a: [0, 0]}. */
const drawn = (edges: string, points: Record<string, number[]>): any => ({
  label: "",
  edges: edges ? edges.split(" ").map((edge) => [...edge]) : [],
  positions: Object.fromEntries(Object.entries(points).map(([id, [x, y]]) => [id, { x, y }])),
});
const scoreOf = (...snapshots) => score({ snapshots });

const LINE = { a: [0, 0], b: [10, 0], c: [20, 0] };
const SQUARE = { a: [0, 0], b: [1, 0], c: [1, 1], d: [0, 1] };

describe("quality", () => {
  test("a straight, even path is perfect", () => {
    expect(scoreOf(drawn("ab bc", LINE))).toEqual({
      stress: 0,
      neighbourhood: 1,
      crossings: 0,
      crowding: 0,
      movement: null,
      drift: null,
      response: null,
      jitter: null,
      flips: null,
    });
  });

  test("stress is taken at the best scale", () => {
    // Each corner sees the ratios 1, 1 and √2 / 2.
    const expected = 1 - ((2 + Math.SQRT1_2) / 3) ** 2 / (2.5 / 3);
    expect(scoreOf(drawn("ab bc cd da", SQUARE)).stress).toBeCloseTo(expected, 12);
  });

  test("pairs in different components add no stress", () => {
    const apart = drawn("ab cd", { a: [0, 0], b: [1, 0], c: [70, 5], d: [70, 6], e: [3, 3] });
    expect(scoreOf(apart).stress).toBeCloseTo(0, 12);
  });

  test("a stranger nearer than a neighbour lowers the neighbourhood figure", () => {
    // a and c are nearest to each other, and score 0. b has both, and scores 1.
    expect(scoreOf(drawn("ab bc", { a: [0, 0], b: [9, 0], c: [1, 0] })).neighbourhood).toBeCloseTo(1 / 3, 12);
  });

  test("crossings count from both edges, and touching is not crossing", () => {
    expect(scoreOf(drawn("ab bc cd da ac bd", SQUARE)).crossings).toBeCloseTo(2 / 6, 12);
    expect(scoreOf(drawn("ac bd", { ...LINE, d: [10, 5] })).crossings).toBe(0);
    expect(score({ snapshots: [drawn("ac bd", SQUARE)] }, { crossings: false }).crossings).toBeNull();
  });

  test("crowding is judged in the frame of the whole sequence", () => {
    expect(scoreOf(drawn("ab", { ...LINE, d: [20, 0.9] })).crowding).toBe(0.5);
    expect(scoreOf(drawn("ab", { ...LINE, d: [20, 1.1] })).crowding).toBe(0);
    expect(scoreOf(drawn("ab", SQUARE), drawn("", { z: [100, 0] })).crowding).toBe(1);
  });

  test("a drawing on one spot scores badly, with no NaN", () => {
    const spot = drawn("ab cd", { a: [1, 1], b: [1, 1], c: [1, 1], d: [1, 1] });
    expect(scoreOf(spot, spot)).toMatchObject({
      stress: 1,
      neighbourhood: 1 / 3,
      crowding: 1,
      movement: null,
    });
  });

  test("loops, repeats and direction change nothing", () => {
    expect(scoreOf(drawn("ac ca aa db bd ab", SQUARE))).toEqual(scoreOf(drawn("ac bd ab", SQUARE)));
  });
});

describe("stability", () => {
  test("movement is in hops, and drift leaves out nodes whose neighbours changed", () => {
    const after = drawn("ab bd", { a: [0, 5], b: [0, 15], d: [0, 25] });
    const { movement, drift } = scoreOf(drawn("ab bc", LINE), after);
    expect(movement).toBeCloseTo((5 + Math.hypot(10, 15)) / 2 / 10, 12);
    expect(drift).toBeCloseTo(0.5, 12);
  });

  test("figures with nothing to measure are null", () => {
    expect(Object.values(scoreOf(drawn("", {}), drawn("", LINE)))).toEqual(Array(9).fill(null));
    expect(scoreOf(drawn("ab", LINE), drawn("ac bc", LINE))).toMatchObject({ movement: 0, drift: null });
  });
});

describe("following change", () => {
  // A square is cut between d and a, whose hops go from 1 to 3. No other pair's change by 2.
  const ring = drawn("ab bc cd da", SQUARE);
  const cut = (points) => drawn("ab bc cd", { ...SQUARE, ...points });
  const opened = (gap) => cut({ a: [-gap, 0], d: [-gap, 1 + gap] });

  test("response is 0 for a frozen drawing, grows with what is shown, and stops at 1", () => {
    const [frozen, ajar, open, wrong] = [
      cut({}),
      opened(0.5),
      cut({ a: [1, -2], d: [1, 3] }),
      cut({ a: [0, 0.4], d: [0, 0.6] }),
    ].map((after) => scoreOf(ring, after));
    expect(frozen.response).toBe(0);
    // The pair parts by 0.5, and ought to by 2 hops. `movement` tells the length of a hop.
    const hop = (0.5 + Math.SQRT1_2) / 4 / ajar.movement!;
    expect(ajar.response).toBeCloseTo(0.5 / hop / 2, 12);
    expect(open.response).toBeCloseTo(1, 12);
    expect(wrong.response).toBeLessThan(0);
  });

  test("jitter is the movement on calm steps alone", () => {
    const shifted = drawn("ab bc", { a: [0, 5], b: [10, 5], c: [20, 5] });
    expect(scoreOf(drawn("ab bc", LINE), shifted)).toMatchObject({ jitter: 0.5, response: null });
    const { jitter, movement } = scoreOf(ring, ring, opened(1));
    expect([jitter, movement! > 0]).toEqual([0, true]);
  });

  test("a step at which components split or join is not calm", () => {
    const [whole, parts] = [drawn("ab bc cd", SQUARE), drawn("ab cd", SQUARE)];
    expect([scoreOf(whole, parts).jitter, scoreOf(parts, whole).jitter]).toEqual([null, null]);
  });

  test("flips are 0 for a turn and 1 for a mirror, also where all neighbours lie to one side", () => {
    const fan = { o: [0, 0], a: [2, 1], b: [5, 0], c: [1, -1], d: [-3, 0] };
    const star = (move) =>
      drawn("oa ob oc od", Object.fromEntries(Object.entries(fan).map(([id, point]) => [id, move(point)])));
    const flipsTo = (move) =>
      scoreOf(
        star((point) => point),
        star(move),
      ).flips;
    expect([flipsTo(([x, y]) => [7 - y, x]), flipsTo(([x, y]) => [-x, y])]).toEqual([0, 1]);
  });

  test.each([
    "ring-cut",
    "ring-pinched",
    "ring-rewired",
    "strip-closed",
    "mesh-torn",
    "groups-merged",
    "branch-moved",
  ] as const)(
    "on %s a frozen layout shows nothing, and one drawn afresh shows most of the change, but jitters",
    (name) => {
      const snapshots = exampleSequence(name, { nodes: 60, snapshots: 3 });
      const frozen = score(layoutSequence(snapshots, { stability: 1 }));
      const afresh = score({
        snapshots: snapshots.map((snapshot, seed) => linkedStress([snapshot], { seed }).snapshots[0]),
      });
      expect(frozen).toMatchObject({ response: 0, jitter: 0 });
      expect(afresh.response).toBeGreaterThan(0.5);
      expect(afresh.jitter).toBeGreaterThan(0.5);
      expect(frozen.stress).toBeGreaterThan(afresh.stress!);
    },
  );
});

test("a node with no position is named", () => {
  expect(() => scoreOf(drawn("ab", LINE), drawn("az", LINE))).toThrow(
    new InputError('snapshot 2: node "z" has no finite position'),
  );
  expect(() => score(null as any)).toThrow(InputError);
});

test("sampled figures are near the known ones of a random drawing, whatever the order of the input", () => {
  // A perfect matching between random points of a square. Two such segments cross with probability 25/108,
  // and a point has another within 0.1 / √n with probability 1 − exp(−π / 100).
  const random = createRandom(1);
  const ids = Array.from({ length: 6000 }, (_, i) => `n${i}`);
  const points = ids.map((id) => [id, { x: random(), y: random() }]);
  const edges = Array.from({ length: 3000 }, (_, e) => [ids[2 * e], ids[2 * e + 1]]);
  const result = scoreOf({ edges, positions: Object.fromEntries(points) });
  expect(result.crossings! / 3000).toBeCloseTo(25 / 108, 1.6);
  expect(result.crowding).toBeCloseTo(1 - Math.exp(-Math.PI / 100), 1.5);
  // The mean distance in a unit square is 0.5214, and its mean square 1/3.
  expect(result.stress).toBeCloseTo(1 - 3 * 0.5214 ** 2, 1.2);
  expect(scoreOf({ edges: edges.toReversed(), positions: Object.fromEntries(points.toReversed()) })).toEqual(
    result,
  );
});
