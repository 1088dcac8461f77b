import { afterEach, expect, test, vi } from "vitest";
import { hintAtFlow } from "../../src/cli/flow-hint.ts";

const graph = (edges, directed = true) => ({
  label: "",
  directed,
  edges: edges.split(" ").map((pair) => [...pair]),
});
afterEach(() => vi.restoreAllMocks());

test.each([
  ["acyclic snapshots", [graph("ab bc ac"), { label: "", edges: [] }, graph("ba")], {}, 1],
  ["a cycle in one", [graph("ab"), graph("da ab bc ca")], {}, 0],
  ["no direction", [graph("ab", false)], {}, 0],
  ["--flow", [graph("ab")], { flow: "up" }, 0],
  ["--quiet", [graph("ab")], { quiet: true }, 0],
])("with %s, the hints at --flow are counted", (_, snapshots, flags, hints) => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  hintAtFlow(snapshots, flags);
  expect(write).toHaveBeenCalledTimes(hints);
});
