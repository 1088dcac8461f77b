import { basename, resolve } from "node:path";

/** What to call the input in a title: the names of its files or folder, which give away no path. */
export function inputName(paths: readonly string[]): string | undefined {
  const names = paths.filter((path) => path !== "-").map((path) => basename(resolve(path)));
  return names.length > 1 ? `${names[0]} to ${names.at(-1)}` : names[0];
}
