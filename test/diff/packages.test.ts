import { expect, test } from "vitest";
import { diffMarkdown } from "../../src/cli/diff/markdown.ts";
import { diffText } from "../../src/cli/diff/text.ts";
import { compareGraphs } from "../../src/diff/compare.ts";
import { digest } from "../../src/diff/digest.ts";
import { diffGraphs } from "../../src/diff/index.ts";
import { createRandom } from "../../src/graph/random.ts";
import { nodeIds, toSnapshots } from "../../src/graph/snapshot.ts";

/** Every package is at version 1.0 unless `details` says otherwise. */
function lock(text: string, details = {}) {
  const edges = text.split(" ").map((edge) => edge.split(">") as [string, string]);
  const nodeAttributes = Object.fromEntries(
    nodeIds({ edges }).map((id) => [id, { version: "1.0", ...details[id] }]),
  );
  return { directed: true, edges, nodeAttributes };
}
const compare = (old, fresh, options = {}) =>
  compareGraphs(...(toSnapshots([old, fresh]) as [any, any]), options);
const many = (count: number, edge: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => edge(i)).join(" ");

const OLD = lock("app>web web>log app>pad app>zip", { zip: { dev: true } });
const NEW = lock("app>web web>log app>zip app>test test>mock mock>ms@2 web>tls tls>asn log>tls", {
  log: { version: "2.0" },
  zip: { dev: false },
  test: { dev: true },
  mock: { dev: true },
  "ms@2": { dev: true, label: "ms", version: "2.1" },
});

test("the data has the packages that are new, gone and at another version, and a chain to each new one", () => {
  const { packages, nodes } = diffGraphs(OLD, NEW);
  expect(packages!.added.map(({ chain }) => chain.join(">"))).toEqual([
    "app>web>tls>asn",
    "app>test>mock",
    "app>test>mock>ms@2",
    "app>test",
    "app>web>tls",
  ]);
  expect(packages!.added[2]).toMatchObject({ id: "ms@2", name: "ms", version: "2.1", dev: true });
  expect(packages!.removed).toEqual([{ id: "pad", name: "pad", version: "1.0" }]);
  expect(packages!.changed).toEqual([{ id: "log", name: "log", old: "1.0", new: "2.0" }]);
  expect(nodes.changed.map(({ id }) => id)).toEqual(["log", "zip"]);
});

test("a graph without versions, or without directions, is not one of packages", () => {
  expect(diffGraphs({ ...OLD, nodeAttributes: {} }, { ...NEW, nodeAttributes: {} })).not.toHaveProperty(
    "packages",
  );
  expect(diffGraphs({ ...OLD, directed: false }, { ...NEW, directed: false })).not.toHaveProperty("packages");
});

test("the text has the packages between the counts and the lines that scripts look for", () => {
  const [counts, packages, rest] = [...diffText(compare(OLD, NEW), undefined, false)].join("").split("\n\n");
  expect(counts.split("\n")[4]).toBe("packages: 5 new (3 dev), 1 gone, 1 at another version");
  expect(packages.split("\n")).toEqual([
    "new     asn 1.0  app > web > tls > asn",
    "new     tls 1.0  app > web > tls",
    "new     mock 1.0 (dev)  app > test > mock",
    "new     ms 2.1 (dev)  app > test > mock > ms",
    "new     test 1.0 (dev)  app > test",
    "gone    pad 1.0",
    "version log 1.0 → 2.0",
  ]);
  expect(rest).toMatch(/^\+ node asn\n/);
});

test("the comment leads with the packages, and counts those that another brings in", () => {
  const [lead] = diffMarkdown(compare(OLD, NEW), {}).split("```mermaid");
  expect(lead).toContain("- `tls 1.0`: `app > web > tls`, which brings 1 more\n");
  expect(lead).toContain("- `test 1.0` (dev): `app > test`, which brings 2 more\n");
  expect(lead).toContain("- `ms 2.1` (dev): `app > test > mock > ms`");
  expect(lead).toMatch(
    /gone \(1\)\*\*\n\n- `pad 1.0`[^]*- `log 1.0 → 2.0`[^]*now needs too \(1\)\*\*\n\n- `zip 1.0`/,
  );
});

test("a version that comes or goes beside another of its package says so", () => {
  const [one, two] = [lock("app>ms"), lock("app>ms app>ms@0", { "ms@0": { label: "ms", version: "0.7" } })];
  const text = (old, fresh) => [...diffText(compare(old, fresh), undefined, false)].join("");
  expect(text(one, two)).toContain("new     ms 0.7 (beside 1 other version)  app > ms\n");
  expect(text(two, one)).toContain("gone    ms 0.7 (leaving 1 other version)\n");
});

