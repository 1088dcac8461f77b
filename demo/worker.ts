// Reading, layout and comparison, off the main thread.
import type { CompareOptions } from "../src/compare/index.ts";
import { InputError } from "../src/graph/errors.ts";
import type { Snapshot } from "../src/graph/types.ts";
import type { ReadOptions } from "../src/entries/io.ts";
import { layoutSequence } from "../src/pipeline/library.ts";
import type { LayoutOptions } from "../src/layout/options.ts";

type Report = (done: number, text: string) => void;

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(`${file.name}: cannot be read; if it is a folder, drop the files in it`);
  }
}

const JOBS = {
  async read({ files, options }: { files: File[]; options: ReadOptions }, report: Report) {
    report(0, "Reading");
    const { readSequence } = await import("../src/entries/io.ts");
    const read = files.map(async (file) => ({ name: file.name, data: await bytesOf(file) }));
    return readSequence(await Promise.all(read), options);
  },
  /** Of the first file, or of the second if the first is a table of nodes. */
  async preview({ files, options }: { files: File[]; options: ReadOptions }) {
    const { previewTable } = await import("../src/io/preview.ts");
    let first: Awaited<ReturnType<typeof previewTable>>;
    for (const file of files.slice(0, 2)) {
      const table = await previewTable({ name: file.name, data: await bytesOf(file) }, options);
      if (table?.roles.includes("source")) return table;
      first ??= table;
    }
    return first;
  },
  async layout({ snapshots, options }: { snapshots: Snapshot[]; options: LayoutOptions }, report: Report) {
    const stages = { coarsen: "Coarsening", refine: "Refining", place: "Placing components" };
    return layoutSequence(snapshots, {
      ...options,
      onProgress: ({ done, stage }) => report(done, stages[stage]),
    });
  },
  async compare({ snapshots, options }: { snapshots: Snapshot[]; options: CompareOptions }, report: Report) {
    const { compareReport } = await import("../src/compare/index.ts");
    return compareReport(snapshots, {
      ...options,
      onProgress: report,
      onPartial: (early) => reply({ early }),
    });
  },
};

export type Jobs = typeof JOBS;
export type Reply =
  { done: number; text: string } | { early: unknown } | { result: unknown } | { error: string };

const reply = (message: Reply): void => postMessage(message);

onmessage = async ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    reply({ result: await JOBS[data.job](data.input, (done, text) => reply({ done, text })) });
  } catch (error) {
    reply({ error: error instanceof Error ? error.message : String(error) });
  }
};
