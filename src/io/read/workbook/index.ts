// Excel's .xlsx. Each sheet is a table like any other: of edges, which makes a snapshot, or of nodes.
import { InputError, quote } from "../../../graph/errors.ts";
import { findKey } from "../../node-key.ts";
import { idsOf, isNodeTable, type Reading, type Source } from "../../reader.ts";
import { located } from "../../text.ts";
import { gridOf, readGrid } from "../table/grid.ts";
import type { Plan, Table } from "../table/types.ts";
import { openSheets, type Sheet } from "./sheets.ts";

/** What came of reading a sheet. Its notes count only if it is kept. */
interface Outcome {
  sheet: Sheet;
  notes: string[];
  reading?: Reading;
  error?: unknown;
  /** A matrix or a list of neighbours has neither. */
  table?: Table;
  plan?: Plan;
}

const placeOf = ({ name }: Sheet): string => `sheet ${quote(name)}`;

function readSheet(sheet: Sheet, source: Source): Outcome {
  const outcome: Outcome = { sheet, notes: [] };
  let text: string | undefined;
  try {
    outcome.reading = readGrid(gridOf("row", sheet.rows), {
      ...source,
      name: sheet.name,
      note: (message) => outcome.notes.push(message),
      inspect: (table, plan) => Object.assign(outcome, { table, plan }),
      get text() {
        return (text ??= sheet.rows.map(({ cells }) => cells.join("\t")).join("\n"));
      },
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome.error = located(placeOf(sheet), error);
  }
  return outcome;
}

const partsOf = (outcomes: Outcome[]): Reading["parts"] =>
  outcomes.flatMap(({ reading }) => reading?.parts ?? []);
const holdsNodes = ({ plan }: Outcome): boolean => plan?.roles.id !== undefined;
/** It is a matrix, or a flag or its header names its ends. */
const isSure = (outcome: Outcome): boolean =>
  !outcome.table || (outcome.plan !== undefined && !outcome.plan.guessed && !holdsNodes(outcome));
const isAlike = (a: Outcome, b: Outcome): boolean =>
  a.table?.header?.join() === b.table?.header?.join() && a.plan?.width === b.plan?.width;

/** The sheet read again as the nodes of `graphs`, if it has a column of those. */
function asNodes({ sheet, table, plan }: Outcome, graphs: Outcome[], source: Source): Outcome | undefined {
  const parts = partsOf(graphs);
  const kinds = graphs.find((graph) => graph.plan?.kinds)?.plan!.kinds;
  // Beside a sheet that names its ends, two columns of nodes are no further graph.
  const mayBeEdges = plan?.guessed && !graphs.some(isSure);
  const asRead = mayBeEdges || !plan?.guessed ? plan : undefined;
  const key = findKey(table!, asRead, parts, { kinds, name: sheet.name });
  const options = { ...source.options, header: source.options.header ?? key?.header };
  return key && readSheet(sheet, { ...source, key, options });
}

function sharesNodes(own: Outcome, graphs: Outcome[]): boolean {
  const ids = new Set(partsOf([own]).flatMap(idsOf));
  return partsOf(graphs.filter((graph) => graph !== own)).some((part) =>
    idsOf(part).some((id) => ids.has(id)),
  );
}

/** Whether a sheet of guessed edges is unlike the longest, and has no node in common with any other. */
function standsAside(own: Outcome, graphs: Outcome[]): boolean {
  const [longest] = graphs.toSorted((a, b) => b.sheet.rows.length - a.sheet.rows.length);
  return !isAlike(own, longest) && !sharesNodes(own, graphs);
}

export async function readWorkbook(bytes: Uint8Array, source: Source): Promise<Reading> {
  const sheets = await openSheets(bytes, source);
  if (sheets.length === 0)
    throw new InputError("the workbook has no cells, but for any in hidden sheets, which --sheet reads");
  if (source.ofNodes)
    sheets.splice(0, Infinity, sheets.find(({ name }) => /node|vert/i.test(name)) ?? sheets[0]);
  const outcomes = sheets.map((sheet) => readSheet(sheet, source));
  // Sheets that say what they hold are the graphs. Without such, all are that may be edges.
  let graphs = outcomes.some(isSure) ? outcomes.filter(isSure) : outcomes.filter(({ plan }) => plan?.guessed);
  for (const outcome of outcomes.filter((other) => !isSure(other)).reverse()) {
    const others = graphs.filter((graph) => isSure(graph) || !(holdsNodes(graph) || isAlike(graph, outcome)));
    const nodes = others.length > 0 ? asNodes(outcome, others, source) : undefined;
    if (nodes) Object.assign(outcome, { error: undefined }, nodes);
  }
  graphs = graphs.filter((graph) => !holdsNodes(graph));
  graphs = graphs.filter((graph) => isSure(graph) || !standsAside(graph, graphs));

  const hasEdges = partsOf(graphs).some((part) => idsOf(part).length > 0);
  const describes = (outcome: Outcome): boolean =>
    holdsNodes(outcome) && (outcome.error !== undefined || !hasEdges || sharesNodes(outcome, graphs));
  const kept = outcomes.filter((outcome) => graphs.includes(outcome) || describes(outcome));
  for (const { table, plan } of kept.length > 0 ? [...graphs, ...kept] : outcomes)
    if (table) source.inspect?.(table, plan);
  const failed = (kept.length > 0 ? kept : outcomes).find(({ error }) => error);
  if (failed) throw failed.error;
  for (const outcome of outcomes) {
    const { sheet, notes, reading } = outcome;
    if (!kept.includes(outcome))
      source.note(
        `skipped ${placeOf(sheet)}, which does not look like edges or nodes; --sheet reads one sheet alone.`,
      );
    else for (const note of notes) source.note(sheets.length > 1 ? `${placeOf(sheet)}: ${note}` : note);
    if (graphs.length > 1 && reading && !isNodeTable(reading.parts[0])) reading.parts[0].label = sheet.name;
  }
  const descriptions = new Set(kept.map(({ reading }) => reading!.description));
  return { description: `a workbook with ${[...descriptions].join(" and ")}`, parts: partsOf(kept) };
}
