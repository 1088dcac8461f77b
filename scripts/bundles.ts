// The parts of tsdown.config.ts that make other files than the entry points.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import { SCRIPT } from "../src/plugins/worker/script.generated.ts";

/** Puts the worker's script beside the entry points, as a file. */
export const workerFile: Rolldown.Plugin = {
  name: "worker-file",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "simmatch-worker.js", source: SCRIPT });
  },
};

/** For `require`, a default export is the module itself, as in the plugins that ours stand in for. */
export const requireFiles: Rolldown.Plugin = {
  name: "require-files",
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== "chunk" || !file.isEntry || !file.exports.includes("default")) continue;
      if (!file.fileName.endsWith(".js")) continue;
      const path = JSON.stringify(`./${file.fileName}`);
      const sources = {
        // The last two lines are for tools that read a module without running it.
        cjs: [
          `const all = require(${path});`,
          "exports = module.exports = Object.assign(all.default, all);",
          "exports.__esModule = true;",
          "exports.default = all.default;\n",
        ].join("\n"),
        "d.cts": `export * from ${path};\nexport { default } from ${path};\n`,
      };
      for (const [ending, source] of Object.entries(sources)) {
        this.emitFile({ type: "asset", fileName: `${file.name}.${ending}`, source });
      }
    }
  },
};

const ownWorker: Rolldown.Plugin = {
  name: "own-worker",
  resolveId: {
    filter: { id: /^\.\/locate\.ts$/ },
    handler: (_source, importer) => join(dirname(importer!), "locate-self.ts"),
  },
};

/** A page that declares no character set would misread anything else. */
const asciiOnly: Rolldown.Plugin = {
  name: "ascii-only",
  generateBundle(_options, bundle) {
    const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(bundle)) {
      if (file.type === "chunk") file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
    }
  },
};

/** Credits the libraries that a bundle holds. */
export const licences = (fileName: string): Rolldown.Plugin => ({
  name: "licences",
  async generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /^[^\0].*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
    );
    const notices = [...new Set(folders)].sort().map(async (folder) => {
      const { name, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const file = (await this.fs.readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
      const text = file ? readFileSync(join(folder, file), "utf8") : `By ${author?.name ?? author}.`;
      return `## ${name} (${license})\n\n${text.trim()}\n`;
    });
    const source = ["# Libraries in the bundled scripts\n", ...(await Promise.all(notices))].join("\n");
    this.emitFile({ type: "asset", fileName, source });
  },
});

export const scriptTag: UserConfig = {
  entry: "src/entries/bundles/script-tag.ts",
  format: "iife",
  platform: "browser",
  minify: true,
  dts: false,
  deps: { alwaysBundle: [/./], onlyBundle: false },
  // This script holds every library that any of our scripts for pages does, so its list serves for all.
  plugins: [ownWorker, asciiOnly, licences("LICENSES.md")],
  outputOptions: {
    entryFileNames: "simmatch.min.js",
    codeSplitting: false,
    // The name lets the script read its own source, to start a worker where it cannot be loaded by address.
    postBanner: "/*! simmatch, MIT. The libraries in it: LICENSES.md */\n(function simmatchScript() {",
    postFooter: "})();",
  },
};
