import { availableParallelism } from "node:os";
import type { Logger } from "pino";
import { Piscina } from "piscina";
import { packagePath } from "../../packageRoot.js";
import { Busy } from "../refusal.js";
import type { Tasks } from "./tasks.js";
import { Turns } from "./turns.js";

interface LaneSettings {
  readonly threads: number;
  readonly queue: number;
  /** A task that has not ended by then, waiting included, is stopped with its thread. */
  readonly giveUpMs: number;
  readonly background: boolean;
}

const threadsForMoves = Math.max(1, Math.min(4, availableParallelism() - 1));

/** Each lane has threads of its own, so that slow work never stands in front of a move. */
const LANES = {
  quick: { threads: threadsForMoves, queue: 1000, giveUpMs: 10_000, background: false },
  deep: { threads: threadsForMoves, queue: 16, giveUpMs: 40_000, background: true },
  making: { threads: 1, queue: 16, giveUpMs: 180_000, background: true },
  uploads: { threads: 1, queue: 8, giveUpMs: 120_000, background: true },
} satisfies Record<string, LaneSettings>;

export type Lane = keyof typeof LANES;

interface Pool {
  readonly threads: Piscina;
  /** Tasks wait here, since Piscina's own queue stands still once its only thread has died. */
  readonly turns: Turns;
}

export class Workers {
  private readonly pools = new Map<Lane, Pool>();
  private closed = false;

  constructor(private readonly log: Logger) {}

  /** Throws `Busy` if the lane's queue is full. A thread that dies fails its task and is replaced. */
  async run<Task extends keyof Tasks>(
    lane: Lane,
    task: Task,
    input: Parameters<Tasks[Task]>[0],
  ): Promise<ReturnType<Tasks[Task]>> {
    if (this.closed) throw new Busy();
    const { threads, turns } = this.pool(lane);
    if (turns.waiting >= LANES[lane].queue) throw new Busy();
    const watchdog = new AbortController();
    const timer = setTimeout(() => watchdog.abort(), LANES[lane].giveUpMs);
    try {
      return await turns.take(async () => {
        if (this.closed) throw new Busy();
        return threads.run({ task, input }, { signal: watchdog.signal });
      });
    } catch (error) {
      throw this.closed ? new Busy() : error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Starts the threads for moves and has the solver compiled, so that the first player waits for neither. */
  warmUp(): void {
    for (let thread = 0; thread < LANES.quick.threads; thread++) {
      this.run("quick", "warmUp", undefined).catch((err) =>
        this.log.debug({ err }, "a warm-up was cut short"),
      );
    }
  }

  get queued(): number {
    return [...this.pools.values()].reduce((sum, pool) => sum + pool.turns.waiting, 0);
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.pools.values()].map((pool) => pool.threads.destroy()));
  }

  private pool(lane: Lane): Pool {
    const existing = this.pools.get(lane);
    if (existing) return existing;
    const { threads, background } = LANES[lane];
    const piscina = new Piscina({
      filename: packagePath("dist/src/services/workers/tasks.js"),
      minThreads: background ? 0 : threads,
      maxThreads: threads,
      idleTimeout: background ? 10_000 : Number.POSITIVE_INFINITY,
      niceIncrement: background ? 10 : 0,
      recordTiming: false,
      // The solver's tables lie outside the heap, and have their own bound.
      resourceLimits: { maxOldGenerationSizeMb: 160, maxYoungGenerationSizeMb: 8 },
    });
    piscina.on("error", (err) => this.log.error({ err, lane }, "a worker thread failed"));
    const pool = { threads: piscina, turns: new Turns(threads) };
    this.pools.set(lane, pool);
    return pool;
  }
}
