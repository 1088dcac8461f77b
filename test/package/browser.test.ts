// The built package in Chromium, as each kind of project would bring it there.
import { copyFileSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "@playwright/test";
import * as esbuild from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import * as vite from "vite";
import { layoutSequence } from "../../src/entries/index.ts";
import { launchChromium } from "../browser/chromium.ts";
import { meshEdges, unfolding } from "../plugins/graphs.ts";
import { fixture } from "../io/helpers.ts";
import { ENTRIES, linkedProject, WORKBOOK, writeFiles } from "./project.ts";
import { serveFolder } from "./server.ts";

const STRICT = "script-src 'self'; worker-src 'self'";
const project = linkedProject();
const built = (name: string) => join(project, "node_modules/simmatch/dist", name);
const html = (tag: string) => `<!doctype html><link rel="icon" href="data:,"><body>${tag}</body>`;

/** `window.draw` lays a mesh out in a worker. It reports what a test cannot see from outside. */
const DRAW = `
  window.draw = async (options) => {
    const progress = [];
    const onProgress = ({ done }) => progress.push(done);
    const layout = await layoutInWorker([{ edges: ${JSON.stringify(meshEdges(8))} }], { onProgress, ...options });
    return { progress, positions: layout.snapshots[0].positions };
  };`;

let browser: Browser;
beforeAll(async () => {
  writeFiles(project, {
    "index.html": html('<script type="module" src="./app.js"></script>'),
    "app.js": `import { layoutInWorker } from "simmatch/worker";${DRAW}`,
  });
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function open(url: string) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const [workers, errors]: string[][] = [[], []];
  page.on("worker", (worker) => workers.push(worker.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  const draw = (options?) => page.evaluate((options) => (window as any).draw(options), options);
  /** Draws, and returns the address of the worker that did it. */
  async function drawnBy(options?) {
    const { progress, positions } = await draw(options);
    expect(unfolding(8, positions)).toBeGreaterThan(0.8);
    expect(progress.at(-1)).toBe(1);
    await vi.waitFor(() => expect(page.workers()).toEqual([]), 20_000);
    return workers.at(-1);
  }
  return { page, workers, errors, draw, drawnBy };
}

describe("Vite needs no setting", () => {
  const config = { root: project, configFile: false, logLevel: "error" } as const;

  test("in development, with the package pre-bundled", async () => {
    const server = await vite.createServer({
      ...config,
      server: { host: "127.0.0.1", port: 0, watch: null },
    });
    onTestFinished(() => server.close());
    const { page, drawnBy, errors } = await open((await server.listen()).resolvedUrls!.local[0]);
    expect(await drawnBy({ refiner: "forceatlas2" })).toMatch(/^http.*simmatch-worker/);
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    expect(loaded.join()).toContain(".vite/deps/simmatch_worker.js");
    expect(errors).toEqual([]);
  });

  test("in a build, under a policy that refuses blobs and WebAssembly", async () => {
    await vite.build({ ...config, build: { outDir: "vite" } });
    const { page, drawnBy } = await open(await serveFolder(join(project, "vite"), STRICT));
    expect(await drawnBy()).toMatch(/^http.*simmatch-worker/);
    // Only a script of the page's own is held to its policy, so the probe is one.
    writeFiles(project, {
      "vite/probe.js":
        "window.probe = WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)).catch(String)",
    });
    await page.addScriptTag({ url: "probe.js" });
    expect(await page.evaluate(() => (window as any).probe)).toMatch(/CompileError/);
  });
});

describe("esbuild", () => {
  async function bundle(name: string, format: "esm" | "iife") {
    const outdir = join(project, name);
    await esbuild.build({
      entryPoints: [join(project, "app.js")],
      bundle: true,
      format,
      outdir,
      logLevel: "error",
    });
    writeFiles(outdir, {
      "index.html": html(`<script ${format === "esm" ? 'type="module"' : ""} src="app.js"></script>`),
    });
    return outdir;
  }

  test.each(["esm", "iife"] as const)("needs no setting for %s", async (format) => {
    const { drawnBy } = await open(await serveFolder(await bundle(format, format)));
    expect(await drawnBy({ refiner: "d3" })).toMatch(/^blob:/);
  });

  test("under a strict policy it says which file to serve, and works with it", async () => {
    const folder = await bundle("strict", "esm");
    const { draw, drawnBy } = await open(await serveFolder(folder, STRICT));
    await expect(draw()).rejects.toThrow("serve simmatch/dist/simmatch-worker.js");
    await expect(draw({ workerUrl: "layout.js" })).rejects.toThrow("workerUrl is layout.js");
    copyFileSync(built("simmatch-worker.js"), join(folder, "layout.js"));
    expect(await drawnBy({ workerUrl: "layout.js" })).toMatch(/layout.js$/);
    copyFileSync(built("simmatch-worker.js"), join(folder, "simmatch-worker.js"));
    expect(await drawnBy()).toMatch(/simmatch-worker.js$/);
    writeFiles(folder, { "old.js": 'postMessage({ type: "ready", protocol: 0 })' });
    await expect(draw({ workerUrl: "old.js" })).rejects.toThrow("not from this release");
  });

  test("every entry point can be imported in a worker", async () => {
    const contents = `${ENTRIES.map((entry, i) => `import * as entry${i} from "${entry}";`).join("")}
      postMessage([${ENTRIES.map((_, i) => `Object.keys(entry${i}).length`)}]);`;
    const outfile = join(project, "all/worker.js");
    await esbuild.build({ stdin: { contents, resolveDir: project }, bundle: true, format: "esm", outfile });
    writeFiles(project, { "all/index.html": html("") });
    const { page } = await open(await serveFolder(join(project, "all"), STRICT));
    const counts = await page.evaluate(
      () =>
        new Promise<number[]>((resolve, reject) => {
          const worker = new Worker("worker.js", { type: "module" });
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
        }),
    );
    expect(counts.filter((count) => count > 0)).toHaveLength(ENTRIES.length);
  });
});

describe("one script tag", () => {
  const folder = join(project, "tag");
  const script = `const { layoutInWorker } = simmatch;${DRAW}`;
  beforeAll(() => {
    writeFiles(folder, {
      "index.html": html('<script src="simmatch.min.js"></script><script src="app.js"></script>'),
      "app.js": script,
      "simmatch.min.js": readFileSync(built("simmatch.min.js"), "utf8"),
    });
  });

  test("a file opened from disk reads a table, lays it out in a worker, and plays it", async () => {
    const { page, drawnBy, errors } = await open(pathToFileURL(join(folder, "index.html")).href);
    expect(await drawnBy()).toMatch(/^blob:/);
    await page.evaluate(async () => {
      const { readSequence, layoutSequence, createPlayer } = (window as any).simmatch;
      const data = "source,target,year\na,b,2001\nb,c,2001\nc,d,2002";
      const { snapshots } = await readSequence([{ name: "edges.csv", data }]);
      document.body.style.height = "400px";
      createPlayer(document.body, layoutSequence(snapshots));
    });
    await page.locator("circle[data-id=c]").waitFor();
    expect(await page.locator("body").innerText()).not.toMatch(/[ÂÃâ]/);
    expect(errors).toEqual([]);
  });

  test.each([
    { page: "an isolated page", isIsolated: true, hasHelpers: availableParallelism() > 1 },
    { page: "a page that is not isolated", isIsolated: false, hasHelpers: false },
    {
      page: "an isolated page that refuses blobs",
      isIsolated: true,
      policy: "script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'",
      hasHelpers: false,
    },
  ])("on $page, a large graph gets the same positions, with helpers: $hasHelpers", async (kind) => {
    const graphs = [{ edges: meshEdges(120) }, { edges: meshEdges(121) }];
    const { page, workers } = await open(await serveFolder(folder, kind.policy, kind.isIsolated));
    const positions = await page.evaluate(async (text) => {
      const layout = await (window as any).simmatch.layoutInWorker(JSON.parse(text));
      return JSON.stringify(layout.snapshots[1].positions);
    }, JSON.stringify(graphs));
    expect(positions === JSON.stringify(layoutSequence(graphs).snapshots[1].positions)).toBe(true);
    expect(workers.some((url) => url.startsWith("blob:"))).toBe(kind.hasHelpers);
    await vi.waitFor(() => expect(page.workers()).toEqual([]), 20_000);
  });

  test("it reads a workbook, and registers with a Cytoscape that came first", async () => {
    copyFileSync(join(project, "node_modules/cytoscape/dist/cytoscape.min.js"), join(folder, "cytoscape.js"));
    writeFiles(folder, {
      "both.html": html('<script src="cytoscape.js"></script><script src="simmatch.min.js"></script>'),
    });
    const { page } = await open(`${await serveFolder(folder, STRICT)}both.html`);
    const found = await page.evaluate(
      async (bytes) => {
        const { cytoscape, simmatch } = window as any;
        const { snapshots } = await simmatch.readSequence([
          { name: "mail.xlsx", data: Uint8Array.from(bytes) },
        ]);
        const container = document.body.appendChild(document.createElement("div"));
        const label = "a label that is far wider than its node";
        const cy = cytoscape({
          container,
          elements: [..."abcdefgh"].flatMap((id) => [
            { data: { id } },
            { data: { source: "a", target: id } },
          ]),
          style: [{ selector: "node", style: { label } }],
        });
        const overlaps = (nodeDimensionsIncludeLabels: boolean) => {
          cy.layout({ name: "simmatch", edgeLength: 60, nodeDimensionsIncludeLabels }).run();
          const boxes = cy.nodes().map((node) => node.boundingBox());
          const meet = (a, b) => Math.min(a.x2 - b.x1, b.x2 - a.x1, a.y2 - b.y1, b.y2 - a.y1) > 0.5;
          return boxes.some((a, i) => boxes.slice(0, i).some((b) => meet(a, b)));
        };
        return [snapshots.length, overlaps(false), overlaps(true)];
      },
      [...readFileSync(WORKBOOK)],
    );
    expect(found).toEqual([2, true, false]);
  });

  test("it reads the locks that are YAML and TOML", async () => {
    const { page } = await open(await serveFolder(folder, STRICT));
    const edges = await page.evaluate(
      async (texts) => {
        const files = texts.map((data, t) => ({ name: `${t}`, data }));
        return (await (window as any).simmatch.readSequence(files)).snapshots.map(
          ({ edges }) => edges.length,
        );
      },
      ["pnpm-9.yaml", "Cargo.lock"].map((name) => fixture(`packages/${name}`).data.toString()),
    );
    expect(edges).toEqual([22, 13]);
  });

  test("under a strict policy the script is its own worker", async () => {
    const { drawnBy } = await open(await serveFolder(folder, STRICT));
    expect(await drawnBy()).toMatch(/simmatch.min.js$/);
  });

  test("from another origin, as from a CDN, it still has a worker", async () => {
    const tags = `<script src="${await serveFolder(folder)}simmatch.min.js"></script><script>${script}</script>`;
    writeFiles(project, { "cdn/index.html": html(tags) });
    const { drawnBy } = await open(await serveFolder(join(project, "cdn")));
    expect(await drawnBy()).toMatch(/^blob:/);
  });
});
