import cytoscape from "cytoscape";
import { describe, expect, onTestFinished, test } from "vitest";
import simmatch from "../../src/entries/cytoscape.ts";
import { InputError } from "../../src/entries/index.ts";
import { areSeparable, leastDistance } from "../layout/drawings.ts";
import { against, ARCS, distance, mean, meshEdges, movement, TWO_TEAMS, unfolding } from "./graphs.ts";

cytoscape.use(simmatch);

const SIDE = 8;
const TAIL = [
  ["63", "p"],
  ["p", "q"],
];

function elementsOf(edges: string[][], data: (id: string) => object = () => ({})): any[] {
  return [
    ...[...new Set(edges.flat())].map((id) => ({ data: { id, ...data(id) } })),
    ...edges.map(([source, target]) => ({ data: { source, target } })),
  ];
}

function instance(elements = elementsOf(meshEdges(SIDE)), style?: any) {
  const cy = cytoscape({
    headless: true,
    elements,
    style,
    styleEnabled: Boolean(style),
    layout: { name: "preset" },
  });
  onTestFinished(() => cy.destroy());
  return cy;
}

const at = (cy) =>
  Object.fromEntries(cy.nodes(":childless").map((node) => [node.id(), { ...node.position() }]));

function run(cy, options = {}) {
  cy.layout({ name: "simmatch", ...options }).run();
  return at(cy);
}

const addTail = (cy) => cy.add(elementsOf(TAIL).slice(1));
const edgeLength = (cy) =>
  mean(cy.edges().map((edge) => distance(edge.source().position(), edge.target().position())));

function overlaps(nodes) {
  const boxes = nodes.map((node) => node.boundingBox());
  // Cytoscape's boxes have a pixel to spare on each side.
  const meet = (a, b) => Math.min(a.x2 - b.x1, b.x2 - a.x1, a.y2 - b.y1, b.y2 - a.y1) > 2.5;
  return boxes.flatMap((a, i) => boxes.slice(0, i).filter((b) => meet(a, b))).length;
}

describe("a first run", () => {
  test("unfolds a mesh, headless, with room for nodes of the default size", () => {
    const cy = instance();
    expect(unfolding(SIDE, run(cy))).toBeGreaterThan(0.8);
    expect(edgeLength(cy) / 80).toBeCloseTo(1, 0.5);
  });

  test("may be the instance's own layout, and may have nothing to draw", () => {
    const cy = cytoscape({ elements: elementsOf(meshEdges(SIDE)), layout: { name: "simmatch" } });
    expect(unfolding(SIDE, at(cy))).toBeGreaterThan(0.8);
    let stops = 0;
    expect(run(instance([]), { stop: () => stops++ })).toEqual({});
    expect(stops).toBe(1);
  });

  test("edgeLength, spacingFactor and weight set the lengths, and other layouts' options are ignored", () => {
    const cy = instance();
    run(cy, { edgeLength: 100, spacingFactor: 2, nodeRepulsion: 4500 });
    expect(edgeLength(cy) / 200).toBeCloseTo(1, 0.5);
    const heavy = cy.edges()[50].data("calls", 30);
    for (const weight of ["calls", (edge) => edge.data("calls") ?? 1]) {
      run(cy, { weight, edgeLength: 200, randomize: true });
      expect(distance(heavy.source().position(), heavy.target().position())).toBeLessThan(
        0.8 * edgeLength(cy),
      );
    }
  });

  test.each([
    [{ stability: 2 }, /stability must be/],
    [{ edgeLength: () => 5 }, /edgeLength must be a number/],
    [{ weight: 3 }, /weight must be/],
    [{ weight: () => -1 }, /is -1/],
    [{ boundingBox: { x1: 0, y1: 0, w: 0, h: 9 } }, /boundingBox must be/],
  ])("a bad option is named, and moves nothing (%#)", (options, message) => {
    const cy = instance();
    const before = run(cy);
    expect(() => run(cy, options)).toThrow(message);
    expect(() => run(cy, options)).toThrow(InputError);
    expect(at(cy)).toEqual(before);
  });
});

