// A user's strict TypeScript project.
import { basename, join } from "node:path";
import ts from "typescript";
import { writeFiles } from "./project.ts";

export function compile(project: string, files: Record<string, string>, options: ts.CompilerOptions = {}) {
  writeFiles(project, files);
  const defaults = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  };
  const host = { ...ts.createCompilerHost(defaults), getCurrentDirectory: () => project };
  const paths = Object.keys(files).map((name) => join(project, name));
  return ts.createProgram(paths, { ...defaults, noEmit: true, ...options }, host);
}

export function errorsIn(program: ts.Program, isChecked: (fileName: string) => boolean): string[] {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => isChecked(fileName))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ])
    .map(({ file, start, messageText }) => {
      const line = file!.getLineAndCharacterOfPosition(start!).line + 1;
      return `${basename(file!.fileName)}, line ${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
}
