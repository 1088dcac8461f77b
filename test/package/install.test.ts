// The package as npm delivers it.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import {
  ENTRIES,
  install,
  linkPackages,
  pack,
  ROOT,
  run,
  temporaryFolder,
  WORKBOOK,
  writeFiles,
} from "./project.ts";

const folder = temporaryFolder();
let tarball: string;
const tool = (name: string) => join(ROOT, "node_modules/.bin", name);

/** One real call through each entry point. It must also end by itself, with a supervisor left running. */
const PROGRAM = `
  import cytoscape from "cytoscape";
  import { forceSimulation } from "d3-force";
  import Graph from "graphology";
  import { layoutSequence } from "simmatch";
  import simmatch from "simmatch/cytoscape";
  import { forceSimmatch } from "simmatch/d3";
  import { diffGraphs } from "simmatch/diff";
  import layout from "simmatch/graphology";
  import { readSequence } from "simmatch/io";
  import { simMatch } from "simmatch/matching";
  import { panelsSvg } from "simmatch/svg";
  import Supervisor, { layoutInWorker } from "simmatch/worker";

  const length = ({ a, b }) => Math.round(Math.hypot(a.x - b.x, a.y - b.y));
  const { snapshots } = await readSequence([{ name: "edges.csv", data: "source,target\\na,b" }]);
  const drawn = layoutSequence(snapshots, { refiner: "forceatlas2" });
  const [a, b] = [{ id: "a" }, { id: "b" }];
  forceSimulation([a, b]).stop().force("link", forceSimmatch([{ source: "a", target: "b" }])).tick(100);
  const graph = new Graph();
  graph.mergeEdge("a", "b");
  await new Promise((onConverged) => new Supervisor(graph, { onConverged }).start());
  cytoscape.use(simmatch);
  const elements = [{ data: { id: "a" } }, { data: { id: "b" } }, { data: { source: "a", target: "b" } }];
  const cy = cytoscape({ elements, layout: { name: "simmatch", edgeLength: 30, avoidOverlap: false } });
  console.log(JSON.stringify({
    "simmatch": length(drawn.snapshots[0].positions),
    "simmatch/cytoscape": length({ a: cy.$id("a").position(), b: cy.$id("b").position() }),
    "simmatch/d3": length({ a, b }),
    "simmatch/diff": diffGraphs({ edges: [] }, snapshots[0]).nodes.added,
    "simmatch/graphology": length(layout(graph)),
    "simmatch/io": snapshots[0].edges,
    "simmatch/matching": (await simMatch(snapshots[0], snapshots[0], { method: "ilp" })).shared,
    "simmatch/svg": panelsSvg(drawn).includes('data-id="b"'),
    "simmatch/worker": length((await layoutInWorker(snapshots, { refiner: "d3" })).snapshots[0].positions),
  }));`;

async function installAndUse(name: string, source: string, allowScripts = {}) {
  const project = join(folder, name);
  writeFiles(project, {
    "package.json": JSON.stringify({ type: "module", allowScripts }),
    "program.js": PROGRAM,
    "edges.csv": "source,target,year\na,b,2001\nb,c,2002\n",
  });
  await install(project, source);
  linkPackages(project, ["cytoscape", "graphology"]);

  const results = JSON.parse(await run(project, process.execPath, "program.js"));
  expect(Object.keys(results).sort()).toEqual(ENTRIES.toSorted());
  const about30 = expect.closeTo(30, -1);
  expect(Object.values(results)).toEqual([
    about30,
    about30,
    about30,
    ["a", "b"],
    about30,
    [["a", "b"]],
    1,
    true,
    about30,
  ]);

  const simmatch = (...args: string[]) =>
    run(project, join(project, "node_modules/.bin/simmatch"), "layout", "edges.csv", ...args);
  const { snapshots } = JSON.parse(await simmatch("--refiner", "d3"));
  expect(snapshots.map(({ label }) => label)).toEqual(["2001", "2002"]);
  await Promise.all([simmatch("-o", "out.html"), simmatch("-o", "out.png")]);
  expect(readFileSync(join(project, "out.html"), "utf8")).toContain("simmatch-stage");
  expect(readFileSync(join(project, "out.png"), "latin1")).toMatch(/^.PNG/);
  const book = await run(project, join(project, "node_modules/.bin/simmatch"), "layout", WORKBOOK);
  expect(JSON.parse(book).snapshots).toHaveLength(2);
  const installed = readdirSync(join(project, "node_modules/simmatch"));
  expect(installed.filter((name) => name !== "README.md").sort()).toEqual([
    "LICENSE",
    "demo",
    "dist",
    "docs",
    "package.json",
  ]);
}

beforeAll(async () => void (tarball = await pack(folder)));

test("the tarball installs into an empty folder, where the command and every entry point run", async () => {
  await installAndUse("from-tarball", tarball);
});

test("the links of the tarball's README and manual lead to files in it", async () => {
  await run(folder, "tar", "-xzf", tarball);
  const root = join(folder, "package");
  const pages = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".md"),
  );
  const links = pages.flatMap((page) =>
    Array.from(readFileSync(join(root, page), "utf8").matchAll(/\]\((?!https?:|#)([^)#\s]+)/g), ([, path]) =>
      join(dirname(page), path),
    ),
  );
  expect(links).toContain(join("docs", "plugins.md"));
  expect(links.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});

test("a git URL builds the package, and does the same as the tarball", { timeout: 600_000 }, async () => {
  const repository = join(folder, "repository");
  mkdirSync(repository);
  const git = (...args: string[]) => run(repository, "git", ...args);
  await git("init", "--quiet");
  // The working tree's own .gitignore leaves out what is built, whether or not the tree is a repository.
  const files = await git("--work-tree", ROOT, "ls-files", "-z", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter(Boolean)) cpSync(join(ROOT, file), join(repository, file));
  expect(existsSync(join(repository, "dist"))).toBe(false);
  await git("add", "--all");
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  await git(...author, "commit", "--quiet", "--no-verify", "--message", "The working tree");
  const url = `git+${pathToFileURL(repository)}`;
  // Building is a script, which npm asks a project to approve.
  await installAndUse("from-git", url, { [url]: true });
});

test("publint finds nothing", async () => {
  expect(await run(folder, tool("publint"), "run", tarball, "--strict", "--level", "warning")).toContain(
    "All good",
  );
});

test("attw finds types for every entry point", async () => {
  const { analysis } = JSON.parse(
    await run(folder, tool("attw"), tarball, "--profile", "esm-only", "--format", "json"),
  );
  for (const entry of ENTRIES) {
    const { resolutions } = analysis.entrypoints[entry.replace("simmatch", ".")];
    for (const kind of ["node16-esm", "bundler"])
      expect(resolutions[kind].resolution.fileName).toMatch(/\.d\.ts$/);
  }
});
