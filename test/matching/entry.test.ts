// The built entry point `simmatch/matching`.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const runModule = (code: string) =>
  execFileSync(process.execPath, ["--input-type=module"], { cwd: root, input: code, encoding: "utf8" });

test("it bundles for browsers with no warning, and without HiGHS", async () => {
  const { warnings, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ["dist/matching.js"],
    platform: "browser",
    format: "esm",
    bundle: true,
    write: false,
    metafile: true,
  });
  expect(warnings).toEqual([]);
  expect(Object.keys(metafile.inputs).filter((file) => !file.startsWith("dist/"))).toEqual([]);
});

test("the manual's examples print what their comments say", () => {
  const manual = readFileSync(`${root}/docs/matching.md`, "utf8");
  const examples = [...manual.matchAll(/```js\n([^`]*"simmatch\/matching"[^`]*)```/g)]
    .map((match) => match[1])
    .filter((code) => code.includes("console.log"));
  expect(examples.length).toBe(2);
  for (const code of examples) {
    const expected = [...code.matchAll(/; \/\/ ([^:\n]+)/g)].map((match) => JSON.parse(match[1]));
    const printed = runModule(`console.log = (value) => console.info(JSON.stringify(value));\n${code}`);
    expect(
      printed
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual(expected);
  }
});
