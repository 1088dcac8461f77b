// Imports go one way. The linter holds that between folders, and this between files.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "./project.ts";

/** By file: the files that it imports, types and `import()` included. */
const imports = new Map(
  readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, "src", path), "utf8"));
      const relative = importedFiles.map(({ fileName }) => fileName).filter((name) => name.startsWith("."));
      return [path, relative.map((name) => join(dirname(path), name))];
    }),
);

function cyclesIn(graph: Map<string, string[]>): string[] {
  const [cycles, path]: string[][] = [[], []];
  const done = new Set<string>();
  function visit(file: string): void {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (done.has(file)) return;
    done.add(file);
    path.push(file);
    new Set(graph.get(file)).forEach(visit);
    path.pop();
  }
  for (const file of graph.keys()) visit(file);
  return cycles;
}

test("no source files import each other, directly or in a ring", () => {
  expect(cyclesIn(imports)).toEqual([]);
});

test("the search would find a file that imported its entry point", () => {
  const [entry, errors] = [join("entries", "index.ts"), join("graph", "errors.ts")];
  expect(cyclesIn(new Map([...imports, [errors, [entry]]])).join()).toContain(`${errors} → ${entry}`);
});
