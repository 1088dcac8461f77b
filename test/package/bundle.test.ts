// What an application gets when it bundles the built package.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ENTRIES, linkedProject, manifest, run } from "./project.ts";

const project = linkedProject();

async function bundle(contents: string, options = {}) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "error",
    ...options,
  });
  const [{ inputs, imports }] = Object.values(metafile!.outputs);
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const packages = used.flatMap((path) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  return {
    text: outputFiles![0].text,
    packages: [...new Set(packages)].sort(),
    imports: imports.map(({ path }) => path),
  };
}

test("the main entry is under 82 kB gzipped, with no libraries but those of the refiners", async () => {
  const { text, packages } = await bundle('export * from "simmatch"');
  expect(gzipSync(text).length).toBeLessThan(82_000);
  expect(packages.filter((name) => !/^(d3-|graphology-)/.test(name))).toEqual(["simmatch"]);
});

test.each([
  ["simmatch/matching", "upperBound"],
  ["simmatch/io", "graphml"],
  ["simmatch/svg", "viewBox"],
  ["simmatch/worker", "postMessage"],
])("the main entry holds nothing of %s", async (entry, sign) => {
  const textOf = async (name) => (await bundle(`export * from "${name}"`, { external: ["highs"] })).text;
  expect([(await textOf(entry)).includes(sign), (await textOf("simmatch")).includes(sign)]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ["simmatch", ["d3-force", "graphology-layout-forceatlas2/iterate.js"]],
  ["simmatch/d3", ["d3-force"]],
  ["simmatch/graphology", ["graphology-layout-forceatlas2/iterate.js"]],
  ["simmatch/svg", ["@svgdotjs/svg.js"]],
])("%s imports its host libraries, and has no copy of them", async (entry, hosts) => {
  const external = Object.keys(manifest.peerDependencies);
  const { text, imports } = await bundle(`import * as all from "${entry}"; console.log(all)`, { external });
  expect(imports).toEqual(expect.arrayContaining(hosts));
  // A phrase from each library's own code.
  expect(text.match(/velocityDecay|not a valid graphology instance|data-svgjs/)?.[0]).toBeUndefined();
});

test("a bare import leaves nothing in a bundle, except the svg.js plugin's", async () => {
  for (const entry of ENTRIES) {
    const { text } = await bundle(`import "${entry}"`, { external: ["@svgdotjs/svg.js"] });
    if (entry === "simmatch/svg") expect(text).toMatch(/\bsimmatch\(/);
    else expect(text, entry).toBe("");
  }
});

test("every entry point imports in Node with no DOM, adds no global, and leaves nothing running", async () => {
  const program = `
    await import("@svgdotjs/svg.js"); // It sets a global of its own.
    const before = new Set(Reflect.ownKeys(globalThis));
    for (const entry of ${JSON.stringify(ENTRIES)}) await import(entry);
    const globals = Reflect.ownKeys(globalThis).filter((name) => !before.has(name)).map(String);
    const running = process.getActiveResourcesInfo().filter((name) => /Timeout|Immediate|MessagePort/.test(name));
    console.log(JSON.stringify([...globals, ...running]));`;
  expect(await run(project, process.execPath, "--input-type=module", "--eval", program)).toBe("[]\n");
});
