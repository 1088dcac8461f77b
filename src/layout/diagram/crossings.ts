// Forces cannot count crossings, and within a rank nodes hardly get past each other. So in a small diagram they are
// also moved and swapped within their ranks, by simulated annealing on the crossings of the straight edges. The copies
// of a node that rest in one place move as one, and what stays for many snapshots counts that many times.
import { createRandom } from "../../graph/random.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";
import { HEAT, LENGTH_COST, LONG_EDGE, MOVING_COST } from "../tuning.ts";
import { findRests, type Copies } from "./copies.ts";
import { SLACK } from "./spacing.ts";

/** A node at rest, or an edge between two, from snapshot `first` up to `last`. */
interface Span {
  readonly first: number;
  last: number;
}

interface Rest extends Span {
  x: number;
  readonly y: number;
  readonly copies: number[];
  reach: number;
  readonly edges: Edge[];
  /** The same node before and after, or its anchor. */
  readonly ties: Pick<Rest, "x">[];
  /** Those that it could run into. */
  beside: Rest[];
}

interface Edge extends Span {
  readonly top: Rest;
  readonly bottom: Rest;
  /** Those that it could cross. */
  beside: Edge[];
}

/** How many pairs of edges may be compared in all. More gains little. */
const WORK = 30_000_000;

const together = (a: Span, b: Span): number => Math.min(a.last, b.last) - Math.max(a.first, b.first);

export function reduceCrossings(
  copies: Copies,
  inputs: readonly PreparedSnapshot[],
  position: Float64Array,
  gap: number,
  odds: number,
  seed: number,
): void {
  const { rests, edges } = listRests(copies, inputs, position);
  const movable = rests.filter(({ copies: [v] }) => !copies.pins[v] && !copies.outline[v]);
  const cost = (rest: Rest): number => {
    let sum = 0;
    for (const { x } of rest.ties)
      if (x !== rest.x) sum += odds * MOVING_COST * (1 + Math.abs(x - rest.x) / gap);
    for (const edge of rest.edges) {
      const { top, bottom } = edge;
      const length = Math.abs(top.x - bottom.x) / gap;
      sum += LENGTH_COST * (edge.last - edge.first) * length * (1 + length / LONG_EDGE);
      for (const other of edge.beside) if (crosses(edge, other)) sum += together(edge, other);
    }
    return sum;
  };
  const obstacles = (rest: Rest): Rest[] =>
    rest.beside.filter((other) => Math.abs(other.x - rest.x) < other.reach + rest.reach - SLACK);
  const groupOf = (rest: Rest): string => copies.group[rest.copies[0]];

  const random = createRandom(seed);
  const choose = <T>(items: readonly T[]): T | undefined => items[Math.floor(random() * items.length)];
  const pairs = edges.reduce((sum, { beside }) => sum + beside.length, 1);
  const tries = movable.length * Math.min(400, Math.ceil(WORK / (8 * pairs)));
  // Online, a drawing is only mended.
  const heat = copies.anchors.some(Boolean) && odds > 0 ? 0 : HEAT;
  for (let i = 0; i < tries; i++) {
    const rest = movable[i % movable.length];
    const was = rest.x;
    // It tries the place of an earlier copy, of another node of its rank, or one near a neighbour or near its own.
    const edge = choose(rest.edges);
    const kind = random();
    const tie = kind < 0.1 ? choose(rest.ties) : kind < 0.3 ? choose(rest.beside) : undefined;
    const near =
      kind < 0.6 && edge && groupOf(edge.top) === groupOf(edge.bottom)
        ? edge.top.x + edge.bottom.x - was
        : was;
    const x = tie?.x ?? near + (random() - random()) * 4 * rest.reach;
    rest.x = x;
    const [other, more] = obstacles(rest);
    rest.x = was;
    if (
      more ||
      (other ? groupOf(other) !== groupOf(rest) || copies.pins[other.copies[0]] : tie && groupOf(rest))
    )
      continue;

    const [moved, otherWas] = [other ? [rest, other] : [rest], other?.x];
    const total = (): number => cost(rest) + (other ? cost(other) : 0);
    const before = total();
    rest.x = x;
    if (other) other.x = was;
    const allowed = heat * (1 - i / tries) * (1 - i / tries) * (rest.last - rest.first) * random();
    if (moved.every((one) => obstacles(one).length === 0) && total() < before + allowed) continue;
    rest.x = was;
    if (other) other.x = otherWas;
  }
  for (const rest of rests) for (const v of rest.copies) position[2 * v] = rest.x;
}

