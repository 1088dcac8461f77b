// Raises the modularity of one snapshot's groups by smart local moving (Waltman and van Eck 2013): move single
// nodes, divide each group into parts, contract the parts, and do the same with them. Since parts move as wholes,
// groups can merge and split. Here a node or part also pays for leaving the group that it was in before.
import { range } from "../graph/arrays.ts";
import { contract, type Network } from "./network.ts";

/** Smaller gains are rounding errors, and could make nodes move in circles. */
const LEAST_GAIN = 1e-9;
/** The share of its edges that a tie can outweigh. From 1 up, a leaf would not follow its only neighbour. */
const MOST_LOYAL = 0.8;

export function modularity(network: Network, group: Int32Array): number {
  const { offsets, neighbours, weights, strengths, total } = network;
  const sums = new Float64Array(bound(group));
  let inside = 0;
  for (let u = 0; u < group.length; u++) {
    sums[group[u]] += strengths[u];
    for (let slot = offsets[u]; slot < offsets[u + 1]; slot++) {
      if (neighbours[slot] >= 0 && group[neighbours[slot]] === group[u]) inside += weights[slot];
    }
  }
  return (inside - sums.reduce((chance, sum) => chance + (sum * sum) / total, 0)) / total || 0;
}

/** One more than the greatest value. */
export function bound(values: Int32Array): number {
  let most = -1;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most + 1;
}

/**
 * Improves `group` in place. The groups from before are numbered below `known`. To leave one, a strength of s must
 * gain `loyalty` × √s edges: chance alone makes a count of s edges vary by about √s.
 */
export function improve(network: Network, group: Int32Array, known: number, loyalty: number): Int32Array {
  move(network, group, known, loyalty);
  const part = range(group.length);
  move(network, part, known, 0, group);
  const number = new Int32Array(bound(part)).fill(-1);
  let count = 0;
  for (let u = 0; u < part.length; u++)
    part[u] = number[part[u]] < 0 ? (number[part[u]] = count++) : number[part[u]];
  if (count === group.length) return group;

  const coarse = new Int32Array(count);
  for (let u = 0; u < part.length; u++) coarse[part[u]] = group[u];
  improve(contract(network, part, count, known), coarse, known, loyalty);
  for (let u = 0; u < part.length; u++) group[u] = coarse[part[u]];
  move(network, group, known, loyalty);
  return group;
}

/** Moves each node to its best group, or a new one, until none gains. It sees only neighbours `within` its own. */
function move(
  network: Network,
  group: Int32Array,
  known: number,
  loyalty: number,
  within?: Int32Array,
): void {
  const { offsets, neighbours, weights, strengths, total } = network;
  const order = group.length;
  const unused = Math.max(known, bound(group));
  const sums = new Float64Array(unused + order);
  const links = new Float64Array(unused + order);
  const linked = new Int32Array(unused + order);
  for (let u = 0; u < order; u++) sums[group[u]] += strengths[u];
  const queue = range(order);
  const resting = new Uint8Array(order);
  for (let head = 0, tail = order; head < tail; head++) {
    const u = queue[head % order];
    resting[u] = 1;
    let count = 0;
    for (let slot = offsets[u]; slot < offsets[u + 1]; slot++) {
      const v = neighbours[slot];
      if (within && (v < 0 || within[v] !== within[u])) continue;
      const g = v < 0 ? ~v : group[v];
      const link =
        v < 0 ? Math.min(MOST_LOYAL * weights[slot], loyalty * Math.sqrt(weights[slot])) : weights[slot];
      if (link > 0 && links[g] === 0) linked[count++] = g;
      links[g] += link;
    }
    const own = group[u];
    const share = strengths[u] / total;
    sums[own] -= strengths[u];
    let best = own;
    let most = links[own] - share * sums[own] + LEAST_GAIN;
    linked[count++] = unused + u;
    while (count > 0) {
      const g = linked[--count];
      const gain = links[g] - share * sums[g];
      if (gain > most) {
        best = g;
        most = gain;
      }
      links[g] = 0;
    }
    sums[best] += strengths[u];
    if (best === own) continue;
    group[u] = best;
    for (let slot = offsets[u]; slot < offsets[u + 1]; slot++) {
      const v = neighbours[slot];
      if (v < 0 || !resting[v] || group[v] === best) continue;
      resting[v] = 0;
      queue[tail++ % order] = v;
    }
  }
}
