import { expect, test } from "vitest";
import { cellsOf, COLUMNS, summarise } from "../../src/compare/figures.ts";
import { findings } from "../../src/compare/findings.ts";
import { roundTicks } from "../../src/compare/page/plot.ts";
import { tableText } from "../../src/compare/text.ts";

const row = (id: string, movement: number[], others = {}) => ({
  id,
  name: id,
  rival: id === "d3",
  stress: summarise([0.1, 0.1]),
  neighbourhood: summarise([0.5, 0.5]),
  crossings: summarise([2, 4]),
  crowding: summarise([0, 0]),
  movement: summarise(movement),
  drift: null,
  response: summarise([0.8, 0.8]),
  jitter: summarise([0.1, 0.1]),
  flips: null,
  seconds: 1,
  ...others,
});
const tableOf = (...rows): any => ({ seeds: [1, 2], stability: 0.5, rows });
const said = (...rows) => findings(tableOf(...rows)).map(({ text }) => text);

test("a summary has the mean and the sample deviation", () => {
  expect(summarise([1, 2, 3])).toEqual({ mean: 2, deviation: 1, runs: [1, 2, 3] });
  expect(summarise([5])!.deviation).toBe(0);
  expect(summarise([null])).toBeNull();
});

test("gains, losses and mere noise are each called what they are", () => {
  const against = (ours) => said(row("simmatch", ours), row("independent", [0.99, 1.01]))[0];
  expect(against([0.6, 0.6])).toBe(
    "With coupling, simultaneous matching moves nodes 40% less than independent matching. " +
      "It shows 80% of the change, against 80%.",
  );
  expect(against([1.2, 1.2])).toMatch(/20% more than independent matching\. /);
  expect(against([0.7, 1.1])).toMatch(/10% less .* within the spread of the seeds\. /);
  expect(against([0.5])).toMatch(/on one seed\. /);
});

test("wins and losses against a rival are named alike, and so is their lack", () => {
  const rival = row("d3", [2, 2], {
    neighbourhood: summarise([0.7, 0.7]),
    response: summarise([0.3, 0.3]),
    jitter: summarise([0.4, 0.4]),
    seconds: 0.5,
  });
  expect(said(row("simmatch", [1, 1]), rival)).toEqual([
    "Against d3, coupled SimMatch wins on response (0.800 to 0.300) and jitter (0.100 to 0.400). " +
      "It loses on neighbourhood (0.500 to 0.700) and time (1.00 to 0.50).",
  ]);
  // Neither less movement nor a lead within the spread of the seeds is a win.
  expect(said(row("simmatch", [1, 1]), row("d3", [2, 2], { crossings: summarise([3, 5]) }))).toEqual([
    "Against d3, coupled SimMatch wins on no figure. It loses on no figure.",
  ]);
});

test("the best of a ranked column is marked whoever has it, and nobody is in a tie of all", () => {
  const rival = row("d3", [1, 1], { neighbourhood: summarise([0.4, 0.4]), jitter: summarise([0, 0]) });
  const table = tableOf(row("simmatch", [2, 2]), rival);
  const best = COLUMNS.map((column) => [column.key, cellsOf(table, column).findIndex((cell) => cell.best)]);
  expect(Object.fromEntries(best.filter(([, index]) => index !== -1))).toEqual({
    neighbourhood: 0,
    jitter: 1,
  });
  expect(tableText(table).split("\n").slice(0, 11).join("\n")).toMatchInlineSnapshot(`
    "Each drawing stress  neighbourhood  crossings  crowding  seconds
    simmatch      0.100          0.500*     3.000     0.000     1.00
                 ±0.000         ±0.000     ±1.414    ±0.000
    d3            0.100          0.400      3.000     0.000     1.00
                 ±0.000         ±0.000     ±1.414    ±0.000

    Following change response  jitter  flips  movement  drift
    simmatch            0.800   0.100      –     2.000      –
                       ±0.000  ±0.000           ±0.000
    d3                  0.800   0.000*     –     1.000      –
                       ±0.000  ±0.000           ±0.000"
  `);
});

test("ticks are round, and enclose the data", () => {
  expect(roundTicks(0.113, 0.187)).toEqual([0.1, 0.12, 0.14, 0.16, 0.18, 0.2]);
  expect(roundTicks(0, 0)).toEqual([0, 0.2]);
});
