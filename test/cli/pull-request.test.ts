// The manual's commands for a pull request, run on a lock file in a repository.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readSvg, textsOf } from "../view/svg.ts";
import { scratchRepository } from "./repository.ts";
import { CLI } from "./run.ts";

const DOCS = readFileSync(new URL("../../docs/diff.md", import.meta.url), "utf8");
const LOCK = "package-lock.json";

const needing = (...names: string[]) => Object.fromEntries(names.map((name) => [name, "*"]));
const lock = (project: object, packages: object) => ({
  name: "shop",
  lockfileVersion: 3,
  packages: {
    "": { name: "shop", version: "1.0.0", ...project },
    ...Object.fromEntries(Object.entries(packages).map(([name, own]) => [`node_modules/${name}`, own])),
  },
});
const server = { version: "5.0.0", dependencies: needing("debug") };
const OLD = lock(
  { dependencies: needing("server", "left-pad") },
  { server, debug: { version: "2.0.0" }, "left-pad": { version: "1.3.0" } },
);
const NEW = lock(
  { dependencies: needing("server"), devDependencies: needing("prettier") },
  {
    server,
    debug: { version: "4.3.4", dependencies: needing("ms") },
    ms: { version: "2.1.3" },
    prettier: { version: "3.3.0", dev: true },
  },
);

test("the report starts as the manual shows it", () => {
  const { commit, put, simmatch } = scratchRepository();
  commit(LOCK, OLD);
  put(LOCK, NEW);
  const [, shown] = DOCS.match(/\$ simmatch diff --git package-lock.json\n([^`]+)```/)!;
  expect(simmatch(`diff --git ${LOCK}`).stdout.slice(0, shown.length)).toBe(shown);
});

test("the workflow comments, also on the request that adds the file, and the gate fails on a new package alone", () => {
  const { root, cwd, env, git, commit } = scratchRepository();
  const [comment, gate] = Array.from(DOCS.matchAll(/run: \|\n([^`]+)```/g), ([, script]) => script);
  writeFileSync(join(root, "npx"), `#!/bin/sh\nshift; exec "${process.execPath}" "${CLI}" "$@"\n`, {
    mode: 0o755,
  });
  writeFileSync(join(root, "gh"), '#!/bin/sh\ncat "$5"\n', { mode: 0o755 });
  let requests = 0;
  /** As the checkout action leaves it: the request's merge commit, in a clone of depth 2. */
  const request = (content: object) => {
    const name = `request-${++requests}`;
    git("checkout", "-b", name);
    commit(LOCK, content);
    git("checkout", "main");
    git("merge", "--no-ff", name, "-m", "Merge");
    git("clone", "--depth=2", `file://${cwd}`, join(root, name));
    const options = { cwd: join(root, name), env: { ...env, PATH: `${root}:${env.PATH}`, PR: "7" } };
    return (script: string) => spawnSync("sh", ["-ec", script], { ...options, encoding: "utf8" });
  };
  commit("README.md", "A shop");
  expect(request(OLD)(comment)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Packages: 4 new, 0 gone"),
  });
  const second = request(NEW);
  expect(second(comment).stdout).toMatch(/^### Graph diff[^]*`shop > server > debug > ms`[^]*```mermaid/);
  expect(second(gate)).toMatchObject({ status: 1, stdout: "+ node ms\n+ node prettier\n" });
  expect(request(lock({ dependencies: needing("ms") }, { ms: { version: "3.0.0" } }))(gate).status).toBe(0);
});

test("the picture of a large lock has the changed packages with their chains, and counts what they bring", () => {
  const { cwd, commit, put, simmatch } = scratchRepository();
  const family = (name: string) => {
    const parts = Array.from({ length: 80 }, (_, i) => `${name}-${i}`);
    const own = Object.fromEntries(parts.map((part) => [part, { version: "1.0.0" }]));
    return { ...own, [name]: { version: "1.0.0", dependencies: needing(...parts) } };
  };
  commit(LOCK, lock({ dependencies: needing("web") }, family("web")));
  put(
    LOCK,
    lock(
      { dependencies: needing("web", "chart") },
      { ...family("web"), ...family("chart"), "web-7": { version: "1.1.0" } },
    ),
  );
  simmatch(`diff --git ${LOCK} -o diff.svg`);
  const texts = textsOf(readSvg(readFileSync(join(cwd, "diff.svg"), "utf8")));
  expect(texts.filter((text) => /^(shop|web|chart|\d+ more)/.test(text)).sort()).toEqual([
    "80 more new",
    "chart 1.0.0",
    "shop 1.0.0",
    "web 1.0.0",
    "web-7 1.0.0 → 1.1.0",
  ]);
});
