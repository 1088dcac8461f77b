// The script of each thread that helps with the loops. scripts/build-worker.js bundles it.
import { Job, type Loops } from "../../runner/job.ts";
import type { Briefing } from "../../runner/team.ts";

const parent = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;
const channel = (parent ?? globalThis) as unknown as MessagePort;
channel.addEventListener("message", ({ data }: MessageEvent<Briefing>) => {
  const { exports } = new WebAssembly.Instance(data.module, { env: { memory: data.memory } });
  channel.postMessage("ready");
  new Job(data.job).help(exports as Loops, data.thread);
});
