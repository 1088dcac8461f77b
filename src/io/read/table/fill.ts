// Puts the rows of a table into a timeline, by a plan of its columns.
import { InputError, quote } from "../../../graph/errors.ts";
import { setOwn } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { counted } from "../../../graph/words.ts";
import { conform, inferValue } from "../../attributes.ts";
import { attributesCost, checkMemory, memoryFor } from "../../memory.ts";
import { splitsKinds } from "../../options.ts";
import type { Reading, Source } from "../../reader.ts";
import { ALWAYS, DIRECTED, Timeline, UNDIRECTED, UNSTATED } from "../../time/timeline.ts";
import type { Direction, Span, Spans } from "../../time/timeline.ts";
import { isChanging, readTimedValues, timestampsIn } from "../../time/timeset.ts";
import { SIDES } from "../../two-mode.ts";
import { Changes, konectKind, listsChanges } from "../konect.ts";
import { all, isMissing, isNoTie, numberReader, TICK } from "./cells.ts";
import { readDictionary } from "./dictionary.ts";
import { DICTIONARY, END_GROUPS } from "./headless.ts";
import { plainName } from "./names.ts";
import { cellAt, RowTimes, UNTIMED } from "./times.ts";
import type { Filler } from "./rows.ts";
import type { Plan, Table } from "./types.ts";

function statedDirection({ preamble }: Table, { options }: Source): Direction {
  const kind = konectKind(preamble);
  const stated = /^#\s*(un)?directed\b/im.exec(preamble);
  const undirected = kind === "sym" || stated?.[1] !== undefined;
  if (options.directed || kind === "asym" || (stated && !undirected)) return DIRECTED;
  return undirected ? UNDIRECTED : UNSTATED;
}

export class TableFiller implements Filler {
  private readonly plan: Plan;
  private readonly timeline = new Timeline();
  private readonly table: Table;
  private readonly source: Source;
  private readonly times: RowTimes;
  private readonly direction: Direction;
  /** What the ids of sources and of targets start with, where those are two kinds of node. */
  private readonly sides: readonly string[];
  private readonly changes: Changes | undefined;
  /** The columns that hold attributes. */
  private readonly described: number[];
  /** The attributes that are sets of times, in Gephi's notation. */
  private readonly timeSets = new Set<string>();
  private readonly counts = { lone: 0, weightless: 0, firstWeightless: 0 };

  constructor(table: Table, plan: Plan, source: Source) {
    this.table = table;
    this.plan = plan;
    this.source = source;
    const { roles, attributes } = plan;
    this.described = attributes.flatMap((name, column) => (name === undefined ? [] : column));
    // Text in a cell takes about as much again as its place among the attributes.
    if (this.described.length > 0)
      checkMemory(memoryFor(source.text, { "\n": attributesCost(2 * this.described.length) }));
    this.timeline.mergesRows = true;
    this.timeline.isNodeTable = roles.id !== undefined;
    for (const name of plan.amounts) this.timeline.amounts.add(name);
    this.direction = plan.list?.ties ? UNDIRECTED : statedDirection(table, source);
    const isBipartite = konectKind(table.preamble) === "bip" && !splitsKinds(source.options);
    this.sides = splitsKinds(source.options) ? SIDES : isBipartite ? ["L", "R"] : ["", ""];
    if (isBipartite) source.note("the graph is bipartite, so the ids of its two sides start with L and R.");
    if (listsChanges(table.preamble) && roles.time !== undefined && roles.weight !== undefined)
      this.changes = new Changes();

    this.times = new RowTimes(table, plan, source);
    const ends = [roles.source, roles.target, roles.id];
    const values = table.columns.flatMap(({ index, given }) => (ends.includes(index) ? [] : given));
    this.times.clock.readNumber = numberReader(values, table.separator, source);
    // <[3, 4, 5]> could also be the value 5 from 3 to 4, as it is where the rows have times themselves.
    const isTimed = (roles.time ?? roles.start ?? roles.end) !== undefined;
    for (const column of this.described) {
      const lists = (table.columns[column]?.given ?? []).map(timestampsIn);
      const couldBeValues = lists.every((list) => list?.length === 2 || list?.length === 3);
      if (all(lists, Boolean) && !(isTimed && couldBeValues)) this.timeSets.add(attributes[column]!);
    }
  }

  add(cells: string[], line: number): void {
    const { timeline, sides } = this;
    const { roles } = this.plan;
    const spells = this.times.spellsOf(cells);
    if (roles.id !== undefined) return this.addNode(cellAt(cells, roles.id, "id"), cells, spells);
    const from = cellAt(cells, roles.source!, "source");
    const to = cellAt(cells, roles.target!, "target");
    if (from === "" || to === "") {
      if (from === to) throw new InputError("the row has neither source nor target");
      this.counts.lone++;
      return this.addLoneNode(from ? sides[0] + from : sides[1] + to, spells);
    }
    const source = timeline.node(sides[0] + from);
    const target = timeline.node(sides[1] + to);
    const weight = roles.weight === undefined ? "" : (cells[roles.weight] ?? "");
    if (this.changes) {
      const turns = this.direction === UNDIRECTED && source > target;
      this.changes.add(turns ? target : source, turns ? source : target, spells[0].start, weight);
    } else if (this.plan.timeColumns.length > 0) {
      for (const [column, time] of this.plan.timeColumns) {
        const amount = TICK.test(cells[column] ?? "") ? "1" : cells[column];
        if (!isNoTie(amount))
          this.addEdge(source, target, cells, amount, [this.times.clock.span(time, time)]);
      }
    } else {
      if (roles.weight !== undefined && isMissing(weight) && this.counts.weightless++ === 0)
        this.counts.firstWeightless = line;
      this.addEdge(source, target, cells, weight, spells);
    }
  }

