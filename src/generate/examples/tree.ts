import { below, type History, midway, type Recipe, type TimedEdge } from "./history.ts";

const DIVISIONS = 5;
/** The share of nodes that get a new parent at each step, besides one large branch. */
const CHURN = 0.005;

/** A tree like the chart of a firm, in which branches move to other parents. */
export function tree({ nodes, snapshots, random }: Recipe): History {
  // Nodes are numbered breadth first, and a parent always has a lower number: no move can close a cycle.
  const parents = new Int32Array(nodes);
  for (let parent = 0, next = 1; next < nodes; parent++) {
    const children = parent === 0 ? DIVISIONS : 2 + below(4, random);
    parents.fill(parent, next, (next += children));
  }
  const current = Array.from(parents, (v, u): TimedEdge => ({ u: v, v: u }));
  const edges = current.slice(1);
  const divisions: Uint8Array[] = [];
  const first = DIVISIONS + 1;
  const move = (limit: number, time: number): void => {
    const node = first + below(Math.min(limit, nodes) - first, random);
    // A parent at about the old one's depth keeps the tree in balance.
    const parent = 1 + below(Math.max(DIVISIONS, node / 2.5), random);
    if (parent === parents[node]) return;
    current[node].until = time;
    parents[node] = parent;
    edges.push((current[node] = { u: parent, v: node, from: time }));
  };
  for (let time = 0; time < snapshots; time++) {
    if (time > 0) {
      move(4 * first, time);
      for (let i = 0; i < CHURN * nodes; i++) move(nodes, time);
    }
    const division = new Uint8Array(nodes);
    for (let u = 0; u < nodes; u++) division[u] = u < first ? u : division[parents[u]];
    divisions.push(division);
  }
  return { order: () => nodes, edges, groupName: "division", groups: (time) => divisions[time] };
}

/** A tree of three branches, one of which moves from the root to the tip of another. */
export function branchMoved(recipe: Recipe): History {
  const { nodes, random } = recipe;
  const count = 3;
  // Node 0 is the root, and every other is in the branch (u − 1) mod count.
  const branches = new Uint8Array(nodes).map((_, u) => (u === 0 ? 0 : (u - 1) % count));
  const edges: TimedEdge[] = [];
  for (let u = 1; u < nodes; u++) {
    // A parent about half as far down the branch's list gives two children on average.
    const place = Math.floor((u - 1) / count);
    const parent = place === 0 ? 0 : 1 + branches[u] + count * Math.floor(place * (0.4 + 0.2 * random()));
    edges.push({ u: parent, v: u, until: u === count ? midway(recipe) : undefined });
  }
  edges.push({ u: branches.lastIndexOf(0), v: count, from: midway(recipe) });
  return { order: () => nodes, edges, groupName: "branch", groups: () => branches };
}
