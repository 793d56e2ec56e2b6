import { availableParallelism } from "node:os";
import type PQueue from "p-queue";
import type { Logger } from "pino";
import { Piscina } from "piscina";
import { Busy } from "../../features/refusal.js";
import { packagePath } from "../../packageRoot.js";
import { growingQueue } from "./growingQueue.js";
import { threadPriority } from "./priority.js";
import type { Tasks } from "./tasks.js";
import type { Job } from "./thread.js";

interface LaneSettings {
  /** The most. A lane has one, and more only when `crowd` tasks are waiting. */
  readonly threads: number;
  readonly crowd?: number;
  readonly queue: number;
  /** A task that has not ended by then, waiting included, is stopped with its thread. */
  readonly giveUpMs: number;
  /** How far its threads stand back for others. */
  readonly nice: number;
  /** Nobody waits for its tasks, so their time runs from when they begin. */
  readonly unhurried?: true;
  /** Its thread rests while it makes a puzzle, and so keeps to this share of a core. */
  readonly share?: number;
}

/** Each thread takes some 15 MB. A container may see many cores and yet have little memory; 0 means no limit. */
const isMemoryShort = (process.constrainedMemory() || Number.POSITIVE_INFINITY) <= 512 * 2 ** 20;
const threadsForMoves = isMemoryShort ? 1 : Math.max(1, Math.min(4, availableParallelism() - 1));

/** Each lane has threads of its own, so that slow work never stands in front of a move. */
const LANES = {
  quick: { threads: threadsForMoves, crowd: 12, queue: 1000, giveUpMs: 10_000, nice: 0 },
  deep: { threads: threadsForMoves, crowd: 3, queue: 16, giveUpMs: 40_000, nice: 10 },
  making: { threads: 1, queue: 16, giveUpMs: 180_000, nice: 10 },
  // Where a host gives the process only part of a core, a low priority protects nobody, and only resting does.
  fair: { threads: 1, queue: 64, giveUpMs: 4 * 3_600_000, nice: 19, unhurried: true, share: 0.05 },
  /** For a fair daily whose day has come. */
  overdue: { threads: 1, queue: 64, giveUpMs: 3_600_000, nice: 19, unhurried: true },
  uploads: { threads: 1, queue: 8, giveUpMs: 120_000, nice: 10 },
} satisfies Record<string, LaneSettings>;

/** A thread that has had no task for this long ends. Starting another takes a fifth of a second. */
const IDLE_MS = { forMoves: 60_000, others: 10_000 };
const STAND_BACK_MS = 30_000;

export type Lane = keyof typeof LANES;

interface Pool {
  readonly threads: Piscina;
  /** Tasks wait here, since Piscina's own queue stands still once its only thread has died. */
  readonly tasks: PQueue;
}

/** A task's budgets of time are the fields of its input that are called `ms`, or end in `Ms`. */
function withBudgetsTimes(factor: number, input: object | undefined): object | undefined {
  if (factor === 1 || !input) return input;
  return Object.fromEntries(
    Object.entries(input).map(([name, value]) => [name, /^ms$|Ms$/.test(name) ? value * factor : value]),
  );
}

export class Workers {
  private readonly pools = new Map<Lane, Pool>();
  private closed = false;
  private readonly unhurried = new Set<AbortController>();
  private standsBackUntil = 0;

  constructor(
    private readonly log: Logger,
    private readonly patience = 1,
  ) {}

  /** Throws `Busy` if the lane's queue is full. A thread that dies, or that `signal` stops, fails its task and is replaced. */
  async run<Task extends keyof Tasks>(
    lane: Lane,
    task: Task,
    input: Parameters<Tasks[Task]>[0],
    signal?: AbortSignal,
  ): Promise<ReturnType<Tasks[Task]>> {
    if (this.closed) throw new Busy();
    const { threads, tasks } = this.pool(lane);
    const { queue, giveUpMs, unhurried, share }: LaneSettings = LANES[lane];
    if (tasks.size >= queue || (unhurried && performance.now() < this.standsBackUntil)) throw new Busy();
    const watchdog = new AbortController();
    if (unhurried) this.unhurried.add(watchdog);
    const watch = (): NodeJS.Timeout => setTimeout(() => watchdog.abort(), giveUpMs * this.patience);
    let timer = unhurried ? undefined : watch();
    try {
      return await tasks.add(async () => {
        if (this.closed) throw new Busy();
        timer ??= watch();
        const stop = signal ? AbortSignal.any([signal, watchdog.signal]) : watchdog.signal;
        const job: Job = { task, input: withBudgetsTimes(this.patience, input), share };
        return threads.run(job, { signal: stop });
      });
    } catch (error) {
      throw this.closed || watchdog.signal.reason instanceof Busy ? new Busy() : error;
    } finally {
      clearTimeout(timer);
      this.unhurried.delete(watchdog);
    }
  }

  /** For when players are being turned away. Work that nobody waits for is `Busy` for a while, and frees its memory. */
  standBack(): void {
    this.standsBackUntil = performance.now() + STAND_BACK_MS;
    for (const task of this.unhurried) task.abort(new Busy());
  }

  /** Starts the thread for moves and has the solver compiled, so that the first player waits for neither. */
  warmUp(): void {
    if (this.pools.get("quick")?.threads.threads.length) return;
    this.run("quick", "warmUp", undefined).catch((err) => this.log.debug({ err }, "a warm-up was cut short"));
  }

  get queued(): number {
    return [...this.pools.values()].reduce((sum, pool) => sum + pool.tasks.size, 0);
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.pools.values()].map((pool) => pool.threads.destroy()));
  }

  private pool(lane: Lane): Pool {
    const existing = this.pools.get(lane);
    if (existing) return existing;
    const { threads, crowd = 0, nice }: LaneSettings = LANES[lane];
    const piscina = new Piscina({
      filename: packagePath("dist/src/runtime/workers/thread.js"),
      minThreads: 0,
      maxThreads: threads,
      idleTimeout: lane === "quick" ? IDLE_MS.forMoves : IDLE_MS.others,
      niceIncrement: threadPriority(nice),
      recordTiming: false,
      // The solver's tables lie outside the heap, and have their own bound.
      resourceLimits: { maxOldGenerationSizeMb: 160, maxYoungGenerationSizeMb: 3 },
    });
    piscina.on("error", (err) => this.log.error({ err, lane }, "a worker thread failed"));
    const pool = { threads: piscina, tasks: growingQueue(threads, crowd) };
    this.pools.set(lane, pool);
    return pool;
  }
}
