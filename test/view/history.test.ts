import fc from "fast-check";
import { expect, test } from "vitest";
import { readGroups } from "../../src/analysis/groups.ts";
import { traceGroups } from "../../src/analysis/history.ts";
import { toSides } from "../../src/graph/diff.ts";

/** Each snapshot is a record from a group's name to its edges, as in `"a-b b-c"`. */
function historyOf(...snapshots: Record<string, string>[]) {
  const sequence = toSides(
    snapshots.map((groups, t) => {
      const edges = Object.values(groups).flatMap((text) => text.split(" ").map((edge) => edge.split("-")));
      const members = Object.entries(groups).flatMap(([community, text]) =>
        text.split(/[ -]/).map((id) => [id, { community }]),
      );
      return {
        label: String(t),
        edges: edges as [string, string][],
        nodeAttributes: Object.fromEntries(members),
      };
    }),
  );
  return traceGroups(sequence, readGroups(sequence));
}

test("a found group's title names members that it has then, and holds while they still lead it", () => {
  const history = historyOf(
    { "obi & emp": "obi-emp obi-x emp-x" },
    { "obi & emp": "obi-x obi-luke luke-x luke-y" },
    { "obi & emp": "obi-x obi-luke luke-x luke-y x-y" },
    { "obi & emp": "obi-rey rey-luke rey-bb bb-x bb-y rey-x" },
    { "other & one": "other-one" },
  );
  expect([0, 1, 2, 3, 4].map((t) => history.title(t, 0))).toEqual([
    "obi & emp",
    "obi & luke",
    "obi & luke",
    "rey & bb",
    "rey & bb",
  ]);
  expect(history.names[0]).toBe("obi & emp");
});

test("the user's own groups keep their names, even that of a member", () => {
  const history = historyOf({ "R & D": "a-b", ann: "ann-bob" }, { "R & D": "c-d", ann: "bob-eve" });
  expect([history.title(1, 0), history.title(1, 1), history.hasTitles]).toEqual(["R & D", "ann", false]);
});

test("a group has an event exactly when it comes or goes", () => {
  const snapshot = fc.array(fc.constantFrom(..."ABCD"), { minLength: 9, maxLength: 9 }).map((groups) => {
    const edges: Record<string, string[]> = {};
    groups.forEach((group, u) => (edges[group] ??= []).push(`n${u}-n${u}`));
    return Object.fromEntries(Object.entries(edges).map(([group, all]) => [group, all.join(" ")]));
  });
  const agrees = fc.property(snapshot, snapshot, (first, second) => {
    const { events, sizes } = historyOf(first, second);
    const only = (t: number) => [...sizes[t].keys()].filter((g) => !sizes[1 - t].has(g)).sort();
    const told = (kinds: RegExp) =>
      events
        .filter(({ kind }) => kinds.test(kind))
        .map(({ group }) => group)
        .sort();
    expect([told(/merge|end/), told(/split|birth|return/)]).toEqual([only(0), only(1)]);
  });
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});
