// The tarball in a light install: the command, and demo/examples as Vite and webpack build them.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Browser, Page } from "@playwright/test";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";
import { launchChromium } from "../browser/chromium.ts";
import { distance, movement } from "../plugins/graphs.ts";
import {
  ENTRIES,
  install,
  linkPackages,
  manifest,
  pack,
  run,
  temporaryFolder,
  WORKBOOK,
  writeFiles,
} from "./project.ts";
import { serveFolder } from "./server.ts";

const project = temporaryFolder();
const source = join(project, "source");
const PAGES = ["cytoscape", "d3", "force-graph", "sigma"];

/** A page with every entry point. It reports what becomes of work that needs a missing package. */
const EVERYTHING = `
  ${ENTRIES.map((entry, i) => `import * as entry${i} from "${entry}";`).join("")}
  const simmatch = { ${ENTRIES.map((_, i) => `...entry${i}`)} };
  window.report = async (workbook) => {
    const { snapshots } = await simmatch.readSequence([{ name: "a.csv", data: "source,target\\na,b" }]);
    return [
      Object.keys((await simmatch.layoutInWorker(snapshots)).snapshots[0].positions),
      await simmatch.readSequence([{ name: "a.xlsx", data: Uint8Array.from(workbook) }]).catch(String),
      await simmatch.simMatch(...simmatch.trapInstance(), { method: "ilp", steps: 0 }).catch(String),
    ];
  };`;

const BUNDLERS: Record<string, (names: string[], outDir: string) => Promise<unknown>> = {
  Vite(names, outDir) {
    const input = names.map((name) => join(source, `${name}.html`));
    return build({
      root: source,
      configFile: false,
      logLevel: "error",
      build: { outDir, rolldownOptions: { input } },
    });
  },
  async webpack(names, outDir) {
    cpSync(source, outDir, { recursive: true });
    const stats = await promisify<webpack.Configuration, webpack.Stats | undefined>(webpack)({
      mode: "production",
      context: source,
      entry: Object.fromEntries(names.map((name) => [name, `./${name}.js`])),
      output: { path: outDir },
      // Minifying takes longer than all the rest.
      optimization: { minimize: false },
      performance: false,
    });
    const { errors, warnings } = stats!.toJson({ all: false, errors: true, warnings: true });
    expect(errors).toEqual([]);
    expect(warnings!.filter(({ message }) => !message.includes("read-excel-file"))).toEqual([]);
  },
};

let browser: Browser;
beforeAll(async () => {
  writeFiles(project, { "package.json": '{"type": "module"}' });
  await install(project, "--omit=optional", await pack(project));
  linkPackages(project, ["cytoscape", "d3-drag", "d3-selection", "force-graph", "graphology", "sigma"]);
  cpSync(join(project, "node_modules/simmatch/demo/examples"), source, { recursive: true });
  writeFiles(source, {
    "everything.html":
      '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./everything.js"></script>',
    "everything.js": EVERYTHING,
  });
  browser = await launchChromium();
});
afterAll(() => browser.close());

describe("with --omit=optional", () => {
  const simmatch = (...args: string[]) => run(project, join(project, "node_modules/.bin/simmatch"), ...args);
  beforeAll(() => {
    writeFiles(project, { "edges.csv": "source,target,year\na,b,2001\nb,c,2002\n" });
    cpSync(WORKBOOK, join(project, "book.xlsx"));
  });

  test("the large packages are left out, and the command still draws", async () => {
    const isThere = (name: string) => existsSync(join(project, "node_modules", name));
    expect(Object.keys(manifest.optionalDependencies).filter(isThere)).toEqual([]);
    await Promise.all(["out.svg", "out.html"].map((name) => simmatch("layout", "edges.csv", "-o", name)));
    expect(readFileSync(join(project, "out.svg"), "utf8")).toContain('data-id="c"');
    await simmatch("generate", "trap", "-o", "trap.json");
    expect(JSON.parse(await simmatch("match", "trap.json", "--format", "json")).shared).toBeGreaterThan(0);
  });

  test.each([
    ["layout edges.csv -o out.png", "@resvg/resvg-js"],
    ["layout edges.csv -o out.gif", "@resvg/resvg-js"],
    ["layout book.xlsx", "read-excel-file"],
    ["match trap.json --method ilp --steps 0", "highs"],
  ])("simmatch %s names the package that it needs", async (line, name) => {
    await expect(simmatch(...line.split(" "))).rejects.toThrow(`npm install ${name}`);
  });
});

