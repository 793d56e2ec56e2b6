// All reads and writes of the Job table.
import { randomUUID } from "node:crypto";
import type { Transaction } from "../../db/database.js";
import type { Context } from "../context.js";

export interface JobId {
  readonly kind: string;
  /** What the job is about, such as a server's id. There is at most one job of a kind for each key. */
  readonly key: string;
  /** If set, only the process that has this server on its shards runs the job. */
  readonly guildId?: string | null;
}

/** A job that this process has locked. */
export interface LockedJob extends JobId {
  readonly lockedBy: string;
  readonly lockedAt: number;
  /** Runs since the last success, this one included. */
  readonly tries: number;
}

/** The clocks of two processes may differ by this much. */
export const CLOCK_SLACK_MS = 60_000;

/** How long a dead process holds up its jobs. By then Discord has dealt with any request that it had sent. */
export const JOB_LOCK_MS = 120_000;

/** As a due time, it means "as soon as possible". */
export const LONG_AGO = new Date(0);

/**
 * Has the job run as soon as possible, or else `at` a time, in place of any time that it had. Call it in the
 * transaction that makes the job necessary. If the job is running, it runs again afterwards.
 */
export async function scheduleJob(
  tx: Transaction,
  { kind, key, guildId = null }: JobId,
  { at, now } = { at: 0, now: 0 },
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
    VALUES (${kind}, ${key}, ${guildId}, ${new Date(at)}, ${LONG_AGO}, true, 0, ${new Date(now)})
    ON CONFLICT ("kind", "key") DO UPDATE SET "dueAt" = excluded."dueAt", "rescheduled" = true,
      "writtenAt" = CASE WHEN excluded."writtenAt" > "Job"."writtenAt" THEN excluded."writtenAt" ELSE "Job"."writtenAt" END`;
}

/** A run that has begun goes on, but none follows it. */
export async function cancelJob(tx: Transaction, { kind, key }: JobId): Promise<void> {
  await tx.job.deleteMany({ where: { kind, key } });
}

export async function dueTimeOf(tx: Transaction, { kind, key }: JobId): Promise<Date | undefined> {
  return (await tx.job.findUnique({ where: { kind_key: { kind, key } } }))?.dueAt ?? undefined;
}

function isDue(now: number): { dueAt: { lte: Date }; lockedUntil: { lte: Date } } {
  return { dueAt: { lte: new Date(now) }, lockedUntil: { lte: new Date(now) } };
}

export function dueJobs({ db, now }: Context, kind: string): Promise<JobId[]> {
  return db.job.findMany({
    where: { kind, ...isDue(now()) },
    select: { kind: true, key: true, guildId: true },
    orderBy: [{ dueAt: "asc" }, { lockedUntil: "asc" }],
  });
}

/** Succeeds for one caller among all processes. The job stays due, so it runs again if that process dies. */
export async function lockJob({ db, now }: Context, { kind, key }: JobId): Promise<LockedJob | undefined> {
  const [lockedBy, lockedAt] = [randomUUID(), now()];
  const [job] = await db.job.updateManyAndReturn({
    where: { kind, key, ...isDue(lockedAt) },
    data: { ...lockFrom(lockedAt), lockedBy, rescheduled: false, tries: { increment: 1 } },
    select: { tries: true },
  });
  return job && { kind, key, lockedBy, lockedAt, tries: job.tries };
}

export async function renewLock({ db, now }: Context, { kind, key, lockedBy }: LockedJob): Promise<void> {
  await db.job.updateMany({ where: { kind, key, lockedBy }, data: lockFrom(now()) });
}

function lockFrom(time: number): { lockedUntil: Date; writtenAt: Date } {
  return { lockedUntil: new Date(time + JOB_LOCK_MS), writtenAt: new Date(time) };
}

export interface NextRun {
  /** Undefined if the job is done. */
  readonly dueAt: number | undefined;
  /** Until then it does not run, even if it is scheduled. */
  readonly notBefore: number | undefined;
  readonly tries: number;
}

/** Ends a run. If the job was scheduled meanwhile, that time wins over `dueAt`. */
export async function unlockJob(
  { db, now }: Context,
  { kind, key, lockedBy, lockedAt }: LockedJob,
  { dueAt, notBefore, tries }: NextRun,
): Promise<void> {
  const held = { kind, key, lockedBy };
  const where = { ...held, rescheduled: false };
  // If the clock went back during the run, the times may come from before that.
  const writtenAt = new Date(Math.max(lockedAt, now()));
  const unlocked = { lockedBy: null, lockedUntil: new Date(notBefore ?? 0), tries, writtenAt };
  const data = { ...unlocked, dueAt: dueAt === undefined ? null : new Date(dueAt) };
  const isOver = dueAt === undefined && notBefore === undefined;
  const { count } = await (isOver ? db.job.deleteMany({ where }) : db.job.updateMany({ where, data }));
  if (count === 0) await db.job.updateMany({ where: held, data: unlocked });
}

/**
 * A row that was written in the future shows that the clock has gone back, so its times cannot be trusted. The job
 * runs now, and its handler works out the right time. A clock that jumps forward needs no repair: jobs just fall due.
 */
export async function resetJobsFromTheFuture({ db, now }: Context): Promise<void> {
  await db.job.updateMany({
    where: { writtenAt: { gt: new Date(now() + CLOCK_SLACK_MS) } },
    data: { dueAt: LONG_AGO, lockedUntil: LONG_AGO, lockedBy: null, writtenAt: LONG_AGO },
  });
}

/** A job that is done keeps its row until its cooldown has passed. */
export async function dropFinishedJobs({ db, now }: Context): Promise<void> {
  await db.job.deleteMany({ where: { dueAt: null, lockedUntil: { lte: new Date(now()) } } });
}
