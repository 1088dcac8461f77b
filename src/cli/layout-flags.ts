// The flags that steer a layout, for every command that draws.
import { Option, type Command } from "commander";
import { makeCompact } from "../graph/compact.ts";
import { InputError, quote } from "../graph/errors.ts";
import type { Layout, Snapshot } from "../graph/types.ts";
import type { LayoutOptions } from "../layout/options.ts";
import { checkWeightExists } from "../layout/prepare/snapshot.ts";
import { layoutSnapshots } from "../layout/sequence.ts";
import { toSettings } from "../layout/settings.ts";
import { layoutBy, type SequenceOptions } from "../pipeline/pipeline.ts";
import { recruitFor } from "../runner/start.ts";
import { withProgressBar } from "./progress.ts";
import { integerIn, numberIn } from "./values.ts";

/** The flags that are passed on as the options of the same name. */
const PASSED = [
  "matching",
  "stability",
  "seed",
  "weight",
  "refiner",
  "online",
  "start",
  "removeOverlaps",
  "nodeSize",
  "edgeLength",
  "flow",
  "groupBy",
  "hierarchy",
] as const;

export interface LayoutFlags extends Pick<LayoutOptions, (typeof PASSED)[number]> {
  absoluteWeight?: boolean;
  quiet?: boolean;
}

export function addLayoutOptions(command: Command): Command {
  return command
    .optionsGroup("Layout:")
    .option(
      "--stability <0..1>",
      "0 leaves only the aligned hierarchies, 1 lets no node move (default: 0.5)",
      numberIn(0, 1),
    )
    .addOption(
      new Option("--matching <kind>", "how snapshots are coarsened (default: simmatch)").choices([
        "simmatch",
        "independent",
        "maximum",
      ]),
    )
    .addOption(
      new Option("--refiner <name>", "the forces at each level (default: walshaw)").choices([
        "walshaw",
        "d3",
        "forceatlas2",
      ]),
    )
    .option(
      "--seed <n>",
      "another seed gives another drawing (default: 1)",
      integerIn(-Number.MAX_SAFE_INTEGER),
    )
    .addOption(
      new Option(
        "--flow <direction>",
        "draw in ranks, with edges pointing this way and labels in boxes",
      ).choices(["down", "up", "left", "right"]),
    )
    .option(
      "--group-by <attribute|none>",
      "draw together the nodes that agree on this attribute, as --communities does with the groups it finds",
    )
    .option("--weight <attribute>", "draw edges shorter the higher this attribute is")
    .option("--absolute-weight", "with --weight: let a negative weight count by its size")
    .option("--start", "start from the nodes' x and y, or latitude and longitude")
    .option("--remove-overlaps", "keep nodes from overlapping")
    .option(
      "--node-size <radius|attribute>",
      "a node's radius, for --remove-overlaps (default: size, or 5)",
      (text) => (Number.isNaN(Number(text)) ? text : numberIn(0)(text)),
    )
    .option("--edge-length <length>", "the mean length of an edge (default: 30)", numberIn(1e-6, 1e6))
    .optionsGroup("Options:");
}

function threadsSet(): number | undefined {
  const text = process.env.SIMMATCH_THREADS;
  if (!text) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InputError(`SIMMATCH_THREADS must be a whole number of at least 1, not ${quote(text)}`);
}

/** The library's options for these flags. */
export function layoutOptions(snapshots: readonly Snapshot[], flags: LayoutFlags): LayoutOptions {
  const options: LayoutOptions = Object.fromEntries(PASSED.map((name) => [name, flags[name]]));
  if (!flags.absoluteWeight) return options;
  const { weight } = flags;
  if (typeof weight !== "string") throw new InputError("--absolute-weight needs --weight ATTRIBUTE");
  checkWeightExists(snapshots, { weight });
  return { ...options, weight: ({ [weight]: value }) => (Number(value) < 0 ? -Number(value) : value) };
}

/** Draws on all cores, into typed arrays, with a progress bar. */
async function drawInCommand(
  snapshots: Snapshot[],
  options: LayoutOptions,
  quiet?: boolean,
): Promise<Layout> {
  const { refiner } = options;
  await recruitFor(snapshots, threadsSet());
  // The libraries take longer to load than a small graph takes to draw.
  const check =
    refiner && refiner !== "walshaw"
      ? (await import("../layout/refine/refiners/index.ts")).settingsWithRefiners
      : toSettings;
  return withProgressBar(quiet, (onProgress) =>
    layoutSnapshots(snapshots, { ...check({ ...options, onProgress }), compact: makeCompact }),
  );
}

/** `more` has the options that no layout flag gives. `beforeDrawing` sees the analysed snapshots, and may refuse them. */
export function layoutFromFlags(
  snapshots: Snapshot[],
  flags: LayoutFlags,
  more: SequenceOptions = {},
  beforeDrawing?: (analysed: Snapshot[]) => Promise<void>,
): Promise<Layout> {
  const engine = async (analysed: Snapshot[], options: LayoutOptions): Promise<Layout> => {
    await beforeDrawing?.(analysed);
    return drawInCommand(analysed, options, flags.quiet);
  };
  return layoutBy(engine, snapshots, { ...layoutOptions(snapshots, flags), ...more });
}
