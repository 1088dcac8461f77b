import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vite";
import { dataPlugin } from "./data/plugin.ts";

const root = import.meta.dirname;
const pages = readdirSync(root, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".html") && !/^(dist|node_modules)\b/.test(path))
  .map((path) => join(root, path));

export default defineConfig({
  root,
  // Relative addresses let the built files be served from any folder.
  base: "./",
  plugins: [dataPlugin],
  worker: { format: "es" },
  // The scan for dependencies does not enter workers by itself, and a late find would reload the page.
  optimizeDeps: { entries: ["**/*.html", "worker.ts", "!dist"] },
  build: { rolldownOptions: { input: pages } },
});
