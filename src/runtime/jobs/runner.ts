import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../context.js";
import { endsWithin, PendingWork } from "../pendingWork.js";
import { Busy } from "../refusal.js";
import type { JobDefinition, JobResult } from "./definition.js";
import {
  dueJobs,
  JOB_LOCK_MS,
  type JobId,
  type LockedJob,
  lockJob,
  type NextRun,
  renewLock,
  resetJobsFromTheFuture,
  scheduleJob,
  unlockJob,
} from "./queue.js";
import { Ticker } from "./ticker.js";

/** Jobs of high priority may take all of these places, and the others half. */
const MOST_RUNNING = 200;
/** The share of the time above which the main thread counts as busy. */
const BUSY_UTILIZATION = 0.5;

export interface JobRunnerOptions {
  readonly definitions: Readonly<Record<string, JobDefinition>>;
  /** What each process does for itself at every tick, before any job. */
  readonly beforeJobs: readonly (() => Promise<unknown>)[];
  readonly shards: {
    /** The part of all shards that this process has, from 0 to 1. */
    readonly share: number;
    serves(guildId: string): boolean;
  };
}

/** The one loop for timed work. node-cron replays no missed run, so it only ticks. What is due is in the database. */
export class JobRunner {
  private readonly foreground = new PendingWork((err) => this.report(err));
  private readonly background = new PendingWork((err) => this.stopped || this.report(err));
  /** By kind. A pass starts the jobs of one kind that were due when it began. */
  private readonly passes = new Map<string, Promise<void>>();
  private readonly running = new Set<string>();
  private preparing: Promise<void> | undefined;
  private hasScheduledRecurring = false;
  private ticker: Ticker | undefined;
  private stopped = false;
  private lastLoad = performance.eventLoopUtilization();
  private isBusy = false;

  constructor(
    private readonly context: Context,
    private readonly options: JobRunnerOptions,
  ) {}

  start(): void {
    this.ticker = new Ticker(() => {
      this.isBusy = performance.eventLoopUtilization(this.lastLoad).utilization > BUSY_UTILIZATION;
      this.lastLoad = performance.eventLoopUtilization();
      this.tick();
    }, this.context.log);
    this.ticker.start();
    this.tick();
  }

  /** Begins all that is due, and waits for none of it. */
  tick(): void {
    if (this.stopped) return;
    this.preparing ??= this.foreground.add(this.prepare()).finally(() => {
      this.preparing = undefined;
    });
    for (const [kind, definition] of Object.entries(this.options.definitions)) {
      if (this.passes.has(kind) || (definition.priority === "background" && !this.ticker)) continue;
      const pass = this.startDueJobs(kind, definition).finally(() => this.passes.delete(kind));
      this.passes.set(kind, this.workOf(definition).add(pass));
    }
  }

  /** Resolves when only background jobs are running. */
  idle(): Promise<void> {
    return this.foreground.finished();
  }

  /** Begins nothing more. */
  stop(): void {
    this.stopped = true;
    this.ticker?.stop();
  }

  private async prepare(): Promise<void> {
    const { db, now } = this.context;
    for (const step of this.options.beforeJobs) await step().catch((err) => this.report(err));
    await resetJobsFromTheFuture(this.context);
    if (this.hasScheduledRecurring) return;
    for (const [kind, { firstRunAfterMs }] of Object.entries(this.options.definitions)) {
      if (firstRunAfterMs === undefined) continue;
      await scheduleJob(db, { kind, key: "" }, { at: now() + firstRunAfterMs, now: now() });
    }
    this.hasScheduledRecurring = true;
  }

  /** A slow or broken job holds up no other. Whatever is left over is still due at the next tick. */
  private async startDueJobs(kind: string, definition: JobDefinition): Promise<void> {
    const { shards } = this.options;
    const places = definition.priority === "high" ? MOST_RUNNING : MOST_RUNNING / 2;
    await this.preparing;
    await this.giveWay(definition);
    if (this.stopped) return;
    let nextTurn = 0;
    for (const job of await dueJobs(this.context, kind)) {
      if (job.guildId && !shards.serves(job.guildId)) continue;
      if (nextTurn > performance.now()) await sleep(nextTurn - performance.now());
      await this.giveWay(definition);
      if (this.stopped || this.running.size >= places || definition.isPaused?.()) return;
      const turnMs = ((this.isBusy && definition.busyTurnMs) || definition.turnMs) / shards.share;
      const turnEnds = performance.now() + turnMs;
      const run = this.lockAndRun(job, definition).then(({ usedTurn }) => {
        if (usedTurn) nextTurn = Math.max(nextTurn, turnEnds);
      });
      await endsWithin(this.workOf(definition).add(run), turnMs);
    }
  }

  private async giveWay({ priority }: JobDefinition): Promise<void> {
    if (priority === "high") return;
    for (const [kind, pass] of [...this.passes]) {
      if (this.options.definitions[kind]?.priority === "high") await pass;
    }
  }

  private async lockAndRun(id: JobId, definition: JobDefinition): Promise<JobResult> {
    // A jump of the clock can end the lock of a job that is still running.
    const name = `${id.kind} ${id.key}`;
    if (this.running.has(name)) return {};
    this.running.add(name);
    try {
      const job = await lockJob(this.context, id);
      return job ? await this.run(job, definition) : {};
    } finally {
      this.running.delete(name);
    }
  }

  private async run(job: LockedJob, definition: JobDefinition): Promise<JobResult> {
    const { log, now } = this.context;
    const renewal = setInterval(() => {
      renewLock(this.context, job).catch((err) => log.debug({ err }, "could not renew a job's lock"));
    }, JOB_LOCK_MS / 4).unref();
    const result = await definition.run(job.key).catch((err): JobResult => {
      // A full queue is no fault of the job's, so it is tried again at the next tick.
      if (err instanceof Busy) return { runAgainAt: now() };
      // A shutdown cuts background jobs off.
      if (!this.stopped || definition.priority !== "background") this.report(err, job.kind);
      return { failed: true };
    });
    clearInterval(renewal);
    await unlockJob(this.context, job, nextRun(definition, result, job.tries, now()));
    return result;
  }

  private workOf({ priority }: JobDefinition): PendingWork {
    return priority === "background" ? this.background : this.foreground;
  }

  private report(err: unknown, job?: string): void {
    this.context.log.error({ err, job }, "a job failed, and will be tried again");
  }
}

function nextRun(
  { retry, cooldownMs }: JobDefinition,
  { runAgainAt, failed, usedTurn }: JobResult,
  tries: number,
  now: number,
): NextRun {
  if (!failed)
    return { dueAt: runAgainAt, notBefore: usedTurn && cooldownMs ? now + cooldownMs : undefined, tries: 0 };
  const delayMs = Math.min(retry.firstMs * 2 ** (tries - 1), retry.longestMs);
  const retryAt = Math.min(now + delayMs, runAgainAt ?? Number.POSITIVE_INFINITY);
  return { dueAt: retryAt, notBefore: retryAt, tries };
}
