// The yarn.lock of Yarn 1. It looks like YAML and is not: a space parts a key from its value. It lists neither the
// project nor its workspaces, and does not say which dependencies are for development.
import { InputError, quote } from "../../../graph/errors.ts";
import type { Reading, Source } from "../../reader.ts";
import { cutShort, faultAt, lineEnd, located } from "../../text.ts";
import { checkMerged, noteUnlisted, unlistedCause } from "./faults.ts";
import { Packages, type Package } from "./model.ts";
import { splitAtSign } from "./versions.ts";

interface Entry {
  line: number;
  /** The requests that it answers, each as `name@range`. */
  requests: string[];
  name?: string;
  version?: string;
  needs: { name: string; range: string; line: number }[];
}

const WORD = String.raw`"(?:[^"\\]|\\.)*"|[^\s",]+`;
const HEADING = new RegExp(`^(?:${WORD})(?: *, *(?:${WORD}))*:$`);
const REQUEST = new RegExp(WORD, "g");
/** A key, and then a value or the colon that opens a section. An integrity may be several words. */
const FIELD = new RegExp(`^(${WORD})(?::| +("(?:[^"\\\\]|\\\\.)*"|[^"]+))$`);

const unquoted = (word: string): string =>
  word[0] === '"' ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word;

function parseEntries(text: string): Entry[] {
  const entries: Entry[] = [];
  /** The indent of an entry's fields, and the section that is open. */
  let [fieldIndent, section] = [0, ""];
  const readLine = (content: string, indent: number, line: number): void => {
    if (indent === 0) {
      if (!HEADING.test(content))
        throw new InputError(`expected a package and a colon, not ${quote(content)}`);
      entries.push({ line, requests: content.slice(0, -1).match(REQUEST)!.map(unquoted), needs: [] });
      fieldIndent = 0;
      return;
    }
    const [entry, field] = [entries.at(-1), FIELD.exec(content)];
    if (!entry || !field) throw new InputError(`expected a key and its value, not ${quote(content)}`);
    const [key, value] = [unquoted(field[1]), unquoted(field[2] ?? "")];
    if (indent <= (fieldIndent ||= indent)) {
      section = key;
      if (key === "version" || key === "name") entry[key] = value;
    } else if (section === "dependencies" || section === "optionalDependencies")
      entry.needs.push({ name: key, range: value, line });
  };
  for (let at = 0, line = 1; at < text.length; line++) {
    const whole = text.slice(at, lineEnd(text, at)).trimEnd();
    const content = whole.trimStart();
    at = lineEnd(text, at) + 1;
    try {
      if (content !== "" && content[0] !== "#") readLine(content, whole.length - content.length, line);
    } catch (error) {
      throw at > text.length ? cutShort(text, (error as Error).message) : located(`line ${line}`, error);
    }
  }
  return entries;
}

/** A request such as `old@npm:real@1` installs a package under another name. */
function nameIn(request: string): string {
  const [name, range] = splitAtSign(request);
  const [real, realRange] = splitAtSign(range.slice("npm:".length));
  return range.startsWith("npm:") && (realRange !== "" || /^[@a-z]/.test(real)) ? real : name;
}

export function readClassicYarnLock({ text, note }: Source): Reading {
  checkMerged(text);
  const entries = parseEntries(text);
  const packages = new Packages();
  const byRequest = new Map<string, Package>();
  const nodes = entries.map(({ line, requests, name, version }) => {
    if (!version) throw faultAt(line, `${quote(requests[0])} has no version; is the file cut short?`);
    const node = packages.add(name ?? nameIn(requests[0]), version);
    for (const request of requests) byRequest.set(request, node);
    return node;
  });
  // A workspace that a package needs is rightly missing. But the file is sorted, so what is cut off comes after its end.
  const last = entries.at(-1)?.requests[0] ?? "";
  const unlisted = new Set<string>();
  entries.forEach(({ needs }, e) => {
    for (const { name, range, line } of needs) {
      const request = `${name}@${range}`;
      const found = byRequest.get(request);
      if (found) nodes[e].needs.push(found);
      else if (request > last) throw faultAt(line, unlistedCause(nodes[e].name, request));
      else unlisted.add(name);
    }
  });
  noteUnlisted(unlisted, note);
  return packages.toReading("the lock of Yarn 1");
}
