// The public interface, as a user's compiler and Node see it. Every name here has been released, and must stay.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { compile, errorsIn } from "./compile.ts";
import { PUBLIC_NAMES } from "./names.ts";
import { ENTRIES, linkedProject, run } from "./project.ts";

const project = linkedProject();

const USE = `
  import { SVG } from "@svgdotjs/svg.js";
  import cytoscape from "cytoscape";
  import { forceSimulation, type SimulationLinkDatum, type SimulationNodeDatum } from "d3-force";
  import { MultiDirectedGraph } from "graphology";
  import { layoutSequence, type Layout } from "simmatch";
  import simmatch, { type SimmatchLayoutOptions } from "simmatch/cytoscape";
  import { forceSimmatch, type SimmatchForce } from "simmatch/d3";
  import layout, { sequenceLayout } from "simmatch/graphology";
  import "simmatch/svg";
  import Supervisor, { layoutInWorker } from "simmatch/worker";

  const graph = new MultiDirectedGraph<{ radius: number }, { cost: number }, { name: string }>();
  const x: number = layout(graph, { getEdgeWeight: (_key, { cost }, _s, _t, { radius }) => cost * radius }).a.x;
  layout.assign(graph, { getEdgeWeight: "cost", settings: { nodeSize: ({ radius }) => radius } });
  layout.assign(graph, { iterations: 50, settings: layout.inferSettings(graph) });
  sequenceLayout([graph], { getEdgeWeight: null, outputReducer: (_key, node) => ({ ...node, x: node.x + x }) });
  new Supervisor(graph, { getEdgeWeight: (_key, { cost }) => cost }).start().isRunning();
  // @ts-expect-error: edges have no such attribute
  layout(graph, { getEdgeWeight: "price" });
  // @ts-expect-error: ForceAtlas2's setting
  layout(graph, { settings: { gravity: 1 } });

  interface Person extends SimulationNodeDatum { name: string }
  interface Tie extends SimulationLinkDatum<Person> { calls: number }
  const force = forceSimmatch<Person, Tie>([]).id(({ name }) => name).weight(({ calls }) => calls).distance(40);
  forceSimulation<Person>([]).force("link", force).force<SimmatchForce<Person, Tie>>("link")?.links([]);
  forceSimulation<Person>([]).force("link", forceSimmatch([{ source: "a", target: "b" }]));
  const links = [{ source: "a", target: "b", weight: 2 }];
  const inferred = forceSimmatch(links).id((d) => d.id).weight((a) => a.weight);
  forceSimulation<Person>([]).force("link", inferred).force("named", forceSimmatch(links).id((d: Person) => d.name));
  // @ts-expect-error: a person has no id
  force.id((d) => d.id);
  layoutSequence([{ nodes: ["a", "b"], links }], { weight: (a) => a.weight, nodeSize: (a) => a.size });

  cytoscape.use(simmatch);
  const options: SimmatchLayoutOptions = { name: "simmatch", stability: 0.7 };
  const cy = cytoscape({ layout: options });
  cy.layout({ name: "simmatch", animate: true, weight: (edge) => edge.data("calls") }).run().stop();
  cy.nodes().layout({ name: "simmatch", edgeLength: 90, stop: (event) => event.layout }).run();
  cy.layout({ name: "grid", rows: 2 });
  // @ts-expect-error: no such refiner
  cy.layout({ name: "simmatch", refiner: "cose" });
  layoutSequence([cy.json()]);

  const drawn: Layout = await layoutInWorker([graph], { from: layoutSequence([graph]) });
  // @ts-expect-error: a function cannot be posted
  void layoutInWorker([graph], { refiner: () => () => {} });
  SVG().simmatch(drawn).play();`;

let program: ts.Program;
beforeAll(() => {
  program = compile(project, {
    "use.ts": USE,
    "entries.ts": ENTRIES.map((entry) => `import "${entry}";`).join("\n"),
  });
});

const declarations = () =>
  program.getSourceFiles().filter(({ fileName }) => fileName.includes("/simmatch/dist/"));

test("a strict project's code, and our declarations, compile without Node's types", () => {
  expect(errorsIn(program, (name) => name.startsWith(project))).toEqual([]);
});

test("no declaration has the type any", () => {
  const hasAny = (node: ts.Node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  expect(declarations().length).toBeGreaterThanOrEqual(ENTRIES.length);
  expect(
    declarations()
      .filter(hasAny)
      .map(({ fileName }) => fileName),
  ).toEqual([]);
});

test("each entry point has the listed values and types, and no others", async () => {
  const list = `for (const entry of ${JSON.stringify(ENTRIES)}) console.log(Object.keys(await import(entry)).join(" "))`;
  const lines = (await run(project, process.execPath, "--input-type=module", "--eval", list)).split("\n");
  const checker = program.getTypeChecker();
  const found = program.getSourceFile(join(project, "entries.ts"))!.statements.map((statement, i) => {
    const module = checker.getSymbolAtLocation((statement as ts.ImportDeclaration).moduleSpecifier)!;
    const names = checker.getExportsOfModule(module).map(({ name }) => name);
    const values = lines[i].split(" ");
    expect(names).toEqual(expect.arrayContaining(values));
    return [ENTRIES[i], { values, types: names.filter((name) => !values.includes(name)).sort() }];
  });
  expect(Object.fromEntries(found)).toEqual(PUBLIC_NAMES);
});

test("require gives a plugin's default export, with the other names on it", async () => {
  const program = `
    const [cytoscape, { Graph }] = [require("cytoscape"), require("graphology")];
    cytoscape.use(require("simmatch/cytoscape"));
    const cy = cytoscape({ elements: [{ data: { id: "a" } }, { data: { id: "b" } }], layout: { name: "simmatch" } });
    const [layout, Supervisor] = [require("simmatch/graphology"), require("simmatch/worker")];
    const graph = new Graph();
    graph.mergeEdge("a", "b");
    layout.assign(graph);
    console.log(JSON.stringify([
      JSON.stringify(cy.$id("a").position()) !== JSON.stringify(cy.$id("b").position()),
      layout(graph).a.x === graph.getNodeAttribute("a", "x"),
      layout.default === layout && layout.sequenceLayout([graph]).length === 1,
      new Supervisor(graph) instanceof Supervisor.LayoutSupervisor && "layoutInWorker" in Supervisor,
    ]));`;
  expect(JSON.parse(await run(project, process.execPath, "--eval", program))).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test("the script's one global has the names of every entry point but the solvers'", () => {
  const page: any = { TextDecoder, TextEncoder };
  runInNewContext(readFileSync(join(project, "node_modules/simmatch/dist/simmatch.min.js"), "utf8"), page);
  const names = ENTRIES.filter((entry) => entry !== "simmatch/matching").flatMap(
    (entry) => PUBLIC_NAMES[entry].values,
  );
  expect(Object.keys(page)).toEqual(["TextDecoder", "TextEncoder", "simmatch"]);
  expect(Object.keys(page.simmatch).sort()).toEqual(
    [
      ...names.filter((name) => !["default", "assign", "inferSettings"].includes(name)),
      "cytoscapeLayout",
      "graphologyLayout",
    ].sort(),
  );
});
