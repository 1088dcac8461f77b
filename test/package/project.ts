// Folders that stand for a user's project. They need the build.
import { execFile } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect } from "vitest";

export const ROOT = join(import.meta.dirname, "..", "..");
export const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
export const WORKBOOK = join(ROOT, "test/io/fixtures/inputs/mail.xlsx");

/** "simmatch", "simmatch/io", ... */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `simmatch${path.slice(1)}`);

/** An empty folder that lasts until the file's tests are over. Call it at the top of the file. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "simmatch-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A project with a copy of the built package, and links to the checkout's other packages. It takes no install. */
export function linkedProject(): string {
  const folder = temporaryFolder();
  writeFiles(folder, { "package.json": '{"type": "module"}' });
  for (const name of ["package.json", "dist"]) {
    cpSync(join(ROOT, name), join(folder, "node_modules", "simmatch", name), { recursive: true });
  }
  linkPackages(
    folder,
    readdirSync(join(ROOT, "node_modules")).filter((name) => !name.startsWith(".")),
  );
  return folder;
}

export function linkPackages(project: string, names: string[]): void {
  for (const name of names)
    symlinkSync(join(ROOT, "node_modules", name), join(project, "node_modules", name), "junction");
}

/** Runs `npm pack` in a copy that does not build again, since other tests are reading the build. */
export async function pack(folder: string): Promise<string> {
  const copy = join(folder, "packed");
  for (const name of [...manifest.files, "package.json", "README.md", "LICENSE", "scripts"]) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  writeFiles(copy, { "scripts/prepare.js": "" });
  await run(copy, "npm", "pack", "--pack-destination", folder);
  expect(readFileSync(join(copy, "package.json"), "utf8")).toBe(
    readFileSync(join(ROOT, "package.json"), "utf8"),
  );
  return join(folder, `simmatch-${manifest.version}.tgz`);
}

/** Installs into a project. It fails if npm warns. */
export async function install(project: string, ...args: string[]): Promise<void> {
  const { stderr } = await output(
    project,
    "npm",
    "install",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    ...args,
  );
  expect(stderr).not.toMatch(/warn|deprecat/i);
}

/** Resolves to what the command prints. If it fails, so does this, with all its output. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return (await output(cwd, command, ...args)).stdout;
}

function output(
  cwd: string,
  command: string,
  ...args: string[]
): Promise<{ stdout: string; stderr: string }> {
  // What `npm test` says of its own package must not reach an npm that works on another.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
    ),
  );
  return new Promise((resolve, reject) =>
    execFile(command, args, { cwd, env, timeout: 400_000 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    ),
  );
}
