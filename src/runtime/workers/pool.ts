import type PQueue from "p-queue";
import { Piscina } from "piscina";
import { Busy } from "../refusal.js";
import { growingQueue } from "./growingQueue.js";
import { threadPriority } from "./priority.js";

export interface PoolSettings {
  /** A pool has one thread, and up to this many while `crowd` tasks are waiting. */
  readonly threads: number;
  readonly crowd?: number;
  /** How many tasks may wait. */
  readonly queue: number;
  /** A task that has not ended by then, waiting included, is stopped with its thread. */
  readonly giveUpMs: number;
  /** A thread that has had no task for this long ends. Starting another takes a fifth of a second. */
  readonly idleMs: number;
  /** How far its threads' priority is lowered, as by Linux's `nice`. */
  readonly nice: number;
}

/** Worker threads with a bounded queue of their own. */
export class WorkerPool {
  private readonly threads: Piscina;
  /** Tasks wait here, since Piscina's own queue stands still once its only thread has died. */
  private readonly tasks: PQueue;
  private readonly unfinished = new Set<AbortController>();
  private closed = false;

  constructor(
    filename: string,
    private readonly settings: PoolSettings,
    onError: (error: unknown) => void,
  ) {
    this.threads = new Piscina({
      filename,
      minThreads: 0,
      maxThreads: settings.threads,
      idleTimeout: settings.idleMs,
      niceIncrement: threadPriority(settings.nice),
      recordTiming: false,
      // The solver's tables lie outside the heap, and have their own bound.
      resourceLimits: { maxOldGenerationSizeMb: 160, maxYoungGenerationSizeMb: 3 },
    });
    this.threads.on("error", onError);
    this.tasks = growingQueue(settings.threads, settings.crowd ?? 0);
  }

  get queued(): number {
    return this.tasks.size;
  }

  get hasThread(): boolean {
    return this.threads.threads.length > 0;
  }

  /** Throws `Busy` if the queue is full. A thread that dies fails its task and is replaced. */
  async run<Result>(message: unknown): Promise<Result> {
    if (this.tasks.size >= this.settings.queue) throw new Busy();
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), this.settings.giveUpMs);
    this.unfinished.add(stop);
    try {
      return await this.tasks.add(async () => {
        if (this.closed) throw new Busy();
        return this.threads.run(message, { signal: stop.signal });
      });
    } catch (error) {
      throw this.closed || stop.signal.reason instanceof Busy ? new Busy() : error;
    } finally {
      clearTimeout(timer);
      this.unfinished.delete(stop);
    }
  }

  /** Every task that is running or waiting fails with `Busy`. */
  abortAll(): void {
    for (const task of this.unfinished) task.abort(new Busy());
  }

  close(): Promise<void> {
    this.closed = true;
    return this.threads.destroy();
  }
}
