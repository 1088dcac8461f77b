import fc from "fast-check";
import { expect, test } from "vitest";
import { layoutSequence } from "../../src/entries/index.ts";
import { panelsSvg } from "../../src/entries/svg.ts";
import { labelBox, textWidth } from "../../src/graph/boxes.ts";
import { titleWidth } from "../../src/graph/groups.ts";
import type { Layout, LayoutSnapshot } from "../../src/graph/types.ts";
import { sheetSvg } from "../../src/view/paint/svg.ts";
import { flatten } from "../../src/view/scene/flow/curves.ts";
import { gapTo, overlaps, type Block } from "../../src/view/scene/flow/obstacles.ts";
import { titleBlock } from "../../src/view/scene/flow/outlines.ts";
import { improvise } from "../../src/view/scene/flow/improvised/routes.ts";
import type { Stroke } from "../../src/view/scene/flow/strokes.ts";
import { neighbourhood, pick, pickEdge } from "../../src/view/scene/focus.ts";
import { phaseAt } from "../../src/view/scene/phase.ts";
import { Scene } from "../../src/view/scene/scene.ts";
import { diffSheet } from "../../src/view/scene/sheets/panels.ts";
import { createFigure } from "../../src/view/scene/sheets/sheet.ts";
import { HOSTILE, hostile, layoutOf, snapshot } from "./layouts.ts";
import { readSvg, textsOf, type Shape } from "./svg.ts";

function flowing(...snapshots: LayoutSnapshot[]): Layout {
  const boxed = (one: LayoutSnapshot) => ({
    ...one,
    directed: true,
    boxes: Object.fromEntries(
      Object.keys(one.positions).map((id) => [id, labelBox(id, one.nodeAttributes?.[id])]),
    ),
  });
  return { ...layoutOf(...snapshots.map(boxed)), flow: "down" };
}

function blockOf({ attributes: { x, y, width, height } }: Shape): Block {
  return { x: +x + +width / 2, y: +y + +height / 2, rx: +width / 2, ry: +height / 2 };
}

function boxesOf(shapes: Shape[], panel = 0) {
  const boxes = shapes.filter((shape) => shape.panel === panel && "data-id" in shape.attributes);
  return Object.fromEntries(
    boxes.map((box) => [box.attributes["data-id"], { ...blockOf(box), look: box.group.class }]),
  );
}

const box = (x: number, y: number, rx = 20): Block => ({ x, y, rx, ry: 11 });
const request = (tail: Block, head: Block) => ({ tail, head, arrows: [0, 7] as [number, number] });
const pointsOf = ({ chain }: Stroke) => flatten(chain, 40);

test("no edge that lacks a route passes through a box, and each arrowhead ends on its box's border", () => {
  const cell = fc.record({
    dx: fc.integer({ min: -9, max: 9 }),
    dy: fc.integer({ min: -8, max: 8 }),
    rx: fc.integer({ min: 13, max: 35 }),
  });
  const end = fc.nat(29);
  const graphs = fc.tuple(
    fc.array(cell, { minLength: 30, maxLength: 30 }),
    fc.array(fc.tuple(end, end), { minLength: 20, maxLength: 40 }),
  );
  let bent = 0;
  fc.assert(
    fc.property(graphs, fc.constantFrom("x" as const, "y" as const), ([cells, edges], flow) => {
      const blocks = cells.map(({ dx, dy, rx }, i) =>
        box(100 * (i % 5) + dx, 55 * Math.floor(i / 5) + dy, rx),
      );
      const requests = edges.filter(([u, v]) => u !== v).map(([u, v]) => request(blocks[u], blocks[v]));
      improvise(requests, blocks, flow).forEach((route, e) => {
        const deepest = Math.min(
          ...pointsOf(route).flatMap((point) => blocks.map((block) => gapTo(block, point))),
        );
        expect(deepest).toBeGreaterThan(-0.5);
        expect(gapTo(requests[e].head, { x: route.tips[2], y: route.tips[3] })).toBeCloseTo(0);
        bent += Number(route.chain.length > 8);
      });
    }),
    { seed: 1, numRuns: 25 },
  );
  expect(bent).toBeGreaterThan(200);
});

