// The script that a worker runs. scripts/build-worker.js bundles it with all that it needs.
import { serve, type Channel } from "../../plugins/worker/serve.ts";

const parent = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;
serve((parent ?? globalThis) as unknown as Channel);
