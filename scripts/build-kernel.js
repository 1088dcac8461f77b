// Compiles the hot loops to WebAssembly and embeds the results in modules, so that no bundler or page has a
// .wasm file to find. src/graph/kernel.ts says how the two sides meet.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import asc from "assemblyscript/asc";

const SOURCE = join(import.meta.dirname, "../src");

/** By interface, its fields; by function, its parameters. Each is [name, type]. */
const declared = {};

/** The loops are TypeScript. AssemblyScript wants classes for their interfaces, and has no type imports or destructuring. */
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
    .replace(/const \{([^}]*)\} = ([\w.]+);/g, (_, names, record) =>
      names.replace(
        /(\w+)(?:: (\w+))?,?/g,
        (_, field, name = field) => `const ${name} = ${record}.${field};`,
      ),
    )
    .replaceAll("Math.imul", "imul")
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
  "@inline export function imul(a: i32, b: i32): i32 { return a * b; }",
  pointer("Int32", "i32", "i32"),
  pointer("Uint8", "u8", "i32"),
  pointer("Float32", "f32", "f64"),
  pointer("Float64", "f64", "f64"),
].join("");

/** The fields of a record or the parameters of a function, as layout/kernel/heap.ts wants them. */
const fieldsOf = (type) =>
  Object.fromEntries(declared[type].map(([name, inner]) => [name, declared[inner] ? fieldsOf(inner) : 0]));

/** Compiles what loops.ts in `folder` exports, to binary.generated.ts beside it. */
async function compile(folder, constant, flags = "") {
  let binary;
  const { error, stderr } = await asc.main(
    `${folder}/loops.ts --lib lib -o out.wasm -O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory${flags}`.split(
      " ",
    ),
    {
      listFiles: () => ["prelude.ts"],
      readFile(name) {
        if (name.endsWith("prelude.ts")) return PRELUDE;
        const path = join(SOURCE, name);
        return existsSync(path) ? toAssemblyScript(readFileSync(path, "utf8")) : null;
      },
      writeFile: (_, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(stderr.toString());
  const names = WebAssembly.Module.exports(new WebAssembly.Module(binary)).map(({ name }) => name);
  const text = Buffer.from(binary.map((byte) => byte + 40)).toString("latin1");
  const signatures = Object.fromEntries(names.map((name) => [name, fieldsOf(name)]));
  writeFileSync(
    join(SOURCE, folder, "binary.generated.ts"),
    `// Built from loops.ts by \`npm run build\`.
import type { Binary } from "${posix.relative(folder, "layout/kernel/heap.ts").replace(/^(?=\w)/, "./")}";
export const ${constant}: Binary = ${JSON.stringify({ text, signatures })};
`,
  );
}

await compile("layout/kernel", "FORCE_LOOPS");
await compile("runner", "ALL_LOOPS", " --enable threads --sharedMemory --maximumMemory 65536");
