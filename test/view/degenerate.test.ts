// Diagrams with nothing to show, or with all in one place, once made the picture's loops run for ever.
import fc from "fast-check";
import { expect, test } from "vitest";
import { layoutSequence, type LayoutOptions } from "../../src/entries/index.ts";
import { panelsSvg } from "../../src/entries/svg.ts";
import { sheetSvg } from "../../src/view/paint/svg.ts";
import { diffSheet } from "../../src/view/scene/sheets/panels.ts";
import { readSvg } from "./svg.ts";

function expectPicture(svg: string): void {
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  expect(Number(readSvg(svg)[0].attributes.height)).toBeGreaterThan(0);
}

test("a diagram whose nodes are all invisible is drawn, with no box", () => {
  const nodes = ["a", "b"].map((id) => ({ id, style: "invis" }));
  const svg = panelsSvg(layoutSequence([{ nodes, edges: [["a", "b"]], directed: true }], { flow: "down" }));
  expectPicture(svg);
  expect(svg).not.toContain("data-id");
});

test("a node that is its own parent is drawn as a box", () => {
  const svg = panelsSvg(
    layoutSequence([{ nodes: [{ id: "a", parent: "a" }], edges: [["a", "a"]] }], { flow: "down" }),
  );
  expectPicture(svg);
  expect(svg).toContain('data-id="a"');
});

test("any degenerate diagram is laid out and drawn, with its routes and without", () => {
  const id = fc.nat(4);
  const rarely = <T>(values: fc.Arbitrary<T>) =>
    fc.oneof(fc.constant(undefined), fc.constant(undefined), values);
  const place = fc.constantFrom(0, 0, 1, -60, 1e9);
  const node = fc.record({
    parent: rarely(id),
    group: rarely(fc.constantFrom("", "g", ["g", "g"], "a title that is longer than all its members")),
    style: rarely(fc.constant("invis")),
    shape: rarely(fc.constant("circle")),
    label: rarely(fc.constantFrom("", "\n\n", "w".repeat(300))),
    pin: rarely(fc.record({ fx: place, fy: place })),
  });
  const graph = fc.record({
    nodes: fc.array(node, { maxLength: 5 }),
    edges: fc.array(
      fc.tuple(id, id, fc.constantFrom({}, { style: "invis" }, { dir: "both", label: "x", penwidth: 40 })),
      { maxLength: 6 },
    ),
    directed: fc.boolean(),
  });
  const options = fc.record({
    flow: fc.constantFrom("down", "up", "left", "right"),
    stability: fc.constantFrom(0, 0.5, 1),
    online: fc.boolean(),
    edgeLength: fc.constantFrom(30, 30, 1e-6, 1e6),
    nodeBox: rarely(fc.constantFrom(0, 1e-9, 40, 1e9).map((side) => () => ({ width: side, height: side }))),
  });
  fc.assert(
    fc.property(fc.tuple(graph, graph), options, fc.boolean(), (graphs, chosen, keepsRoutes) => {
      const inputs = graphs.map(({ nodes, ...rest }) => ({
        ...rest,
        nodes: nodes.map(({ pin, ...attributes }, id) => ({ id, ...attributes, ...pin })),
      }));
      const layout = layoutSequence(inputs, chosen as LayoutOptions);
      for (const snapshot of layout.snapshots) {
        expect(
          (snapshot.routes ?? []).flat().filter((value) => value !== null && !Number.isFinite(value)),
        ).toEqual([]);
        if (!keepsRoutes) delete snapshot.routes;
      }
      expectPicture(panelsSvg(layout));
      expectPicture(sheetSvg(diffSheet(layout, true)));
    }),
    { seed: 1, numRuns: 100 },
  );
});
