import { compileSource } from "../../library/compile.ts";
import type { Modules } from "./linking.ts";
import { type WorkerFactory, WorkerQueue } from "./workerQueue.ts";

const files = import.meta.glob<string>("../../../build/page/*.wasm", {
  query: "?url",
  import: "default",
  eager: true,
});

/** A part that is sure to call another is fetched together with it. */
const companions: Record<string, string[]> = {
  systems: ["equations"],
  picture: ["equations"],
  parameters: ["equations", "systems"],
};

const modules: Modules = {};
const compiling = new Map<string, Promise<void>>();

async function fetchModule(name: string): Promise<void> {
  try {
    modules[name] = await compileSource(files[`../../../build/page/${name}.wasm`]);
  } catch (error) {
    compiling.delete(name);
    throw error;
  }
}

/** Compiles each module once for all workers, and gives all so far. After a failed download, the next call tries again. */
export async function compileEngine(part = "core"): Promise<Modules> {
  const names = part === "core" ? [part] : [part, "common", ...(companions[part] ?? [])];
  for (const name of names) if (!compiling.has(name)) compiling.set(name, fetchModule(name));
  await Promise.all(names.map((name) => compiling.get(name)));
  return modules;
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
  thresholds: new WorkerQueue(factory),
};
