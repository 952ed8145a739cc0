import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { FromWorker } from "../../web/app/engine/protocol.ts";
import { WorkerQueue } from "../../web/app/engine/workerQueue.ts";
import { defaultSettings } from "../../web/app/state/problem.ts";

class FakeWorker {
  texts: string[] = [];
  ended = false;
  onmessage: ((event: { data: FromWorker }) => void) | null = null;
  postMessage(message: { input?: { text: string } }) {
    if (message.input) this.texts.push(message.input.text);
  }
  terminate() {
    this.ended = true;
  }
  reply(data: FromWorker) {
    this.onmessage?.({ data });
  }
}

function setUp(compile = async () => ({})) {
  const workers: FakeWorker[] = [];
  const spawn = () => workers[workers.push(new FakeWorker()) - 1] as unknown as Worker;
  const queue = new WorkerQueue({ compile, spawn });
  const ask = async (text: string) => {
    const controller = new AbortController();
    const outcome = queue.ask("read", { text, options: defaultSettings }, { signal: controller.signal });
    await vi.advanceTimersByTimeAsync(0);
    return { outcome, cancel: () => controller.abort() };
  };
  return { workers, ask };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("a warm worker outlives quick stale work, and never sees work cancelled in the queue", async () => {
  const { workers, ask } = setUp();
  const first = await ask("x");
  workers[0].reply({ kind: "started" });
  first.cancel();
  (await ask("x^")).cancel();
  const last = await ask("x^2");
  workers[0].reply({ kind: "done", output: "stale" });
  await vi.runAllTimersAsync();
  workers[0].reply({ kind: "done", output: "fresh" });
  expect(await first.outcome).toEqual({ kind: "cancelled" });
  expect(await last.outcome).toEqual({ kind: "done", output: "fresh" });
  expect(workers).toMatchObject([{ texts: ["x", "x^2"], ended: false }]);
});

test("a worker stuck on stale work is replaced, but not one that is still loading", async () => {
  const { workers, ask } = setUp();
  (await ask("slow")).cancel();
  await ask("next");
  await vi.runAllTimersAsync();
  expect(workers).toMatchObject([{ ended: false }]);
  workers[0].reply({ kind: "started" });
  await vi.runAllTimersAsync();
  expect(workers).toMatchObject([{ ended: true }, { texts: ["next"], ended: false }]);
});

test("a crash fails its own call alone", async () => {
  const { workers, ask } = setUp();
  const first = await ask("fatal");
  await ask("next");
  workers[0].reply({ kind: "crashed" });
  await vi.runAllTimersAsync();
  expect(await first.outcome).toEqual({ kind: "crashed" });
  expect(workers).toMatchObject([{ ended: true }, { texts: ["next"] }]);
});

test("a module that cannot be fetched is reported, and asked for again", async () => {
  const { workers, ask } = setUp(vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue({}));
  expect(await (await ask("x")).outcome).toEqual({ kind: "unavailable" });
  await ask("y");
  expect(workers).toMatchObject([{ texts: [], ended: true }, { texts: ["y"] }]);
});

test("a call that lacks a part of the engine is made again once that is fetched, unless it is stale", async () => {
  const compile = vi.fn().mockResolvedValue({});
  const { workers, ask } = setUp(compile);
  (await ask("stale")).cancel();
  await ask("fresh");
  for (const part of ["picture", "systems"]) {
    workers[0].reply({ kind: "lacks", part });
    await vi.runAllTimersAsync();
  }
  expect(compile.mock.calls.flat()).toEqual([undefined, "systems"]);
  expect(workers).toMatchObject([{ texts: ["stale", "fresh", "fresh"], ended: false }]);
});
