// Trees drawn in text, as build tools print them. Each line is a branch, and its indent says from which it grows.
import { InputError } from "../../../graph/errors.ts";
import { faultAt, lineEnd, located } from "../../text.ts";

/** The lines that lead past a branch, its own mark, and its text. */
const BRANCH = /^([│| ]*?)([├└+\\`|])[─-]+ (.*)/;
const LAST_MARKS = "└\\`";

export interface TreeVisitor<Node> {
  /** A line that is no branch. Returns the root of a new tree, if the line starts one. */
  other(line: string): Node | undefined;
  /** Returns what the branches under this one grow from. */
  branch(text: string, parent: Node): Node;
}

interface Open<Node> {
  node: Node;
  indent: number;
  /** Its mark says that a sibling follows it. */
  awaitsSibling: boolean;
  line: number;
}

/** The marks say which branch is the last, so a tree that is cut short shows it. */
export function walkTrees<Node>(text: string, visitor: TreeVisitor<Node>): void {
  const open: Open<Node>[] = [];
  let root: Node | undefined;
  const closeDeeperThan = (indent: number): void => {
    while (open.length > 0 && open.at(-1)!.indent > indent) {
      const { awaitsSibling, line } = open.pop()!;
      if (awaitsSibling)
        throw faultAt(
          line,
          "this branch is not marked as the last, yet none follows it; is the file cut short?",
        );
    }
  };
  const atLine = <T>(line: number, work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw located(`line ${line}`, error);
    }
  };
  for (let at = 0, line = 1; at < text.length; line++, at = lineEnd(text, at) + 1) {
    const content = text.slice(at, lineEnd(text, at)).trimEnd();
    const [, lead, mark, rest] = BRANCH.exec(content) ?? [];
    if (mark === undefined) {
      const started = atLine(line, () => visitor.other(content));
      if (started === undefined) continue;
      closeDeeperThan(-1);
      root = started;
      continue;
    }
    closeDeeperThan(lead.length);
    if (open.at(-1)?.indent === lead.length) open.pop();
    const parent = open.at(-1)?.node ?? root;
    const node = atLine(line, () => {
      if (parent === undefined) throw new InputError("the line that names this tree's root is missing");
      return visitor.branch(rest, parent);
    });
    open.push({ node, indent: lead.length, awaitsSibling: !LAST_MARKS.includes(mark), line });
  }
  closeDeeperThan(-1);
}
