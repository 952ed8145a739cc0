import { compile } from "../../library/compile.ts";
import { type WorkerFactory, WorkerQueue } from "./workerQueue.ts";

let compiled: Promise<WebAssembly.Module> | null = null;

/** Compiles the module once for all workers. After a failed download, the next call tries again. */
export function compileEngine(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error) => {
    compiled = null;
    throw error;
  });
  return compiled;
}

const factory: WorkerFactory = {
  compile: compileEngine,
  spawn: () => new Worker(new URL("./worker.ts", import.meta.url)),
};

/** Each has its own worker, started at its first call, so that the answer never waits for the others. */
export const queues = {
  answer: new WorkerQueue(factory),
  working: new WorkerQueue(factory),
  picture: new WorkerQueue(factory),
};
