// --git, in both commands, in the repositories that people have.
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { outline } from "../io/helpers.ts";
import { scratchRepository } from "./repository.ts";
import { CLI } from "./run.ts";

const graph = (...children: string[]) => `digraph { ${children.map((id) => `app -> ${id}`).join("; ")} }\n`;
const nodesIn = ({ stdout }) => stdout.match(/^[-+~] node .*/gm)?.join(", ");
const versionsIn = ({ stdout }) => outline(JSON.parse(stdout).snapshots).map((line) => line.split(": ")[1]);

test("diff compares a revision with the work tree, two revisions, or a branch with where it left", () => {
  const { git, put, commit, simmatch } = scratchRepository();
  commit("g/deps.dot", graph("a"));
  git("checkout", "-b", "side");
  commit("g/deps.dot", graph("a", "s"));
  git("checkout", "main");
  commit("g/deps.dot", graph("a", "m"));
  put("g/deps.dot", graph("a", "m", "w"));
  expect(simmatch("diff --git g/deps.dot").stdout).toMatch(
    /^--- deps.dot at HEAD: 3 nodes.*\n\+\+\+ deps.dot: 4 nodes[^]*\n\n\+ node w\n/,
  );
  expect(nodesIn(simmatch("diff g/deps.dot --git"))).toBe("+ node w");
  expect(nodesIn(simmatch("diff --git HEAD^ g/deps.dot"))).toBe("+ node m, + node w");
  expect(nodesIn(simmatch("diff --git ..side g/deps.dot"))).toBe("+ node s, - node m");
  expect(nodesIn(simmatch("diff --git main...side g/deps.dot"))).toBe("+ node s");
});

test("a file that one side lacks is empty there, even before the first commit or without its folder", () => {
  const { cwd, put, commit, simmatch } = scratchRepository();
  put("g/deps.dot", graph("a"));
  expect(nodesIn(simmatch("diff --git g/deps.dot"))).toBe("+ node a, + node app");
  commit("g/deps.dot", graph("a"));
  rmSync(join(cwd, "g"), { recursive: true });
  expect(nodesIn(simmatch("diff --git g/deps.dot"))).toBe("- node a, - node app");
  expect(versionsIn(simmatch("layout g/deps.dot --git"))).toEqual(["a-app"]);
});

test("what cannot be compared is an error of one line, and the file is never written over", () => {
  const { cwd, commit, simmatch } = scratchRepository();
  commit("deps.dot", "digraph { a -> -> b }");
  commit("deps.dot", graph("a"));
  for (const [args, message] of [
    ["--git nowhere deps.dot", 'there is no revision "nowhere"'],
    ["--git=--all deps.dot", 'there is no revision "--all"'],
    ["--git HEAD^ deps.dot", "HEAD^:./deps.dot: line 1"],
    ["--git dep.dot", "dep.dot: no such file, neither at HEAD nor in the work tree"],
    ["--git HEAD deps.dot deps.dot", "two versions of one file"],
    ["--git HEAD..HEAD deps.dot --format dot -o deps.dot", "it is an input"],
  ]) {
    const { status, stderr } = simmatch(`diff ${args}`);
    expect([status, stderr.split("\n")]).toEqual([1, [expect.stringContaining(message), ""]]);
  }
  expect(readFileSync(join(cwd, "deps.dot"), "utf8")).toBe(graph("a"));
});

test("a shallow clone says that its history is cut, and how to get it", () => {
  const { root, cwd, git, commit, simmatch } = scratchRepository();
  commit("deps.dot", graph("a"));
  commit("deps.dot", graph("b"));
  git("clone", "--depth=1", `file://${cwd}`, "../shallow");
  const there = { cwd: join(root, "shallow") };
  expect(simmatch("layout deps.dot --git", there).stderr).toMatch(/may be cut: .*git fetch --unshallow/);
  expect(simmatch("diff --git HEAD^ deps.dot", there).stderr).toMatch(/no revision .*git fetch --unshallow/);
  git("-C", there.cwd, "fetch", "--unshallow");
  expect(simmatch("layout deps.dot --git", there).stderr).not.toContain("cut");
});

