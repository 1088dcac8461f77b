#!/usr/bin/env node
import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { startRunner } from "../runner/start.ts";
import { addCompareCommand } from "./compare.ts";
import { addDiffCommand } from "./diff/command.ts";
import { addGenerateCommand } from "./generate.ts";
import { addLayoutCommand } from "./layout.ts";
import { addMatchCommand } from "./match.ts";
import { withSuggestion } from "./suggest.ts";

/** Each adds one command. All but `layout` import their heavy parts only when run, so that start-up stays short. */
const COMMANDS: ((program: Command) => void)[] = [
  addLayoutCommand,
  addDiffCommand,
  addCompareCommand,
  addMatchCommand,
  addGenerateCommand,
];

const EXAMPLES = `
Examples:
  simmatch generate communities -o example.json
  simmatch layout example.json -o example.html
  simmatch diff old.dot new.dot -o change.svg`;

const oneLine = (text: string): string => text.trim().replace(/\s*\n\s*/g, " ");

const program = new Command("simmatch")
  .description("Draw graphs that change.")
  .version(manifest.version)
  .configureOutput({
    outputError(text, write) {
      const error = oneLine(text).replace(/^error: /, "");
      write(`simmatch: ${withSuggestion(error, process.argv.slice(2))}\n`);
    },
  })
  .hook("preAction", startRunner)
  .addHelpText("after", EXAMPLES);
for (const add of COMMANDS) add(program);

// A reader such as `head` that has seen enough is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`simmatch: standard output: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

/** The depth of --collapse is optional, so a file after the flag would be taken for it. */
const args = process.argv.map((arg, i, all) =>
  arg === "--collapse" && !/^\d+$/.test(all[i + 1]) ? "--collapse=" : arg,
);

// Not awaited: what is loaded later imports this file's chunk, and would wait for it in turn.
program.parseAsync(args).catch((error: unknown) => {
  if (process.env.SIMMATCH_DEBUG) throw error;
  console.error(`simmatch: ${oneLine(error instanceof Error ? error.message : String(error))}`);
  process.exitCode = 1;
});
