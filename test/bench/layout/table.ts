// Markdown tables, and the statistics in them.

export type Cell = string | number | null | undefined;

/** Numbers get three digits, and no more than three decimals. */
export function format(cell: Cell): string {
  if (typeof cell !== "number") return cell ?? "-";
  return Number(cell.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 3 });
}

export function row(...cells: Cell[]): void {
  console.log(`| ${cells.map(format).join(" | ")} |`);
}

export function header(...names: string[]): void {
  console.log();
  row(...names);
  row(...names.map(() => "---"));
}

export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The geometric mean of ratios, and their range. */
export function spread(ratios: number[]): string | null {
  if (ratios.length === 0) return null;
  const [middle, least, most] = [
    Math.exp(mean(ratios.map(Math.log))),
    Math.min(...ratios),
    Math.max(...ratios),
  ].map((ratio) => ratio.toFixed(ratio < 1 ? 2 : ratio < 10 ? 1 + Number(ratio < 2) : 0));
  return `${middle} (${least} to ${most})`;
}

/** A figure of `score` under this counts as this in a ratio. The eye sees no difference there, and 0 has no ratio. */
const FLOOR = 0.01;

/** Of two figures of `score`; none if either is missing. */
export function ratioOf(ours: number | null, theirs: number | null): number[] {
  return ours === null || theirs === null ? [] : [Math.max(FLOOR, ours) / Math.max(FLOOR, theirs)];
}
