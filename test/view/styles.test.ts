// Edges and labels say what the file says. Files are read as the command reads them, and placed by hand.
import { expect, test } from "vitest";
import { readSequence } from "../../src/entries/io.ts";
import { panelsSvg, type PictureOptions } from "../../src/entries/svg.ts";
import { contrast } from "../../src/graph/colors.ts";
import { nodeIds } from "../../src/graph/snapshot.ts";
import { abbreviate } from "../../src/view/scene/labels/abbreviate.ts";
import { textWidth } from "../../src/view/text.ts";
import { layoutOf, mesh, snapshot } from "./layouts.ts";
import { linesOf, nodesOf, readSvg, textsOf, type Shape } from "./svg.ts";

/** With the nodes on a circle. */
async function draw(name: string, data: string, options?: PictureOptions): Promise<Shape[]> {
  const { snapshots } = await readSequence([{ name, data }]);
  const ids = [...new Set(snapshots.flatMap(nodeIds))].sort();
  const place = (id: string) => {
    const angle = (2 * Math.PI * ids.indexOf(id)) / ids.length;
    return [id, { x: 30 * Math.cos(angle), y: 30 * Math.sin(angle) }];
  };
  const placed = snapshots.map((one) => ({ ...one, positions: Object.fromEntries(nodeIds(one).map(place)) }));
  return readSvg(panelsSvg(layoutOf(...placed), options));
}

/** The paint of the line, or of another kind of layer, from one node toward another. */
function paintOf(
  shapes: Shape[],
  panel: number,
  from: string,
  to: string,
  kind = "edges",
): Record<string, string> | undefined {
  const { [from]: a, [to]: b } = nodesOf(shapes, panel);
  const isIt = (line: string) => {
    const [x1, y1, x2, y2] = line.split(" ").map(Number);
    return Math.hypot(x1 - a.x, y1 - a.y) < 1 && Math.hypot(x2 - b.x, y2 - b.y) < 35;
  };
  return shapes.find(
    (shape) =>
      shape.panel === panel &&
      shape.group.class?.startsWith(kind) &&
      shape.attributes.d.split("M").some(isIt),
  )?.group;
}

const FLOWS =
  "source,target,weight,year\nA,B,1,2010\nB,C,100,2010\nA,C,10,2010\nA,B,100,2011\nB,C,1,2011\nA,C,10,2011\n";

test("width shows weight, on one scale for all panels, with a key", async () => {
  const shapes = await draw("flows.csv", FLOWS);
  const widths = (panel: number) =>
    ["AB", "AC", "BC"].map(([u, v]) => Number(paintOf(shapes, panel, u, v)!["stroke-width"]));
  const [light, middle, heavy] = widths(0);
  expect(middle).toBeGreaterThan(2 * light);
  expect(heavy).toBeGreaterThan(2 * middle);
  expect(widths(1)).toEqual([heavy, middle, light]);
  expect(textsOf(shapes).slice(-4)).toEqual(["weight:", "1", "10", "100"]);
  const key = shapes.filter(({ attributes }) => attributes.class === "swatch");
  expect(key.map(({ attributes }) => Number(attributes["stroke-width"]))).toEqual([light, middle, heavy]);
});

test("among many edges, neither a tiny nor a huge weight flattens the scale", async () => {
  const rows = Array.from(
    { length: 400 },
    (_, i) => `hub,n${i},${i === 0 ? 1e-9 : i === 1 ? 1e9 : i / 400}\n`,
  );
  const shapes = await draw("a.csv", `source,target,weight\n${rows.join("")}`);
  const widths = shapes.flatMap(({ attributes }) =>
    attributes.class === "edges kept" ? +attributes["stroke-width"] : [],
  );
  expect(widths.length).toBeGreaterThanOrEqual(8);
  expect(textsOf(shapes).slice(-3)).toEqual(["up to 0.25", "0.5", "from 0.995"]);
});

