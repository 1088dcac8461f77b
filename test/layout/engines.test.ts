import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, onTestFinished, test, vi } from "vitest";
import { launchChromium } from "../browser/chromium.ts";
import { ENGINE_CASES } from "./engine-cases.ts";

/** The standard lets each engine round these in its own way. */
const INEXACT = "exp expm1 log log2 log10 log1p pow cbrt sin cos tan asin acos atan atan2 tanh hypot".split(
  " ",
);

/** By case: its bytes. The code is loaded anew, so that its constants are worked out again too. */
async function drawAll(): Promise<string[]> {
  vi.resetModules();
  const { layoutSequence } = await import("../../src/entries/index.ts");
  return Object.values(ENGINE_CASES).map(([graphs, options]) =>
    JSON.stringify(layoutSequence(graphs, options)),
  );
}

const expected = await drawAll();
const differing = (found: string[]) => Object.keys(ENGINE_CASES).filter((_, i) => found[i] !== expected[i]);

test("the bytes do not depend on how an engine rounds Math's functions", async () => {
  for (const name of INEXACT) {
    const exact = Math[name];
    onTestFinished(() => void (Math[name] = exact));
    // Far more than the last bit, so that the rounding of positions cannot hide it.
    Math[name] = (...values: number[]) => 1.001 * exact(...values);
  }
  expect(differing(await drawAll())).toEqual([]);
});

test("Chromium gives the same bytes as Node", async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("../../src/entries/index.ts", import.meta.url))],
    bundle: true,
    globalName: "simmatch",
    write: false,
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  const found = await page.evaluate<string[]>(
    `${JSON.stringify(Object.values(ENGINE_CASES))}.map((each) => JSON.stringify(simmatch.layoutSequence(...each)))`,
  );
  expect(differing(found)).toEqual([]);
});
