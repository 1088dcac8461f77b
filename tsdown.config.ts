import { defineConfig } from "tsdown";
import manifest from "./package.json" with { type: "json" };
import { licences, requireFiles, scriptTag, workerFile } from "./scripts/bundles.ts";

const entries = Object.keys(manifest.exports).flatMap((path) =>
  path.endsWith(".json") ? [] : path.slice(2) || "index",
);

export default defineConfig([
  {
    entry: entries.map((name) => `src/entries/${name}.ts`),
    plugins: [workerFile, requireFiles],
    platform: "neutral",
    dts: true,
  },
  {
    entry: { cli: "src/cli/main.ts" },
    platform: "node",
    fixedExtension: false,
    dts: false,
    plugins: [licences("cli/LICENSES.md")],
    deps: { alwaysBundle: ["commander", "fflate"], onlyBundle: false },
    outputOptions: {
      chunkFileNames: "cli/[name]-[hash].js",
      // Each file costs Node about a millisecond, so all that is loaded at the start goes into one.
      codeSplitting: { groups: [{ name: "start", tags: ["$initial"] }] },
    },
  },
  scriptTag,
  // The scripts of the one-file pages, each with all that it needs.
  ...["player", "comparison"].map((name) => ({
    entry: { [name]: `src/entries/bundles/${name}.ts` },
    outDir: "dist/pages",
    format: "iife" as const,
    platform: "browser" as const,
    minify: true,
    dts: false,
    deps: { alwaysBundle: [/./], onlyBundle: false as const },
    outputOptions: {
      entryFileNames: "[name].js",
      postBanner:
        "/*! simmatch, MIT. Includes svg.js, © Wout Fierens, culori, © Dan Burzo, and fflate, © Arjun Barrett, all MIT. */",
    },
  })),
]);
