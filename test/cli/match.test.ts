// Runs the built commands `match` and `generate`.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { readSequence } from "../../src/entries/io.ts";
import { exportLp, randomInstance, trapInstance } from "../../src/entries/matching.ts";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "simmatch-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (line: string, input?: string) =>
  spawnSync(process.execPath, [CLI, ...line.split(" ")], { cwd, input, encoding: "utf8" });
const read = (name: string) => readFileSync(join(cwd, name), "utf8");
const TRAP = JSON.stringify({ snapshots: trapInstance() });
writeFileSync(join(cwd, "pair.json"), TRAP);
writeFileSync(join(cwd, "early.csv"), "source,target\nAnn,Bob\nBob,Cat\nCat,Dan\nDan,Ann\n");
writeFileSync(join(cwd, "late.dot"), "graph { Eve -- Bob -- Cat -- Dan }");

test("the session in the manual prints what the manual says", () => {
  const manual = readFileSync(new URL("../../docs/matching.md", import.meta.url), "utf8");
  const [, generate, match, printed] = manual.match(/\$ simmatch (.*)\n\$ simmatch (.*)\n([^`]+)```/)!;
  expect(run(generate).status).toBe(0);
  expect(run(match).stdout).toBe(printed);
});

test("two files of different formats are matched, and the result is written as JSON", () => {
  expect(run("match early.csv late.dot -o rota.json").stdout).toContain("Upper bound: 1 (proved optimal)");
  const { matchings, shared, upperBound } = JSON.parse(read("rota.json"));
  expect([matchings.join(" | "), shared, upperBound]).toEqual(["Ann,Bob,Cat,Dan | Bob,Eve,Cat,Dan", 1, 1]);
});

test("the heuristic admits that it has no proof, and ilp gives one", () => {
  expect(run("match - --method heuristic", TRAP).stdout).toContain("Upper bound: 2 (not proved optimal");
  const { stdout, stderr } = run("match pair.json --method ilp --steps 0 --format json");
  expect(JSON.parse(stdout)).toMatchObject({ shared: 1, upperBound: 1 });
  expect(stderr).toContain("(proved optimal)");
});

test("more snapshots, or common edges first, use the general version", () => {
  expect(run("match early.csv late.dot early.csv").stdout).toContain("Common matched edges: 2 (1 + 1)");
  expect(run("match pair.json --objective common-first").stdout).toContain("Common matched edges: 2\n");
});

test("DOT has the matched edges red and the others black, and ids stay text", async () => {
  const ids = ['a" [color=red] \\', "<b>&amp;", "007", "#0"];
  const edges = ids.slice(1).map((id, i) => [ids[i], id]);
  const { stdout } = run("match - --format dot", JSON.stringify({ snapshots: [{ edges }, { edges }] }));
  const { snapshots } = await readSequence([{ name: "pair.dot", data: stdout }], {});
  expect(snapshots.length).toBe(2);
  for (const { edges, edgeAttributes, nodeAttributes } of snapshots) {
    const shown = (id: string) => nodeAttributes?.[id]?.label ?? id;
    const isRed = (e: number) => /^(red|#ff0000)$/.test(String(edgeAttributes![e].color));
    expect(edges.flatMap((edge, e) => (isRed(e) ? edge.map(shown) : [])).sort()).toEqual(ids.toSorted());
    expect(edges.length).toBe(3);
  }
});

test("the model is written as an LP file", () => {
  run("match pair.json --formulation basic -o model.lp");
  expect(read("model.lp")).toBe(exportLp(trapInstance(), { formulation: "basic" }));
});

test("generate writes what the library makes, reduces a given graph, and sizes an example", () => {
  const planar = run("generate planar --nodes 30 --edges 50 --change distance -k 5 --seed 4").stdout;
  const options = { planar: true, nodes: 30, edges: 50, change: "distance", k: 5, seed: 4 } as const;
  expect(JSON.parse(planar).snapshots).toEqual(randomInstance(options));
  expect(run("match -", run("generate maxcut --graph early.csv").stdout).stdout).toContain("edges: 8\n");
  expect(JSON.parse(run("generate mesh --nodes 40 --snapshots 3").stdout).snapshots.length).toBe(3);
});

test.each([
  ["match early.csv -q", "early.csv: match needs two graphs"],
  ["match pair.json late.dot -q --method search", "--method search cannot solve for 3 graphs"],
  ["match pair.json -q --method enumerate --max-matchings 1", "more than 1 maximum matchings"],
  ["match pair.json -o pair.png", "pair.png: cannot write .png files"],
  ["match pair.json -o nowhere/pair.json", "no such file or folder"],
  ["generate constructor", "the kind must be one of random, planar, maxcut, trap"],
  ["generate trap --nodes 5", "--nodes does not apply to trap"],
  ["generate planar --nodes 10 --edges 25", "edges must be a whole number from 0 to 24"],
])("simmatch %s gets one line, and leaves the output whole", (line, message) => {
  const { status, stderr } = run(line.includes(" -o ") ? line : `${line} -o pair.json`);
  expect([status, stderr.trim().split("\n").length, read("pair.json")]).toEqual([1, 1, TRAP]);
  expect(stderr).toContain(message);
});
