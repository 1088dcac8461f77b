// What simultaneous matching gains over its controls, with coupling and without.
import { score, type LayoutOptions, type Score } from "../../../src/entries/index.ts";
import { layoutSnapshots } from "../../../src/layout/sequence.ts";
import { toSettings, type Settings } from "../../../src/layout/settings.ts";
import { CONTROLS } from "./controls.ts";
import { collections, type Input } from "./inputs.ts";
import { header, mean, ratioOf, row } from "./table.ts";

const SEEDS = [1, 2, 3, 4, 5];
/** Student's t for five seeds, at 5%. */
const T = 2.78;

const MODES: Record<string, LayoutOptions> = { coupled: {}, uncoupled: { stability: 0 } };
const FIGURES = ["stress", "movement", "drift", "flips"] as const;

/** By seed: the scores of simultaneous matching and of a control, on one sequence. */
type Trial = [Score, Score][];

function draw({ snapshots }: Input, options: LayoutOptions, control?: Partial<Settings>) {
  return layoutSnapshots(snapshots, { ...toSettings(options), ...control });
}

/** The mean over the coarse levels. */
function alignment(input: Input, control?: Partial<Settings>): string {
  const levels = draw(input, { hierarchy: true }, control).hierarchy!.slice(1);
  return mean(levels.flatMap((level) => level.alignment ?? [])).toFixed(2);
}

/** By figure: the geometric mean of the ratios, in bold if the seeds agree that it is not 1. */
function ratios(trials: Trial[]): (string | null)[] {
  return FIGURES.map((figure) => {
    const bySeed = SEEDS.map((_, s) =>
      mean(trials.flatMap((trial) => ratioOf(trial[s][0][figure], trial[s][1][figure])).map(Math.log)),
    );
    const middle = mean(bySeed);
    if (Number.isNaN(middle)) return null;
    const error = Math.sqrt(mean(bySeed.map((value) => (value - middle) ** 2)) / (SEEDS.length - 1));
    const text = Math.exp(middle).toFixed(2);
    return Math.abs(middle) > T * error && text !== "1.00" ? `**${text}**` : text;
  });
}

export async function gains(folder?: string): Promise<void> {
  console.log(`\nSimultaneous matching ÷ the control, so below 1 is a gain: ${FIGURES.join(", ")}.`);
  const controls = Object.entries(CONTROLS);
  const summary = new Map<string, Trial[]>();
  header("Sequence", "Mode", "Alignment: ours, then the controls'", ...Object.keys(CONTROLS));
  for (const [title, sequences] of collections(folder)) {
    for await (const input of sequences) {
      const alignments = [undefined, ...Object.values(CONTROLS)].map((control) => alignment(input, control));
      for (const [mode, options] of Object.entries(MODES)) {
        const scores = (control?: Partial<Settings>): Score[] =>
          SEEDS.map((seed) => score(draw(input, { ...options, seed }, control), { crossings: false }));
        const ours = scores();
        const cells = controls.map(([name, control]) => {
          const trial: Trial = scores(control).map((theirs, s) => [ours[s], theirs]);
          const key = [title, mode, name].join(" | ");
          summary.set(key, [...(summary.get(key) ?? []), trial]);
          return ratios([trial]).map((cell) => cell ?? "-");
        });
        row(input.name, mode, alignments.join(", "), ...cells.map((each) => each.join(", ")));
      }
    }
  }
  header("Sequences", "Mode", "Control", ...FIGURES);
  for (const [key, trials] of summary) row(key, ...ratios(trials));
}