test("width can show another attribute, or none", async () => {
  const widthsBy = async (widthBy: string | null) => {
    const shapes = await draw("a.csv", "source,target,weight,cost\nA,B,1,9\nB,C,9,1\n", { widthBy });
    return Math.sign(
      +paintOf(shapes, 0, "A", "B")!["stroke-width"] - +paintOf(shapes, 0, "B", "C")!["stroke-width"],
    );
  };
  expect(await Promise.all(["weight", "cost", null].map(widthsBy))).toEqual([-1, 1, 0]);
});

test("a negative weight differs in colour and dash, and its size is still its width", async () => {
  const shapes = await draw(
    "signed.csv",
    "source,target,weight\ngold,oil,0.8\ngold,rice,-0.7\noil,rice,0.02\n",
  );
  const [positive, negative] = ["oil", "rice"].map((to) => paintOf(shapes, 0, "gold", to)!);
  expect(negative.stroke).not.toBe(positive.stroke);
  expect([positive, negative].map((paint) => "stroke-dasharray" in paint)).toEqual([false, true]);
  expect(+negative["stroke-width"]).toBeGreaterThan(4 * +paintOf(shapes, 0, "oil", "rice")!["stroke-width"]);
  expect(textsOf(shapes)).toContain("negative");
});

test("edges have the file's colours, widths and labels", async () => {
  const shapes = await draw(
    "a.dot",
    'digraph { a -> b [color=red, penwidth=6, label="blocks"]; b -> c [color=green, label="feeds"]; }',
  );
  expect(paintOf(shapes, 0, "a", "b")).toMatchObject({ stroke: "#ff0000", "stroke-width": "6" });
  expect(paintOf(shapes, 0, "b", "c")).toMatchObject({ stroke: "#008000", "stroke-width": "1" });
  expect(textsOf(shapes)).toEqual(expect.arrayContaining(["blocks", "feeds"]));
});

test("a difference is marked on an edge that keeps the file's colour", async () => {
  const shapes = await draw("a.dot", "digraph { a -> b; c } digraph { a -> b; b -> c [color=red] }");
  expect(paintOf(shapes, 1, "b", "c")!.stroke).toBe("#ff0000");
  expect(paintOf(shapes, 1, "b", "c", "marks edges added")!.stroke).toBe("#008f6b");
  expect(paintOf(shapes, 1, "a", "b", "marks")).toBeUndefined();
});

test.each([
  ["dir=back", ["Shape"]],
  ["dir=both", ["Circle", "Shape"]],
  ["arrowhead=none", []],
])("with %s, arrowheads are where Graphviz puts them", async (attribute, ends) => {
  const shapes = await draw("a.dot", `digraph { Shape -> Circle [${attribute}] }`);
  const nodes = Object.entries(nodesOf(shapes, 0));
  const at = linesOf(shapes, "arrows kept").map(
    ([x, y]) => nodes.find(([, node]) => Math.hypot(node.x - x, node.y - y) < 12)![0],
  );
  expect(at).toEqual(ends);
});

test("what is invisible is not drawn", async () => {
  const shapes = await draw(
    "a.dot",
    "digraph { a -> b; b -> c [style=invis, label=secret]; d [style=invis] }",
  );
  expect(linesOf(shapes, "edges kept")).toHaveLength(1);
  expect(Object.keys(nodesOf(shapes, 0))).toEqual(["a", "b", "c"]);
  expect(textsOf(shapes).filter((text) => text === "d" || text === "secret")).toEqual([]);
});

test.each([
  ["light", "node [style=filled, color=black, fillcolor=white]"],
  ["light", "node [style=filled, fillcolor=white]; edge [color=white]"],
  ["dark", "node [color=black]; edge [color=black]"],
] as const)("on a %s page, %s can be seen", async (theme, defaults) => {
  const shapes = await draw("a.dot", `digraph { ${defaults}; a -> b }`, { theme });
  const background = shapes.find(({ name }) => name === "rect")!.attributes.fill;
  const dot = shapes.find(({ name }) => name === "circle")!.group;
  for (const { stroke } of [dot, paintOf(shapes, 0, "a", "b")!])
    expect(contrast(stroke, background)).toBeGreaterThan(2.5);
});

