// The figures of `score`, for simmatch in each of its modes and for the rivals.
import { chooseRivals } from "../../../src/compare/rivals/index.ts";
import { layoutSequence, score, type LayoutOptions, type Score } from "../../../src/entries/index.ts";
import { collections, type Input } from "./inputs.ts";
import { installed, RIVALS } from "./rivals.ts";
import { header, mean, ratioOf, row, spread } from "./table.ts";

const OURS: Record<string, LayoutOptions> = {
  simmatch: {},
  "--online": { online: true },
  "--refiner d3": { refiner: "d3" },
  "--refiner forceatlas2": { refiner: "forceatlas2" },
};

const PAIRINGS = [
  ["simmatch", "d3-force"],
  ["simmatch", "ForceAtlas2"],
  ["simmatch", "linked stress"],
  ["simmatch", "sfdp"],
  ["--online", "d3-force"],
  ["--refiner d3", "d3-force"],
  ["--refiner forceatlas2", "ForceAtlas2"],
];

const FIGURES = ["stress", "neighbourhood", "movement", "jitter", "response", "flips"] as const;
/** The others lie about 0, or below it, so that they have no ratios. */
const COMPARED = FIGURES.slice(0, 4);

/** By tool. */
type Scores = Record<string, Score>;

async function scoreAll({ snapshots }: Input, rivals: string[]): Promise<Scores> {
  const scores: Scores = {};
  for (const [name, options] of Object.entries(OURS))
    scores[name] = score(layoutSequence(snapshots, options), { crossings: false });
  for (const name of rivals) {
    if (name === "linked stress" && !chooseRivals(snapshots).includes("linked")) continue;
    scores[name] = score(await RIVALS[name](snapshots), { crossings: false });
  }
  return scores;
}

function printMeans(title: string, all: Scores[], tools: string[]): void {
  header(`${title}: means`, ...FIGURES);
  for (const tool of tools.filter((name) => all.every((scores) => scores[name]))) {
    const values = FIGURES.map((figure) => all.flatMap((scores) => scores[tool][figure] ?? []));
    row(tool, ...values.map((each) => (each.length > 0 ? mean(each) : null)));
  }
}

function printRatios(title: string, all: Scores[]): void {
  header(`${title}: ratios`, "Sequences", ...COMPARED);
  for (const [ours, rival] of PAIRINGS) {
    const both = all.filter((scores) => scores[rival]);
    const ratios = COMPARED.map((figure) =>
      both.flatMap((scores) => ratioOf(scores[ours][figure], scores[rival][figure])),
    );
    if (both.length > 0) row(`${ours} ÷ ${rival}`, both.length, ...ratios.map(spread));
  }
}

export async function quality(folder?: string): Promise<void> {
  const rivals = installed("d3-force", "ForceAtlas2", "linked stress", "sfdp");
  for (const [title, sequences] of collections(folder)) {
    const all: Scores[] = [];
    header(title, "Tool", ...FIGURES);
    for await (const input of sequences) {
      all.push(await scoreAll(input, rivals));
      Object.entries(all.at(-1)!).forEach(([tool, figures], i) =>
        row(i === 0 ? input.name : "", tool, ...FIGURES.map((figure) => figures[figure])),
      );
    }
    printMeans(title, all, [...Object.keys(OURS), ...rivals]);
    printRatios(title, all);
  }
}
