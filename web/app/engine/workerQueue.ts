import type { Modules } from "./linking.ts";
import type { Ask, CallControls, CallName, FromWorker, Outcome, ToWorker } from "./protocol.ts";

/** A cancelled call may run this long, in milliseconds: most end sooner than a new worker warms up. */
const grace = 150;

interface Job extends CallControls {
  name: CallName;
  input: unknown;
  resolve: (outcome: Outcome<never>) => void;
}

export interface WorkerFactory {
  compile: (part?: string) => Promise<Modules>;
  spawn: () => Worker;
}

/** One worker and its queue. The worker is replaced only when it crashes or is stuck on cancelled work. */
export class WorkerQueue {
  private worker: Worker | null = null;
  private queue: Job[] = [];
  private running: Job | null = null;
  /** Whether the engine has begun the running job, rather than still loading. */
  private started = false;
  private deadline: ReturnType<typeof setTimeout> | undefined;
  private readonly factory: WorkerFactory;

  constructor(factory: WorkerFactory) {
    this.factory = factory;
  }

  readonly ask: Ask = (name, input, controls = {}) =>
    new Promise((resolve) => {
      if (controls.signal?.aborted) return resolve({ kind: "cancelled" });
      const job: Job = { name, input, resolve, ...controls };
      controls.signal?.addEventListener("abort", () => this.cancel(job), { once: true });
      this.queue.push(job);
      this.advance();
    });

  private cancel(job: Job): void {
    job.resolve({ kind: "cancelled" });
    this.queue = this.queue.filter((other) => other !== job);
    if (this.running === job) this.limitCancelledWork();
  }

  private limitCancelledWork(): void {
    if (!this.started || !this.running?.signal?.aborted) return;
    this.deadline = setTimeout(() => this.replaceWorker({ kind: "cancelled" }), grace);
  }

  private advance(): void {
    if (this.running) return;
    const job = this.queue.shift();
    if (!job) return;
    this.running = job;
    this.started = false;
    void this.send(job);
  }

  private async send({ name, input }: Job, part?: string): Promise<void> {
    try {
      if (part || !this.worker) {
        // The worker's own code arrives while the modules do.
        const worker = this.worker ?? this.startWorker();
        this.worker = worker;
        const modules = await this.factory.compile(part);
        if (this.worker !== worker) return;
        worker.postMessage({ modules } satisfies ToWorker);
      }
      this.worker.postMessage({ name, input } satisfies ToWorker);
    } catch {
      this.replaceWorker({ kind: "unavailable" });
    }
  }

  /** Cancelled work fetches nothing, and so does not hold up the next. */
  private sendAgainWith(part: string): void {
    if (this.running && !this.running.signal?.aborted) {
      this.started = false;
      void this.send(this.running, part);
    } else this.finish({ kind: "cancelled" });
  }

  private startWorker(): Worker {
    const worker = this.factory.spawn();
    const fail = () => this.replaceWorker({ kind: this.started ? "crashed" : "unavailable" });
    worker.onmessage = (event: MessageEvent<FromWorker>) => this.receive(event.data);
    worker.onerror = fail;
    worker.onmessageerror = fail;
    return worker;
  }

  private receive(message: FromWorker): void {
    if (message.kind === "started") {
      this.started = true;
      this.limitCancelledWork();
    } else if (message.kind === "progress") {
      if (!this.running?.signal?.aborted) this.running?.onProgress?.(message.snapshot, message.share);
    } else if (message.kind === "lacks") this.sendAgainWith(message.part);
    else if (message.kind === "crashed") this.replaceWorker(message);
    else this.finish(message as Outcome<never>);
  }

  private replaceWorker(outcome: Outcome<never>): void {
    if (this.worker) {
      this.worker.onmessage = this.worker.onerror = this.worker.onmessageerror = null;
      this.worker.terminate();
    }
    this.worker = null;
    this.finish(outcome);
  }

  private finish(outcome: Outcome<never>): void {
    clearTimeout(this.deadline);
    this.running?.resolve(outcome);
    this.running = null;
    this.advance();
  }
}