describe("a second run", () => {
  test.each([
    {},
    { spacingFactor: 1.5 },
    { transform: (_node, { x, y }) => ({ x: y, y: 2 * x }) },
    { boundingBox: { x1: 0, y1: 0, w: 2000, h: 2000 } },
  ])("moves nothing if nothing changed, and little after a small change (%#)", (options) => {
    const cy = instance();
    const before = run(cy, options);
    expect(run(cy, options)).toEqual(before);
    addTail(cy);
    const after = run(cy, options);
    expect(movement(before, after)).toBeLessThan(8);
    expect(distance(after.p, after[63])).toBeLessThan(2.5 * edgeLength(cy));
  });

  test("follows a new edge", () => {
    const cy = instance();
    const before = run(cy);
    cy.add({ data: { source: "0", target: "27" } });
    const after = run(cy);
    expect(distance(after[0], after[27])).toBeLessThan(0.9 * distance(before[0], before[27]));
  });

  test("keeps the picture when all elements are replaced by new ones with the same ids", () => {
    const cy = instance();
    const before = run(cy);
    cy.elements().remove();
    cy.add(elementsOf([...TAIL, ...meshEdges(SIDE)]));
    expect(movement(before, run(cy))).toBeLessThan(8);
  });

  test("leaves a dragged node where it was put", () => {
    const cy = instance();
    run(cy);
    cy.$id("0").shift({ x: 200, y: 150 });
    const before = at(cy);
    expect(movement(before, run(cy))).toBeLessThan(0.01);
  });

  test("draws anew after another layout, or on request", () => {
    const cy = instance();
    run(cy);
    cy.layout({ name: "circle", boundingBox: { x1: 0, y1: 0, w: 500, h: 500 } }).run();
    expect(unfolding(SIDE, run(cy))).toBeGreaterThan(0.8);
    cy.$id("0").shift({ x: 900, y: 900 });
    const after = run(cy, { randomize: true });
    expect(distance(after[0], after[1])).toBeLessThan(120);
  });
});

describe("Cytoscape's conventions", () => {
  test("only eles are laid out, where they are, and each part keeps its own picture", () => {
    const other = meshEdges(4).map((ends) => ends.map((id) => `b${id}`));
    const cy = instance(elementsOf([...meshEdges(SIDE), ...other]));
    const [first, second] = cy.elements().components();
    second.nodes().positions((_node, i) => ({ x: 5000 + i, y: 5000 }));
    const start = at(cy);
    first.layout({ name: "simmatch" }).run();
    expect(at(cy).b3).toEqual(start.b3);
    const both = run(cy, { eles: second });
    expect(mean(second.nodes().map((node) => node.position("x")))).toBeCloseTo(5000, -2);
    expect(run(cy, { eles: first })).toEqual(both);
    expect(run(cy, { eles: second })).toEqual(both);
  });

  test("locked nodes stay, with the rest drawn around them", () => {
    const cy = instance();
    cy.$id("0").position({ x: 3000.5, y: -700 }).lock();
    const first = run(cy);
    expect(first[0]).toEqual({ x: 3000.5, y: -700 });
    expect(distance(first[0], first[1])).toBeLessThan(160);
    cy.$id("63").lock();
    cy.add({ data: { source: "0", target: "63" } });
    expect(run(cy)).toMatchObject({ 0: first[0], 63: first[63] });
  });

  test("the drawing stays in boundingBox", () => {
    const positions: any[] = Object.values(
      run(instance(), { boundingBox: { x1: 100, y1: 200, w: 300, h: 300 } }),
    );
    expect(positions.filter(({ x, y }) => x < 100 || x > 400 || y < 200 || y > 500)).toEqual([]);
    expect(unfolding(SIDE, positions as any)).toBeGreaterThan(0.8);
  });

  test("nodes do not overlap, also when they have grown since the last run", () => {
    const star = Array.from({ length: 30 }, (_, i) => ["hub", `leaf ${i}`]);
    const style = [{ selector: "node", style: { width: "data(width)", height: 40 } }];
    const cy = instance(
      elementsOf(star, (id) => ({ width: id.endsWith("1") ? 260 : 60 })),
      style,
    );
    run(cy, { avoidOverlap: false });
    expect(overlaps(cy.nodes())).toBeGreaterThan(0);
    run(cy);
    expect(overlaps(cy.nodes())).toBe(0);
    cy.$id("leaf 2").data("width", 400);
    run(cy);
    expect(overlaps(cy.nodes())).toBe(0);
  });

  test("the events come once each and in order, on the layout and on the instance", () => {
    const cy = instance();
    const seen: string[] = [];
    const layout = cy.layout({
      name: "simmatch",
      ready: () => seen.push("ready"),
      stop: () => seen.push("stop"),
    });
    cy.on("layoutstart layoutready layoutstop", ({ type }) => seen.push(type));
    expect(layout.run()).toBe(layout);
    expect(seen).toEqual(["layoutstart", "ready", "layoutready", "stop", "layoutstop"]);
  });
});

