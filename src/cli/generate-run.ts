// `simmatch generate`: a table of kinds, and the sequence file.
import { extname } from "node:path";
import { EXAMPLES, exampleSequence, type ExampleName } from "../generate/examples/index.ts";
import { maxCutInstance, randomInstance, trapInstance } from "../generate/instances/index.ts";
import type { MaxCutForm, RandomInstanceOptions } from "../generate/instances/index.ts";
import { checkChoice } from "../graph/checks.ts";
import { InputError } from "../graph/errors.ts";
import type { Snapshot } from "../graph/types.ts";
import { checkWritable, writeResult } from "./files.ts";
import { readInputs } from "./input.ts";

interface GenerateFlags extends RandomInstanceOptions {
  output?: string;
  graph?: string;
  form?: MaxCutForm;
  copies?: number;
  snapshots?: number;
}

interface Kind {
  /** The flags that it takes, besides `--output` and `--seed`. */
  takes: string[];
  make(flags: GenerateFlags): Snapshot[] | Promise<Snapshot[]>;
}

/** Few enough that `match` proves its answer at once. */
const MAX_CUT_NODES = 8;

const RANDOM_FLAGS = ["nodes", "edges", "change", "k"];

const KINDS: Record<string, Kind> = {
  random: { takes: RANDOM_FLAGS, make: randomInstance },
  planar: { takes: RANDOM_FLAGS, make: (flags) => randomInstance({ ...flags, planar: true }) },
  maxcut: {
    takes: ["nodes", "edges", "graph", "form"],
    make: async (flags) => maxCutInstance(await graphToCut(flags), flags),
  },
  trap: { takes: ["copies"], make: trapInstance },
};
for (const name of Object.keys(EXAMPLES) as ExampleName[]) {
  KINDS[name] = { takes: ["nodes", "snapshots"], make: (flags) => exampleSequence(name, flags) };
}

export async function runGenerate(name: string, { output, ...flags }: GenerateFlags): Promise<void> {
  const kind = KINDS[checkChoice("the kind", name, Object.keys(KINDS))];
  const stray = Object.keys(flags).find((flag) => flag !== "seed" && !kind.takes.includes(flag));
  if (stray)
    throw new InputError(`--${stray} does not apply to ${name}, which takes --${kind.takes.join(", --")}`);
  if (output !== undefined && !["", ".json"].includes(extname(output).toLowerCase())) {
    throw new InputError(`${output}: cannot write ${extname(output)} files; use .json`);
  }
  checkWritable(output);
  await writeResult(output, sequenceFile(await kind.make(flags)));
}

async function graphToCut({ graph, nodes, edges, seed }: GenerateFlags): Promise<Snapshot> {
  if (graph === undefined) return randomInstance({ nodes: nodes ?? MAX_CUT_NODES, edges, seed, k: 0 })[0];
  if (nodes !== undefined || edges !== undefined)
    throw new InputError("give either --graph, or --nodes and --edges");
  const snapshots = await readInputs([graph]);
  if (snapshots.length !== 1) throw new InputError(`${graph}: expected one graph, not ${snapshots.length}`);
  return snapshots[0];
}

function* sequenceFile(snapshots: Snapshot[]): Generator<string> {
  for (const [t, snapshot] of snapshots.entries())
    yield `${t === 0 ? '{"snapshots":[' : ","}\n${JSON.stringify(snapshot)}`;
  yield "\n]}\n";
}
