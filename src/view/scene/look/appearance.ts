// The colour and size of nodes, from their attributes. One scale serves the whole sequence.
import { toNumber } from "../../../analysis/options.ts";
import { choicesFor } from "../../../graph/choices.ts";
import { InputError, quote } from "../../../graph/errors.ts";
import { degree } from "../../../graph/graph.ts";
import { getOwn } from "../../../graph/records.ts";
import type { SnapshotData } from "../../../graph/types.ts";
import type { DrawOptions } from "../../options.ts";
import type { Coloring } from "./coloring.ts";
import { communityColoring } from "./group-colors.ts";
import { along, colorReader, type Theme } from "./theme.ts";
import type { Scene } from "../scene.ts";
import { plainText } from "../../text.ts";

export type { Coloring };

/** The radius in pixels of node i of snapshot t, given the usual radius and the camera's scale. */
export type Sizing = (t: number, i: number, usual: number, scale: number) => number;

/** Nodes are drawn in batches of one colour, so a ramp has few steps. */
const RAMP_STEPS = 24;
/** The layout's radius for a node without `size`, so that overlaps that it removed stay removed. */
const DEFAULT_SIZE = 5;

/** The attributes that nodes can be coloured by, and whether they are numeric. */
export function attributeNames(scene: Scene): Map<string, boolean> {
  return namesIn(scene.snapshots.map(({ data }) => data));
}

function namesIn(snapshots: readonly SnapshotData[]): Map<string, boolean> {
  const names = new Map<string, boolean>();
  // Snapshots often share their nodes' attributes.
  const seen = new WeakSet<object>();
  for (const { nodeAttributes } of snapshots) {
    for (const attributes of Object.values(nodeAttributes ?? {})) {
      if (seen.has(attributes)) continue;
      seen.add(attributes);
      for (const [name, value] of Object.entries(attributes)) {
        if (typeof value === "object" || value === undefined || value === "") continue;
        names.set(name, names.get(name) !== false && Number.isFinite(toNumber(value)));
      }
    }
  }
  if (!names.has("degree")) names.set("degree", true);
  return names;
}

/** By snapshot and node: the value of an attribute. */
function column(scene: Scene, name: string): unknown[][] {
  const values = scene.snapshots.map(({ nodes, data }, t) =>
    data.nodeAttributes ? Array.from(nodes, (track) => getOwn(scene.attributes(t, track), name)) : [],
  );
  if (name !== "degree" || values.some((row) => row.some((value) => value !== undefined))) return values;
  return scene.snapshots.map(({ nodes, graph }) => Array.from(nodes, (_, i) => degree(graph, i)));
}

/** Refuses an attribute that cannot give a colour, a size or a width. It needs no positions. */
export function checkAttributes(
  snapshots: readonly SnapshotData[],
  { colorBy, sizeBy, widthBy }: DrawOptions,
): void {
  if (typeof widthBy === "string") checkEdgeAttribute(snapshots, widthBy);
  if (colorBy === undefined && sizeBy === undefined) return;
  const names = namesIn(snapshots);
  for (const [use, name] of Object.entries({ colour: colorBy, size: sizeBy })) {
    if (name === undefined || names.has(name)) continue;
    const usable = [...names.keys()].filter((other) => use === "colour" || names.get(other));
    const choices = choicesFor(name, usable, use === "colour" ? "attribute" : "numeric attribute");
    throw new InputError(`no node has the attribute ${quote(name)} to ${use} by; ${choices}`);
  }
  if (sizeBy !== undefined && !names.get(sizeBy)) {
    throw new InputError(`cannot size nodes by ${quote(sizeBy)}: not all its values are numbers`);
  }
}

function checkEdgeAttribute(snapshots: readonly SnapshotData[], name: string): void {
  const names = new Set<string>();
  for (const { edgeAttributes = [] } of snapshots) {
    for (const attributes of edgeAttributes) {
      if (Object.hasOwn(attributes, name)) return;
      for (const other of Object.keys(attributes)) names.add(other);
    }
  }
  if (snapshots.every(({ edges }) => edges.length === 0)) return;
  throw new InputError(
    `no edge has the attribute ${quote(name)}; ${choicesFor(name, names, "edge attribute")}`,
  );
}

