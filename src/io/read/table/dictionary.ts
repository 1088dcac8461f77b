import { InputError, quote } from "../../../graph/errors.ts";
import { setOwn } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { inferValue } from "../../attributes.ts";

/** The attributes that NetworkX's `write_edgelist` prints. A value that is not plain stays text. */
export function readDictionary(text: string): Attributes {
  const attributes: Attributes = {};
  const entry =
    /\s*'([^']*)':\s*(?:'((?:[^'\\]|\\.)*)'|"([^"]*)"|((?:[^,[({]|\[[^\]]*\]|\([^)]*\)|\{[^}]*\})+))(?:,|$)/y;
  const inner = text.slice(1, -1).trim();
  while (entry.lastIndex < inner.length || !text.endsWith("}")) {
    const match = entry.exec(inner);
    if (!match) throw new InputError(`${quote(text)} is not a dictionary of attributes`);
    setOwn<unknown>(
      attributes,
      match[1],
      match[2] ?? match[3] ?? inferValue(match[4].trim().replace(/^np\.\w+\((.*)\)$/, "$1")),
    );
  }
  return attributes;
}
