import { below, doubling, type History, type Recipe } from "./history.ts";

/** The first nodes, which form a ring. Every other takes the colour of the one that it descends from. */
const FOUNDERS = 5;
/** The share of newcomers that bring a second edge. At 0 the graph is a tree; at 1 a ball with no shape. */
const SECOND_EDGE = 0.25;

/** A network that doubles by preferential attachment (Barabási and Albert, 1999). */
export function hubs(recipe: Recipe): History {
  const { nodes, random } = recipe;
  const edges: History["edges"] = [];
  const founders = new Uint8Array(nodes);
  for (let u = 0; u < FOUNDERS; u++) {
    founders[u] = u;
    edges.push({ u, v: (u + 1) % FOUNDERS });
  }
  // An end of a random edge is a node drawn in proportion to its degree.
  const popular = (): number => edges[below(edges.length, random)][random() < 0.5 ? "u" : "v"];
  for (let u = FOUNDERS; u < nodes; u++) {
    const v = popular();
    const second = random() < SECOND_EDGE ? popular() : v;
    founders[u] = founders[v];
    edges.push({ u, v });
    if (second !== v) edges.push({ u, v: second });
  }
  return { order: doubling(recipe), edges, groupName: "founder", groups: () => founders };
}