function extent(numbers: number[][]): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (const row of numbers) {
    for (const value of row) {
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  return [least, most];
}

export function createColoring(scene: Scene, theme: Theme, name?: string): Coloring {
  if (name === undefined) {
    const read = colorReader();
    const colors = column(scene, "color").map((row) => row.map(read));
    return { color: (t, i) => colors[t][i], key: [] };
  }
  const values = column(scene, name);
  const texts = values.map((row) => row.map(plainText));
  const frequency = new Map<string, number>();
  for (const row of texts) for (const text of row) frequency.set(text, (frequency.get(text) ?? 0) + 1);
  const hasBlanks = frequency.delete("");
  if (name === "community") return communityColoring(scene, theme);
  const numeric = [...frequency.keys()].every((text) => Number.isFinite(Number(text)));
  // A few numbers are most often the names of groups.
  if (numeric && (frequency.size > theme.categories.length || name === "degree"))
    return byNumber(values, theme);

  const commonest = [...frequency.keys()]
    .sort((a, b) => frequency.get(b)! - frequency.get(a)! || (a < b ? -1 : 1))
    .slice(0, theme.categories.length)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const colors = new Map(commonest.map((text, rank) => [text, theme.categories[rank]]));
  const key = [...colors].map(([text, color]) => ({ text, color }));
  if (hasBlanks || frequency.size > colors.size) key.push({ text: "other", color: theme.other });
  return { color: (t, i) => colors.get(texts[t][i]) ?? theme.other, key };
}

function byNumber(values: unknown[][], { ramp, other }: Theme): Coloring {
  const numbers = values.map((row) => row.map(toNumber));
  const [least, most] = extent(numbers);
  const steps = Array.from({ length: RAMP_STEPS + 1 }, (_, step) => along(ramp, step / RAMP_STEPS));
  const colorOf = (value: number): string =>
    steps[Math.round((RAMP_STEPS * (value - least)) / (most - least || 1))] ?? other;
  const middle = (least + most) / 2;
  const whole = Number.isInteger(least) && Number.isInteger(most);
  const stops = new Set([least, whole ? Math.round(middle) : middle, most]);
  return {
    color: (t, i) => colorOf(numbers[t][i]),
    key: [...stops].map((value) => ({
      text: String(Number.isInteger(value) ? value : Number(value.toPrecision(3))),
      color: colorOf(value),
    })),
  };
}

/**
 * A node of the mean degree has the usual radius, so an even mesh stays even. Radius grows with the root of the
 * degree, and more slowly if the greatest hub would otherwise cover its neighbours.
 */
function byDegree({ snapshots }: Scene): Sizing {
  let [nodes, ends, most] = [0, 0, 0];
  for (const { graph } of snapshots) {
    for (let i = 0; i < graph.order; i++) most = Math.max(most, degree(graph, i));
    [nodes, ends] = [nodes + graph.order, ends + 2 * graph.size];
  }
  const growth = Float64Array.from({ length: most + 1 }, (_, d) => Math.sqrt((d * nodes) / ends) - 1 || 0);
  return (t, i, usual) => {
    const beyond = growth[degree(snapshots[t].graph, i)];
    return usual + beyond * (beyond < 0 ? 0.5 * usual : Math.min(0.7 * usual, (2.5 + usual) / growth[most]));
  };
}

export function createSizing(scene: Scene, name?: string): Sizing {
  const numbers = column(scene, name ?? "size").map((row) => row.map(toNumber));
  const [least, most] = extent(numbers);
  if (name === undefined) {
    if (!(most > 0 && most < Infinity)) return byDegree(scene);
    return (t, i, _usual, scale) =>
      Math.max(0.5, scale * (numbers[t][i] >= 0 ? numbers[t][i] : DEFAULT_SIZE));
  }
  // Area, not radius, grows with the value. Where nodes are mere dots, the largest must still stand out.
  return (t, i, usual) =>
    0.6 * usual + (3 + 1.5 * usual) * Math.sqrt((numbers[t][i] - least) / (most - least) || 0);
}
