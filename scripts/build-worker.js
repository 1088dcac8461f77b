// Bundles the scripts of workers into strings: the layout's, for wherever its file cannot be found or loaded, and that of
// the threads which help with the loops.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const inSource = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

async function embed(entry, target, constant) {
  const { outputFiles } = await build({
    entryPoints: [inSource(entry)],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    write: false,
  });
  writeFileSync(
    inSource(target),
    `// Built from ${entry} by \`npm run build\`.\nexport const ${constant}: string = ${JSON.stringify(outputFiles[0].text)};\n`,
  );
}

await embed("entries/bundles/helper.ts", "runner/helper.generated.ts", "HELPER");
await embed("entries/bundles/worker.ts", "plugins/worker/script.generated.ts", "SCRIPT");
