// Compiles the layout's loops to WebAssembly and embeds the result in a module, so that no bundler or page has a
// .wasm file to find. src/layout/kernel/kernel.ts says how the two sides meet.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import asc from "assemblyscript/asc";

const LAYOUT = join(import.meta.dirname, "../src/layout");

/** By interface, its fields; by function, its parameters. Each is [name, type]. */
const declared = {};

/** The loops are TypeScript. AssemblyScript wants classes for their interfaces, and has no type imports. */
function toAssemblyScript(source) {
  const code = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  for (const [, name, fields, parameters] of code.matchAll(
    /export (?:interface|function) (\w+)(?: \{([^}]*)\}|\(([^)]*)\))/g,
  )) {
    declared[name] = [...(fields ?? parameters).matchAll(/(\w+): (\w+)/g)].map((match) => match.slice(1));
  }
  return source
    .replace(/^import type \{ int \}.*/m, "")
    .replace(/^import [^;]*;/gm, (line) => line.replaceAll("type ", ""))
    .replace(/from "(.*)\.ts"/g, (_, path) => `from "${path.replace(/\/simd$/, "/assembly/simd")}"`)
    .replace(/export interface/g, "@unmanaged export class")
    .replace(/\b(Int32|Uint8|Float32|Float64)Array\b/g, "$1Pointer");
}

/** Stands for a typed array, and reads and writes numbers as JavaScript does. */
const pointer = (name, stored, value) => `
  @global @unmanaged @final export class ${name}Pointer {
    @inline @operator("[]") get(i: i32): ${value} { return <${value}>load<${stored}>(this.at(i)); }
    @inline @operator("[]=") set(i: i32, value: ${value}): void { store<${stored}>(this.at(i), <${stored}>value); }
    @inline at(i: i32): usize { return changetype<usize>(this) + (<usize>i << alignof<${stored}>()); }
    @inline subarray(from: i32): ${name}Pointer { return changetype<${name}Pointer>(this.at(from)); }
    fill(value: ${value}, from: i32, to: i32): void { for (let i = from; i < to; i++) this[i] = value; }
  }`;

const PRELUDE = [
  "export type int = i32;",
  pointer("Int32", "i32", "i32"),
  pointer("Uint8", "u8", "i32"),
  pointer("Float32", "f32", "f64"),
  pointer("Float64", "f64", "f64"),
].join("");

/** Compiles the loops that kernel/loops.ts exports, or those of its lines that match `only`. */
async function compile(only = /./) {
  let binary;
  const { error, stderr } = await asc.main(
    "kernel/loops.ts --lib lib -o out.wasm -O3 --enable simd --runtime stub --noAssert".split(" "),
    {
      listFiles: () => ["prelude.ts"],
      readFile(name) {
        if (name.endsWith("prelude.ts")) return PRELUDE;
        const path = join(LAYOUT, name);
        if (!existsSync(path)) return null;
        const lines = readFileSync(path, "utf8").split("\n");
        return toAssemblyScript(
          lines.filter((line) => !name.endsWith("loops.ts") || only.test(line)).join("\n"),
        );
      },
      writeFile: (_, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(stderr.toString());
  const signatures = WebAssembly.Module.exports(new WebAssembly.Module(binary))
    .filter(({ kind }) => kind === "function")
    .map(({ name }) => [name, describe(name).map(([, type]) => type)]);
  // Hexadecimal keeps the bytes aligned, so it compresses better than base 64.
  return JSON.stringify({
    hex: Buffer.from(binary).toString("hex"),
    signatures: Object.fromEntries(signatures),
  });
}

/** Arrays are copied back after a call, except those of these records, which no loop writes. */
const CONSTANT = ["Rows", "LevelArrays"];

/** A type as kernel/heap.ts wants it. */
const describe = (type, access = "write") =>
  declared[type]?.map(([name, inner]) => [
    name,
    describe(inner, CONSTANT.includes(type) ? "read" : access),
  ]) ?? (/Array$/.test(type) ? access : "number");

writeFileSync(
  join(LAYOUT, "kernel/binary.generated.ts"),
  `// Built from loops.ts by \`npm run build\`.
import type { Binary } from "./heap.ts";
export const FORCE_LOOPS: Binary = ${await compile(/addStress|addSpringElectrical/)};
export const ALL_LOOPS: Binary = ${await compile()};
`,
);
