// Rows that hold a node and then its neighbours: adjacency lists, a survey's nominations, and SIF.
import { InputError, quote } from "../../../graph/errors.ts";
import { DraftBuilder } from "../../draft.ts";
import type { Reading, Source } from "../../reader.ts";
import { allDiffer } from "../../text.ts";
import { filledWidth, isMissing, looksNumeric } from "./cells.ts";
import { namesBothEnds, plainName } from "./names.ts";
import type { Filler } from "./rows.ts";

export interface ListShape {
  node: number;
  /** The column that names the kind of edge. */
  relation?: number;
  /** The columns of neighbours are from the first to before the second. */
  neighbours: [number, number];
}

export const SIF: ListShape = { node: 0, relation: 1, neighbours: [2, Infinity] };

/** The shares of further cells that must be nodes: in a survey, in a list of neighbours, and after SIF's verb. */
const [NOMINATED, LISTED, AFTER_VERB] = [0.7, 0.5, 0.2];
const NEIGHBOURS: ListShape = { node: 0, neighbours: [1, Infinity] };

/** The share of the cells in some columns that name the node of another row. */
function shareOfNodes(sample: string[][], node: number, from: number, to: number): number {
  const nodes = new Set(sample.map((cells) => cells[node]));
  const named = sample.flatMap((cells) =>
    cells
      .slice(from, to)
      .filter((cell) => !isMissing(cell))
      .map((cell) => nodes.has(cell) && cell !== cells[node]),
  );
  return named.filter(Boolean).length / named.length;
}

/** Under a header: `name,friend1,friend2`, with a row for each name. */
export function findNominations(header: string[], sample: string[][]): ListShape | undefined {
  const names = header.map(plainName);
  const from = names.findIndex((name, c) => /\D1$/.test(name) && names[c + 1] === `${name.slice(0, -1)}2`);
  if (from < 1 || namesBothEnds(header)) return undefined;
  let to = from;
  while (names[to] === names[from].slice(0, -1) + (to - from + 1)) to++;
  // Numbers agree by chance, so there two columns are likelier the ends of an edge.
  const isNumbered = sample.every((cells) => looksNumeric(cells[from] ?? ""));
  const node = names
    .slice(0, from)
    .findIndex(
      (_, c) => allDiffer(sample.map((cells) => cells[c])) && shareOfNodes(sample, c, from, to) > NOMINATED,
    );
  return node < 0 || (isNumbered && to - from < 3) ? undefined : { node, neighbours: [from, to] };
}

/** Without one: rows of several lengths, each for another node, whose further cells are nodes too. */
export function findLists(sample: string[][], whole: boolean, { agree }: Source): ListShape | undefined {
  const [first, ...below] = sample;
  const top = new Set(first.filter(Boolean));
  const mayBeHeader =
    !first.some(looksNumeric) && top.size > 2 && !below.some((cells) => cells.some((cell) => top.has(cell)));
  const widths = new Set(sample.map(filledWidth));
  if (mayBeHeader || sample.some(([node]) => !node) || Math.max(...widths) < 3) return undefined;
  const further = shareOfNodes(sample, 0, 2, Infinity);
  const isText = sample.some((cells) => cells.slice(2).some((cell) => cell !== "" && !looksNumeric(cell)));
  const hasVerbs = shareOfNodes(sample, 0, 1, 2) === 0 && !allDiffer(sample.map((cells) => cells[1] ?? ""));
  if (isText && widths.size > 1 && !widths.has(2) && further > AFTER_VERB && hasVerbs) return SIF;

  const areSets =
    allDiffer(sample.map(([node]) => node)) &&
    sample.every((cells) => allDiffer(cells.slice(1).filter(Boolean)));
  // A third number may be a weight, so numbers need more than two lengths of row.
  const isRagged = isText ? widths.size > 1 : widths.size > 2 || widths.has(1);
  const isList = isRagged && areSets && (further >= LISTED || (!isText && !whole));
  // Rows of one length may be lists too if another file has them. Ragged rows that are none speak against all.
  const mayFollow = areSets ? further >= LISTED || isList : widths.size > 1;
  const evidence = isList ? 1 : areSets ? 0 : 2;
  return ((mayFollow ? agree?.("lists of neighbours", isList, evidence) : undefined) ?? isList)
    ? NEIGHBOURS
    : undefined;
}

export class ListFiller implements Filler {
  private readonly builder = new DraftBuilder();
  private readonly shape: ListShape;

  constructor(shape: ListShape) {
    this.shape = shape;
  }

  add(cells: string[]): void {
    const { node, relation, neighbours } = this.shape;
    const [id, interaction] = [cells[node], cells[relation ?? -1]];
    const others = cells.slice(...neighbours).filter((cell) => cell !== "");
    if (!id || (interaction && others.length === 0))
      throw new InputError(`the row ${quote(cells.join(" "))} lacks a node`);
    this.builder.addNode(id);
    for (const other of others)
      this.builder.addEdge(id, other, false, interaction ? { interaction } : undefined);
  }

  finish(): Reading {
    const description = this.shape === SIF ? "SIF" : "a list of each node's neighbours";
    return { description, parts: [this.builder.finish()] };
  }
}
