import { expect, test } from "vitest";
import { panelsSvg } from "../../src/entries/svg.ts";
import { pickSnapshots } from "../../src/graph/pick.ts";
import type { LayoutSnapshot } from "../../src/graph/types.ts";
import { layoutOf, mesh, seasons, snapshot } from "./layouts.ts";
import { linesOf, nodesOf, readSvg, textsOf } from "./svg.ts";

const [plain] = mesh(8, 8, 1).snapshots;

function changed(change: (x: number, y: number) => [number, number]): LayoutSnapshot {
  const points = Object.entries(plain.positions).map(([id, point]) => {
    const [x, y] = change(point.x, point.y);
    return [id, { x, y }];
  });
  return { ...plain, positions: Object.fromEntries(points) };
}

const withPair = (rest = {}): LayoutSnapshot => ({
  ...plain,
  positions: { ...plain.positions, p: { x: 2000, y: 900 }, q: { x: 2030, y: 900 } },
  edges: [...plain.edges, ["p", "q"]],
  ...rest,
});

/** Each panel's nodes, its scale down the page, and the ends of the rule above it. */
function draw(...snapshots: LayoutSnapshot[]) {
  const shapes = readSvg(panelsSvg(layoutOf(...snapshots), { width: 1200, marks: [] }));
  const panels = snapshots.map((_, t) => {
    const nodes = nodesOf(shapes, t);
    const [[left, top, right]] = linesOf(shapes, "rule", t);
    return { nodes, left, top, right, scale: (nodes["at 2,6"].y - nodes["at 2,2"].y) / 104 };
  });
  for (const [t, { nodes, left, top, right }] of panels.entries()) {
    expect(Object.keys(nodes).sort()).toEqual(Object.keys(snapshots[t].positions).sort());
    expect(Object.values(nodes).filter(({ x, y }) => x < left || x > right || y < top)).toEqual([]);
  }
  return { panels, texts: textsOf(shapes) };
}

const usualScale = () => draw(...Array(6).fill(plain)).panels[0].scale;

test("a stray pair is moved into view, whole and clear of the rest, and the caption says so", () => {
  const { panels, texts } = draw(plain, plain, withPair(), plain, plain, plain);
  const {
    nodes: { p, q, ...others },
    scale,
  } = panels[2];
  expect(scale).toBeGreaterThan(0.85 * usualScale());
  expect(q.x - p.x).toBeCloseTo(30 * scale, 1);
  expect(Math.min(...Object.values(others).map(({ x, y }) => Math.hypot(x - p.x, y - p.y)))).toBeGreaterThan(
    30 * scale,
  );
  expect(texts.filter((text) => text.endsWith("2 moved into view"))).toHaveLength(1);
});

test("a pinned pair stays where it is", () => {
  const [{ nodes, scale }] = draw(withPair({ nodeAttributes: { p: { fx: 2000, fy: 900 } } })).panels;
  expect((nodes.p.y - nodes["at 2,2"].y) / scale).toBeCloseTo(900 - 52, -1);
});

test("one wide snapshot gets a wider panel on the same scale, and the others keep their size", () => {
  const { panels } = draw(
    plain,
    changed((x, y) => [2 * x, y]),
    plain,
    plain,
    plain,
  );
  for (const { scale } of panels) expect(scale).toBeCloseTo(panels[0].scale, 2);
  expect(panels[0].scale).toBeGreaterThan(0.95 * usualScale());
});

test("a drawing that wanders is followed, and one that stays has its nodes in the same places", () => {
  const wandering = draw(...[0, 1, 2, 3, 4, 5].map((t) => changed((x, y) => [x + 500 * t, y - 300 * t])));
  expect(wandering.panels[0].scale).toBeCloseTo(usualScale(), 2);
  const [a, b] = draw(
    plain,
    changed((x, y) => [x > 180 ? x + 15 : x, y]),
  ).panels;
  expect(b.nodes["at 2,2"].x - b.left).toBeCloseTo(a.nodes["at 2,2"].x - a.left, 1);
});

test("chosen panels come in the order given, and show what changed since the snapshot before each", () => {
  const shapes = readSvg(panelsSvg(seasons(), { panels: "summer,2" }));
  expect(textsOf(shapes).filter((text) => /^(winter|spring|summer)$/.test(text))).toEqual([
    "summer",
    "spring",
  ]);
  expect(nodesOf(shapes, 1).dan.look).toBe("nodes added");
});

test("a label comes before a number, unless a program gives a number, and may hold commas", () => {
  const labels = ["2", "May 1, 2020", "x", "x", "2019"];
  expect(pickSnapshots("panels", labels, "2, May 1, 2020,4")).toEqual([0, 1, 3]);
  expect(pickSnapshots("panels", labels, [2, "2", 2019])).toEqual([1, 0, 4]);
  expect(() => pickSnapshots("panels", labels, "x")).toThrow(/2 snapshots are labelled "x"/);
  for (const wrong of ["0", "6", "1.5", "1,"])
    expect(() => pickSnapshots("panels", labels, wrong)).toThrow(/from 1 to 5/);
  expect(() => pickSnapshots("panels", labels, [])).toThrow(/must be a list/);
});

test("a picture of no given width is wide enough for its heading and its caption", () => {
  const [title, label] = [
    "A heading that is far longer than this small drawing is wide, and goes on and on for a good while yet",
    "package-lock.json at 83f769f → package-lock.json in the work tree",
  ];
  const small = snapshot(label, "a 0 0, b 30 0", "a-b");
  expect(textsOf(readSvg(panelsSvg(layoutOf(small), { title })))).toContain(title);
  expect(textsOf(readSvg(panelsSvg(layoutOf(small, small))))).toContain(label);
});

test("a drawing whose edges are mostly long still fills its panel", () => {
  const [{ positions }] = mesh(30, 30, 1).snapshots;
  const ids = Object.keys(positions);
  const edges = ids.slice(0, 400).map((id, i): [string, string] => [id, ids.at(-1 - i)!]);
  const shapes = readSvg(
    panelsSvg(layoutOf({ label: "1", positions, edges }), { width: 800, labels: false }),
  );
  const xs = Object.values(nodesOf(shapes, 0)).map(({ x }) => x);
  expect(Math.max(...xs) - Math.min(...xs)).toBeGreaterThan(700);
});
