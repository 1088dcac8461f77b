import { range } from "../../graph/arrays.ts";
import { below, type History, memberOf, type Recipe, type TimedEdge } from "./history.ts";

const TEAM_SIZE = 40;
/** Messages a person in each snapshot. From about a half, a giant component forms. */
const RATE = 0.25;
/** The share of messages that go to another team. */
const OUTSIDE = 0.1;

/** Who wrote to whom in each period. The components are small trees, and few last to the next snapshot. */
export function messages({ nodes, snapshots, random }: Recipe): History {
  const count = Math.ceil(nodes / TEAM_SIZE);
  const teams = range(nodes).map((u) => u % count);
  // The square makes the first members of a team the busiest.
  const member = (team: number): number => memberOf(team, count, nodes, () => random() ** 2);
  const edges: TimedEdge[] = [];
  for (let time = 0; time < snapshots; time++) {
    const pairs = new Set<number>();
    while (pairs.size < RATE * nodes) {
      const u = below(nodes, random);
      const v = member(random() < OUTSIDE ? below(count, random) : teams[u]);
      const pair = Math.min(u, v) * nodes + Math.max(u, v);
      if (u === v || pairs.has(pair)) continue;
      pairs.add(pair);
      edges.push({ u, v, from: time, until: time + 1 });
    }
  }
  return { order: () => nodes, edges, linkedOnly: true, groupName: "team", groups: () => teams };
}
