import { expect, test } from "vitest";
import { InputError } from "../../src/graph/errors.ts";
import { panelsSvg } from "../../src/entries/svg.ts";
import { HOSTILE, hostile, layoutOf, mesh, seasons, snapshot } from "./layouts.ts";
import { linesOf, nodesOf, readSvg, textsOf } from "./svg.ts";

const draw = (...args: Parameters<typeof panelsSvg>) => readSvg(panelsSvg(...args));

test("every panel has its snapshot's nodes, edges and caption, on one scale", () => {
  const shapes = draw(
    layoutOf(snapshot("small", "a 0 0, b 30 0", "a-b"), snapshot("big", "a 0 0, b 90 0, c 0 45", "a-b")),
  );
  const [small, big] = [nodesOf(shapes, 0), nodesOf(shapes, 1)];
  expect(Object.keys(small)).toEqual(["a", "b"]);
  expect((big.b.x - big.a.x) / (small.b.x - small.a.x)).toBeCloseTo(3, 2);
  expect((big.c.y - big.a.y) / (big.b.x - big.a.x)).toBeCloseTo(0.5, 2);
  expect(linesOf(shapes, "edges kept", 1)).toEqual([[big.a.x, big.a.y, big.b.x, big.b.y]]);
  expect(textsOf(shapes)).toEqual(expect.arrayContaining(["small", "big", "3 nodes (+1), 1 edge"]));
});

test("added, removed and changed differ from kept in shape, and the legend names them", () => {
  const shapes = draw(seasons(), { marks: ["added", "removed", "changed"] });
  const group = (name: string) => shapes.find(({ attributes }) => attributes.class === name)!.attributes;
  expect(nodesOf(shapes, 1)).toMatchObject({
    dan: { look: "nodes added" },
    cat: { look: "nodes removed", fill: "#ffffff" },
  });
  expect(nodesOf(shapes, 2).bob.look).toBe("nodes changed");
  expect(group("marks added").fill).toBe("none");
  expect(group("edges removed")["stroke-dasharray"]).toBeDefined();
  expect(Number(group("edges added")["stroke-width"])).toBeGreaterThan(
    1.3 * Number(group("edges kept")["stroke-width"]),
  );
  expect(textsOf(shapes).slice(-4)).toEqual(["kept", "added", "removed", "changed"]);
});

test("with no marks a panel shows its snapshot and nothing else", () => {
  const nodes = nodesOf(draw(seasons(), { marks: [] }), 1);
  expect(Object.entries(nodes).map(([id, { look }]) => `${id}: ${look}`)).toEqual([
    "ann: nodes kept",
    "bob: nodes kept",
    "dan: nodes kept",
  ]);
});

test("label, color and size are honoured, and a colour that CSS lacks is not used", () => {
  const nodeAttributes = { a: { label: "Alpha", color: "Tomato", size: 10 }, b: { color: "lightblue2" } };
  const shapes = draw(layoutOf(snapshot("1", "a 0 0, b 40 0", "a-b", { nodeAttributes })));
  const { a, b } = nodesOf(shapes, 0);
  expect(textsOf(shapes)).toContain("Alpha");
  expect([a.fill, b.fill]).toEqual(["#ff6347", "#34496b"]);
  expect(a.r / (b.x - a.x)).toBeCloseTo(10 / 40, 2);
});

test("a value has one colour through the sequence, and a greater value a greater node", () => {
  const shapes = draw(seasons(), { colorBy: "team", sizeBy: "age" });
  const [winter, summer] = [nodesOf(shapes, 0), nodesOf(shapes, 2)];
  expect(winter.bob.fill).not.toBe(winter.ann.fill);
  expect(summer.bob.fill).toBe(winter.ann.fill);
  expect(winter.ann.r).toBeGreaterThan(2 * winter.bob.r);
  expect(textsOf(shapes)).toEqual(expect.arrayContaining(["team:", "blue", "red", "other"]));
});