test("every example is tested", () => {
  const pages = readdirSync(join(project, "node_modules/simmatch/demo/examples")).filter((name) =>
    name.endsWith(".html"),
  );
  expect(pages.sort()).toEqual(PAGES.map((name) => `${name}.html`));
});

async function openIn(outDir: string, name: string) {
  const page = await browser.newPage({ viewport: { width: 900, height: 700 } });
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto((await serveFolder(outDir)) + name);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  return page;
}

const eventually = <T>(check: () => Promise<T>) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

/** The pixels of the drawing that are blue, and those that are orange. */
async function colouredPixels(page: Page) {
  const png = (await page.locator("main").screenshot()).toString("base64");
  return page.evaluate(async (png) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const [blue, orange]: number[][] = [[], []];
    for (let i = 0; i < data.length; i += 4) {
      if (Math.abs(data[i] - data[i + 2]) > 100) (data[i] > data[i + 2] ? orange : blue).push(i);
    }
    return { blue, orange };
  }, png);
}

describe.each(Object.keys(BUNDLERS))("built with %s", (bundler) => {
  const outDir = join(project, bundler);
  const open = (name: string) => openIn(outDir, name);
  beforeAll(() => BUNDLERS[bundler]([...PAGES, "everything"], outDir).then(() => {}));

  test("every entry point works, under a strict policy, and a missing package is named", async () => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(`${await serveFolder(outDir, "script-src 'self'; worker-src 'self'")}everything.html`);
    expect(
      await page.evaluate((bytes) => (window as any).report(bytes), [...readFileSync(WORKBOOK)]),
    ).toEqual([
      ["a", "b"],
      expect.stringContaining("npm install read-excel-file"),
      expect.stringContaining("pass it as the option highs"),
    ]);
  });

  test.each(["sigma", "force-graph", "cytoscape"])(
    "%s draws the graph; new nodes find room, and most others stay",
    async (name) => {
      const page = await open(`${name}.html`);
      const before = await eventually(async () => {
        const { blue, orange } = await colouredPixels(page);
        expect([blue.length > 3000, orange.length]).toEqual([true, 0]);
        expect(page.workers()).toHaveLength(name === "sigma" ? 1 : 0);
        return new Set(blue);
      });
      await page.getByRole("button").click();
      await eventually(async () => {
        const { blue, orange } = await colouredPixels(page);
        expect(orange.filter((pixel) => !before.has(pixel)).length).toBeGreaterThan(250);
        expect(blue.filter((pixel) => before.has(pixel)).length).toBeGreaterThan(0.6 * before.size);
      });
    },
  );

  test("d3 unfolds the mesh, keeps it through new data, and lets a node be dragged", async () => {
    const page = await open("d3.html");
    const circles = page.locator("circle[cx]");
    const places = (): Promise<any> =>
      circles.evaluateAll((all: SVGCircleElement[]) =>
        all.map(({ cx, cy }) => ({ x: cx.baseVal.value, y: cy.baseVal.value })),
      );
    await circles.first().waitFor();
    const before = await places();
    expect(Math.min(distance(before[0], before[239]), distance(before[19], before[220]))).toBeGreaterThan(
      500,
    );

    await page.getByRole("button").click();
    const after = await eventually(async () => {
      const now = await places();
      expect(distance(now[9], now[10])).toBeGreaterThan(1.3 * distance(before[9], before[10]));
      return now;
    });
    expect(await page.locator("line").count()).toBe(19 * 12 + 20 * 11 - 3);
    expect(movement(before, after)).toBeLessThan(10);

    const box = (await circles.nth(190).boundingBox())!;
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 120, y, { steps: 3 });
    await eventually(async () => expect((await places())[190].x - after[190].x).toBeGreaterThan(90));
    await page.mouse.up();
    await eventually(async () => expect(distance((await places())[190], after[190])).toBeLessThan(10));
  });
});
