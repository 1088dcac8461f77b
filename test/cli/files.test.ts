// Runs the built command.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { CLI } from "./run.ts";

const EDGES = "source,target\na,b\nb,c\n";
let cwd;
const at = (name) => join(cwd, name);
const run = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args.split(" ")], { cwd, encoding: "utf8", ...options });

beforeEach(() => {
  cwd = fs.mkdtempSync(join(tmpdir(), "simmatch-"));
  fs.mkdirSync(at("data"));
  for (const name of ["a.csv", "data/a.csv"]) fs.writeFileSync(at(name), EDGES);
  fs.writeFileSync(at("a.dot"), "graph { a -- b }");
  fs.symlinkSync("a.csv", at("soft.csv"));
  fs.linkSync(at("a.csv"), at("hard.csv"));
});
afterEach(() => fs.rmSync(cwd, { recursive: true }));

test.each([
  ["layout a.csv -o a.csv", "a.csv"],
  ["layout a.csv -o soft.csv", "a.csv"],
  ["layout hard.csv -o data/../a.csv", "a.csv"],
  ["layout data -o data/a.csv", "data/a.csv"],
  ["layout a.dot --node-table a.csv -o a.csv", "a.csv"],
  ["layout - -o a.csv", "a.csv"],
  ["match a.csv a.dot -o a.dot", "a.dot"],
])("%s is refused, and the input stays", (args, input) => {
  const before = fs.readFileSync(at(input), "utf8");
  const stdin = fs.openSync(at(args.includes(" - ") ? "a.csv" : "data/a.csv"), "r");
  const { status, stderr } = run(args, { stdio: [stdin, "pipe", "pipe"] });
  fs.closeSync(stdin);
  expect([status, fs.readFileSync(at(input), "utf8")]).toEqual([1, before]);
  expect(stderr).toMatch(/would be lost; give -o another name\n$/);
});

test("a layout is extended in place", () => {
  run("layout a.csv -o out.json");
  expect(run("layout a.dot --from out.json -o out.json").status).toBe(0);
  expect(JSON.parse(fs.readFileSync(at("out.json"), "utf8")).snapshots).toHaveLength(2);
});

test("an output that cannot be written is refused before the input is read", () => {
  expect(run("layout a.csv -o a.csv/out.json").stderr).toBe(
    "simmatch: a.csv/out.json: a part of the path is not a folder\n",
  );
});

test.each([
  ["SIGINT", "between pieces", 'for (;;) yield "";'],
  ["SIGINT", "within a piece that never ends", 'yield "a"; for (;;);'],
  ["SIGTERM", "within a piece that never ends", 'yield "a"; for (;;);'],
])("%s %s ends the writing, and leaves the old file and no other", async (signal, _, work) => {
  const script = `const { writeResult } = await import("./src/cli/files.ts");
    await writeResult(process.argv[1], (function* () { console.log("writing"); ${work} })());`;
  const args = ["--import", "tsx", "--input-type=module", "-e", script, at("data/a.csv")];
  const child = spawn(process.execPath, args, { timeout: 20_000, killSignal: "SIGKILL" });
  await once(child.stdout, "data");
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([null, signal]);
  expect([fs.readdirSync(at("data")), fs.readFileSync(at("data/a.csv"), "utf8")]).toEqual([["a.csv"], EDGES]);
});

test.each([
  ["layout a.csv out.html", "say -o out.html"],
  ["layout a.csv out.json", "say -o out.json"],
  ["diff a.csv a.dot out.svg", "say -o out.svg"],
  ["a.csv -o out.html", "did you mean: simmatch layout a.csv -o out.html"],
  ["layout --git a.dot", "put the file before --git"],
  ["layout a.csv --color-by teem -o out.svg", 'no node has the attribute "teem"'],
])("%s is told what it lacks", (args, advice) => {
  expect(run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(advice) });
});

test.each(["", "layout ", "diff ", "compare ", "match ", "generate "])("%s--help has examples", (command) => {
  expect(run(`${command}--help`).stdout).toMatch(new RegExp(`Examples:\n +(\\$ )?simmatch ${command}`));
});

test.each([
  ["many.dot", `digraph {\n${"a -> b\n".repeat(1e6)}}`, ""],
  [
    "many.csv",
    `source,target,time\n${Array.from({ length: 40_000 }, (_, i) => `${i % 999},${i % 1000},${i % 130}\n`).join("")}`,
    " --cumulative --window 1",
  ],
])("%s, which the heap cannot hold, is refused with the memory that it needs", (name, text, flags) => {
  fs.writeFileSync(at(name), text);
  const { status, stderr } = run(`layout ${name}${flags}`, {
    env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=150" },
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/needs about 0\.\d+ GB of memory.*--max-old-space-size=1024\n$/),
  ]);
});
