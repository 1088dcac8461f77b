// Barnes and Hut's approximation, on a balanced k-d tree with eight nodes to a leaf. Each leaf lists its sources once
// for all eight: the cells that are far enough to stand for their nodes, and the nodes of the others.
import type { int } from "../../../graph/kernel.ts";
import { sumRepulsion, swapSources } from "../../kernel/simd.ts";
import { KNEE, REACH, RESORT, THETA } from "../../tuning.ts";

/** What lasts from step to step. */
export interface Sorting {
  /** By slot, for all components: its node. */
  readonly nodeAt: Int32Array;
  /** By component: the size of its leaves beyond which its slots are sorted again; 0 at first. */
  readonly budget: Float64Array;
}

/**
 * Room for the tree of one component, whose nodes are in slots. Cells are numbered in preorder, after the slots. So a
 * cell's first child follows it, and the second follows that one's subtree.
 */
export interface Tree {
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

/** Finds the repulsion on each of the `count` slots of a component, given its part of a `Sorting`. Returns the root cell. */
export function repel(tree: Tree, budget: Float64Array, nodeAt: Int32Array, count: int): int {
  const root = count;
  // As nodes move, the leaves of an old order grow and overlap. That costs no accuracy, but up to quadratic time.
  if (count <= DIRECT_UP_TO) {
    summarise(tree, root, 0, count);
    for (let slot = 0; slot < count; slot++) tree.list[slot] = slot;
  } else if (budget[0] === 0 || sizeOfLeaves(tree, count) > budget[0]) {
    sortSlots(tree.sources, nodeAt, count);
    budget[0] = RESORT * sizeOfLeaves(tree, count);
  }
  for (let cell = root; cell < tree.extent[3 * root + 2]; cell++) {
    if (tree.extent[3 * cell + 2] > cell + 1) continue;
    const listed = count <= DIRECT_UP_TO ? count : listSources(tree, cell, root);
    sumRepulsion(tree.sources, tree.extent[3 * cell], tree.list, listed, KNEE, tree.forces);
  }
  return root;
}

/** Fills in the cells, and adds up the sides of the leaves. */
function sizeOfLeaves(tree: Tree, count: int): number {
  let sum: number = 0;
  for (let cell = count, end = summarise(tree, count, 0, count); cell < end; cell++) {
    if (tree.extent[3 * cell + 2] === cell + 1) sum += tree.box[4 * cell + 2] + tree.box[4 * cell + 3];
  }
  return sum;
}

/** While the slots are sorted, each holds its node in place of the softening, which is the same for all. */
function sortSlots(sources: Float32Array, nodeAt: Int32Array, count: int): void {
  const softening = sources[3];
  // Counted from another of the component, a node is small enough for single precision.
  const origin = nodeAt[0];
  for (let slot = 0; slot < count; slot++) sources[4 * slot + 3] = nodeAt[slot] - origin;
  split(sources, 0, count);
  for (let slot = 0; slot < count; slot++) {
    nodeAt[slot] = origin + (sources[4 * slot + 3] as int);
    sources[4 * slot + 3] = softening;
  }
}

/** Where a range of slots is halved: between two leaves. */
function middleOf(from: int, to: int): int {
  return from + ((to - from + 2 * LEAF - 1) >> 4) * LEAF;
}

/** Halves the slots again and again, each time across the longer side of the room that they have. */
function split(sources: Float32Array, from: int, to: int): void {
  if (to - from <= LEAF) return;
  let left = sources[4 * from];
  let right = left;
  let top = sources[4 * from + 1];
  let bottom = top;
  // Eight or so of the slots tell which side is longer.
  for (let slot = from; slot < to; slot += (to - from) >> 3) {
    left = least(left, sources[4 * slot]);
    right = most(right, sources[4 * slot]);
    top = least(top, sources[4 * slot + 1]);
    bottom = most(bottom, sources[4 * slot + 1]);
  }
  const middle = middleOf(from, to);
  select(sources, from, to - 1, middle, right - left > bottom - top ? 0 : 1);
  split(sources, from, middle);
  split(sources, middle, to);
}

/**
 * Quickselect: no slot before `middle` lies further along `axis` than any from it on. Ties go by node. The partition is
 * Lomuto's, with a swap at every step, since a branch there would be guessed wrong half the time.
 */
function select(sources: Float32Array, low: int, high: int, middle: int, axis: int): void {
  while (low < middle && middle <= high) {
    swapSources(sources, low + ((Math.imul(low + high, 0x9e3779b1) >>> 1) % (high - low)), high);
    const pivot = sources[4 * high + axis];
    const node = sources[4 * high + 3];
    let before = low;
    for (let slot = low; slot < high; slot++) {
      const value = sources[4 * slot + axis];
      const isBefore = +(value < pivot) | (+(value === pivot) & +(sources[4 * slot + 3] < node));
      swapSources(sources, before, slot);
      before += isBefore;
    }
    swapSources(sources, before, high);
    if (before < middle) low = before + 1;
    else high = before - 1;
  }
}

/** Fills in the cell for a range of slots, and those below it. Returns the first cell after them. */
function summarise(tree: Tree, cell: int, from: int, to: int): int {
  const { sources, box } = tree;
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
  const place = isLeaf ? sources : box;
  let left = place[4 * first];
  let right = left;
  let top = place[4 * first + 1];
  let bottom = top;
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
  const { box, extent, list } = tree;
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

// Math.min and Math.max branch, and take several times as long.

function least(a: number, b: number): number {
  return 0.5 * (a + b - Math.abs(a - b));
}

function most(a: number, b: number): number {
  return 0.5 * (a + b + Math.abs(a - b));
}
