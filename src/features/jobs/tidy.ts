import type { JobResult } from "../../runtime/jobs/definition.js";
import { dropFinishedJobs } from "../../runtime/jobs/queue.js";
import { MINUTE_MS } from "../daily/calendar.js";
import type { Services } from "../services.js";

/** Deletes the rows that have expired. */
export async function tidy({ context, days, drafts, servers }: Services): Promise<JobResult> {
  const { db, now } = context;
  // If the clock has leapt, this first extends what must not expire early.
  await days.hostClock.follow();
  await servers.dropRemoved();
  await drafts.dropExpired();
  const expired = { where: { until: { lte: new Date(now()) } } };
  await db.tombstone.deleteMany(expired);
  await db.liveMessage.deleteMany(expired);
  // No process would ever run the edit of a server that has removed the bot.
  await db.$executeRaw`DELETE FROM "Job" WHERE "kind" = 'edit' AND "key" NOT IN (SELECT "key" FROM "LiveMessage")`;
  await dropFinishedJobs(context);
  // The privacy policy keeps a player's hashes no longer than they are needed.
  const { _min: next } = await db.tombstone.aggregate({ _min: { until: true } });
  return { runAgainAt: Math.min(now() + MINUTE_MS, next.until?.getTime() ?? Number.POSITIVE_INFINITY) };
}