test.each([
  ["one above the other", [box(0, 0), box(0, 50)]],
  ["far apart across the flow", [box(0, 0), box(400, 50)]],
  ["side by side", [box(0, 0), box(120, 0)]],
  ["with a box between", [box(0, 0), box(0, 120), box(4, 60, 40)]],
])("opposite edges between boxes %s do not lie on one another", (_, blocks) => {
  const [a, b] = blocks;
  const [there, back] = improvise([request(a, b), request(b, a)], blocks, "y").map(pointsOf);
  const apart = there.filter((p) => back.every((q) => Math.hypot(p.x - q.x, p.y - q.y) > 2));
  expect(apart.length / there.length).toBeGreaterThan(0.8);
});

test("a loop takes a side of its box that is free", () => {
  const blocks = [box(0, 0), box(50, 0)];
  const [route] = improvise([request(blocks[0], blocks[0])], blocks, "y");
  expect(pointsOf(route).every(({ x }) => x <= -20)).toBe(true);
});

test("an edge keeps its route when something changes far from it", () => {
  const blocks = [box(0, 0), box(0, 120), box(4, 60, 40)];
  const far = [box(300, 0), box(300, 120)];
  const alone = improvise([request(blocks[0], blocks[1])], blocks, "y");
  const both = improvise([request(blocks[0], blocks[1]), request(far[0], far[1])], [...blocks, ...far], "y");
  expect(both[0]).toEqual(alone[0]);
});

test.each([1, 3])("a box holds its whole label, in a layout %i times the usual size", (times) => {
  const label = "example.org/observability/client\nv1.2.0";
  const layout = flowing(
    snapshot("1", `a 0 0, b 0 ${60 * times}`, "a-b", { nodeAttributes: { a: { label } } }),
  );
  for (const one of Object.values(layout.snapshots[0].boxes!))
    Object.assign(one, { width: times * one.width, height: times * one.height });
  const shapes = readSvg(panelsSvg(layout));
  for (const line of label.split("\n")) {
    const { x, y, "font-size": size } = shapes.find(({ text }) => text === line)!.attributes;
    expect(+size).toBeGreaterThanOrEqual(11);
    expect(gapTo(boxesOf(shapes).a, { x: +x + textWidth(line, +size) / 2, y: +y })).toBeLessThan(-2);
  }
});

test("a diff sets off what was added and what points to it, and a removed box makes way for its successor", () => {
  const layout = flowing(
    snapshot("old", "app 0 0, cli 90 0, gone 0 60, log 90 60", "app-gone cli-log"),
    snapshot("new", "app 0 0, cli 90 0, fresh 0 60, log 90 60", "app-fresh cli-log app-log"),
  );
  const shapes = readSvg(sheetSvg(diffSheet(layout, true)));
  const { app, cli, fresh, gone } = boxesOf(shapes);
  expect([app, cli, fresh, gone].map(({ look }) => look)).toEqual([
    "nodes kept dependant",
    "nodes kept",
    "nodes added",
    "nodes removed",
  ]);
  expect(overlaps(fresh, gone)).toBe(false);
  expect(textsOf(shapes)).toContain("points to an added node");
});

test.each([
  ["group", "", { a: { group: ["Outer", "Inner"] }, b: { group: "Outer" } }],
  [
    "parent",
    ", i 0 0, o 0 0",
    { a: { parent: "i" }, b: { parent: "o" }, i: { parent: "o", label: "Inner" }, o: { label: "Outer" } },
  ],
])(
  "nested groups by %s get titled outlines around their members and no others",
  (_, parents, nodeAttributes) => {
    const shapes = readSvg(
      panelsSvg(flowing(snapshot("1", `a 0 0, b 0 70, c 120 70${parents}`, "a-b a-c", { nodeAttributes }))),
    );
    const boxes = boxesOf(shapes);
    const outlines = shapes.filter(({ group }) => group.class === "group outline").map(blockOf);
    const members = outlines.map((outline) =>
      Object.keys(boxes).filter((id) => overlaps(outline, boxes[id])),
    );
    expect(members).toEqual([["a", "b"], ["a"]]);
    expect(Object.keys(boxes)).toEqual(["a", "b", "c"]);
    expect(textsOf(shapes)).toEqual(expect.arrayContaining(["Outer", "Inner"]));
  },
);

