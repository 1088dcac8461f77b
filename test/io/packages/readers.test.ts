// The fixtures are what the tools wrote for small projects, less their addresses and descriptions. uv's and dbt's follow
// the specifications, as do the texts here.
import { describe, expect, test } from "vitest";
import { layoutSequence } from "../../../src/entries/index.ts";
import { read } from "../helpers.ts";
import { lines, listingOf, textOf, unmarked } from "./helpers.ts";

/** One project with two workspaces, an alias, a peer, and several versions of three packages. */
const FAIR = lines(`
  @sindresorhus/is 4.6.0 (dev)
  debug 4.3.4 -> ms
  debug@2 2.6.9 -> ms@2.0
  fair 1.0.0 -> @sindresorhus/is debug@2 ms@1 react resolve tent use-sync-external-store
  function-bind 1.1.2 (dev)
  hasown 2.0.4 (dev) -> function-bind
  is-core-module 2.19.0 (dev) -> hasown
  is-number 7.0.0
  is-number@6 6.0.0 (dev)
  is-odd 3.0.1 (dev) -> is-number@6
  js-tokens 4.0.0
  loose-envify 1.4.0 -> js-tokens
  ms 2.1.2
  ms@1 1.0.0
  ms@2.0 2.0.0
  path-parse 1.0.7 (dev)
  pole 1.2.0 -> is-number is-odd
  react 18.2.0 -> loose-envify
  resolve 1.22.8 (dev) -> is-core-module path-parse supports-preserve-symlinks-flag
  supports-preserve-symlinks-flag 1.0.0 (dev)
  tent 1.0.0 -> debug pole
  use-sync-external-store 1.2.0 -> react`);
const OWN = /^(fair|tent|pole) \S+/;
/** Yarn does not record which version meets a peer. */
const withoutPeers = (packages) => packages.map((line) => line.replace("1.2.0 -> react", "1.2.0"));

describe("one project gives one graph", () => {
  test("in npm's lock", async () => {
    expect(await listingOf(textOf("package-lock.json"))).toEqual(FAIR);
  });

  test.each(["npm.cdx.json", "npm.cdx.xml", "npm.spdx.json"])(
    "in %s, where the root has every workspace",
    async (name) => {
      expect(await listingOf(textOf(name))).toEqual(
        FAIR.map((line) => line.replace("ms@1 react", "ms@1 pole react")),
      );
    },
  );

  test.each(["pnpm-5.yaml", "pnpm-6.yaml", "pnpm-9.yaml"])(
    "in %s, which knows workspaces by folder",
    async (name) => {
      const packages = await listingOf(textOf(name));
      expect(packages.filter((line) => !/^(\.|packages\/)/.test(line))).toEqual(
        FAIR.filter((line) => !OWN.test(line)),
      );
      expect(packages.filter((line) => /^(\.|packages\/)/.test(line))).toEqual([
        ". -> @sindresorhus/is debug@2 ms@1 packages/tent react resolve use-sync-external-store",
        "packages/pole -> is-number is-odd",
        "packages/tent -> debug packages/pole",
      ]);
    },
  );

  test("in the lock of Yarn 4, which has no versions for workspaces", async () => {
    const expected = withoutPeers(unmarked(FAIR)).map((line) => line.replace(OWN, "$1"));
    expect(await listingOf(textOf("yarn-4.lock"))).toEqual(expected);
  });

  test("in the lock of Yarn 1, which has no workspaces", async () => {
    const expected = withoutPeers(unmarked(FAIR)).filter((line) => !OWN.test(line));
    expect(await listingOf(textOf("yarn-1.lock"))).toEqual(expected);
  });
});

test("a filter on dev leaves what a release needs", async () => {
  const { snapshots } = await read(textOf("pnpm-9.yaml"));
  const [{ positions }] = layoutSequence(snapshots, { where: { dev: false } }).snapshots;
  expect(Object.keys(positions)).toHaveLength(FAIR.filter((line) => !line.includes("(dev)")).length);
  expect(positions).not.toHaveProperty("resolve");
});

test("a project without a name still has a label that can be seen", async () => {
  expect((await read(textOf("pnpm-9.yaml"))).first.nodeAttributes["."].label).toBe("(project)");
});

test("a further version is labelled with its name, and a licence is kept", async () => {
  for (const name of ["package-lock.json", "npm.cdx.json", "npm.cdx.xml", "npm.spdx.json"]) {
    const { first } = await read(textOf(name));
    expect(first.directed).toBe(true);
    expect(first.nodeAttributes["debug@2"]).toEqual({
      label: "debug",
      version: "2.6.9",
      dev: false,
      license: "MIT",
    });
  }
});

