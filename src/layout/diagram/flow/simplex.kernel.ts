// The network simplex method on the dual of terms.ts, which is a circulation of least cost: each term is an arc whose flow
// lies between −pull and push, and the values are the potentials. The terms of a spanning tree hold exactly. A pivot
// takes in a term that would gain, and sends flow round its cycle until another is at its bound. Cunningham's rule (1976)
// picks that one, so no basis comes twice.
import type { int } from "../../../graph/kernel.ts";

export interface Network {
  readonly size: int;
  readonly before: Int32Array;
  readonly after: Int32Array;
  readonly distance: Float64Array;
  readonly push: Float64Array;
  readonly pull: Float64Array;
  readonly flow: Float64Array;
}

/** By value. Children are in a doubly linked list, and -1 stands for none. */
export interface Basis {
  readonly value: Float64Array;
  readonly parent: Int32Array;
  /** The term that joins it to its parent. */
  readonly term: Int32Array;
  readonly depth: Int32Array;
  readonly child: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
}

/**
 * Pivots for about `steps` steps, looking at `block` terms for each. A term that is off by less than `tolerance` holds.
 * Returns 1 if the values are then the best, or else 0.
 */
export function pivot(network: Network, basis: Basis, block: int, tolerance: number, steps: int): int {
  const { size, before, after, distance, push, pull, flow } = network;
  const { value } = basis;
  let i = 0;
  while (steps > 0) {
    let entering = -1;
    let most: number = tolerance;
    let seen = 0;
    while (seen < size && (seen < block || entering < 0)) {
      const slack = value[after[i]] - value[before[i]] - distance[i];
      if (slack > most ? flow[i] > -pull[i] : -slack > most && flow[i] < push[i]) {
        most = Math.abs(slack);
        entering = i;
      }
      seen++;
      i = i + 1 === size ? 0 : i + 1;
    }
    if (entering < 0) return 1;
    steps -= seen + enter(network, basis, entering);
  }
  return 0;
}

/** How much more can flow through term i, starting at its end `from`. */
function room(network: Network, i: int, from: int): number {
  return network.before[i] === from ? network.push[i] - network.flow[i] : network.pull[i] + network.flow[i];
}

function send(network: Network, i: int, from: int, amount: number): void {
  network.flow[i] += network.before[i] === from ? amount : -amount;
}

/** Returns the number of values that moved. */
function enter(network: Network, basis: Basis, entering: int): int {
  const { before, after, distance } = network;
  const { value, parent, term, depth } = basis;
  const slack = value[after[entering]] - value[before[entering]] - distance[entering];
  // The flow runs down the tree from `join` to `source`, through the term, and up again from `sink`.
  const source = slack < 0 ? before[entering] : after[entering];
  const sink = slack < 0 ? after[entering] : before[entering];
  let join = source;
  for (let other = sink; join !== other;) {
    if (depth[join] > depth[other]) join = parent[join];
    else other = parent[other];
  }
  let amount = room(network, entering, source);
  let leaving = -1;
  let cut = source;
  for (let v = source; v !== join; v = parent[v]) {
    const most = room(network, term[v], parent[v]);
    if (most >= amount) continue;
    amount = most;
    leaving = v;
  }
  for (let v = sink; v !== join; v = parent[v]) {
    const most = room(network, term[v], v);
    if (most > amount) continue;
    amount = most;
    leaving = v;
    cut = sink;
  }
  send(network, entering, source, amount);
  for (let v = source; v !== join; v = parent[v]) send(network, term[v], parent[v], amount);
  for (let v = sink; v !== join; v = parent[v]) send(network, term[v], v, amount);
  if (leaving < 0) return 0;
  rehang(basis, cut, source + sink - cut, entering, leaving);
  return shift(basis, cut, cut === before[entering] ? slack : -slack);
}

/** Cuts off the subtree of `top`, and hangs it by its value v from `holder`, through the term `by`. */
function rehang(basis: Basis, v: int, holder: int, by: int, top: int): void {
  const { parent, term, child, next, previous } = basis;
  while (holder !== top) {
    const above = parent[v];
    const through = term[v];
    if (previous[v] >= 0) next[previous[v]] = next[v];
    else child[above] = next[v];
    if (next[v] >= 0) previous[next[v]] = previous[v];
    previous[v] = -1;
    next[v] = child[holder];
    if (next[v] >= 0) previous[next[v]] = v;
    child[holder] = v;
    parent[v] = holder;
    term[v] = by;
    holder = v;
    by = through;
    v = above;
  }
}

/** Moves a subtree, renews its depths, and returns its size. */
function shift(basis: Basis, top: int, by: number): int {
  const { value, parent, depth, child, next } = basis;
  let count = 0;
  for (let v = top; v >= 0; count++) {
    value[v] += by;
    depth[v] = depth[parent[v]] + 1;
    if (child[v] >= 0) v = child[v];
    else {
      while (v !== top && next[v] < 0) v = parent[v];
      v = v === top ? -1 : next[v];
    }
  }
  return count;
}
