// Barnes and Hut's approximation, on a balanced k-d tree with eight nodes to a leaf. Each leaf lists its sources once
// for all eight: the cells that are far enough to stand for their nodes, and the nodes of the others.
import type { int } from "../../kernel/int.ts";
import { sumRepulsion } from "../../kernel/simd.ts";
import { KNEE, REACH, RESORT, THETA } from "../../tuning.ts";

/**
 * Room for the tree of one component, whose nodes are in slots. Cells are numbered in preorder, after the slots. So a
 * cell's first child follows it, and the second follows that one's subtree.
 */
export interface Tree {
  /** By slot, for all components: its node. The order lasts from step to step. */
  readonly nodeAt: Int32Array;
  /** By component: the work beyond which its slots are sorted again, or 0 if that is due. */
  readonly budget: Float64Array;
  /** Four numbers a slot or cell: x, y, charge and softening. */
  readonly sources: Float32Array;
  /** Four numbers a cell: the centre of its box, and half its width and height. */
  readonly box: Float32Array;
  /** Three numbers a cell: its first slot, the slot after its last, and the first cell after its subtree. */
  readonly extent: Int32Array;
  readonly list: Int32Array;
  /** Two numbers a slot: the result. */
  readonly forces: Float32Array;
}

export const LEAF = 8;

/** Up to this many nodes, all pairs are computed: the tree would cost more than it saves. */
const DIRECT_UP_TO = 160;

/** Finds the repulsion on each of the `count` slots of component `c`. Returns the root cell. */
export function repel(tree: Tree, c: int, nodeAt: Int32Array, count: int): int {
  const root = count;
  const isSorted = count > DIRECT_UP_TO && tree.budget[c] === 0;
  if (isSorted) split(tree.sources, nodeAt, 0, count);
  const end = summarise(tree, root, 0, count);
  if (count <= DIRECT_UP_TO) for (let slot = 0; slot < count; slot++) tree.list[slot] = slot;
  let work: number = 0;
  for (let cell = root; cell < end; cell++) {
    if (tree.extent[3 * cell + 2] > cell + 1) continue;
    const listed = count <= DIRECT_UP_TO ? count : listSources(tree, cell, root);
    sumRepulsion(tree.sources, tree.extent[3 * cell], tree.list, listed, KNEE, tree.forces);
    work += listed;
  }
  // As nodes move, the cells of an old order grow and overlap. That costs time, but no accuracy.
  if (isSorted) tree.budget[c] = RESORT * work;
  else if (work > tree.budget[c]) tree.budget[c] = 0;
  return root;
}

/** Where a range of slots is halved: between two leaves. */
function middleOf(from: int, to: int): int {
  return from + ((to - from + 2 * LEAF - 1) >> 4) * LEAF;
}

/** Halves the slots again and again, each time across the longer side of the room that they have. */
function split(sources: Float32Array, nodeAt: Int32Array, from: int, to: int): void {
  if (to - from <= LEAF) return;
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  // Eight or so of the slots tell which side is longer.
  for (let slot = from; slot < to; slot += (to - from) >> 3) {
    left = least(left, sources[4 * slot]);
    right = most(right, sources[4 * slot]);
    top = least(top, sources[4 * slot + 1]);
    bottom = most(bottom, sources[4 * slot + 1]);
  }
  const middle = middleOf(from, to);
  select(sources, nodeAt, from, to - 1, middle, right - left > bottom - top ? 0 : 1);
  split(sources, nodeAt, from, middle);
  split(sources, nodeAt, middle, to);
}

