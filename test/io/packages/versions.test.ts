import fc from "fast-check";
import { expect, test } from "vitest";
import { readSequence } from "../../../src/entries/io.ts";
import { diffSnapshots, toSides } from "../../../src/graph/diff.ts";
import { identifyNodes } from "../../../src/io/identity.ts";
import { listing, textOf } from "./helpers.ts";

/** A lock of Cargo from entries such as `a 1: b 2, c 1`. */
const lock = (...entries) =>
  entries
    .map((entry) => {
      const [[name, version], ...needs] = entry.split(/[:,] /).map((part) => part.split(" "));
      return `[[package]]\nname = "${name}"\nversion = "${version}"\ndependencies = [${needs.map((needed) => `"${needed.join(" ")}"`)}]\n`;
    })
    .join("\n");
const readAll = async (texts, options = {}) =>
  (
    await readSequence(
      texts.map((data, t) => ({ name: `${t}`, data })),
      options,
    )
  ).snapshots;

function changes(pair) {
  const { ids, snapshots } = toSides(pair);
  const { nodes, edges } = diffSnapshots(ids, snapshots[0], snapshots[1]);
  return [nodes, edges]
    .map(({ counts }) => `+${counts.added} -${counts.removed} ~${counts.changed}`)
    .join(", ");
}

test.each([
  [
    "a second version that is higher is added",
    ["a 1: x 1", "x 1"],
    ["a 1: x 1", "b 1: x 2", "x 1", "x 2"],
    "+2 -0 ~0, +1 -0 ~0",
  ],
  [
    "the higher of two versions is removed",
    ["a 1: x 1", "x 1", "x 2"],
    ["a 1: x 1", "x 1"],
    "+0 -1 ~0, +0 -0 ~0",
  ],
  [
    "two versions become one",
    ["a 1: x 1", "b 1: x 2", "x 1", "x 2"],
    ["a 1: x 2", "b 1: x 2", "x 2"],
    "+0 -1 ~0, +1 -1 ~0",
  ],
  [
    "two versions pass each other",
    ["a 1: x 1", "b 1: x 2", "x 1", "x 2"],
    ["a 1: x 4", "b 1: x 3", "x 3", "x 4"],
    "+0 -0 ~2, +0 -0 ~0",
  ],
  [
    "the nearer version is the upgrade",
    ["x 1.1: y 1", "x 2.1", "y 1"],
    ["x 1.2: y 1", "y 1"],
    "+0 -1 ~1, +0 -0 ~0",
  ],
])("%s", async (_, before, after, expected) => {
  expect(changes(await readAll([lock(...before), lock(...after)]))).toBe(expected);
});

test.each([
  ...[
    "package-lock.json",
    "pnpm-5.yaml",
    "pnpm-6.yaml",
    "pnpm-9.yaml",
    "yarn-1.lock",
    "yarn-4.lock",
    "npm.cdx.json",
    "npm.cdx.xml",
    "npm.spdx.json",
  ].map((name) => [name, "2.6.9", "5.0.0"]),
  ["Cargo.lock", "1.2.0", "3.0.0"],
  ["cargo-tree.txt", "1.2.0", "3.0.0"],
  ["uv.lock", '"1.5"', '"3.0"'],
  ["poetry.lock", '"1.5"', '"1.6"'],
  ["composer.lock", "1.1.0", "1.2.0"],
  ["gradle.txt", "spoke:2.0", "spoke:3.0"],
  ["maven.txt", "wheel:jar:1.0", "wheel:jar:2.0"],
  ["maven-verbose.dot", "wheel:jar:1.0", "wheel:jar:2.0"],
])("in %s, a new version is one changed node", async (name, old, fresh) => {
  const text = textOf(name);
  expect(changes(await readAll([text, text.replaceAll(old, fresh)]))).toBe("+0 -0 ~1, +0 -0 ~0");
});

const universe = fc
  .uniqueArray(
    fc
      .tuple(fc.constantFrom("a", "b", "c"), fc.nat(3), fc.nat(2))
      .map(([name, major, minor]) => `${name} ${major}.${minor}`),
    { minLength: 1, maxLength: 12 },
  )
  .chain((packages) =>
    fc.tuple(
      ...packages.map((own) =>
        fc.subarray(packages).map((needs) => (needs.length > 0 ? `${own}: ${needs.join(", ")}` : own)),
      ),
    ),
  );

test("whatever else is there, and in whatever order, one upgrade is one changed node", async () => {
  const shuffled = universe.chain((entries) =>
    fc.tuple(fc.constant(entries), fc.shuffledSubarray(entries, { minLength: entries.length })),
  );
  const property = fc.asyncProperty(shuffled, fc.nat(4), async ([entries, others], major) => {
    const old = entries[0].split(":")[0];
    const upgraded = others.map((entry) => entry.replaceAll(old, `${old[0]} ${major}.7`));
    expect(changes(await readAll([lock(...entries), lock(...upgraded)]))).toBe("+0 -0 ~1, +0 -0 ~0");
    expect(listing((await readAll([lock(...others)]))[0])).toEqual(
      listing((await readAll([lock(...entries)]))[0]),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("matching keeps every snapshot's packages and edges, and matching again changes nothing", async () => {
  const spelled = ({ nodes, edges, nodeAttributes }) => {
    const spell = (id) => `${nodeAttributes[id].label ?? id} ${nodeAttributes[id].version}`;
    return [nodes.map(spell), edges.map((edge) => edge.map(spell))];
  };
  const property = fc.asyncProperty(fc.array(universe, { minLength: 2, maxLength: 4 }), async (versions) => {
    const texts = versions.map((entries) => lock(...entries));
    const matched = await readAll(texts);
    expect(matched.map(spelled)).toEqual((await readAll(texts, { nodeKey: "id" })).map(spelled));
    expect(identifyNodes(matched, undefined, () => {})).toEqual(matched);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a lock that extends a layout takes the ids under which its versions were drawn", async () => {
  const [, drawn] = await readAll([lock("x 1", "x 2"), lock("x 1")]);
  const [next] = identifyNodes(await readAll([lock("x 1.1")]), undefined, () => {}, drawn);
  expect(next.nodeAttributes).toEqual({ "x@1": { label: "x", version: "1.1" } });
});
