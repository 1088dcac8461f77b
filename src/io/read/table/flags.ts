// What --columns says: a word for each column in order, or the roles of some by their names in the header.
import { InputError, quote } from "../../../graph/errors.ts";
import { attributeName } from "../../attributes.ts";
import { plainName, ROLES } from "./names.ts";
import { NO_COLUMN, type Plan, type Role, type Table } from "./types.ts";

const toRole = (word: string): Role | undefined =>
  ROLES.find((role) => role !== "id" && role === word.toLowerCase());

/** The pairs in `source=who,time=sent`. */
export function flaggedPairs(columns = ""): [role: Role, name: string][] {
  return (columns.includes("=") ? columns.split(",") : []).map((item) => {
    const [word, name] = item.split("=").map((part) => part.trim());
    if (toRole(word) && name) return [toRole(word)!, name];
    throw new InputError(`--columns has ${quote(item)}, not a pair such as source=sender or time=sent`);
  });
}

export function columnNamed(header: string[] | undefined, name: string, flag: string): number {
  if (!header) throw new InputError(`${flag} names ${quote(name)}, but there is no header; try --header`);
  const column = header.includes(name)
    ? header.indexOf(name)
    : header.map(plainName).indexOf(plainName(name));
  if (column >= 0) return column;
  throw new InputError(`${flag} names ${quote(name)}, but the header is ${quote(header.join())}`);
}

export function assignByName({ roles }: Plan, columns: string | undefined, { header }: Table): void {
  for (const [role, name] of flaggedPairs(columns)) {
    const isNone = name === "none" && (role === "time" || role === "weight") && !header?.includes(name);
    roles[role] = isNone ? NO_COLUMN : columnNamed(header, name, "--columns");
  }
}

export function assignInOrder({ roles, attributes }: Plan, words: string[], table: Table): void {
  words.forEach((word, column) => {
    const role = toRole(word);
    const isBarred = role && roles[role] === NO_COLUMN;
    attributes[column] = /^_?$/.test(word)
      ? undefined
      : attributeName(isBarred ? `column ${column + 1}` : word);
    if (!role || isBarred) return;
    if (roles[role] !== undefined) throw new InputError(`--columns has ${role} twice`);
    if (column >= table.columns.length && table.sample.length > 0)
      throw new InputError(`there is no column ${column + 1} for ${role}; check the separator and --columns`);
    roles[role] = column;
  });
}

/** The plan as --columns would spell it. */
export function columnWords({ roles, attributes }: Plan): string[] {
  const words = Array.from(attributes, (name) => name ?? "_");
  for (const [role, column] of Object.entries(roles)) words[column] = role;
  return words;
}
