import type { Jobs, Reply } from "./worker.ts";

/** How slow work is followed and stopped. */
export interface Watch {
  signal: AbortSignal;
  report(done: number, text: string): void;
}

type Result<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;

/** A worker that has finished is kept, as its code is then loaded and compiled. */
let idle: Worker | undefined;

/** Runs a job in a worker. Cancelling ends the worker, and so takes effect at once. A job may send `early` results. */
export async function work<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  { signal, report }: Watch,
  early?: (result: Result<Job>) => void,
): Promise<Result<Job>> {
  signal.throwIfAborted();
  const worker = idle ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  idle = undefined;
  return new Promise<Result<Job>>((resolve, reject) => {
    const stop = (reason: unknown): void => {
      worker.terminate();
      reject(reason);
    };
    const cancel = (): void => stop(signal.reason);
    signal.addEventListener("abort", cancel);
    worker.onerror = ({ message }) => stop(new Error(message || "the worker could not be started"));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("done" in data) return report(data.done, data.text);
      if ("early" in data) return signal.aborted || early?.(data.early as Result<Job>);
      signal.removeEventListener("abort", cancel);
      idle?.terminate();
      idle = worker;
      if ("error" in data) reject(new Error(data.error));
      else resolve(data.result as Result<Job>);
    };
    worker.postMessage({ job, input });
  });
}