describe("npm", () => {
  const lock = (packages) => JSON.stringify({ name: "app", lockfileVersion: 3, packages });

  test("a lock of version 1 hangs what nothing needs on the project", async () => {
    expect(await listingOf(textOf("package-lock-1.json"))).toEqual(
      expect.arrayContaining([
        "fair 1.0.0 -> @sindresorhus/is debug is-odd ms@1 react resolve use-sync-external-store",
        "hasown 2.0.4 (dev) -> function-bind",
      ]),
    );
  });

  test("a workspace is known by its folder where it has no name", async () => {
    expect(await listingOf(textOf("workspace-lock.json"))).toEqual([
      "fair -> tent",
      "pole 1.2.0 -> rope",
      "rope 3.0.0",
      "tent 1.0.0 -> pole",
    ]);
  });

  test("copies of one version are one node, which is for development only if all are", async () => {
    const text = lock({
      "": { dependencies: { a: "1" }, devDependencies: { b: "1" } },
      "node_modules/a": { version: "1", dependencies: { "@s/c": "2", app: "0" } },
      "node_modules/a/node_modules/@s/c": { version: "2" },
      "node_modules/app": { version: "9" },
      "node_modules/b": { version: "1", dev: true, dependencies: { "@s/c": "2" } },
      "node_modules/b/node_modules/@s/c": { version: "2", dev: true },
    });
    expect(await listingOf(text)).toEqual([
      "@s/c 2",
      "a 1 -> @s/c app@9",
      "app -> a b",
      "app@9 9",
      "b 1 (dev) -> @s/c",
    ]);
  });

  test("a package that is missing gets a note, unless it may be", async () => {
    const { notes } = await read(
      lock({ "": { dependencies: { lost: "1" }, peerDependencies: { peer: "1" } } }),
    );
    expect(notes).toMatch(/left out 1 package .* such as lost\./);
  });
});

describe("pnpm and Yarn", () => {
  test("what comes from an address or a folder has its own name and version", async () => {
    const text = `---
lockfileVersion: '9.0'
importers:
  .: {packageManagerDependencies: {}}
---
lockfileVersion: '9.0'
importers:
  .:
    dependencies:
      a: {version: 'https://example.org/a.tgz(b@1.10)'}
      near: {version: 'link:../near'}
packages:
  a@https://example.org/a.tgz: {version: 2.0.0}
snapshots:
  a@https://example.org/a.tgz(b@1.10):
    dependencies: {b: 1.10}
  b@1.10: {}
`;
    expect(await listingOf(text)).toEqual([". -> a near", "a 2.0.0 -> b", "b 1.10", "near"]);
  });

  test("Yarn 2 leaves out npm: in a request, and a resolution replaces one", async () => {
    const entry = (name, range, more = "") =>
      `"${name}@npm:${range}":\n  version: ${range}\n  resolution: "${name}@npm:${range}"\n${more}`;
    const text = `__metadata:\n  version: 6\n${entry("a", "1.0", "  dependencies:\n    b: 1.0\n    c: ^1\n")}${entry("b", "1.0")}${entry("b", "2.0")}${entry("c", "3.0")}`;
    expect(await listingOf(text)).toEqual(["a 1.0 -> b@1 c", "b 2.0", "b@1 1.0", "c 3.0"]);
  });

  test("in Yarn 1 an entry answers several requests, and a workspace may be missing", async () => {
    const text =
      'b@1:\n  version "1.0.0"\n  dependencies:\n    "@s/own" "*"\n    c ">= 1, < 3"\n\nc@^2, "c@>= 1, < 3":\n  version "2.0.0"\n';
    expect(await listingOf(text)).toEqual(["b 1.0.0 -> c", "c 2.0.0"]);
    expect((await read(text)).notes).toMatch(/such as @s\/own/);
  });
});