describe("animate", () => {
  test("nodes arrive by layoutstop, and a new one starts at its neighbour", async () => {
    const [cy, still] = [instance(undefined, []), instance(undefined, [])];
    const before = run(cy);
    run(still);
    [cy, still].forEach(addTail);
    const layout = cy.layout({ name: "simmatch", animate: true, animationDuration: 50, fit: false });
    const stopped = layout.promiseOn("layoutstop");
    layout.run();
    expect(at(cy).p).toEqual(before[63]);
    await stopped;
    expect(movement(at(cy), run(still))).toBeLessThan(1e-6);
  });

  test("stop() leaves the nodes on their way, and the next run takes them the rest", async () => {
    const cy = instance(undefined, []);
    let stops = 0;
    const layout = cy.layout({
      name: "simmatch",
      animate: true,
      animationDuration: 60_000,
      stop: () => stops++,
    });
    layout.run();
    await new Promise((resolve) => cy.one("position", resolve));
    expect(layout.stop()).toBe(layout);
    const stopped = at(cy);
    await new Promise((resolve) => setTimeout(resolve, 60));
    expect([at(cy), stops]).toEqual([stopped, 1]);
    expect(run(cy)).toEqual(run(instance(undefined, [])));
  });

  test("a new run ends the one under way", async () => {
    const cy = instance(undefined, []);
    let stops = 0;
    run(cy, { animate: true, animationDuration: 60_000, stop: () => stops++ });
    const after = run(cy);
    await new Promise((resolve) => setTimeout(resolve, 60));
    expect([at(cy), stops]).toEqual([after, 1]);
  });

  test("with no style to animate with, the nodes jump", () => {
    expect(unfolding(SIDE, run(instance(), { animate: true }))).toBeGreaterThan(0.8);
  });
});