/** Hoare's selection: no slot before `middle` lies further along `axis` than any from it on. */
function select(
  sources: Float32Array,
  nodeAt: Int32Array,
  low: int,
  high: int,
  middle: int,
  axis: int,
): void {
  while (low < high) {
    const pivot = sources[4 * middle + axis];
    let i = low;
    let j = high;
    while (i <= j) {
      while (sources[4 * i + axis] < pivot) i++;
      while (sources[4 * j + axis] > pivot) j--;
      if (i > j) break;
      for (let field = 0; field < 3; field++) {
        const value = sources[4 * i + field];
        sources[4 * i + field] = sources[4 * j + field];
        sources[4 * j + field] = value;
      }
      const node = nodeAt[i];
      nodeAt[i++] = nodeAt[j];
      nodeAt[j--] = node;
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
}

/** Fills in the cell for a range of slots, and those below it. Returns the first cell after them. */
function summarise(tree: Tree, cell: int, from: int, to: int): int {
  const sources = tree.sources;
  const box = tree.box;
  // The cell's parts: the slots of a leaf, or else its two children.
  let first = from;
  let last = to - 1;
  let after = cell + 1;
  const isLeaf = to - from <= LEAF;
  if (!isLeaf) {
    first = cell + 1;
    last = summarise(tree, first, from, middleOf(from, to));
    after = summarise(tree, last, middleOf(from, to), to);
  }
  let x: number = 0;
  let y: number = 0;
  let charge: number = 0;
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  const place = isLeaf ? sources : box;
  for (let part = first; part <= last; part += isLeaf ? 1 : last - first) {
    x += sources[4 * part + 2] * sources[4 * part];
    y += sources[4 * part + 2] * sources[4 * part + 1];
    charge += sources[4 * part + 2];
    const halfWidth: number = isLeaf ? 0 : box[4 * part + 2];
    const halfHeight: number = isLeaf ? 0 : box[4 * part + 3];
    left = least(left, place[4 * part] - halfWidth);
    right = most(right, place[4 * part] + halfWidth);
    top = least(top, place[4 * part + 1] - halfHeight);
    bottom = most(bottom, place[4 * part + 1] + halfHeight);
  }
  const width = (right - left) / 2;
  const height = (bottom - top) / 2;
  box[4 * cell] = left + width;
  box[4 * cell + 1] = top + height;
  box[4 * cell + 2] = width;
  box[4 * cell + 3] = height;
  sources[4 * cell] = x / charge;
  sources[4 * cell + 1] = y / charge;
  sources[4 * cell + 2] = charge;
  sources[4 * cell + 3] = sources[4 * from + 3];
  tree.extent[3 * cell] = from;
  tree.extent[3 * cell + 1] = to;
  tree.extent[3 * cell + 2] = after;
  return after;
}

/** Lists the sources of one leaf, and returns their number. */
function listSources(tree: Tree, leaf: int, root: int): int {
  const box = tree.box;
  const extent = tree.extent;
  const list = tree.list;
  const x = box[4 * leaf];
  const y = box[4 * leaf + 1];
  const width = box[4 * leaf + 2];
  const height = box[4 * leaf + 3];
  let count = 0;
  for (let cell = root, end = extent[3 * root + 2]; cell < end;) {
    const w = box[4 * cell + 2];
    const h = box[4 * cell + 3];
    // From the leaf's box to the cell's centre.
    const dx = Math.abs(box[4 * cell] - x) - width;
    const dy = Math.abs(box[4 * cell + 1] - y) - height;
    if (dx - w > REACH || dy - h > REACH) {
      cell = extent[3 * cell + 2];
      continue;
    }
    // d · (d + |d|) is twice the square of max(d, 0), without a branch.
    if (w * w + h * h < 0.5 * THETA * THETA * (dx * (dx + Math.abs(dx)) + dy * (dy + Math.abs(dy)))) {
      list[count++] = cell;
      cell = extent[3 * cell + 2];
      continue;
    }
    if (extent[3 * cell + 2] === cell + 1) {
      for (let slot = extent[3 * cell]; slot < extent[3 * cell + 1]; slot++) list[count++] = slot;
    }
    cell++;
  }
  return count;
}

// Math.min and Math.max take several times as long, since they care for NaN and −0.

function least(a: number, b: number): number {
  return a < b ? a : b;
}

function most(a: number, b: number): number {
  return a > b ? a : b;
}
