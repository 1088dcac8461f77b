// Runs the built command.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { withProgressBar } from "../../src/cli/progress.ts";
import { layoutSequence } from "../../src/entries/index.ts";
import { writeLayout } from "../../src/entries/io.ts";
import { grid } from "../layout/drawings.ts";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const snapshots = [3, 4, 5].map((side) => ({ label: `side ${side}`, edges: grid(side) }));

let cwd: string;
const put = (name: string, value: unknown) => writeFileSync(join(cwd, name), JSON.stringify(value));
const read = (name: string) => readFileSync(join(cwd, name), "utf8");
const layout = (...args: string[]) =>
  spawnSync(process.execPath, [CLI, "layout", ...args], { cwd, encoding: "utf8" });

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), "simmatch-"));
  put("in.json", { snapshots });
});
afterEach(() => rmSync(cwd, { recursive: true }));

test.each([
  [[], {}],
  [
    ["--stability", "0.2", "--seed", "4", "--matching", "independent"],
    { stability: 0.2, seed: 4, matching: "independent" },
  ],
  [["--refiner", "d3", "--online", "--hierarchy"], { refiner: "d3", online: true, hierarchy: true }],
  [
    ["--remove-overlaps", "--node-size", "20", "--edge-length", "9"],
    { removeOverlaps: true, nodeSize: 20, edgeLength: 9 },
  ],
] as const)("with %j it prints the layout that the library gives", (flags, options) => {
  expect(JSON.parse(layout("in.json", ...flags).stdout)).toEqual(layoutSequence(snapshots, options));
});

test("--from extends a layout file, also in place", () => {
  put("early.json", { snapshots: snapshots.slice(0, 2) });
  put("late.json", { snapshots: snapshots.slice(2) });
  layout("early.json", "--online", "-o", "out.json");
  layout("late.json", "--from", "out.json", "-o", "out.json");
  expect(read("out.json")).toBe(layout("in.json", "--online").stdout);
});

test("it says where the picture is, and with --score how good it is", () => {
  const { stderr, stdout } = layout("in.json", "-o", "out.svg", "--score");
  expect(stdout).toBe("");
  expect(stderr).toMatch(/Wrote out\.svg\nstress +0\.\d+\n[^]*movement +0\.\d+/);
  for (const { label } of snapshots) expect(read("out.svg")).toContain(label);
});

test.each([
  [["in.json", "--stability", "2"], /--stability.*from 0 to 1/],
  [["in.json", "--matching", "best"], /--matching.*simmatch, independent/],
  [["in.json", "--stabilty", "1"], /--stabilty.*--stability/],
  [["in.json", "--weight", "cost"], /"cost"/],
  [["in.json", "--from", "in.json"], /in\.json: not a layout file/],
  [["missing.json"], /missing\.json: no such file/],
  [["empty.json"], /empty\.json.*no snapshots/],
])("%j fails with one line, and leaves the output whole", (args, cause) => {
  put("empty.json", { snapshots: [] });
  put("out.json", "precious");
  const { status, stderr } = layout(...args, "-o", "out.json", "--quiet");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^simmatch: .*\n$/);
  expect(stderr).toMatch(cause);
  expect(read("out.json")).toBe('"precious"');
  expect(readdirSync(cwd)).toHaveLength(3);
});

test("a terminal gets a progress bar, which is wiped at the end", () => {
  const written: string[] = [];
  vi.stubGlobal("process", { stderr: { isTTY: true, write: (text: string) => written.push(text) } });
  const clock = vi.spyOn(performance, "now").mockReturnValueOnce(0).mockReturnValue(1000);
  withProgressBar(false, (onProgress) => onProgress!({ stage: "refine", done: 0.5 }));
  clock.mockRestore();
  vi.unstubAllGlobals();
  expect(written).toEqual([expect.stringMatching(/█{15}░{15} +50% refine/), "\r\x1b[K"]);
});

test("with groups, an empty snapshot has the same bytes as from the library", () => {
  const sequence = { snapshots: [{ edges: [] }, { edges: [["a", "b"]] }] };
  put("in.json", sequence);
  const expected = layoutSequence(sequence, { communities: true });
  expect(layout("in.json", "--communities").stdout).toBe(writeLayout(expected, "json"));
  expect(expected.snapshots[0]).not.toHaveProperty("nodeAttributes");
});
