import { type History, midway, type Recipe, type TimedEdge } from "./history.ts";
import { lattice } from "./lattice.ts";

/** How far across the mesh each cut gets. At 1 it would fall apart. */
const DEPTH = 0.72;
/** The nodes that a local change adds. */
const TAIL = 3;

/** A triangular mesh, into which two wavy cuts advance from opposite sides. */
export function mesh({ nodes, snapshots, random }: Recipe): History {
  const [rows, columns] = sides(nodes);
  const phases = [random(), random()];
  const cutAt = (cut: number, row: number): number =>
    columns * ((cut + 1) / 3 + 0.04 * Math.sin(2 * Math.PI * (row / rows + phases[cut])));
  const strips = new Uint8Array(rows * columns).map((_, node) => {
    const row = Math.floor(node / columns);
    const x = (node % columns) + 0.25 + (row % 2) / 2;
    return x < cutAt(0, row) ? 0 : x < cutAt(1, row) ? 1 : 2;
  });

  const edges = lattice(rows, columns).map(({ u, v }): TimedEdge => {
    // The first cut starts at the top, and the second at the bottom.
    const share = (Math.floor(u / columns) + Math.floor(v / columns) + 1) / 2 / rows;
    const depth = strips[u] + strips[v] === 1 ? share : 1 - share;
    const isCut = Math.abs(strips[u] - strips[v]) === 1 && depth < DEPTH && snapshots > 1;
    return { u, v, until: isCut ? Math.ceil((depth / DEPTH) * (snapshots - 1)) : snapshots };
  });
  return { order: () => rows * columns, edges, groupName: "strip", groups: () => strips };
}

/** A triangular mesh that is torn at once, from the middle of its top. */
export function meshTorn(recipe: Recipe): History {
  const [rows, columns] = sides(recipe.nodes);
  const halves = new Uint8Array(rows * columns).map((_, node) => (node % columns < columns / 2 ? 0 : 1));
  const edges = lattice(rows, columns).map(({ u, v }): TimedEdge => {
    const isTorn = halves[u] !== halves[v] && Math.floor(v / columns) < DEPTH * (rows - 1);
    return { u, v, until: isTorn ? midway(recipe) : undefined };
  });
  return { order: () => rows * columns, edges, groupName: "half", groups: () => halves };
}

/** A triangular mesh, one corner of which grows a short tail. All else ought to stay where it is. */
export function localChange(recipe: Recipe): History {
  const [rows, columns] = sides(recipe.nodes - TAIL);
  const first = rows * columns;
  const tail = Array.from({ length: TAIL }, (_, i) => ({ u: first + i - 1, v: first + i }));
  const parts = new Uint8Array(first + TAIL).fill(1, first);
  return {
    order: (time) => (time < midway(recipe) ? first : first + TAIL),
    edges: [...lattice(rows, columns), ...tail],
    groupName: "part",
    groups: () => parts,
    groupTitles: ["mesh", "tail"],
  };
}

/** The rows and columns of a mesh of about so many nodes. */
function sides(nodes: number): [number, number] {
  const rows = Math.max(2, Math.round(Math.sqrt(nodes / 1.4)));
  return [rows, Math.max(2, Math.round(nodes / rows))];
}
