// Puts the graphs of all files in a row, cutting time where there is any.
import { InputError, quote } from "../../graph/errors.ts";
import { getOwn, setOwn } from "../../graph/records.ts";
import { nodeIds } from "../../graph/snapshot.ts";
import { whyNotContinuous } from "../../graph/times.ts";
import type { Attributes, Snapshot } from "../../graph/types.ts";
import { counted } from "../../graph/words.ts";
import { isEmpty } from "../attributes.ts";
import { checkLimit } from "../limits.ts";
import { setsWindows } from "../options.ts";
import { isNodeTable, isTimeline, type Draft, type Note, type Part } from "../reader.ts";
import type { ReadOptions } from "../types.ts";
import { Clock } from "./clock.ts";
import { cut } from "./cut.ts";
import { orderNames } from "./names.ts";
import { addTimes, noTimesError } from "./spells.ts";
import { sameEdges } from "./tally.ts";
import { ALWAYS, instant, OPEN_END, Timeline, type Span, type Window } from "./timeline.ts";
import { chooseWindows } from "./windows.ts";

type Identify = (snapshots: Snapshot[]) => Snapshot[];

const isTimed = (part: Part): part is Timeline => isTimeline(part) && part.scale !== undefined;
const isPlainNodeTable = (part: Part): part is Timeline => isNodeTable(part) && part.scale === undefined;

/** `identify` gives nodes the ids by which they are matched. It is called before snapshots are merged, or else last. */
export function assemble(parts: Part[], options: ReadOptions, say: Note, identify: Identify): Snapshot[] {
  const said = new Set<string>();
  const note: Note = (message) => void (said.has(message) || (said.add(message) && say(message)));
  const graphs = parts.filter((part) => !isPlainNodeTable(part));
  if (graphs.length === 0) {
    throw new InputError(
      "there are nodes but no edges; give the edge table too, or name the columns with --columns",
    );
  }
  const tables = parts.filter(isPlainNodeTable);
  let pending: Identify | undefined = identify;
  const snapshots = arrange(graphs, options, note, (separate) => {
    if (tables.length > 0) return separate;
    pending = undefined;
    return identify(separate);
  });
  for (const table of tables) describeNodes(snapshots, table, note);
  return pending?.(snapshots) ?? snapshots;
}

function arrange(parts: Part[], options: ReadOptions, note: Note, identify: Identify): Snapshot[] {
  const timed = parts.filter(isTimed);
  const { continuous } = options;
  const oneTimeline =
    parts.length === 1 || continuous || setsWindows(options) || timed.some((part) => part.isNodeTable);
  if (timed.length > 0 && oneTimeline) {
    if (parts.filter((part) => !isTimed(part)).length > 0) note("What has no time is in every snapshot.");
    const timeline = parts.length === 1 ? timed[0] : joined(parts);
    if (timeline.scale === "names" && continuous)
      throw noTimesError(`the times are names, such as ${quote(timeline.names[0])}`);
    if (timeline.scale === "names") orderNames(timeline, note);
    return cutTimeline(timeline, options, note);
  }
  if (timed.some((part) => !part.windows)) {
    note(
      "Each file is one snapshot, whatever times it holds; --window or --snapshots cuts them by time instead.",
    );
  }
  const snapshots = parts.flatMap((part) => {
    if (!isTimeline(part)) return part as Snapshot;
    const windows: Window[] = part.windows ?? [{ ...ALWAYS, label: part.label! }];
    return cut(part, windows, sameEdges(part), { weight: options.weight }, note);
  });
  if (continuous) return keepingTimes(snapshots, options, note);
  if (snapshots.length > 1 && (setsWindows(options) || options.cumulative)) {
    return cutTimeline(inTurn(identify(snapshots)), options, note);
  }
  if (!setsWindows(options) || options.snapshots === 1) return snapshots;
  return cutTimeline(byAttributes(snapshots[0], options, note), options, note);
}

function cutTimeline(timeline: Timeline, options: ReadOptions, note: Note): Snapshot[] {
  const same = sameEdges(timeline);
  const windows = chooseWindows(timeline, options, same, note);
  const snapshots = cut(timeline, windows, same, options, note);
  if (options.continuous) addTimes(snapshots, timeline, windows, same, options.cumulative === true);
  return snapshots;
}

/** Continuous time for graphs of a format without time: they have the field `times`, or attributes that tell it. */
function keepingTimes(snapshots: Snapshot[], options: ReadOptions, note: Note): Snapshot[] {
  const why = whyNotContinuous(snapshots);
  if (why && snapshots.length > 1) throw noTimesError(why);
  if (why) return cutTimeline(byAttributes(snapshots[0], options, note), options, note);
  if (!setsWindows(options) && !options.cumulative) return snapshots;
  throw new InputError(
    "with --continuous, these snapshots cannot be cut again; cut the file that they came from",
  );
}

