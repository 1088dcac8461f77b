// Bundles the worker's script into a string, for wherever its file cannot be found or loaded.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("../src/entries/bundles/worker.ts", import.meta.url))],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  write: false,
});
writeFileSync(
  new URL("../src/plugins/worker/script.generated.ts", import.meta.url),
  `// Built from entries/bundles/worker.ts by \`npm run build\`.\nexport const SCRIPT: string = ${JSON.stringify(outputFiles[0].text)};\n`,
);
