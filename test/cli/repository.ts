// A scratch repository, and the built command run in it with none of this machine's git settings.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { CLI } from "./run.ts";

export function scratchRepository() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "simmatch-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const cwd = join(root, "repository");
  const env = { PATH: process.env.PATH, HOME: root, GIT_CONFIG_NOSYSTEM: "1" };
  writeFileSync(join(root, ".gitconfig"), "[user]\nname = test\nemail = test@example.org\n");
  mkdirSync(cwd);
  const git = (...args: string[]) =>
    execFileSync("git", args, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
  const put = (name: string, content: string | object) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), typeof content === "string" ? content : JSON.stringify(content));
  };
  const commit = (name: string, content: string | object) => {
    put(name, content);
    git("add", "-A");
    git("commit", "-m", `Write ${name}`);
    return git("rev-parse", "HEAD");
  };
  const simmatch = (args: string, options: { cwd?: string; env?: object } = {}) =>
    spawnSync(process.execPath, [CLI, ...args.split(" ")], {
      cwd: options.cwd ?? cwd,
      env: { ...env, ...options.env },
      encoding: "utf8",
    });
  git("init", "-b", "main");
  return { root, cwd, env, git, put, commit, simmatch };
}
