// What was probably meant by a command line that lacks a word.
import { existsSync } from "node:fs";
import { InputError } from "../graph/errors.ts";
import { isOutputName, isPictureName } from "./output.ts";

/** A folder may have the name of a command. */
const COMMAND = /^(layout|diff|compare|match|generate)$/;

/** Pictures are never input, so an old one may be there already. */
const isMeantAsOutput = (path: string): boolean =>
  isPictureName(path) || (isOutputName(path) && !existsSync(path));

export function refuseOutputAsInput(inputs: string[]): void {
  const last = inputs.at(-1)!;
  if (inputs.length < 2 || !isMeantAsOutput(last)) return;
  const cause = existsSync(last) ? "a picture cannot be read" : "no such file or folder";
  throw new InputError(`${last}: ${cause}; to write it, say -o ${last}`);
}

/** Adds to one of Commander's errors about the arguments `args`. */
export function withSuggestion(error: string, args: string[]): string {
  const [first = ""] = args;
  const last = args.findLast((arg, i) => isOutputName(arg) && !/^(-o|--output)$/.test(args[i - 1]));
  if (
    /^unknown (command|option)/.test(error) &&
    !COMMAND.test(first) &&
    (first === "-" || /^[^-].*\.\w+$/.test(first) || existsSync(first))
  )
    return `${error.replace(/ \(Did you mean.*/, "")}; did you mean: simmatch layout ${args.join(" ")}`;
  if (error.startsWith("too many arguments") && last !== undefined && isMeantAsOutput(last))
    return `${error} To write ${last}, say -o ${last}`;
  if (error.startsWith("missing required argument") && args.includes("--git"))
    return `${error}; put the file before --git, which takes what follows it for a range`;
  return error;
}
