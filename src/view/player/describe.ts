// Nodes and edges in words, for the tooltip, the card and the lists.
import { changedAttributes, isDirected, type Diff, type DiffSide } from "../../graph/diff.ts";
import { quote } from "../../graph/errors.ts";
import { getOwn } from "../../graph/records.ts";
import type { Attributes } from "../../graph/types.ts";
import type { Scene } from "../scene/scene.ts";
import { plainText, shorten } from "../text.ts";
import { html, part } from "./dom.ts";
import type { ShownGroups } from "./shown/shown.ts";

export function valueText(value: unknown): string {
  if (value === undefined) return "none";
  if (typeof value === "number" && !Number.isInteger(value)) return String(Number(value.toPrecision(6)));
  return shorten(typeof value === "object" ? quote(value) : plainText(value), 1, 60);
}

/** A node's label or id. The scene's own `name` leaves out those that are not drawn. */
export function nameOf(scene: Scene, t: number, track: number): string {
  return plainText(scene.attributes(t, track)?.label) || plainText(scene.ids[track]);
}

/** Each attribute and its value. Those that changed come first, as "old → new". */
export function attributeRows(
  before: Attributes = {},
  now: Attributes = {},
  onlyChanged = false,
): string[][] {
  const changed = changedAttributes(before, now);
  return [...new Set([...changed, ...(onlyChanged ? [] : Object.keys(now))])].map((key) => [
    valueText(key),
    (changed.includes(key) ? `${valueText(getOwn(before, key))} → ` : "") + valueText(getOwn(now, key)),
  ]);
}

function table(rows: string[][]): HTMLElement[] {
  const cells = rows.flatMap(([key, value]) => [html("dt", {}, key), html("dd", {}, value)]);
  return cells.length > 0 ? [html("dl", {}, ...cells)] : [];
}

function heading(name: string, status: string): HTMLElement {
  const badge =
    status === "kept" ? "" : html("span", { class: `simmatch-status simmatch-${status}` }, status);
  return part("name", html("b", {}, shorten(name, 1, 100)), " ", badge);
}

/** The snapshot t if it has the node, or else the last before it that has, or else the first. */
export function lastSeen(scene: Scene, t: number, track: number): number {
  const has = (_: unknown, s: number): boolean => scene.node(s, track) >= 0;
  const last = scene.snapshots.slice(0, t + 1).findLastIndex(has);
  return last >= 0 ? last : scene.snapshots.findIndex(has);
}

/** A node's name, what became of it at snapshot t, and up to `most` attributes. */
export function describeNode(
  scene: Scene,
  t: number,
  track: number,
  groups?: ShownGroups,
  most = Infinity,
): HTMLElement[] {
  const known = lastSeen(scene, t, track);
  const wasThere = t > 0 && scene.node(t - 1, track) >= 0;
  const name = nameOf(scene, known, track);
  const now = scene.attributes(known, track);
  const before = known === t && wasThere ? scene.attributes(t - 1, track) : now;
  const rows = attributeRows(before, now).filter(([key, value]) => key !== "label" || value.includes(" → "));
  // A found group is called as on the drawing, and not by its lasting name.
  const found = groups?.history.hasTitles ? rows.find(([key]) => key === groups.attribute) : undefined;
  const g = groups?.history.membership[known][scene.node(known, track)] ?? -1;
  if (found && g >= 0) found[1] = valueText(groups!.history.title(known, g));
  const id = plainText(scene.ids[track]);
  if (name !== id) rows.unshift(["id", valueText(id)]);
  let status = changedAttributes(before, now).length > 0 ? "changed" : "kept";
  if (known !== t) status = wasThere ? "removed" : "absent";
  else if (t > 0 && !wasThere) status = "added";
  return [heading(name, status), ...table(rows.slice(0, most))];
}

export interface EdgeFacts {
  /** The snapshot that has it, the later if both do, and the tracks of its ends. */
  t: number;
  ends: number[];
  joint: string;
  before?: Attributes;
  now?: Attributes;
}

/** Of an edge of `diff`, which compares the snapshots `from` and `to`. */
export function edgeFacts(scene: Scene, { edges }: Diff, [from, to]: number[], edge: number): EdgeFacts {
  const [old, next] = [edges.before[edge], edges.after[edge]];
  const [t, e] = next >= 0 ? [to, next] : [from, old];
  const { nodes, pairs, data }: DiffSide = scene.snapshots[t];
  const now = data.edgeAttributes?.[e];
  return {
    t,
    ends: [nodes[pairs[2 * e]], nodes[pairs[2 * e + 1]]],
    joint: isDirected(data, e) ? " → " : " – ",
    before: old >= 0 ? scene.snapshots[from].data.edgeAttributes?.[old] : now,
    now,
  };
}

/** An edge of the step to snapshot t: its ends, what became of it, and its values. */
export function describeEdge(scene: Scene, to: number, edge: number): HTMLElement[] {
  const diff = scene.diff(to);
  const { t, ends, joint, before, now } = edgeFacts(scene, diff, [Math.max(0, to - 1), to], edge);
  const name = ends.map((track) => nameOf(scene, t, track)).join(joint);
  return [heading(name, diff.edges.status[edge]), ...table(attributeRows(before, now))];
}