function toTimeline(
  part: Part,
  spanOf: (attributes?: Attributes) => Span | undefined = () => ALWAYS,
): Timeline {
  if (isTimeline(part)) return part;
  const timeline = new Timeline();
  for (const id of nodeIds(part)) {
    const attributes = getOwn(part.nodeAttributes, id);
    const span = spanOf(attributes);
    const node = timeline.node(id);
    if (span) timeline.nodeSpells.add(node, span);
    if (attributes) timeline.describeNode(node, attributes);
  }
  part.edges.forEach(([source, target], e) => {
    const directed = Array.isArray(part.directed) ? part.directed[e] : part.directed === true;
    const attributes = part.edgeAttributes?.[e];
    const edge = timeline.addDescribedEdge(
      timeline.node(source),
      timeline.node(target),
      directed,
      attributes,
    );
    timeline.edgeSpells.add(edge, spanOf(attributes) ?? ALWAYS);
  });
  return timeline;
}

function joined(parts: Part[]): Timeline {
  const timeline = new Timeline();
  timeline.mergesRows = true;
  for (const part of parts) timeline.append(toTimeline(part));
  if (timeline.hasTermini) keepEndsOfEvents(timeline);
  return timeline;
}

/** A node whose spell stops at the very time of one of its events is still there for that. */
function keepEndsOfEvents(timeline: Timeline): void {
  const nodes = timeline.nodeSpells.columns();
  const stopping = new Map(Array.from(nodes.element, (node, i) => [`${node} ${nodes.end[i]}`, i]));
  const { sources, targets } = timeline.edges();
  const { element, start, end } = timeline.edgeSpells.columns();
  element.forEach((edge, i) => {
    for (const node of start[i] === end[i] ? [sources[edge], targets[edge]] : []) {
      const spell = stopping.get(`${node} ${end[i]}`);
      if (spell !== undefined) nodes.open[spell] &= ~OPEN_END;
    }
  });
}

/** Snapshots as the times 1, 2, 3 and so on, so that windows can be laid over them. */
function inTurn(snapshots: Snapshot[]): Timeline {
  const timeline = new Timeline();
  timeline.mergesRows = true;
  timeline.scale = "names";
  timeline.names = snapshots.map(({ label }) => label);
  timeline.marks = snapshots.map((_, t) => t + 1);
  snapshots.forEach((snapshot, t) => timeline.append(toTimeline(snapshot), instant(t + 1)));
  return timeline;
}

/** A graph from a format without time, timed by attributes such as `year`, or `start` and `end`. */
function byAttributes(graph: Draft, options: ReadOptions, note: Note): Timeline {
  const valueOf = (attributes: Attributes | undefined, names: RegExp): string | undefined => {
    const value = Object.entries(attributes ?? {}).find(([name]) => names.test(name))?.[1];
    return typeof value === "string" || typeof value === "number" ? String(value).trim() : undefined;
  };
  const bounds = (attributes?: Attributes): (string | undefined)[] => {
    const at = valueOf(attributes, /^(time|timestamp|date|year)$/i);
    return [valueOf(attributes, /^start$/i) ?? at, valueOf(attributes, /^end$/i) ?? at];
  };
  const all = [...(graph.edgeAttributes ?? []), ...Object.values(graph.nodeAttributes ?? {})];
  const clock = new Clock({ name: "", text: all.flatMap(bounds).join("\n"), options, note });
  const timeline = toTimeline(graph, (attributes) => {
    const [start, end] = bounds(attributes);
    return start || end ? clock.span(start, end) : ALWAYS;
  });
  clock.stamp(timeline);
  if (timeline.scale) return timeline;
  if (options.continuous) throw noTimesError("the input has no times");
  throw new InputError("there are no times to cut into windows; --columns names a table's time column");
}

/** Gives the snapshots' nodes their attributes. A listed node that no snapshot has is put into all. */
function describeNodes(snapshots: Snapshot[], table: Timeline, note: Note): void {
  const members = snapshots.map(nodeIds);
  const seen = new Set<string>();
  for (const ids of members) for (const id of ids) seen.add(id);
  const loose = table.addsNoNodes ? [] : table.ids.filter((id) => !seen.has(id));
  checkLimit("copies", loose.length * snapshots.length);
  if (loose.length > 0)
    note(`The node table lists ${counted(loose.length, "node")} with no edge, put in every snapshot.`);
  const described = new Map(table.ids.map((id, node) => [id, table.nodeAttributes[node]]));
  snapshots.forEach((snapshot, t) => {
    snapshot.nodes = members[t].concat(loose);
    for (const id of snapshot.nodes) {
      const attributes = { ...described.get(id), ...getOwn(snapshot.nodeAttributes, id) };
      if (!isEmpty(attributes)) setOwn((snapshot.nodeAttributes ??= {}), id, attributes);
    }
  });
}