test("a package that takes another's place with the same version and neighbours is still new", () => {
  const { packages, nodes } = diffGraphs(lock("app>colors colors>ansi"), lock("app>co1ors co1ors>ansi"));
  expect(nodes.changed).toMatchObject([{ renamedFrom: "colors" }]);
  expect(packages).toMatchObject({ added: [{ id: "co1ors" }], removed: [{ id: "colors" }] });
});

test("a filter shortens the lists and leaves the chains whole", () => {
  expect(diffGraphs(OLD, NEW, { around: "asn", hops: 0 }).packages).toEqual({
    added: [{ id: "asn", name: "asn", version: "1.0", chain: ["app", "web", "tls", "asn"] }],
    removed: [],
    changed: [],
  });
});

test("a cycle that no root reaches still has chains", () => {
  const { packages } = diffGraphs(lock("a>b b>a"), lock("a>b b>a b>c"));
  expect(packages!.added[0].chain).toEqual(["b", "c"]);
});

test("in random locks every chain is a shortest path, and the digest accounts for each change once", () => {
  for (let seed = 1; seed <= 25; seed++) {
    const random = createRandom(seed);
    const below = (count: number) => Math.floor(count * random());
    const edges = many(8 * seed, (i) => `p${below(i + 1)}>p${i + 1} p${below(i + 1)}>p${i + 1}`).split(" ");
    const bumps = Object.fromEntries(
      Array.from({ length: seed }, () => [`p${below(4 * seed)}`, { version: "2" }]),
    );
    const [old, fresh] = [
      lock(`${edges.slice(0, 8 * seed).join(" ")} p1>x x>y`),
      lock(edges.join(" "), bumps),
    ];
    const depth = { p0: 0 };
    for (const [u, v] of fresh.edges) depth[v] = Math.min(depth[v] ?? Infinity, depth[u] + 1);
    const { added, removed, changed } = diffGraphs(old, fresh, { renames: false }).packages!;
    expect(added).toHaveLength(4 * seed);
    for (const { id, chain } of added) {
      expect([chain[0], chain.at(-1), chain.length]).toEqual(["p0", id, depth[id] + 1]);
      chain.slice(1).forEach((next, i) => expect(edges).toContain(`${chain[i]}>${next}`));
    }
    const { nodes } = digest(compare(old, fresh, { renames: false }))!;
    const counts = nodes.flatMap(({ isFold, labels, status }) =>
      isFold ? labels[0]!.match(/\d+/g)!.map(Number) : Number(status !== "kept"),
    );
    expect(nodes.length).toBeLessThanOrEqual(48);
    expect(counts.reduce((a, b) => a + b)).toBe(added.length + removed.length + changed.length);
  }
});

test("a fold of old packages leaves the new package above it out of the old graph", () => {
  const kept = many(60, (i) => `lib>k${i}`);
  const bumps = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`k${i}`, { version: "2" }]));
  const fresh = lock(`app>a a>lib ${kept} ${many(60, (i) => `app>n${i}`)}`, bumps);
  const { edges } = digest(compare(lock(`app>lib ${kept}`), fresh))!;
  const fold = edges.find(({ source, target }) => source.id === "a" && target.isFold)!;
  expect([fold.status, fold.before, fold.target.labels[1]]).toEqual([
    "added",
    undefined,
    "60 more at another version",
  ]);
});

test("a change of thousands of packages with long names fits in a comment", () => {
  const name = (kind: string, i: number) => `${kind}${i}${"-long".repeat(15)}`;
  const versions = (version: string, dev: boolean) =>
    Object.fromEntries(Array.from({ length: 900 }, (_, i) => [name("kept", i), { version, dev }]));
  const kept = many(900, (i) => `app>${name("kept", i)}`);
  const old = lock(`${kept} ${many(900, (i) => `app>${name("gone", i)}`)}`, versions("1", true));
  const fresh = lock(
    `${kept} ${many(900, (i) => `app>${name("new", i)} ${name("new", i)}>${name("deep", i)}`)}`,
    versions("2", false),
  );
  const markdown = diffMarkdown(compare(old, fresh), {});
  expect(markdown).toContain("1,800 new, 900 gone, 900 at another version");
  expect(markdown).toContain("New packages that they bring (900)");
  expect(markdown.length).toBeLessThan(65_536);
});
