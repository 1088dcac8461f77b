// Dynamic GEXF 1.2, which both Gephi and NetworkX open. GEXF's own position cannot change with time, so
// it holds the first, and the attributes x and y hold them all.
import { parseColor } from "../../graph/colors.ts";
import { getOwn } from "../../graph/records.ts";
import { isDirected } from "../../graph/diff.ts";
import type { Attributes, Layout, LayoutSnapshot } from "../../graph/types.ts";
import { describeSnapshots, snapshotTimes } from "../own-marks.ts";
import { attributeTypes, placedNodes, valueText, xml, type ValueType } from "./values.ts";

/** A node or edge in the snapshots that have it, in order. */
type Track = [snapshot: number, attributes: Attributes | undefined][];

interface Run {
  first: number;
  last: number;
  text: string;
}

interface Column {
  id: string;
  name: string;
  type: ValueType;
  changes: boolean;
}

/** The stretches of consecutive snapshots in which an attribute keeps one value; with no name, the spells. */
function runsOf(track: Track, name?: string): Run[] {
  const runs: Run[] = [];
  for (const [t, attributes] of track) {
    const value = name === undefined ? "" : getOwn(attributes, name);
    if (value === undefined || value === null) continue;
    const text = valueText(value);
    const run = runs.at(-1);
    if (run?.last === t - 1 && run.text === text) run.last = t;
    else runs.push({ first: t, last: t, text });
  }
  return runs;
}

function isSteady(track: Track, name: string): boolean {
  const texts = track
    .map(([, attributes]) => getOwn(attributes, name) ?? undefined)
    .map((value) => (value === undefined ? value : valueText(value)));
  return texts.every((text) => text === texts[0]);
}

const steadyValue = (track: Track, name: string): unknown =>
  isSteady(track, name) ? (getOwn(track[0][1], name) ?? undefined) : undefined;

function extend(
  tracks: Map<string, Track>,
  key: string,
  t: number,
  attributes: Attributes | undefined,
): void {
  if (!tracks.has(key)) tracks.set(key, []);
  tracks.get(key)!.push([t, attributes]);
}

/** Edges are keyed by the JSON of their ends, their direction and their rank among parallel edges. */
function tracksOf(snapshots: LayoutSnapshot[]): Record<"node" | "edge", Map<string, Track>> {
  const tracks = { node: new Map<string, Track>(), edge: new Map<string, Track>() };
  snapshots.forEach((snapshot, t) => {
    for (const [id, attributes] of placedNodes(snapshot)) extend(tracks.node, id, t, attributes);
    const parallel = new Map<string, number>();
    snapshot.edges.forEach((ends, e) => {
      const key = JSON.stringify([...ends, isDirected(snapshot, e)]).slice(0, -1);
      parallel.set(key, (parallel.get(key) ?? 0) + 1);
      extend(tracks.edge, `${key},${parallel.get(key)}]`, t, snapshot.edgeAttributes?.[e]);
    });
  });
  return tracks;
}

/** A label or weight that never changes needs no column: GEXF has a place for it in the tag. */
function columnsOf(snapshots: LayoutSnapshot[], kind: "node" | "edge", tracks: Track[]): Column[] {
  return [...attributeTypes(snapshots, kind)].flatMap(([name, type], i) => {
    const changes = !tracks.every((track) => isSteady(track, name));
    const isWeight = kind === "edge" && name === "weight" && type === "double";
    return !changes && (isWeight || name === "label")
      ? []
      : { id: isWeight ? name : `${kind[0]}${i}`, name, type, changes };
  });
}

function* declare(kind: string, columns: Column[]): Generator<string> {
  for (const mode of ["static", "dynamic"]) {
    const group = columns.filter(({ changes }) => changes === (mode === "dynamic"));
    if (group.length === 0) continue;
    yield `    <attributes class="${kind}" mode="${mode}">\n`;
    for (const { id, name, type } of group)
      yield `      <attribute id="${id}" title="${xml(name)}" type="${type}"/>\n`;
    yield "    </attributes>\n";
  }
}

function colorTag(track: Track): string {
  const [r, g, b, a] = parseColor(steadyValue(track, "color")) ?? [];
  return a === undefined
    ? ""
    : `<viz:color r="${r}" g="${g}" b="${b}"${a < 1 ? ` a="${a.toFixed(3)}"` : ""}/>`;
}

export function* writeGexf({ snapshots }: Layout): Generator<string> {
  const labels = snapshots.map(({ label }) => label);
  const times = snapshotTimes(labels);
  const tracks = tracksOf(snapshots);
  const nodeColumns = columnsOf(snapshots, "node", [...tracks.node.values()]);
  const edgeColumns = columnsOf(snapshots, "edge", [...tracks.edge.values()]);
  const some = (directed: boolean): boolean =>
    snapshots.some((snapshot) => snapshot.edges.some((_, e) => isDirected(snapshot, e) === directed));
  const typeOf = (directed: boolean): string => (directed ? "directed" : "undirected");
  // Gephi drops the edges that go against a default, so a mixed graph has none.
  const isMixed = some(true) && some(false);

  const during = ({ first, last }: Run): string => ` start="${times[first]}" end="${times[last]}"`;
  const content = (track: Track, columns: Column[]): string => {
    const values = columns.flatMap(({ id, name, changes }) =>
      runsOf(track, name)
        .slice(0, changes ? undefined : 1)
        .map((run) => `<attvalue for="${id}" value="${xml(run.text)}"${changes ? during(run) : ""}/>`),
    );
    const spells = runsOf(track).map((run) => `<spell${during(run)}/>`);
    return `${values.length > 0 ? `<attvalues>${values.join("")}</attvalues>` : ""}<spells>${spells.join("")}</spells>${colorTag(track)}`;
  };

  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">\n';
  yield `  <meta><creator>simmatch</creator><description>${xml(describeSnapshots(labels))}</description></meta>\n`;
  yield `  <graph mode="dynamic" timeformat="double"${isMixed ? "" : ` defaultedgetype="${typeOf(some(true))}"`}>\n`;
  yield* declare("node", nodeColumns);
  yield* declare("edge", edgeColumns);
  yield "    <nodes>\n";
  for (const [id, track] of tracks.node) {
    const { x, y } = track[0][1]!;
    const size = steadyValue(track, "size");
    const look = `<viz:position x="${x}" y="${y}" z="0"/>${Number.isFinite(size) ? `<viz:size value="${size}"/>` : ""}`;
    yield `      <node id="${xml(id)}" label="${xml(steadyValue(track, "label") ?? id)}">${content(track, nodeColumns)}${look}</node>\n`;
  }
  yield "    </nodes>\n    <edges>\n";
  let number = 0;
  for (const [key, track] of tracks.edge) {
    const [source, target, directed] = JSON.parse(key) as [string, string, boolean];
    const [label, weight] = [steadyValue(track, "label"), steadyValue(track, "weight")];
    const extras = [
      isMixed ? ` type="${typeOf(directed)}"` : "",
      label === undefined ? "" : ` label="${xml(label)}"`,
      Number.isFinite(weight) ? ` weight="${weight}"` : "",
    ];
    yield `      <edge id="${number++}" source="${xml(source)}" target="${xml(target)}"${extras.join("")}>${content(track, edgeColumns)}</edge>\n`;
  }
  yield "    </edges>\n  </graph>\n</gexf>\n";
}
