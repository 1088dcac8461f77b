// Makes the football example from the vega-datasets package when the demo is built.
import type { Attributes, Snapshot } from "../../src/graph/types.ts";
import { dataset } from "./dataset.ts";

interface Match extends Record<"date" | "division" | "home_team" | "away_team", string> {
  home_score: number | null;
  away_score: number | null;
}

/** The years in which the whole seasons start. */
const SEASONS = [2013, 2014, 2015, 2016];
/** A win is drawn if it is by this many goals. With every match, each league is a complete graph. */
const CLEAR = 3;

export function clearWins(): Snapshot[] {
  const matches = JSON.parse(dataset("football.json")) as Match[];
  return SEASONS.map((year) => {
    const nodeAttributes: Record<string, Attributes> = {};
    const edges: Snapshot["edges"] = [];
    const edgeAttributes: Attributes[] = [];
    for (const { date, division, home_team: home, away_team: away, home_score, away_score } of matches) {
      if (date < `${year}-07` || date >= `${year + 1}-07` || home_score === null || away_score === null)
        continue;
      if (Math.abs(home_score - away_score) < CLEAR) continue;
      nodeAttributes[home] = nodeAttributes[away] = { league: division };
      edges.push(home_score > away_score ? [home, away] : [away, home]);
      edgeAttributes.push({ date, score: [home_score, away_score].sort((a, b) => b - a).join("–") });
    }
    return { label: `${year}/${(year + 1) % 100}`, directed: true, edges, nodeAttributes, edgeAttributes };
  });
}
