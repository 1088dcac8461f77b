import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readHistory } from "../../src/cli/history.ts";
import { outline } from "../io/helpers.ts";
import { CLI } from "./run.ts";

const root = mkdtempSync(join(tmpdir(), "simmatch-"));
const cwd = join(root, "repository");
const NAME = "my $(deps) [é].dot";
const path = join(cwd, NAME);

function git(args, day = 1) {
  const date = `2020-01-0${day}T12:00:00Z`;
  const env = {
    ...process.env,
    GIT_AUTHOR_DATE: date,
    GIT_COMMITTER_DATE: date,
    GIT_CONFIG_GLOBAL: "/dev/null",
  };
  return execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.org", ...args], {
    cwd,
    env,
    stdio: "pipe",
  }).toString();
}

function commit(name, edges, subject, day) {
  writeFileSync(
    join(cwd, name),
    `// The modules of the program, and which needs which.\ndigraph {\n${edges}\n}\n`,
  );
  git(["add", "-A"]);
  git(["commit", "-m", subject], day);
}

beforeAll(() => {
  mkdirSync(cwd);
  git(["init", "-b", "main"]);
  commit("old.dot", "a -> b", "Start", 1);
  commit("old.dot", "a -> b -> c", "Add c", 2);
  git(["tag", "v1"]);
  git(["mv", "old.dot", NAME]);
  git(["commit", "-m", "Rename"], 3);
  commit(NAME, "a -> -> b", "Break", 4);
  commit(NAME, "a -> c", "Drop b", 5);
  git(["checkout", "-b", "side"]);
  commit(NAME, "x -> y", "Try", 5);
  commit(NAME, "a -> d", "Add d", 5);
  git(["checkout", "main"]);
  git(["merge", "--no-ff", "side", "-m", "Merge d"], 5);
  writeFileSync(path, "not committed");
});
afterAll(() => rmSync(root, { recursive: true }));

const history = async (range, options = {}) =>
  outline((await readHistory(path, range, options, () => {})).snapshots);

test("the command draws a file's versions through a rename and a merge, and skips a broken one", () => {
  const status = git(["status", "--porcelain"]);
  const { stdout, stderr } = spawnSync(process.execPath, [CLI, "layout", NAME, "--git"], {
    cwd,
    encoding: "utf8",
  });
  expect(outline(JSON.parse(stdout).snapshots)).toEqual([
    "2020-01-01: a-b",
    "v1: a-b b-c",
    "2020-01-05 Drop b: a-c",
    "2020-01-05 Merge d: a-d",
  ]);
  expect(stderr).toMatch(/Skipped \w{7} of 2020-01-04, "Break": .*line 3/);
  expect([git(["status", "--porcelain"]), readFileSync(path, "utf8")]).toEqual([status, "not committed"]);
});

test("a range limits the versions, and --snapshots thins them to that many that can be read", async () => {
  expect(await history("HEAD~2..")).toEqual(["2020-01-05 Drop b: a-c", "2020-01-05 Merge d: a-d"]);
  expect(await history(true, { snapshots: 3 })).toEqual([
    "2020-01-01: a-b",
    "2020-01-05 Drop b: a-c",
    "2020-01-05 Merge d: a-d",
  ]);
  expect(await history(true, { snapshots: 1 })).toEqual(["2020-01-05: a-d"]);
});

test("no repository, no commit and a range that is none are clear errors", async () => {
  await expect(readHistory(join(root, "a.dot"), true, {}, () => {})).rejects.toThrow(
    /a.dot: it is not in a git repository/,
  );
  await expect(readHistory(join(cwd, "new.dot"), true, {}, () => {})).rejects.toThrow(
    /no commit changes this file/,
  );
  await expect(history("v9..")).rejects.toThrow(/git says: bad revision 'v9..'/);
  await expect(history("--all")).rejects.toThrow(/git says/);
});