const MODULES = ["client", "model", "common", "procfs"].map(
  (name) => `example.org/organisation/observability/${name}@v1.2.0`,
);

test("long labels are whole if they fit, and else are cut so that they differ", async () => {
  const labels = async (width: number) =>
    textsOf(await draw("a.txt", MODULES.map((name) => `app ${name}\n`).join(""), { width })).filter((text) =>
      /client|model|common|procfs|…/.test(text),
    );
  expect((await labels(800)).sort()).toEqual(MODULES.toSorted());
  expect(new Set(await labels(220)).size).toBe(4);
  expect((await labels(220)).every((text) => text.includes("…"))).toBe(true);
});

test.each([
  [MODULES],
  [
    [
      "one/long/shared/middle/part/x",
      "two/long/shared/middle/part/x",
      "one/long/shared/middle/part/y",
      "two/long/shared/middle/part/y",
    ],
  ],
  [["w".repeat(40), "w".repeat(41), `${"w".repeat(40)}🎉`, `${"w".repeat(40)}🎈`]],
])("cut names all differ, and are shorter (%#)", (names) => {
  const forms = names.map((name) => abbreviate(names, 8).get(name)!);
  expect(new Set(forms).size).toBe(names.length);
  for (const form of forms) expect([textWidth(form, 1) <= 12, form.isWellFormed()]).toEqual([true, true]);
});

test("with no sizes in the file a hub is larger, and an even mesh stays even", async () => {
  const star = nodesOf(await draw("a.txt", "hub a\nhub b\nhub c\nhub d\nhub e\nhub f\n"), 0);
  expect(star.hub.r).toBeGreaterThan(1.5 * star.a.r);
  const inner = Object.values(nodesOf(readSvg(panelsSvg(mesh(20, 20, 1))), 0))
    .map(({ r }) => r)
    .sort();
  expect(inner.at(-1)! / inner[inner.length >> 2]).toBeLessThan(1.15);
});

/** A grid of 281 nodes in which the new ones are scattered, and have the fewest edges. */
function grown(isNew: (i: number) => boolean) {
  const all = Array.from({ length: 281 }, (_, i) => i);
  const name = (i: number) => `${isNew(i) ? "new" : "old"}${i}x`;
  const one = (nodes: number[]) =>
    snapshot(
      "t",
      nodes.map((i) => `${name(i)} ${30 * (i % 20)} ${30 * Math.floor(i / 20)}`).join(", "),
      nodes
        .flatMap((i) =>
          (isNew(i) ? [1] : [1, 20, 21])
            .filter((d) => nodes.includes(i + d) && (d === 1 || !isNew(i + d)))
            .map((d) => `${name(i)}-${name(i + d)}`),
        )
        .join(" "),
    );
  return readSvg(panelsSvg(layoutOf(one(all.filter((i) => !isNew(i))), one(all)), { width: 1500 })).filter(
    ({ panel }) => panel === 1,
  );
}

test("when 50 nodes join 231, the new ones are labelled first", () => {
  const labels = textsOf(grown((i) => (i * 37) % 281 < 50));
  expect(labels.filter((text) => text.startsWith("new")).length).toBeGreaterThanOrEqual(45);
});

test("when most of a snapshot is new, its marks are no heavier than the rest", () => {
  const inkOf = (shapes: Shape[], name: string) => {
    const { attributes } = shapes.find(({ attributes }) => attributes.class === name)!;
    return Number(attributes["stroke-width"]) * Number(attributes["stroke-opacity"] ?? 1);
  };
  const [few, most] = [grown((i) => i % 30 === 0), grown((i) => i >= 40)];
  expect(inkOf(few, "edges added") / inkOf(few, "edges kept")).toBeGreaterThan(2);
  expect(inkOf(most, "edges added") / inkOf(most, "edges kept")).toBeLessThan(1.1);
  expect(inkOf(most, "marks added")).toBeLessThan(0.3 * inkOf(few, "marks added"));
});
