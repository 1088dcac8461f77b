// JSON.parse, with the line of a fault, which engines do not reliably give.
import { quote, type InputError } from "../../../graph/errors.ts";
import { checkLimit, LIMITS } from "../../limits.ts";
import { cutShort, faultAt, lineAt } from "../../text.ts";

/** Strings, and what must not reach JSON.parse: Python's NaN and Infinity, and integers that it would round. */
const SPECIAL = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

// eslint-disable-next-line no-control-regex -- JSON forbids these in strings.
const STRING = /"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\x00-\x1f]*)*"/;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null/;

/** Integers too long for a number, such as the ids of posts, become text. */
export function parseCarefully(text: string): unknown {
  const mended = text.replace(SPECIAL, (token) => {
    if (token.startsWith('"') || Number.isSafeInteger(Number(token))) return token;
    return /\d/.test(token) ? `"${token}"` : "null";
  });
  try {
    return JSON.parse(mended);
  } catch {
    return parseSeveral(mended);
  }
}

/** JSON Lines, and what jq prints, are values one after another, each from the start of a line. */
function parseSeveral(text: string): unknown[] {
  const values: unknown[] = [];
  const breaks = /[}\]]\s*[\r\n](?=[[{])|$/g;
  for (let from = 0; from < text.length; from = breaks.lastIndex) {
    breaks.exec(text);
    try {
      values.push(JSON.parse(text.slice(from, breaks.lastIndex)));
    } catch {
      throw findFault(text, from);
    }
  }
  return values;
}

/** Refuses a text with so many lists and objects that parsing it could fill the memory. */
export function checkBulk(text: string): void {
  if (text.length < 3 * LIMITS.edges[0]) return;
  let count = 0;
  for (const bracket of "[{")
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1)) count++;
  checkLimit("containers", count);
}

export function checkNesting(value: unknown, depth = 1): void {
  if (typeof value !== "object" || value === null) return;
  checkLimit("nesting", depth);
  for (const item of Array.isArray(value) ? value : Object.values(value)) checkNesting(item, depth + 1);
}

/** The fault in the value that starts at `from`. */
function findFault(text: string, from: number): InputError {
  const token = new RegExp(`[ \t\r\n]*(?:(${STRING.source})|(${LITERAL.source})|([^]?))`, "y");
  token.lastIndex = from;
  const closers: string[] = [];
  let wanted: "a value" | "a name in double quotes" | "a colon" | "a comma" = "a value";
  let justOpened = false;
  for (;;) {
    const [, string, literal, mark] = token.exec(text)!;
    const opens: boolean = wanted === "a value" && (mark === "[" || mark === "{");
    if (opens) {
      checkLimit("nesting", closers.push(mark === "[" ? "]" : "}"));
      wanted = mark === "[" ? "a value" : "a name in double quotes";
    } else if (mark && mark === closers.at(-1) && (justOpened || wanted === "a comma")) {
      closers.pop();
      wanted = "a comma";
    } else if (wanted === "a value" && (string ?? literal)) wanted = "a comma";
    else if (wanted === "a name in double quotes" && string) wanted = "a colon";
    else if (wanted === "a colon" && mark === ":") wanted = "a value";
    else if (wanted === "a comma" && mark === "," && closers.length > 0) {
      wanted = closers.at(-1) === "]" ? "a value" : "a name in double quotes";
    } else {
      const at = token.lastIndex - (string ?? literal ?? mark).length;
      const rest = text.slice(at, at + 1000);
      if (/^("[^"\n]*|[a-z]{0,4})\s*$/.test(rest) && at + rest.length === text.length)
        return cutShort(text, "the JSON stops early");
      const expected = closers.length === 0 && wanted === "a comma" ? "the end of the file" : wanted;
      return faultAt(
        lineAt(text, at),
        `not valid JSON: expected ${expected}, not ${quote(/^.{0,20}/.exec(rest)![0])}`,
      );
    }
    justOpened = opens;
  }
}