test("a directed edge ends in an arrow at its target, and a loop is drawn", () => {
  const shapes = draw(
    layoutOf(snapshot("1", "a 0 0, b 30 0, c 0 30", "a-b a-c c-c", { directed: [true, false, false] })),
  );
  const { b } = nodesOf(shapes, 0);
  const tips = linesOf(shapes, "arrows kept");
  expect(tips).toHaveLength(1);
  expect(b.x - b.r - tips[0][0]).toBeCloseTo(1, 1);
  expect(shapes.filter(({ group }) => group.class === "loops kept")).toHaveLength(1);
});

test("nodes shrink as they crowd, and never touch in an even mesh", () => {
  const [few, many] = [8, 60].map((side) => nodesOf(draw(mesh(side, side, 1), { width: 600 }), 0));
  for (const nodes of [few, many])
    expect(nodes["at 3,2"].x - nodes["at 2,2"].x).toBeGreaterThan(3 * nodes["at 2,2"].r);
  expect(many["at 2,2"].r).toBeLessThan(few["at 2,2"].r / 2);
});

test("one new edge among thousands is ringed, so that it can be found", () => {
  const [whole] = mesh(70, 70, 1).snapshots;
  const shapes = draw(layoutOf({ ...whole, edges: whole.edges.toSpliced(5000, 1) }, whole));
  const [[x1, y1, x2, y2]] = linesOf(shapes, "edges added");
  const rings = shapes.filter(({ group }) => group.class === "locators added");
  const [left, y] = rings[0].attributes.d.match(/[\d.]+/g)!.map(Number);
  expect(Math.hypot(left + 10 - (x1 + x2) / 2, y - (y1 + y2) / 2)).toBeLessThan(0.1);
});

test("serial numbers label a crowded drawing only on request", () => {
  const nodes = Array.from({ length: 100 }, (_, i) => `${i} ${10 * i} ${400 * (i % 2)}`).join(", ");
  const numbers = (labels?: boolean) =>
    textsOf(draw(layoutOf(snapshot("t", nodes, "")), { labels })).filter((text) => /^\d+$/.test(text));
  expect(numbers()).toEqual([]);
  expect(numbers(true).length).toBeGreaterThan(10);
});

test("hostile text stays text, in well-formed XML", () => {
  const shapes = draw(hostile(), { title: HOSTILE[1], colorBy: HOSTILE[0], width: 1400 });
  expect(new Set(shapes.map(({ name }) => name))).toEqual(
    new Set(["svg", "title", "rect", "g", "path", "circle", "text"]),
  );
  expect(textsOf(shapes)).toEqual(expect.arrayContaining(HOSTILE));
  expect(Object.keys(nodesOf(shapes, 0)).sort()).toEqual(HOSTILE.toSorted());
  expect(panelsSvg(hostile())).not.toContain("url(");
});

test.each([
  ["no nodes", "", 0],
  ["one node", "a 5 5", 1],
  ["nodes in one place", "a 5 5, b 5 5", 2],
  ["nodes in a line", "a 0 0, b 0 1e9", 2],
  ["tiny coordinates", "a 0 0, b 1e-9 1e-9", 2],
])("a snapshot with %s is drawn", (_, nodes, count) => {
  const svg = panelsSvg(layoutOf(snapshot("1", nodes, "")));
  expect(svg).not.toMatch(/NaN|Infinity/);
  expect(Object.keys(nodesOf(readSvg(svg), 0))).toHaveLength(count);
});

test.each<[any, any, RegExp]>([
  [[], {}, /expected a layout/],
  [layoutOf(), {}, /no snapshots/],
  [layoutOf(snapshot("1", "a 0 0", "a-b")), {}, /snapshot 1: node "b" has no position/],
  [seasons(), { colorBy: "tea" }, /"tea".*"team"/],
  [seasons(), { sizeBy: "team" }, /not all its values are numbers/],
  [seasons(), { widthBy: "cost" }, /no edge has the attribute "cost"/],
  [seasons(), { theme: "pink" }, /theme must be one of light, dark/],
  [seasons(), { marks: ["new"] }, /mark must be one of/],
  [seasons(), { width: NaN }, /width must be a number/],
])("bad input is refused with its cause (%#)", (layout, options, message) => {
  expect(() => panelsSvg(layout, options)).toThrow(InputError);
  expect(() => panelsSvg(layout, options)).toThrow(message);
});
