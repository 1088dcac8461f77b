// Says what a plan has assumed, and names the flag for each other reading.
import { quote } from "../../../graph/errors.ts";
import { splitsKinds } from "../../options.ts";
import type { Source } from "../../reader.ts";
import { findList } from "../list-cells.ts";
import { columnWords } from "./flags.ts";
import { columnsNamed, namesIds } from "./names.ts";
import { isNumbers, loopCount, nodeCount, overlap } from "./profile.ts";
import type { Pair, Plan, Profile, Table } from "./types.ts";

/** In fewer rows, it may be by chance that no two share a node. */
const FEW_ROWS = 3;
/** If this share of the ends are all different, the rows are likelier records than edges. */
const APART = 0.95;

const titleOf = ({ name, index }: Profile): string => (name ? quote(name) : `column ${index + 1}`);

/** Why the two columns may not be the ends of edges at all. */
function doubtAbout(pair: Pair): string | undefined {
  const rows = pair[0].cells.length;
  const odd = pair.find(
    ({ kind }) => kind === "fractions" || (/years|dates|times|marks/.test(kind) && !overlap(pair)),
  );
  if (odd) return `${titleOf(odd)} holds ${odd.kind}, such as ${quote([...odd.values][0])}`;
  if (rows < FEW_ROWS) return undefined;
  if (loopCount(pair) === rows) return "both ends are the same in every row";
  if (pair.every(({ given }) => given.every((cell) => /^[01]$/.test(cell)))) return "the ends are all 0 or 1";
  if (nodeCount(pair) > APART * 2 * rows) return "hardly two rows share a node";
}

/** Numbers under `reader_id` and `book_id`, or values under any two words of which none is in both columns. */
const suggestsTwoKinds = (pair: Pair): boolean =>
  pair.every((end) => isNumbers(end) && namesIds(end.name)) ||
  (overlap(pair) === 0 && pair[0].cells.length >= FEW_ROWS && !doubtAbout(pair));

export function notePlan({ header, columns }: Table, plan: Plan, { note, options }: Source): void {
  const { roles, guessed, list, width } = plan;
  const pair = [columns[roles.source!], columns[roles.target!]] as Pair;
  const time = columns[roles.time!];
  const isSaid =
    /time/i.test(options.columns ?? "") || columnsNamed(header ?? [], "time").includes(roles.time!);
  if (header && time && !isSaid)
    note(`took ${titleOf(time)} for the time; --columns time=none reads the table without one.`);
  if (list?.ties)
    note(`the nodes of each list in ${titleOf(pair[0])} were tied; they keep only its time and weight.`);
  if (list || !pair.every(Boolean)) return;
  const both = pair.map(titleOf).join(" and ");
  const words = columnWords(plan).join();
  const isPlain = width === 2 || words === "source,target,{}" || (width === 3 && time?.kind === "dates");
  if (guessed && header) note(`took ${both} for source and target; --columns names others.`);
  else if (guessed && !isPlain) {
    const [taken, isUntimed] = [words.replace(/[{}]/g, ""), roles.target === 1 && !/time|start/.test(words)];
    const hint = isUntimed ? `, as in source,target,${"_,".repeat(width - 3)}time` : "";
    note(`there is no header, so the columns were taken for ${taken}; --columns says otherwise${hint}.`);
  }
  const doubt = guessed && doubtAbout(pair);
  if (doubt) note(`${doubt}, so this may be no table of edges; --columns names other ends.`);
  if (guessed && plan.kinds && !splitsKinds(options) && suggestsTwoKinds(pair))
    note(`if ${both} are two kinds of node, --two-mode tells them apart, and --project ties one to itself.`);
  for (const [end, other] of [pair, pair.toReversed()]) {
    const cell = findList(end, other.values);
    const name = end.name ? quote(end.name) : end.index + 1;
    if (cell) note(`${quote(cell)} was read as one node; if it is a list, use --list ${name}.`);
  }
}
