// Runs the examples of the README and the manual against the built package.
//
// - A `js` or `ts` block runs in Node. One with no import goes on from the block before it.
// - It runs in Chromium, in an empty page, if it is marked `js browser`, or uses `document` or svg.js.
// - One marked `js fragment`, or with one of Vite's `?url` imports, is only compiled, which checks its syntax and
//   the names that it imports.
// - A `tsx` block defines the React component `Network`, which is given a graph in Chromium.
// - An `html` block is opened from disk.
// - Every `js` and `ts` block must compile as strict TypeScript.
// - Examples may read mail.csv, a table of edges with a time column.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "@playwright/test";
import { build } from "esbuild";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../browser/chromium.ts";
import { compile, errorsIn } from "./compile.ts";
import { linkedProject, ROOT, run, writeFiles } from "./project.ts";
import { serveFolder } from "./server.ts";

const project = linkedProject();
const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

/** The page is marked as drawn once simmatch has set the link's length. force-graph's own forces make it longer. */
const MOUNT = `
  import { createRoot } from "react-dom/client";
  const nodes = [{ id: "a" }, { id: "b" }];
  const root = document.body.appendChild(document.createElement("div"));
  createRoot(root).render(<Network data={{ nodes, links: [{ source: "a", target: "b" }] }} />);
  let frames = 0;
  setInterval(() => {
    const [a, b] = nodes;
    frames = Math.abs(Math.hypot(a.x - b.x, a.y - b.y) - 30) < 0.2 ? frames + 1 : 0;
    if (frames > 10) document.body.append(document.createElement("circle"));
  }, 20);`;

function examplesOf(page: string) {
  const text = readFileSync(join(ROOT, page), "utf8");
  let before = "";
  const blocks = text.matchAll(/^( *)```(js|javascript|tsx?|typescript|html)\b *(.*)\n([^]*?)^\1```/gm);
  return Array.from(blocks, ({ 2: language, 3: mark, 4: own, index }) => {
    const place = `${page}:${text.slice(0, index).split("\n").length}`;
    if (language === "html") return { place, kind: "html", code: own };
    if (mark === "fragment" || own.includes('?url"')) return { place, kind: "fragment", code: own };
    if (language === "tsx") return { place, kind: "react", code: own };
    const code = (before = /^\s*import /m.test(own) ? own : before + own);
    const needsPage = mark === "browser" || /\bdocument\.|"@svgdotjs\//.test(code);
    return { place, kind: needsPage ? "browser" : "node", code };
  });
}

const examples = pages
  .filter((page) => page.endsWith(".md") && existsSync(join(ROOT, page)))
  .flatMap(examplesOf);

let browser: Browser;
beforeAll(async () => {
  writeFiles(project, { "mail.csv": "source,target,time\na,b,2001-01-05\nb,c,2001-01-20\na,c,2001-02-11\n" });
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** A page passes if it logs no error and draws something. */
async function visit(url: string, sign = "circle, canvas") {
  const page = await browser.newPage();
  const failed = new Promise((_, reject) => {
    page.on("pageerror", reject);
    page.on("console", (message) => message.type() === "error" && reject(new Error(message.text())));
  });
  const drawn = page.goto(url).then(() => page.locator(sign).first().waitFor({ state: "attached" }));
  await Promise.race([failed, drawn]).finally(() => page.close());
}

test("the manual has examples for Node, for a bundled page, and for a script tag", () => {
  expect(examples.map(({ kind }) => kind)).toEqual(expect.arrayContaining(["node", "browser", "html"]));
});

test.each([
  ["Node", ["node"], { types: ["node"] }],
  [
    "a bundler",
    ["browser", "fragment", "react"],
    { jsx: ts.JsxEmit.ReactJSX, types: ["vite/client"], module: ts.ModuleKind.Preserve },
  ],
])("the examples for %s compile as strict TypeScript", (_name, kinds, options) => {
  const sources = examples.filter(({ kind }) => kinds.includes(kind));
  const files = Object.fromEntries(
    sources.map(({ place, code }) => [`${place.replace(/\W/g, "-")}.tsx`, code]),
  );
  const program = compile(project, files, options);
  expect(errorsIn(program, (name) => !name.includes("node_modules"))).toEqual([]);
});

test.each(examples)("the example at $place works ($kind)", async ({ place, kind, code }) => {
  const name = place.replace(/\W/g, "-");
  const page = (body: string) =>
    writeFiles(project, { [`${name}.html`]: `<!doctype html><link rel="icon" href="data:,"><body>${body}` });
  if (kind === "html") {
    page(code);
    return visit(pathToFileURL(join(project, `${name}.html`)).href);
  }
  const isPage = kind === "browser" || kind === "react";
  await build({
    jsx: "automatic",
    stdin: {
      contents: kind === "react" ? code + MOUNT : code,
      loader: "tsx",
      resolveDir: project,
      sourcefile: place,
    },
    outfile: join(project, `${name}.js`),
    bundle: kind !== "node",
    platform: isPage ? "browser" : "node",
    external: kind === "fragment" ? ["*?url"] : undefined,
    format: "esm",
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    logLevel: "silent",
  });
  if (kind === "node") await run(project, process.execPath, `${name}.js`);
  if (!isPage) return;
  page(`<script type="module" src="${name}.js"></script>`);
  await visit(`${await serveFolder(project)}${name}.html`, kind === "react" ? "circle" : undefined);
});
