// Compiles repel.ts and embeds it in a module, so that no bundler or page has a .wasm file to find.
import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const { error, stderr, binary } = await asc.compileString(
  readFileSync(new URL("../src/layout/kernel/assembly/repel.ts", import.meta.url), "utf8"),
  {
    optimizeLevel: 3,
    enable: ["simd"],
    runtime: "stub",
    noAssert: true,
  },
);
if (error) throw new Error(stderr.toString());
writeFileSync(
  new URL("../src/layout/kernel/binary.generated.ts", import.meta.url),
  `// Built from assembly/repel.ts by \`npm run build\`.\nexport const BINARY = "${Buffer.from(binary).toString("base64")}";\n`,
);
