import { availableParallelism } from "node:os";
import type { Logger } from "pino";
import { packagePath } from "../../packageRoot.js";
import { Busy } from "../../runtime/refusal.js";
import { type PoolSettings, WorkerPool } from "../../runtime/workers/pool.js";
import type { Tasks } from "./tasks.js";
import type { TaskMessage } from "./thread.js";

/** Each thread takes some 15 MB. A container may see many cores and yet have little memory; 0 means no limit. */
const isMemoryShort = (process.constrainedMemory() || Number.POSITIVE_INFINITY) <= 512 * 2 ** 20;
const threadsForMoves = isMemoryShort ? 1 : Math.max(1, Math.min(4, availableParallelism() - 1));

/** Each lane is a pool with threads of its own, so that slow work never stands in front of a move. */
const LANES = {
  /** The first, short look at a move. */
  quick: { threads: threadsForMoves, crowd: 12, queue: 1000, giveUpMs: 10_000, idleMs: 60_000, nice: 0 },
  /** What the quick lane leaves undecided, and reviews. */
  deep: { threads: threadsForMoves, crowd: 3, queue: 16, giveUpMs: 40_000, idleMs: 10_000, nice: 10 },
  /** Puzzles that somebody is waiting for. */
  making: { threads: 1, queue: 16, giveUpMs: 180_000, idleMs: 10_000, nice: 10 },
  /** Apart from `making`, since any admin can keep it occupied with hard puzzles. */
  uploads: { threads: 1, queue: 8, giveUpMs: 120_000, idleMs: 10_000, nice: 10 },
  /** Puzzles that are made ahead of need. */
  fair: { threads: 1, queue: 64, giveUpMs: 4 * 3_600_000, idleMs: 10_000, nice: 19 },
} satisfies Record<string, PoolSettings>;

export type Lane = keyof typeof LANES;

/** Where a host gives the process only part of a core, a low priority protects nobody, so the `fair` lane also rests. */
const BACKGROUND_CORE_SHARE = 0.05;
const BACKGROUND_PAUSE_MS = 30_000;

type Input<Task extends keyof Tasks> = Parameters<Tasks[Task]>[0];

/** The fields of each task's input that limit its time. `Context.patience` multiplies them. */
const TIME_BUDGETS: { readonly [Task in keyof Tasks]?: readonly (keyof Input<Task>)[] } = {
  outlook: ["ms"],
  advice: ["ms"],
  walk: ["ms"],
  winningLine: ["ms"],
  safeCells: ["ms"],
  judge: ["ms", "ratingMs"],
};

export class Workers {
  private readonly pools = new Map<Lane, WorkerPool>();
  private closed = false;
  private backgroundPausedUntil = 0;

  constructor(
    private readonly log: Logger,
    private readonly patience = 1,
  ) {}

  /** Throws `Busy` if the lane's queue is full. */
  async run<Task extends keyof Tasks>(
    lane: Lane,
    task: Task,
    input: Input<Task>,
  ): Promise<ReturnType<Tasks[Task]>> {
    const isBackground = lane === "fair";
    if (this.closed || (isBackground && performance.now() < this.backgroundPausedUntil)) throw new Busy();
    const coreShare = isBackground ? BACKGROUND_CORE_SHARE : undefined;
    return this.pool(lane).run({
      task,
      input: this.withPatience(task, input),
      coreShare,
    } satisfies TaskMessage);
  }

  /** For when players are being turned away. Work that nobody waits for is `Busy` for a while, and frees its memory. */
  standBack(): void {
    this.backgroundPausedUntil = performance.now() + BACKGROUND_PAUSE_MS;
    this.pools.get("fair")?.abortAll();
  }

  /** Starts the thread for moves and has the solver compiled, so that the first player waits for neither. */
  warmUp(): void {
    if (this.pools.get("quick")?.hasThread) return;
    this.run("quick", "warmUp", undefined).catch((err) => this.log.debug({ err }, "a warm-up was cut short"));
  }

  get queued(): number {
    return [...this.pools.values()].reduce((sum, pool) => sum + pool.queued, 0);
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.pools.values()].map((pool) => pool.close()));
  }

  private withPatience(task: keyof Tasks, input: object | undefined): unknown {
    const fields: readonly string[] | undefined = TIME_BUDGETS[task];
    if (this.patience === 1 || !input || !fields) return input;
    const budgets = fields.map((field) => [field, Reflect.get(input, field) * this.patience]);
    return { ...input, ...Object.fromEntries(budgets) };
  }

  private pool(lane: Lane): WorkerPool {
    const pool =
      this.pools.get(lane) ??
      new WorkerPool(
        packagePath("dist/src/features/workers/thread.js"),
        { ...LANES[lane], giveUpMs: LANES[lane].giveUpMs * this.patience },
        (err) => this.log.error({ err, lane }, "a worker thread failed"),
      );
    this.pools.set(lane, pool);
    return pool;
  }
}