describe("Cargo", () => {
  const FORGE = lines(`
    anvil 2.0.0 -> iron
    anvil@1 1.2.0
    bellows 1.0.0
    forge 0.1.0 -> anvil gauge stamp tongs
    gauge 0.9.0 (dev) -> iron ruler
    iron 0.3.1
    ruler 1.0.0 (dev)
    shop 0.2.0 -> forge ruler
    stamp 0.1.0-rc.1 -> iron
    tongs 0.4.1 -> anvil@1 bellows stamp`);

  test("its tree and its lock agree, and the tree tells what is for development", async () => {
    expect(await listingOf(textOf("cargo-tree.txt"))).toEqual(FORGE);
    expect(await listingOf(textOf("cargo-tree-ascii.txt"))).toEqual(FORGE);
    expect(await listingOf(textOf("Cargo.lock"))).toEqual(unmarked(FORGE));
    expect((await read(textOf("Cargo.lock"))).first.nodeAttributes.iron).toEqual({ version: "0.3.1" });
  });

  test("the oldest locks have a root, and sources in their requests", async () => {
    const text =
      '[root]\nname = "a"\nversion = "1.0.0"\ndependencies = ["b 2.0.0 (registry+x)"]\n[[package]]\nname = "b"\nversion = "2.0.0"\n';
    expect(await listingOf(text)).toEqual(["a 1.0.0 -> b", "b 2.0.0"]);
  });
});

describe("Python and PHP", () => {
  test("uv: an extra that only development asks for is for development", async () => {
    expect(await listingOf(textOf("uv.lock"))).toEqual(
      lines(`
        bakery 1.0 -> oven sieve taster
        counter
        flour 2.1
        flour@1 1.5
        glaze 0.3 (dev)
        oven 2.0 -> flour flour@1 glaze
        sieve 1.0 -> flour
        taster 7.0 (dev)`),
    );
  });

  test("Poetry: names are normalized, and both ways to mark development are read", async () => {
    const text = textOf("poetry.lock");
    const expected = [
      "dry-yeast 1.0",
      "flour 2.1",
      "flour@1 1.5",
      "oven 2.0 -> dry-yeast flour flour@1",
      "spoon 0.1 (dev)",
      "taster 7.0 (dev) -> dry-yeast spoon",
    ];
    expect(await listingOf(text)).toEqual(expected);
    expect(await listingOf(text.replace(/category = (.*)/g, "groups = [$1]"))).toEqual(expected);
    expect(await listingOf(text.replace(/category = .*/g, ""))).toEqual(unmarked(expected));
  });

  test.each([
    ["*", "flour flour@1"],
    [">=1.5,<2.0", "flour@1"],
    [">1.5", "flour"],
    ["1.5.0", "flour@1"],
    ["==2.*", "flour"],
    ["!=2.1", "flour@1"],
    ["^1.2", "flour@1"],
    ["~2.1", "flour"],
    ["~=2.0", "flour"],
    ["<1 || >=2.1rc1", "flour"],
  ])("Poetry: the range %s leads to %s", async (range, ids) => {
    const text = textOf("poetry.lock").replace('spoon = "*"', `flour = "${range}"`);
    expect((await listingOf(text)).at(-1)).toBe(`taster 7.0 (dev) -> dry-yeast ${ids}`);
  });

  test("Composer: PHP is no package, and a package may stand in for another", async () => {
    const text = textOf("composer.lock");
    const expected = lines(`
      inn/audit 4.0.0 (dev) -> inn/brass inn/ledger
      inn/bell 2.0.0 -> inn/brass
      inn/brass 1.1.0
      inn/desk v1.0.0 -> inn/bell inn/diary
      inn/diary 1.0.0
      inn/ledger 1.0.0 (dev)`);
    expect(await listingOf(text)).toEqual(expected);
    expect(await listingOf(text.replace(/"inn\/(bell|diary)": ".*",/g, ""))).toEqual(expected);
  });
});

