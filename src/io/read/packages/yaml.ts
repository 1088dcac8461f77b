// YAML, within the limits on aliases and nesting. Every scalar stays text, so that version 1.10 is not the number 1.1.
import { Composer, isAlias, isMap, isScalar, Lexer, Parser, visit, type CST, type Document } from "yaml";
import { quote } from "../../../graph/errors.ts";
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { checkLimit, LIMITS } from "../../limits.ts";
import { cutShort, faultAt, lineAt, located } from "../../text.ts";
import { checkMerged } from "./faults.ts";

/** The parser's stack also holds the document and the scalar at hand. */
const BESIDES_NESTING = 2;

/** The limits are checked here, before the steps that recurse or follow aliases. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let aliases = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    try {
      if (lexeme[0] === "*") checkLimit("aliases", ++aliases);
      checkLimit("nesting", parser.stack.length - BESIDES_NESTING);
    } catch (error) {
      throw located(`line ${lineAt(text, parser.offset - 1)}`, error);
    }
  }
  yield* parser.end();
}

/** The last document of the text. pnpm may put one about itself before the project's. */
export function parseYaml(text: string): Attributes {
  checkMerged(text);
  // The library's search for repeated keys takes quadratic time.
  const composer = new Composer({ schema: "failsafe", merge: true, uniqueKeys: false, logLevel: "error" });
  const documents = [...composer.compose(tokensOf(text), true, text.length)];
  const [fault] = documents.flatMap(({ errors }) => errors);
  if (fault) {
    const cause = `not valid YAML: ${fault.message.replace(/^./, (letter) => letter.toLowerCase())}`;
    const isInLastLine = !text.trimEnd().includes("\n", fault.pos[0]);
    throw isInLastLine ? cutShort(text, cause) : faultAt(lineAt(text, fault.pos[0]), cause);
  }
  checkKeys(documents.at(-1)!.contents, text);
  const value = valueOf(documents.at(-1)!, text);
  if (!isRecord(value)) throw cutShort(text, "the YAML holds no map of entries");
  return value;
}

/** A bad merge can leave an entry twice, and one of the two would be lost. */
function checkKeys(node: unknown, text: string): void {
  if (!isMap(node)) return;
  const seen = new Set<unknown>();
  for (const { key, value } of node.items) {
    if (isScalar(key) && seen.size === seen.add(key.value).size)
      throw faultAt(
        lineAt(text, key.range![0]),
        `not valid YAML: the key ${quote(key.value)} is there twice`,
      );
    checkKeys(value, text);
  }
}

function valueOf(document: Document.Parsed, text: string): unknown {
  try {
    // The library counts the anchor too.
    return document.toJS({ maxAliasCount: LIMITS.aliases[0] + 1 });
  } catch (error) {
    // Only aliases can fail here: one has no anchor, merges what is no map, or multiplies others past the limit.
    const aliases: { at: number; isLoose: boolean }[] = [];
    visit(document, (_, node) => {
      if (isAlias(node)) aliases.push({ at: node.range![0], isLoose: !node.resolve(document) });
    });
    const { at = 0, isLoose } = aliases.find((alias) => alias.isLoose) ?? aliases.at(-1) ?? {};
    if (isLoose) throw faultAt(lineAt(text, at), "not valid YAML: an alias has no anchor before it");
    const [limit, what] = LIMITS.aliases;
    const cause =
      error instanceof ReferenceError ? `over the limit of ${limit} ${what}` : (error as Error).message;
    throw faultAt(lineAt(text, at), cause);
  }
}
