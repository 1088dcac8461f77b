// Which edges follow the flow: all that lie on no cycle, and as many of the others as an order of the nodes allows.
import type { Stock } from "./stock.ts";

/** A strong component is searched from as many of its nodes as it takes to look at this many arcs. */
const SEARCHED_ARCS = 5000;

/** By snapshot: its arcs as pairs of nodes, with no cycle. Those against the flow are turned round, which keeps them steep. */
export function breakCycles({ sheets, isOnline }: Stock): Int32Array[] {
  /** By copy: its place in the order. It comes from the copy before where it can, so the same edges go against the flow. */
  const place: number[] = [];
  let next = 0;
  return sheets.map(({ input: { arcs = new Int32Array() }, copies }) => {
    const order = copies.length;
    const [out, into] = [0, 1].map(() => Array.from({ length: order }, (): number[] => []));
    for (let i = 0; i < arcs.length; i += 2) {
      out[arcs[i]].push(arcs[i + 1]);
      into[arcs[i + 1]].push(arcs[i]);
    }
    // Kosaraju's algorithm, which finds the strong components in the order of the flow.
    const visited = new Uint8Array(order);
    const bySurplus = [...out.keys()].sort(
      (u, v) => into[u].length - out[u].length - into[v].length + out[v].length,
    );
    const finished = bySurplus.flatMap((root) => postorder(out, root, visited)).reverse();
    const key = new Float64Array(order);
    finished.forEach((v, i) => (key[v] = i));
    visited.fill(0);
    for (const root of finished) {
      const members = postorder(into, root, visited);
      if (members.length > 1) {
        const earlier = (v: number): number | undefined =>
          isOnline ? copies[v].anchor?.y : place[copies[v].previous?.index ?? -1];
        const isKnown = 2 * members.filter((v) => earlier(v) !== undefined).length > members.length;
        if (isKnown) {
          for (const v of members) key[v] = earlier(v) ?? 0;
          sift(members, key, out, into);
        } else orderAnew(members, key, out, into);
      }
      for (const v of members) place[copies[v].index] = next++;
    }
    const follows = (i: number): boolean => place[copies[arcs[i]].index] < place[copies[arcs[i + 1]].index];
    return arcs.map((v, i) => (follows(i & ~1) ? v : arcs[i ^ 1]));
  });
}

/** The nodes not yet visited that `root` reaches, each after all that it leads to. */
function postorder(neighbours: number[][], root: number, visited: Uint8Array): number[] {
  const finished: number[] = [];
  for (const stack = [root]; stack.length > 0;) {
    const v = stack.pop()!;
    if (v < 0) finished.push(~v);
    else if (!visited[v]) {
      visited[v] = 1;
      stack.push(~v);
      for (const w of neighbours[v]) stack.push(w);
    }
  }
  return finished;
}

/** Sorts a strong component as `key` says, or by a search from another of its nodes if that turns fewer arcs back. */
function orderAnew(members: number[], key: Float64Array, out: number[][], into: number[][]): void {
  const local = new Map(members.map((v, i) => [v, i]));
  const inside = members.map((v) => out[v].flatMap((w) => local.get(w) ?? []));
  const roots = members.slice(0, Math.floor(SEARCHED_ARCS / inside.flat().length));
  let [best, least] = [members, Infinity];
  for (const root of [undefined, ...roots]) {
    if (root !== undefined)
      postorder(inside, local.get(root)!, new Uint8Array(members.length)).forEach(
        (i, k) => (key[members[i]] = -k),
      );
    const order = [...members];
    sift(order, key, out, into);
    const back = members.reduce(
      (sum, v, i) => sum + inside[i].filter((j) => key[members[j]] < key[v]).length,
      0,
    );
    if (back < least) [best, least] = [order, back];
  }
  best.forEach((v, i) => (members[i] = v));
}

/** Sorts a strong component by `key`, after moving each node to where fewer of its arcs go backward, while any can. */
function sift(members: number[], key: Float64Array, out: number[][], into: number[][]): void {
  const inside = new Set(members);
  for (let moved = true, round = 0; moved; round++) {
    members.sort((u, v) => key[u] - key[v] || u - v).forEach((v, i) => (key[v] = i));
    moved = false;
    for (const v of round < 8 ? members : []) {
      // Passing a target adds a backward arc, and passing a source takes one away.
      const passes = [out, into].flatMap((list, i) =>
        list[v].filter((w) => inside.has(w)).map((w) => [key[w], 1 - 2 * i]),
      );
      passes.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
      let [backward, now, least, best] = [0, 0, 0, passes[0][0] - 0.5];
      passes.forEach(([at, change], i) => {
        backward += change;
        if (at < key[v]) now = backward;
        if (backward < least) [least, best] = [backward, (at + (passes[i + 1]?.[0] ?? at + 1)) / 2];
      });
      if (least < now) [key[v], moved] = [best, true];
    }
  }
}
