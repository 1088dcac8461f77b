// What simultaneous matching gains over independent matching, with coupling and without.
import { readFileSync } from "node:fs";
import { layoutSequence, score } from "../../../src/entries/index.ts";
import { header, inputs, row } from "./harness.ts";

const SEEDS = [1, 2, 3, 4, 5];

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const variance = (values: number[]): number =>
  mean(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1);

/** The ratio of two means over the seeds, in bold if they differ by over 2.3 standard errors (Student's t, 5%). */
function ratio(ours: number[], control: number[]): string {
  if (mean(control) === 0) return "-";
  const text = (mean(ours) / mean(control)).toFixed(2);
  return Math.abs(mean(ours) - mean(control)) > 2.3 * Math.sqrt(variance(ours) + variance(control))
    ? `**${text}**`
    : text;
}

export async function gains(folder?: string): Promise<void> {
  header("Sequence", "Alignment", "Uncoupled: stress", "movement", "Coupled: stress", "movement", "drift");
  for await (const { name, path } of inputs(folder, [
    ["mesh", 2000, 8],
    ["tree", 500, 8],
    ["communities", 500, 8],
    ["hubs", 1000, 8],
  ])) {
    const sequence = JSON.parse(readFileSync(path, "utf8"));
    const matchings = ["simmatch", "independent"] as const;
    const alignments = matchings.map((matching) => {
      const levels = layoutSequence(sequence, { matching, hierarchy: true }).hierarchy!.slice(1);
      return mean(levels.flatMap(({ alignment }) => alignment ?? [])).toFixed(2);
    });
    const ratios = [0, 0.5].flatMap((stability) => {
      const [ours, control] = matchings.map((matching) =>
        SEEDS.map((seed) =>
          score(layoutSequence(sequence, { matching, stability, seed }), { crossings: false }),
        ),
      );
      const figures = (["stress", "movement", "drift"] as const).slice(0, stability === 0 ? 2 : 3);
      return figures.map((figure) =>
        ratio(
          ours.map((run) => run[figure] ?? 0),
          control.map((run) => run[figure] ?? 0),
        ),
      );
    });
    row(name, alignments.join(" / "), ...ratios);
  }
}
