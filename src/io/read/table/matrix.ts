// Turns the cells of a matrix into edges.
import { groupBy, type Groups } from "../../../graph/arrays.ts";
import { InputError, quote } from "../../../graph/errors.ts";
import { counted } from "../../../graph/words.ts";
import { DraftBuilder } from "../../draft.ts";
import { checkLimit } from "../../limits.ts";
import { attributesCost, checkMemory, COSTS } from "../../memory.ts";
import { splitsKinds } from "../../options.ts";
import type { Reading, Source } from "../../reader.ts";
import { Column } from "../../time/column.ts";
import { SIDES } from "../../two-mode.ts";
import { filledWidth, isNoTie, isTotal, numberReader, TICK } from "./cells.ts";
import { looseName, type MatrixShape } from "./matrix-shape.ts";
import type { Filler } from "./rows.ts";

/** Takes the rows of a matrix, and keeps the cells that are ties. */
export class MatrixFiller implements Filler {
  private readonly labels: string[] = [];
  private readonly rows = new Column(Int32Array);
  private readonly columns = new Column(Int32Array);
  private readonly weights = new Column(Float64Array);
  private readonly readNumber: (cell: string) => number;
  private readonly shape: MatrixShape;
  private readonly source: Source;
  /** Without a last column of sums. */
  private readonly size: number;

  constructor(shape: MatrixShape, sample: string[][], separator: string, source: Source) {
    this.shape = shape;
    this.source = source;
    this.size = shape.size - (shape.labelled && isTotal(shape.names?.at(-1)) ? 1 : 0);
    const entries = sample.flatMap((cells) => cells.filter((cell, c) => c > 0 && cell.length > 1));
    this.readNumber = numberReader(entries, separator, source);
  }

  add(given: string[]): void {
    const { labelled, size, names, columns } = this.shape;
    const cells = columns?.map((c) => given[c] ?? "") ?? given;
    const first = labelled ? 1 : 0;
    if (labelled && names && isTotal(cells[0]) && (this.size < size || !names.includes(cells[0]))) return;
    // With names on both sides, half of a matrix may be left out.
    if (filledWidth(cells) > first + size || (cells.length < first + size && !(labelled && names)))
      throw new InputError(`the row has ${counted(cells.length - first, "cell")}, and the matrix ${size}`);
    const row = this.labels.push(labelled ? cells[0] : "") - 1;
    checkLimit("nodes", row);
    for (let c = 0; c < this.size; c++) {
      const cell = cells[first + c];
      if (cell === "0" || isNoTie(cell)) continue;
      const weight = cell === "1" || TICK.test(cell) ? 1 : this.readNumber(cell);
      if (Number.isNaN(weight)) throw new InputError(`${quote(cell)} in the matrix is not a number`);
      if (weight === 0) continue;
      this.rows.push(row);
      this.columns.push(c);
      this.weights.push(weight);
    }
    checkLimit("edges", this.weights.length / 2);
  }

  finish(): Reading {
    const { ids, nodeOfColumn } = this.nodes();
    const { note, options, agree } = this.source;
    // What holds for one matrix of a run must hold for them all.
    const holdsForAll = (topic: string, own: boolean): boolean => agree?.(topic, own, +!own) ?? own;
    const [from, weights] = [this.rows.view(), this.weights.view()];
    const to = this.columns.view().map((column) => nodeOfColumn[column]);
    const diagonal = weights.filter((_, e) => from[e] === to[e]);
    const isEven = diagonal.length === ids.length && diagonal.every((weight) => weight === diagonal[0]);
    const isSimilarity = diagonal.length > 0 && holdsForAll("an even diagonal", isEven);
    if (isSimilarity) note("the diagonal is the same throughout, and was left out.");
    const twoKinds = this.shape.match === "two kinds" || splitsKinds(options);
    const symmetric =
      !options.directed && !twoKinds && holdsForAll("symmetry", isSymmetric(from, to, weights, ids.length));
    const areOnes = weights.every((weight, e) => weight === 1 || (isSimilarity && from[e] === to[e]));
    const isWeighted = !holdsForAll("ties without weights", areOnes);
    const directed = options.directed || !(symmetric || twoKinds);
    const count = symmetric ? weights.length / 2 : weights.length;
    checkLimit("edges", count);
    checkMemory(2 * count * (COSTS.edge + attributesCost(+isWeighted)));

    const builder = new DraftBuilder();
    ids.forEach((id) => builder.addNode(id));
    weights.forEach((weight, e) => {
      if (from[e] === to[e] ? isSimilarity : symmetric && from[e] > to[e]) return;
      builder.addEdge(ids[from[e]], ids[to[e]], directed, isWeighted ? { weight } : undefined);
    });
    const kind = symmetric ? "a symmetric adjacency matrix" : "an adjacency matrix, from rows to columns";
    const description = twoKinds ? "a matrix of ties between its rows and its columns" : kind;
    return { description, parts: [builder.finish()] };
  }

  /** The nodes, of which the rows are the first, and the node of each column. */
  private nodes(): { ids: string[]; nodeOfColumn: number[] } {
    const { labels, size } = this;
    const { names = [], labelled, match } = this.shape;
    if (match === "by place" && labels.length !== size)
      throw new InputError(
        `the matrix has ${counted(labels.length, "row")} and ${size} columns; is the file cut short?`,
      );
    const ids = labelled ? [...labels] : labels.map((_, r) => names[r] ?? String(r + 1));
    const rowOf = new Map(ids.map((id, r) => [id, r]));
    const twice = ids.find((id, r) => rowOf.get(id) !== r);
    if (twice !== undefined) throw new InputError(`the matrix has two rows named ${quote(twice)}`);
    if (splitsKinds(this.source.options)) {
      const columns = Array.from({ length: size }, (_, c) => SIDES[1] + (names[c] ?? c + 1));
      const rows = ids.map((id) => SIDES[0] + id);
      return { ids: [...rows, ...columns], nodeOfColumn: columns.map((_, c) => rows.length + c) };
    }
    if (match === "by place") return { ids, nodeOfColumn: ids.map((_, r) => r) };
    const loosely = new Map(ids.map((id, r) => [looseName(id), r]));
    const nodeOfColumn = names
      .slice(0, size)
      .map((name) => rowOf.get(name) ?? loosely.get(looseName(name)) ?? ids.push(name) - 1);
    const rowless = counted(ids.length - labels.length, "column");
    if (match === "by name" && ids.length > labels.length)
      this.source.note(`the matrix has no row for ${rowless}, such as ${quote(ids[labels.length])}.`);
    return { ids, nodeOfColumn };
  }
}

function isSymmetric(from: Int32Array, to: Int32Array, weights: Float64Array, count: number): boolean {
  const [leaving, entering] = [from, to].map((ends) => groupBy(ends, count));
  const at = ({ starts, items }: Groups, node: number) => items.subarray(starts[node], starts[node + 1]);
  const row = new Float64Array(count);
  for (let node = 0; node < count; node++) {
    for (const e of at(leaving, node)) row[to[e]] = weights[e];
    if (at(entering, node).some((e) => row[from[e]] !== weights[e])) return false;
    for (const e of at(leaving, node)) row[to[e]] = 0;
  }
  return true;
}
