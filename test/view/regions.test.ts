import { expect, test } from "vitest";
import { panelsSvg } from "../../src/entries/svg.ts";
import { centredOn, centreOf } from "../../src/view/scene/camera.ts";
import { countShapes } from "../../src/view/scene/drawing.ts";
import { phaseAt } from "../../src/view/scene/phase.ts";
import { areaOf, encloses } from "../../src/view/scene/regions/field.ts";
import { Scene } from "../../src/view/scene/scene.ts";
import { createFigure } from "../../src/view/scene/sheets/sheet.ts";
import { HOSTILE, layoutOf, mesh, snapshot, teams } from "./layouts.ts";
import { linesOf, nodesOf, readSvg, textsOf, type Shape } from "./svg.ts";

/** The regions of a panel, each with its colour and the ends of its curves. */
const regionsOf = (shapes: Shape[], panel: number) =>
  shapes
    .filter((shape) => shape.group.class === "region" && shape.panel === panel)
    .map(({ group, attributes }) => ({
      fill: group.fill,
      lines: attributes.d
        .split("M")
        .slice(1)
        .map((path) => path.split("C").flatMap((curve) => curve.split(" ").slice(-2).map(Number))),
    }));

test("each node lies in one region, which has its colour, also after it has changed group", () => {
  const shapes = readSvg(panelsSvg(teams()));
  for (const panel of [0, 1]) {
    const regions = regionsOf(shapes, panel);
    expect(new Set(regions.map(({ fill }) => fill)).size).toBe(2);
    for (const { x, y, fill } of Object.values(nodesOf(shapes, panel)))
      expect(regions.filter(({ lines }) => encloses(lines, x, y)).map(({ fill }) => fill)).toEqual([fill]);
  }
  expect(nodesOf(shapes, 1)["north 8"].fill).toBe(nodesOf(shapes, 0)["south 0"].fill);
});

test("an edge inside a group has the group's colour, and one between groups is grey and fainter", () => {
  const shapes = readSvg(panelsSvg(teams(), { panels: [1] }));
  const pens = shapes.filter(({ group }) => group.class === "edges kept");
  const counts = Object.fromEntries(
    pens.map((path) => [path.group.stroke, linesOf([path], "edges kept").length]),
  );
  const nodes = nodesOf(shapes, 0);
  expect(counts).toEqual({ "#5d6f8a": 1, [nodes["north 0"].fill]: 8, [nodes["south 0"].fill]: 8 });
  expect(Number(pens[0].group["stroke-opacity"])).toBeLessThan(Number(pens[1].group["stroke-opacity"]));
});

test("a group's name stands nearer to its own nodes than to any other, even with no labels", () => {
  const shapes = readSvg(panelsSvg(teams(), { labels: false }));
  const nodes = Object.entries(nodesOf(shapes, 0));
  const names = shapes.filter(
    ({ group, panel, text }) => group.class === "labels" && panel === 0 && /^(north|south)/.test(text),
  );
  expect(names.map(({ text }) => text).sort()).toEqual(["north", "south"]);
  for (const { text, attributes } of names) {
    const distance = ({ x, y }: { x: number; y: number }) =>
      Math.hypot(x - Number(attributes.x), y - Number(attributes.y));
    expect(nodes.toSorted(([, a], [, b]) => distance(a) - distance(b))[0][0]).toContain(text);
  }
});

test("where colour shows another attribute, regions and edges are grey", () => {
  const shapes = readSvg(panelsSvg(teams(), { colorBy: "age", marks: [] }));
  expect(regionsOf(shapes, 0).map(({ fill }) => fill)).toEqual(["#5d6f8a", "#5d6f8a"]);
  expect(
    new Set(shapes.filter(({ group }) => group.class === "edges kept").map(({ group }) => group.stroke)),
  ).toEqual(new Set(["#5d6f8a"]));
});

