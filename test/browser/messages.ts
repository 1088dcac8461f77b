// A made-up log of messages, for the tests and the benchmark of continuous time.
import { mix, unit } from "../../src/graph/random.ts";

const TEAM = 25;
const HOUR = 3_600_000;

/** As CSV. People write mostly within their team, a few write most, and there is little at night. */
export function messageLog(people: number, messages: number, days: number): string {
  let draws = 0;
  const random = () => unit(mix(draws++, 7));
  const teams = Math.ceil(people / TEAM);
  const member = (team: number) =>
    `person ${Math.min(people - 1, team * TEAM + Math.floor(TEAM * random() ** 2))}`;
  const rows: [number, string, string][] = [];
  while (rows.length < messages) {
    const team = Math.floor(teams * random());
    const from = member(team);
    const to = member(random() < 0.1 ? Math.floor(teams * random()) : team);
    const hour = 24 * Math.floor(days * random()) + 13 + 11 * (random() - random());
    if (from !== to) rows.push([Date.UTC(2024, 0, 1) + 1000 * Math.floor((hour * HOUR) / 1000), from, to]);
  }
  rows.sort((a, b) => a[0] - b[0]);
  return `source,target,time\n${rows.map(([time, from, to]) => `${from},${to},${new Date(time).toISOString()}`).join("\n")}\n`;
}
