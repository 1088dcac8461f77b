import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { expect, onTestFinished, test, vi } from "vitest";
import { addLayoutCommand } from "../../src/cli/layout.ts";
import { layoutSequence } from "../../src/entries/index.ts";
import { writeLayout } from "../../src/entries/io.ts";
import { compactOf, makeCompact } from "../../src/graph/compact.ts";

vi.mock("../../src/graph/compact.ts", { spy: true });

const path = (ids: string) => ({ edges: [...ids].slice(1).map((id, i) => [ids[i], id]) });
const sequence = { snapshots: [path("abcd"), path("abcde21")] };

test("from a sequence file to a layout file, the command makes no object for an edge or a point", async () => {
  const folder = mkdtempSync(join(tmpdir(), "simmatch-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [input, output] = ["in.json", "out.json"].map((name) => join(folder, name));
  writeFileSync(input, JSON.stringify(sequence));
  const program = new Command();
  addLayoutCommand(program);
  await program.parseAsync(["layout", input, "-o", output], { from: "user" });

  const left = vi.mocked(makeCompact).mock.calls.map(([snapshot]) => {
    const { edges, positions } = compactOf(snapshot);
    return [edges && "edges", positions && "positions"].join(" ").trim();
  });
  expect(left).toEqual(["edges", "edges", "edges positions", "edges positions"]);
  expect(readFileSync(output, "utf8")).toBe(writeLayout(layoutSequence(sequence)));
});

test("what layoutSequence returns is plain data", () => {
  for (const snapshot of layoutSequence(sequence).snapshots)
    expect(Object.getOwnPropertyDescriptors(snapshot)).toEqual(
      Object.getOwnPropertyDescriptors({ ...snapshot }),
    );
});