test("a found group is named for who is in it then, and the key has no name that has gone stale", () => {
  const one = (label: string, [a, b, c]: string[]) =>
    snapshot(label, `${a} 0 0, ${b} 30 0, ${c} 15 25`, `${a}-${b} ${a}-${c} ${b}-${c}`, {
      nodeAttributes: Object.fromEntries([a, b, c].map((id) => [id, { community: "ann & bob" }])),
    });
  const layout = layoutOf(one("1", ["ann", "bob", "cy"]), one("2", ["cy", "di", "ed"]));
  const texts = textsOf(readSvg(panelsSvg(layout, { colorBy: "community", panels: [2] })));
  expect(texts.filter((text) => text.includes("&"))).toEqual(["cy & di"]);
});

test("the key has only the groups of the panels, and the layout's notes follow it", () => {
  const layout = { ...teams(), notes: [HOSTILE[0]] };
  for (const id of ["north 0", "north 1", "north 2"]) layout.snapshots[1].nodeAttributes![id].team = "east";
  const key = (panels: number[]) => {
    const texts = textsOf(readSvg(panelsSvg(layout, { panels })));
    return texts.slice(texts.indexOf("team:") + 1);
  };
  expect(key([1])).toEqual(["north", "south", HOSTILE[0]]);
  expect(key([2])).toContain("east");
});

test("regions change gradually through a transition, and do not depend on the camera", () => {
  const figure = createFigure(new Scene(teams()), {});
  const areas = (moved: number, width: number) => {
    figure.regions!.forget();
    const frame = figure.frame(
      { ...phaseAt(0.6, []), moved },
      figure.fit({ left: 7, top: 0, width, height: width }),
    );
    return figure
      .regions!.in(frame)
      .toSorted((a, b) => a.group - b.group)
      .map(({ islands }) =>
        islands.reduce((sum, { outlines, strength }) => sum + strength * areaOf(outlines[0]), 0),
      );
  };
  const steps = Array.from({ length: 41 }, (_, k) => areas(k / 40, 500));
  for (let k = 1; k < steps.length; k++)
    for (const g of [0, 1]) expect(Math.abs(steps[k][g] / steps[k - 1][g] - 1)).toBeLessThan(0.08);
  expect(steps[40][1]).toBeGreaterThan(steps[0][1]);
  expect(areas(0.5, 90)[0]).toBeCloseTo(steps[20][0], 0);
});

test.each([
  ["in one place", "a 5 5, b 5 5, c 5 5"],
  ["very far apart", "a 0 0, b 1 0, c 1e12 1e12"],
])("a group whose members are %s is drawn", (_, nodes) => {
  const nodeAttributes = { a: { team: "x" }, b: { team: "x" }, c: { team: "x" } };
  const svg = panelsSvg({
    ...layoutOf(snapshot("1", nodes, "a-b", { nodeAttributes }), snapshot("2", "", "")),
    groupBy: "team",
  });
  expect(svg).not.toMatch(/NaN|Infinity/);
  expect(regionsOf(readSvg(svg), 0).length).toBeGreaterThan(0);
});

test("a close view of a large network leaves out the edges between groups that only pass through it", () => {
  const [{ positions }] = mesh(60, 60, 1).snapshots;
  const ids = Object.keys(positions);
  const edges = ids.map((id, i): [string, string] => [id, ids.at(2 * i < ids.length ? -1 - i : -i)!]);
  const nodeAttributes = Object.fromEntries(ids.map((id, i) => [id, { team: 2 * i < ids.length ? 1 : 2 }]));
  const figure = createFigure(
    new Scene({ ...layoutOf({ label: "1", positions, edges, nodeAttributes }), groupBy: "team" }),
    {},
  );
  const rect = { left: 0, top: 0, width: 400, height: 400 };
  const drawn = (scale: number) =>
    figure.draw(figure.frame(phaseAt(0, []), centredOn(centreOf(figure.bounds), scale, rect)));
  const count = (scale: number) =>
    countShapes(drawn(scale).layers.filter(({ name }) => name === "edges kept"));
  expect(count(0.1)).toBeGreaterThan(0.99 * edges.length);
  const middle = centreOf(figure.bounds);
  const isInView = (id: string) =>
    Math.max(Math.abs(positions[id].x - middle.x), Math.abs(positions[id].y - middle.y)) <= 100;
  expect(count(2)).toBe(edges.filter((ends) => ends.some(isInView)).length);
  expect(drawn(0.1).texts.map(({ text }) => text)).toEqual(expect.arrayContaining(["team 1", "team 2"]));
});