  finish(): Reading {
    const { timeline, counts, source, plan, table } = this;
    this.changes?.fill(timeline, this.direction);
    // A year in which nothing happens still has its snapshot.
    for (const [, time] of plan.timeColumns) timeline.marks.push(this.times.clock.read(time));
    if (counts.lone > 0 && !plan.list)
      source.note(`took ${counted(counts.lone, "row")} with only one end for a node without an edge.`);
    this.times.finish(timeline);
    if (counts.weightless > 0 && counts.weightless < timeline.edgeCount) {
      const rows = `${counted(counts.weightless, "row")}, the first in ${table.unit} ${counts.firstWeightless}`;
      source.note(`the weight is missing in ${rows}; there it counts as 1.`);
    }
    const roles = Object.entries(plan.roles)
      .filter(([role]) => !(plan.list?.ties && role === "target"))
      .sort(([, a], [, b]) => a - b)
      .map(([role, column]) => {
        const name = this.table.header?.[column];
        if (this.changes && role === "weight") return "added or removed";
        if (column === plan.list?.column) return `lists in ${name ?? `column ${column + 1}`}`;
        return name && plainName(name) !== role ? `${role}=${name.replace(/\s+/g, " ")}` : role;
      });
    if (plan.timeColumns.length > 0) roles.push(`a weight for each of ${plan.timeColumns.length} times`);
    const description = `${timeline.isNodeTable ? "a node" : "an edge"} table (${roles.join(", ")})`;
    return { description, parts: [timeline] };
  }

  private addEdge(source: number, target: number, cells: string[], given: string, spells: Span[]): void {
    const { timeline } = this;
    const edge = timeline.edgeCount;
    let attributes = this.attributesOf(cells, timeline.edgeValues, edge, [source, target]);
    let weight = typeof attributes?.weight === "number" ? attributes.weight : NaN;
    if (!isMissing(given)) {
      weight = this.times.clock.readNumber(given);
      if (Number.isNaN(weight))
        this.setValue((attributes ??= {}), "weight", given, timeline.edgeValues, edge);
    }
    timeline.addEdge(source, target, this.directionOf(cells), weight, attributes);
    for (const spell of spells) timeline.edgeSpells.add(edge, spell);
  }

  private addNode(id: string, cells: string[], spells: Span[]): void {
    const { timeline } = this;
    if (id === "") throw new InputError("the row has no id");
    const node = timeline.node(this.source.key?.idOf(id) ?? id);
    const attributes = this.attributesOf(cells, timeline.nodeValues, node, []);
    if (attributes?.label === id) delete attributes.label;
    for (const spell of spells) {
      timeline.nodeSpells.add(node, spell);
      if (attributes && spell !== ALWAYS) timeline.nodeValues.add(node, spell, attributes);
    }
    if (attributes && spells === UNTIMED) timeline.describeNode(node, attributes);
  }

  /** Unlike a row of a node table, this does not keep the node's edges out of other times. */
  private addLoneNode(id: string, spells: Span[]): void {
    const node = this.timeline.node(id);
    this.timeline.alsoWithEdges.add(node);
    for (const spell of spells) this.timeline.nodeSpells.add(node, spell);
  }

  private directionOf(cells: string[]): Direction {
    const { type } = this.plan.roles;
    const word = type === undefined ? "" : (cells[type] ?? "");
    if (isMissing(word)) return this.direction;
    if (/^(directed|true|1)$/i.test(word)) return DIRECTED;
    if (/^(undirected|mutual|mixed|false|0)$/i.test(word)) return UNDIRECTED;
    throw new InputError(`the type ${quote(word)} is neither Directed nor Undirected`);
  }

  private attributesOf(cells: string[], changes: Spans, at: number, ends: number[]): Attributes | undefined {
    let attributes: Attributes | undefined;
    for (const column of this.described) {
      const name = this.plan.attributes[column]!;
      const cell = cells[column] ?? "";
      if (cell === "") continue;
      if (END_GROUPS.includes(name))
        this.timeline.describeNode(ends[END_GROUPS.indexOf(name)], { group: cell });
      else if (name === DICTIONARY) attributes = readDictionary(cell);
      else this.setValue((attributes ??= {}), name, cell, changes, at);
    }
    // Tables of coordinates come from maps, plots and Gephi, where y points up.
    return attributes && conform(attributes, true);
  }

  private setValue(attributes: Attributes, name: string, cell: string, changes: Spans, at: number): void {
    const valueOf = (text: string): unknown =>
      name === "label" ? text : inferValue(text, this.times.clock.readNumber(text));
    if (cell[0] !== "<" || !isChanging(cell)) return setOwn<unknown>(attributes, name, valueOf(cell));
    const times = this.timeSets.has(name) && timestampsIn(cell);
    if (times) return setOwn<unknown>(attributes, name, times.map(valueOf));
    for (const [span, text] of readTimedValues(cell, this.times.clock))
      changes.add(at, span, conform({ [name]: valueOf(text) }, true));
  }
}