describe("diagrams", () => {
  test.each(["down", "left"])("edges follow flow: %s, and a second run keeps the picture", (flow) => {
    const cy = instance(elementsOf(ARCS), [{ selector: "node", style: { width: 90 } }]);
    run(cy);
    const before = run(cy, { flow });
    expect([against(flow, before), overlaps(cy.nodes())]).toEqual([[], 0]);
    cy.add(elementsOf([["23", "new"]]).slice(1));
    const after = run(cy, { flow });
    expect([against(flow, after, [...ARCS, ["23", "new"]]), overlaps(cy.nodes())]).toEqual([[], 0]);
    expect(movement(before, after)).toBeLessThan(30);
  });

  test("with routes, a long edge bends around the node in its way, until a run without them", () => {
    const cy = instance(
      elementsOf([
        ["a", "b"],
        ["b", "c"],
        ["a", "c"],
      ]),
      [{ selector: "node", style: { width: 90 } }],
    );
    const { a, b, c } = run(cy, { flow: "down", routes: true });
    const edge = cy.edges('[source = "a"][target = "c"]');
    const [weights, distances] = ["weights", "distances"].map((name) =>
      edge.numericStyle(`control-point-${name}`),
    );
    const [dx, dy] = [c.x - a.x, c.y - a.y];
    const beside = weights
      .map((weight, i) => {
        const aside = distances[i] / Math.hypot(dx, dy);
        return { x: a.x + weight * dx - aside * dy, y: a.y + weight * dy + aside * dx };
      })
      .filter(({ y }) => Math.abs(y - b.y) < 25);
    expect(edge.style("curve-style")).toBe("unbundled-bezier");
    expect(beside.length).toBeGreaterThan(0);
    expect(beside.every(({ x }) => Math.abs(x - b.x) > 45)).toBe(true);
    run(cy, { flow: "down" });
    expect(edge.style("curve-style")).not.toBe("unbundled-bezier");
  });

  test.each([
    [{}, 10],
    [{}, 60],
    [{ flow: "down" }, 10],
    [{ flow: "right" }, 40],
  ])("compound parents hold their children and nothing else (%j, padding %d)", (options, padding) => {
    const parents = [{ id: "out" }, { id: "in", parent: "out" }, { id: "side" }].map((data) => ({ data }));
    const parentOf = (id) => ({ parent: ["in", "out", "side", undefined, "side"][id % 5] });
    const toParents = [
      ["side", "out"],
      ["in", "0"],
    ].map(([source, target]) => ({ data: { source, target } }));
    const style = [{ selector: ":parent", style: { padding } }];
    const cy = instance([...parents, ...elementsOf(ARCS, parentOf), ...toParents], style);
    const clashes = () =>
      [cy.nodes().orphans(), ...cy.nodes(":parent").map((node) => node.children())].map(overlaps);
    run(cy, options);
    expect(clashes()).toEqual([0, 0, 0, 0]);
    cy.$id("3").move({ parent: "in" });
    cy.add([{ data: { id: "new", parent: "side" } }, { data: { source: "5", target: "new" } }]);
    run(cy, options);
    expect(clashes()).toEqual([0, 0, 0, 0]);
  });

  test("a locked parent keeps its children still", () => {
    const cy = instance(
      [{ data: { id: "g" } }, ...elementsOf(ARCS, (id) => ({ parent: +id > 19 ? "g" : undefined }))],
      [],
    );
    const before = run(cy);
    cy.$id("g").lock();
    const after = run(cy, { seed: 2 });
    expect([after[20], after[23]]).toEqual([before[20], before[23]]);
    expect(after).not.toEqual(before);
  });
});

test.each([
  ["outside", { x: 2000, y: -900 }],
  ["near a corner of", { x: 5, y: 5 }],
])("with one node of a ring locked %s the bounding box, the others are spread in it", (_, place) => {
  const cy = instance(elementsOf([0, 1, 2, 3, 4, 5].map((i) => [`${i}`, `${(i + 1) % 6}`])));
  cy.$id("0").position(place).lock();
  const options = { boundingBox: { x1: 0, y1: 0, w: 400, h: 400 } };
  const { 0: locked, ...others } = run(cy, options);
  const points: any[] = Object.values(others);
  expect(locked).toEqual(place);
  expect(points.flatMap(({ x, y }) => [x, y]).filter((at) => at <= 0 || at >= 400)).toEqual([]);
  expect(leastDistance(points)).toBeGreaterThan(40);
  expect(run(cy, options)).toEqual({ 0: locked, ...others });
});

test("groupBy draws the members of a team together, and an unknown field is an error", () => {
  const cy = instance(elementsOf(TWO_TEAMS, (id) => ({ group: +id % 2 })));
  const positions = Object.entries<any>(run(cy, { groupBy: "group" }));
  const [even, odd] = [0, 1].map((team) =>
    positions.filter(([id]) => +id % 2 === team).map(([, point]) => point),
  );
  expect(areSeparable(even, odd)).toBe(true);
  expect(() => run(cy, { groupBy: "team" })).toThrow('no node has the attribute "team"');
});
