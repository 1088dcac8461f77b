// The command's work with a clock between its stages: node stages.js SEQUENCE.json LAYOUT.json
import { readInputs } from "../../../src/cli/input.ts";
import { writeResult } from "../../../src/cli/files.ts";
import { layoutPieces } from "../../../src/io/write/index.ts";
import { layoutSnapshots } from "../../../src/layout/sequence.ts";
import { toSettings } from "../../../src/layout/settings.ts";

/** By stage: when it ended, in milliseconds since the process started. */
const ended: Record<string, number> = { start: performance.now() };
const snapshots = await readInputs([process.argv[2]], { quiet: true });
ended.read = performance.now();
const layout = layoutSnapshots(
  snapshots,
  toSettings({ onProgress: ({ stage, done }) => (ended[done === 0 ? "index" : stage] = performance.now()) }),
);
await writeResult(process.argv[3], layoutPieces(layout, "json"));
ended.write = performance.now();
console.log(JSON.stringify(ended));
