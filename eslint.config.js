import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of src/, and the others that each may import. entries/ and cli/ may import all. */
const MAY_IMPORT = {
  graph: [],
  matching: ["graph"],
  generate: ["graph"],
  metrics: ["graph"],
  analysis: ["graph"],
  diff: ["graph", "analysis"],
  layout: ["graph", "matching"],
  pipeline: ["graph", "analysis", "layout"],
  compare: ["graph", "layout", "pipeline", "metrics"],
  io: ["graph"],
  view: ["graph", "analysis"],
  runner: ["graph", "matching", "layout", "io"],
  plugins: ["graph", "layout", "pipeline", "runner"],
};

function boundary(folder, allowed) {
  const barred = [...Object.keys(MAY_IMPORT), "entries", "cli"].filter(
    (name) => name !== folder && !allowed.includes(name),
  );
  return {
    regex: `^(\\.\\./)+(${barred.join("|")})/`,
    message: `${folder}/ may import ${allowed.join(", ") || "no other folder"}.`,
  };
}

const NO_NODE = { regex: "^node:", message: "Only cli/ may use Node's modules." };

const ROUNDS_ALIKE =
  "Engines round this differently, so the same input would give other positions. Use graph/math.ts.";
const INEXACT = [
  "BinaryExpression[operator='**']",
  "AssignmentExpression[operator='**=']",
  "MemberExpression[object.name='Math'][property.name=/^(exp|log|pow|a?sin|a?cos|a?tan|hypot|cbrt)/]",
].map((selector) => ({ selector, message: ROUNDS_ALIKE }));

export default defineConfig(
  globalIgnores(["**/dist", "out", "**/*.generated.ts", "test/**/fixtures"]),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["src/**/*.ts"], rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  {
    files: ["src/{graph,layout}/**/*.ts"],
    ignores: ["src/graph/colors.ts"],
    rules: { "no-restricted-syntax": ["error", ...INEXACT] },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  Object.entries(MAY_IMPORT).flatMap(([folder, allowed]) => [
    {
      files: [`src/${folder}/**/*.ts`],
      rules: { "no-restricted-imports": ["error", { patterns: [boundary(folder, allowed), NO_NODE] }] },
    },
  ]),
  {
    files: ["src/compare/page/*.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns: [boundary("compare", ["graph", "view"]), NO_NODE] }],
    },
  },
  { files: ["src/entries/**/*.ts"], rules: { "no-restricted-imports": ["error", { patterns: [NO_NODE] }] } },
);