describe("Maven and Gradle", () => {
  const short = async (text) => (await listingOf(text)).map((line) => line.replaceAll("org.cart:", ""));
  const CART = lines(`
    bell 1.0
    brake 3.0 -> hub spoke
    cart 1.0 -> bell brake crash wheel
    crash 4.0 (dev) -> dummy wheel
    dummy 1.0 (dev)
    hub 1.1
    spoke 2.0
    wheel 1.0 -> hub spoke`);

  test.each(["maven-verbose.txt", "maven-verbose.dot"])(
    "in %s, what is omitted points to the version that won",
    async (name) => {
      expect(await short(textOf(name))).toEqual(CART);
    },
  );

  test.each(["maven.txt", "maven-dot.txt"])("%s has each artifact once", async (name) => {
    expect(await short(textOf(name))).toEqual(CART.with(1, "brake 3.0").with(3, "crash 4.0 (dev) -> dummy"));
  });

  test("Maven's modules are one graph, a classifier is part of a name, and a second run is a second snapshot", async () => {
    const module = (name, needed) =>
      `digraph "g:${name}:jar:1" {\n\t"g:${name}:jar:1" -> "g:${needed}:compile" ;\n }\n`;
    const text = module("a", "b:jar:1") + module("b", "c:jar:linux:2");
    expect(await listingOf(text)).toEqual(["g:a 1 -> g:b", "g:b 1 -> g:c:linux", "g:c:linux 2"]);
    expect((await read(text + text)).snapshots).toHaveLength(2);
  });

  test("other DOT with colons in its ids keeps them", async () => {
    expect((await read('digraph { "a:b:c:d" -> "a:b:c:e" }')).first.nodes).toEqual(["a:b:c:d", "a:b:c:e"]);
  });

  test("Gradle's configurations are one graph, with the versions that each chose", async () => {
    expect(await short(textOf("gradle.txt"))).toEqual(
      lines(`
        . -> :axle brake crash lost wheel
        :axle -> hub
        brake 3.0 -> hub spoke
        crash 4.0 (dev) -> dummy wheel
        dummy 1.0 (dev)
        hub 1.1
        lost 1.0 (dev)
        spoke 2.1
        spoke@2.0 2.0
        wheel 1.0 -> hub spoke spoke@2.0`),
    );
    expect(await short(textOf("gradle-tree.txt"))).toContain("runtimeClasspath -> brake wheel");
  });

  test("Gradle's constraints are no dependencies, and a module may replace another", async () => {
    const text = String.raw`Root project 'app' - An app

testRuntimeClasspath - Runtime classpath of source set 'test'.
+--- g:bom:1
|    \--- g:unused:{strictly 2} -> 2 (c)
+--- g:a -> 3
\--- g:old:1 -> g:new:2`;
    expect(await listingOf(text)).toEqual(["app -> g:a g:bom g:new", "g:a 3", "g:bom 1", "g:new 2"]);
  });
});

describe("bills of materials and dbt", () => {
  test("CycloneDX: nested components are read, and a reference alone still gives a name", async () => {
    const text = JSON.stringify({
      bomFormat: "CycloneDX",
      components: [
        {
          "bom-ref": "1",
          name: "a",
          purl: "pkg:maven/g/a@1?type=jar",
          components: [{ "bom-ref": "2", name: "b", scope: "excluded" }],
        },
        { "bom-ref": "3", type: "file", name: "/etc/motd" },
      ],
      dependencies: [{ ref: "1", dependsOn: ["2", "pkg:npm/%40s/c@3"] }],
    });
    expect(await listingOf(text)).toEqual(["@s/c 3", "b (dev)", "g:a 1 -> @s/c b"]);
    expect((await read(text)).notes).toMatch(/left out 1 file[^]*no component describes 1 reference/);
  });

  test("SPDX: a package is contained only if nothing needs it, and other relationships get a note", async () => {
    const relationships = [
      "image CONTAINS a",
      "image CONTAINS b",
      "a DEPENDS_ON b",
      "a VARIANT_OF b",
      "b DEPENDS_ON NONE",
    ].map((line) => {
      const [spdxElementId, relationshipType, relatedSpdxElement] = line.split(" ");
      return { spdxElementId, relationshipType, relatedSpdxElement };
    });
    const packages = ["image", "a", "b"].map((name) => ({ SPDXID: name, name, versionInfo: "NOASSERTION" }));
    const text = JSON.stringify({ sbom: { spdxVersion: "SPDX-2.3", packages, relationships } });
    expect(await listingOf(text)).toEqual(["a -> b", "b", "image -> a"]);
    expect((await read(text)).notes).toMatch(/left out 1 relationship .* VARIANT_OF/);
  });

  test("dbt: a model points to what it selects from, and a test is for development", async () => {
    const manifest = JSON.parse(textOf("dbt-manifest.json"));
    manifest.nodes["test.pond.unique.5f"] = {
      name: "unique",
      resource_type: "test",
      depends_on: { nodes: ["model.pond.report"], macros: ["macro.dbt.x"] },
    };
    manifest.nodes["model.pond.report"].checksum = { name: "sha256", checksum: "0123456789abcdef" };
    manifest.sources["source.pond.raw.catch"].source_name = "raw";
    const { first } = await read(JSON.stringify(manifest));
    expect(first.edges).toHaveLength(6);
    expect(first.edges).toContainEqual(["model.pond.stg_catch", "source.pond.raw.catch"]);
    expect(first.nodeAttributes).toMatchObject({
      "model.pond.report": { label: "report", type: "model", dev: false, checksum: "01234567" },
      "source.pond.raw.catch": { label: "raw.catch", type: "source" },
      "test.pond.unique.5f": { dev: true },
    });
  });
});
