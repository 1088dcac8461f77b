// The table in words: what simultaneous matching changed, and how it stands against each rival.
import { cellsOf, COLUMNS, type Row, type Summary, type Table } from "./figures.ts";

export interface Finding {
  /** The row that it is about. */
  id: string;
  text: string;
}

/** How the figures came about, in a sentence. */
export function method({ seeds, stability }: Table): string {
  const runs =
    seeds.length > 1
      ? `Mean ± standard deviation over seeds ${seeds[0]} to ${seeds.at(-1)}`
      : `Seed ${seeds[0]}`;
  return `${runs}. Coupled is stability ${stability}; uncoupled is 0.`;
}

export function findings(table: Table): Finding[] {
  const row = (id: string): Row | undefined => table.rows.find((candidate) => candidate.id === id);
  return [
    ...effect("With coupling", row("simmatch"), row("independent")),
    ...effect("Without coupling", row("simmatch-uncoupled"), row("independent-uncoupled")),
    ...table.rows.flatMap(({ id, rival }, i) => (rival ? [{ id, text: standing(table, i) }] : [])),
  ];
}

/** Less movement is no gain if less of the change is shown, so the sentence gives both. */
function effect(setting: string, ours?: Row, control?: Row): Finding[] {
  if (!ours?.movement || !control?.movement?.mean) return [];
  const percent = Math.round(100 * (ours.movement.mean / control.movement.mean - 1));
  const amount = percent === 0 ? "as far as" : `${Math.abs(percent)}% ${percent < 0 ? "less" : "more"} than`;
  const doubt = percent === 0 ? "" : caveat(ours.movement, control.movement);
  const share = ({ mean }: Summary): string => `${Math.round(100 * mean)}%`;
  const shown =
    ours.response && control.response
      ? ` It shows ${share(ours.response)} of the change, against ${share(control.response)}.`
      : "";
  const text = `${setting}, simultaneous matching moves nodes ${amount} independent matching${doubt}.${shown}`;
  return [{ id: ours.id, text }];
}

function caveat(a: Summary, b: Summary): string {
  if (a.runs.length < 2) return ", on one seed";
  return isNoise(a, b) ? ", which is within the spread of the seeds" : "";
}

/** A difference within two standard errors may be the luck of the seeds. */
function isNoise(a: Summary, b: Summary): boolean {
  const error = Math.sqrt(a.deviation ** 2 / a.runs.length + b.deviation ** 2 / b.runs.length);
  return Math.abs(a.mean - b.mean) < 2 * error;
}

/** Wins and losses against one rival, by one rule and in the same words. */
function standing(table: Table, index: number): string {
  const [first, rival] = [table.rows[0], table.rows[index]];
  const wins: string[] = [];
  const losses: string[] = [];
  for (const column of COLUMNS) {
    const { key, better } = column;
    const cells = cellsOf(table, column);
    const [ours, theirs] = [cells[0], cells[index]];
    if (!better || ours.value === null || theirs.value === null || ours.value === theirs.value) continue;
    if (key !== "seconds" && isNoise(first[key]!, rival[key]!)) continue;
    const list = ours.value > theirs.value === (better === "higher") ? wins : losses;
    list.push(`${key === "seconds" ? "time" : key} (${ours.text} to ${theirs.text})`);
  }
  const on = (figures: string[]): string => new Intl.ListFormat("en-GB").format(figures) || "no figure";
  const name = `${table.stability > 0 ? "coupled " : ""}SimMatch`;
  return `Against ${rival.name}, ${name} wins on ${on(wins)}. It loses on ${on(losses)}.`;
}
