// Builds, unless nothing has changed since this script last did. For a git URL, npm runs it twice in a row.
import { execSync } from "node:child_process";
import { readdirSync, statSync, writeFileSync } from "node:fs";

const STAMP = "node_modules/.simmatch-prepared";
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
const within = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
];

const paths = [
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsdown.config.ts",
  "dist",
  ...within("src"),
  ...within("scripts"),
];
const prepared = changed(STAMP);
if (prepared === Infinity || paths.some((path) => changed(path) > prepared)) {
  execSync("npm run build", { stdio: "inherit" });
  writeFileSync(STAMP, "");
}