/** For edges that share some of their height. */
function crosses(a: Edge, b: Edge): boolean {
  const upper = Math.max(a.top.y, b.top.y);
  const lower = Math.min(a.bottom.y, b.bottom.y);
  return (across(a, upper) - across(b, upper)) * (across(a, lower) - across(b, lower)) < 0;
}

function across({ top, bottom }: Edge, y: number): number {
  return top.x + ((bottom.x - top.x) * (y - top.y)) / (bottom.y - top.y);
}

function listRests(
  copies: Copies,
  inputs: readonly PreparedSnapshot[],
  position: Float64Array,
): { rests: Rest[]; edges: Edge[] } {
  const { starts, previous, reach, anchors, outline } = copies;
  const first = findRests(
    copies,
    (u, v) => position[2 * u] === position[2 * v] && position[2 * u + 1] === position[2 * v + 1],
  );
  const restOf: Rest[] = [];
  const edges: Edge[] = [];
  inputs.forEach(({ graph: { ends } }, t) => {
    for (let v = starts[t]; v < starts[t + 1]; v++) {
      const [x, y] = [position[2 * v], position[2 * v + 1]];
      const rest = (restOf[v] = restOf[first[v]] ?? {
        first: t,
        last: t,
        x,
        y,
        copies: [],
        reach: 0,
        edges: [],
        ties: [],
        beside: [],
      });
      const earlier = restOf[previous[v]];
      if (anchors[v]) rest.ties.push(anchors[v]!);
      if (earlier && earlier !== rest) [rest, earlier].forEach((one, i) => one.ties.push(i ? rest : earlier));
      rest.copies.push(v);
      rest.last = t + 1;
      rest.reach = Math.max(rest.reach, reach[2 * v]);
    }
    for (let i = 0; i < ends.length; i += 2) {
      const [top, bottom] = [restOf[starts[t] + ends[i]], restOf[starts[t] + ends[i + 1]]].sort(
        (a, b) => a.y - b.y,
      );
      let edge = top.edges.find((known) => known.bottom === bottom && known.last === t);
      if (!edge)
        for (const list of [edges, top.edges, bottom.edges])
          list.push((edge ??= { first: t, last: t, top, bottom, beside: [] }));
      edge!.last = t + 1;
    }
  });
  const rests = [...new Set(restOf)];
  const height = (rest: Rest): number => rest.copies.reduce((most, v) => Math.max(most, reach[2 * v + 1]), 0);
  const heights = new Map(rests.map((rest) => [rest, outline[rest.copies[0]] ? -Infinity : height(rest)]));
  listBeside(rests, (a, b) => Math.abs(a.y - b.y) < heights.get(a)! + heights.get(b)!);
  listBeside(
    edges,
    (a, b) =>
      a.top !== b.top &&
      a.bottom !== b.bottom &&
      Math.max(a.top.y, b.top.y) < Math.min(a.bottom.y, b.bottom.y),
  );
  return { rests, edges };
}

/** `spans` are in order of their first snapshot. */
function listBeside<T extends Span & { beside: T[] }>(spans: T[], meet: (a: T, b: T) => boolean): void {
  spans.forEach((a, i) => {
    for (let j = i + 1; j < spans.length && spans[j].first < a.last; j++) {
      if (!meet(a, spans[j])) continue;
      a.beside.push(spans[j]);
      spans[j].beside.push(a);
    }
  });
}