test.each(["down", "up", "left", "right"] as const)(
  "flowing %s, no edge runs through a group's title",
  (flow) => {
    const groups = {
      a: ["A long outer title"],
      b: ["A long outer title", "And an inner one"],
      c: ["Another long title"],
    };
    const nodes = Object.entries(groups).map(([id, group]) => ({ id, group }));
    const edges = "xa xb xc ya yb yc az bz cz aw bw cw".split(" ").map((edge) => [...edge]);
    const figure = createFigure(new Scene(layoutSequence([{ nodes, edges, directed: true }], { flow })), {});
    const camera = figure.fit({ left: 0, top: 0, width: 600, height: 600 });
    const { outlines, routes, unit } = figure.frame({ ...phaseAt(1, figure.marks), to: 0 }, camera).diagram!;
    expect(outlines).toHaveLength(3);
    for (const outline of outlines) {
      const title = titleBlock(outline, unit);
      expect(2 * title.rx).toBeCloseTo(titleWidth(outline.title) * unit);
      expect(Math.min(...routes!.flatMap(pointsOf).map((point) => gapTo(title, point)))).toBeGreaterThan(0);
    }
  },
);

test("a picture paints the layout's routes, also of what a diff removes, and finds a way for a box that was moved", () => {
  const edges = "ab bc ac ad dc".split(" ").map((edge) => [...edge]);
  const graphs = [edges, edges.slice(0, 3)].map((some) => ({ edges: some, directed: true }));
  const layout = layoutSequence(graphs, { flow: "down" });
  const strokes = (): Stroke[] => {
    const figure = createFigure(new Scene(layout), { marks: ["removed"] });
    const camera = { ...figure.fit({ left: 0, top: 0, width: 600, height: 600 }), scale: 1, x: 0, y: 0 };
    const { transition } = figure.frame(phaseAt(1, figure.marks), camera);
    return figure.diagrams.at(transition, 1, true, camera).routes!;
  };
  const tips = layout.snapshots[0].routes!.map((route) => [...route!.slice(0, 2), ...route!.slice(-2)]);
  expect(strokes().map((stroke) => stroke.tips)).toEqual(tips);
  const { b } = layout.snapshots[1].positions;
  b.x += 300;
  expect(Math.abs(strokes()[0].tips[2] - b.x)).toBeLessThan(15);
});

test("a group that was not kept together gets no outline", () => {
  const nodeAttributes = { a: { group: "Apart" }, c: { group: "Apart" } };
  expect(
    panelsSvg(flowing(snapshot("1", "a 0 0, b 0 60, c 0 120", "a-b b-c", { nodeAttributes }))),
  ).not.toContain("Apart");
});

test("through a transition edges stay on their boxes, and boxes and curves can be pointed at", () => {
  const name = { nodeAttributes: { b: { label: "a rather wide box" } } };
  const layout = flowing(
    snapshot("1", "a 0 0, b 0 60, c 0 120", "a-c", name),
    snapshot("2", "a 0 0, b 150 60, c 30 160", "a-c", name),
  );
  const figure = createFigure(new Scene(layout), {});
  const camera = figure.fit({ left: 0, top: 0, width: 600, height: 600 });
  for (const time of [0, 0.55, 0.65, 1]) {
    const frame = figure.frame(phaseAt(time, figure.marks), camera);
    const { boxes, routes } = frame.diagram!;
    expect(gapTo(boxes![2], { x: routes![0].tips[2], y: routes![0].tips[3] })).toBeCloseTo(0);
    expect(pick(frame, { x: boxes![1].x + boxes![1].rx - 1, y: boxes![1].y }, 0)).toBe(1);
    expect(pickEdge(frame, pointsOf(routes![0])[30], 2)).toBe(0);
    expect(neighbourhood(figure, frame, 0).texts.map(({ text }) => text)).toContain("a rather wide box");
  }
});

test("hostile text stays text in boxes, titles and edge labels", () => {
  const [first] = hostile().snapshots;
  const nodeAttributes = Object.fromEntries(
    HOSTILE.map((id) => [id, { group: HOSTILE[2], fontcolor: id, stroke: id }]),
  );
  const edgeAttributes = first.edges.map(() => ({
    label: HOSTILE[0],
    color: HOSTILE[1],
    penwidth: HOSTILE[1],
  }));
  const shapes = readSvg(panelsSvg(flowing({ ...first, nodeAttributes, edgeAttributes })));
  expect(new Set(shapes.map(({ name }) => name))).toEqual(
    new Set(["svg", "title", "rect", "g", "path", "text"]),
  );
  expect(textsOf(shapes)).toEqual(expect.arrayContaining(HOSTILE));
});

test.each([
  ["no nodes", "", ""],
  ["boxes in one place", "a 0 0, b 0 0", "a-b b-a a-a"],
  ["boxes far apart", "a 0 0, b 0 1e9", "a-b"],
])("a flow with %s is drawn", (_, nodes, edges) => {
  expect(panelsSvg(flowing(snapshot("1", nodes, edges), snapshot("2", "", "")))).not.toMatch(/NaN|Infinity/);
});