test("no setting of git changes a history", () => {
  const { git, commit, simmatch } = scratchRepository();
  commit("g/old.dot", graph("a"));
  git("tag", "v1");
  git("mv", "g/old.dot", "g/deps.dot");
  git("commit", "-m", "Rename");
  git("checkout", "-b", "side");
  commit("g/deps.dot", graph("b"));
  git("checkout", "main");
  git("merge", "--no-ff", "side", "-m", "Merge");
  const plain = simmatch("layout g/deps.dot --git");
  expect(versionsIn(plain)).toEqual(["a-app", "app-b"]);
  const settings = `log.diffMerges=dense-combined log.showRoot=false log.excludeDecoration=refs/tags/* log.decorate=full
    diff.renames=false diff.relative=true diff.orderFile=missing core.abbrev=4 color.ui=always format.pretty=oneline`;
  for (const setting of settings.split(/\s+/)) git("config", ...setting.split("="));
  const env = { GIT_GLOB_PATHSPECS: "1" };
  expect(simmatch("layout g/deps.dot --git", { env })).toMatchObject({ stdout: plain.stdout });
});

test("a hook in a linked work tree finds a file in a folder, also after it has gone there", () => {
  const { root, cwd, git, commit } = scratchRepository();
  commit("g/deps.dot", graph("a"));
  git("worktree", "add", "../linked");
  const run = `"${process.execPath}" "${CLI}"`;
  const hook = `#!/bin/sh -e\n${run} layout g/deps.dot --git > ../history.json\ncd g\n${run} diff --git deps.dot > ../../diff.txt\n`;
  writeFileSync(join(cwd, ".git/hooks/pre-commit"), hook, { mode: 0o755 });
  writeFileSync(join(root, "linked/g/deps.dot"), graph("a", "b"));
  git("-C", "../linked", "commit", "-am", "Add b");
  const written = (name: string) => ({ stdout: readFileSync(join(root, name), "utf8") });
  expect([versionsIn(written("history.json")), nodesIn(written("diff.txt"))]).toEqual([
    ["a-app"],
    "+ node b",
  ]);
});

test("GIT_DIR may be relative, bare, or apart from its work tree", () => {
  const { root, cwd, git, commit, simmatch } = scratchRepository();
  commit("g/deps.dot", graph("a"));
  commit("g/deps.dot", graph("a", "b"));
  const added = (options) => nodesIn(simmatch("diff --git HEAD^..HEAD g/deps.dot", options));
  expect(added({ env: { GIT_DIR: ".git" } })).toBe("+ node b");
  git("clone", "--bare", ".", "../bare.git");
  expect(added({ cwd: join(root, "bare.git"), env: { GIT_DIR: "." } })).toBe("+ node b");
  rmSync(join(cwd, ".git"), { recursive: true });
  expect(added({ env: { GIT_DIR: "../bare.git", GIT_WORK_TREE: "." } })).toBe("+ node b");
});

test("a file in Git LFS is read from the local store, or the error says how to fetch that version", () => {
  const { put, commit, simmatch } = scratchRepository();
  const content = graph("a");
  const hash = createHash("sha256").update(content).digest("hex");
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${hash}\nsize ${content.length}\n`;
  const first = commit("deps.dot", pointer);
  put("deps.dot", graph("a", "b"));
  expect(simmatch("diff --git deps.dot").stderr).toContain(`git lfs fetch origin ${first.slice(0, 12)}`);
  put(`.git/lfs/objects/${hash.slice(0, 2)}/${hash.slice(2, 4)}/${hash}`, content);
  expect(nodesIn(simmatch("diff --git deps.dot"))).toBe("+ node b");
  expect(versionsIn(simmatch("layout deps.dot --git"))).toEqual(["a-app"]);
});

test("two versions of a table, or two files, are read by one plan", () => {
  const { put, commit, simmatch } = scratchRepository();
  commit("ties.csv", "source,target\na,b\nb,c\n");
  put("old.csv", "source,target\na,b\nb,c\n");
  put("ties.csv", "source,target\na,b\nb,c\nb,c\n");
  for (const args of ["--git ties.csv", "old.csv ties.csv"])
    expect(simmatch(`diff ${args}`).stdout).toMatch(/\n\n~ edge b -- c {2}weight: 1 → 2\n$/);
});
