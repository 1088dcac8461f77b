// The command's work with a clock between its stages: node stages.js SEQUENCE.json LAYOUT.json
import { readInputs } from "../../../src/cli/input.ts";
import { writeOutput } from "../../../src/cli/output.ts";
import { makeCompact } from "../../../src/graph/compact.ts";
import { layoutSnapshots } from "../../../src/layout/sequence.ts";
import { toSettings } from "../../../src/layout/settings.ts";
import { recruitFor, startRunner } from "../../../src/runner/start.ts";

/** By stage: when it ended, in milliseconds since the process started. */
const ended: Record<string, number> = { start: performance.now() };
startRunner();
const snapshots = await readInputs([process.argv[2]], { quiet: true });
ended.read = performance.now();
await recruitFor(snapshots);
const layout = layoutSnapshots(snapshots, {
  compact: makeCompact,
  ...toSettings({
    onProgress: ({ stage, done }) => (ended[done === 0 ? "index" : stage] = performance.now()),
  }),
});
await writeOutput(layout, process.argv[3]);
ended.write = performance.now();
console.log(JSON.stringify(ended));
