// The command's work with a clock between its stages: node stages.js SEQUENCE.json LAYOUT.json
import { readInputs } from "../../../src/cli/input.ts";
import { writeResult } from "../../../src/cli/files.ts";
import { makeCompact } from "../../../src/graph/compact.ts";
import { inPieces } from "../../../src/io/text.ts";
import { jsonParts } from "../../../src/io/write/json.ts";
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
await writeResult(process.argv[3], inPieces(jsonParts(layout)));
ended.write = performance.now();
console.log(JSON.stringify(ended));
