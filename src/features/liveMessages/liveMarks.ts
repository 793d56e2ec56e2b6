import type { Transaction } from "../../db/database.js";
import { cancelJob, scheduleJob } from "../../runtime/jobs/queue.js";
import type { Day } from "../daily/calendar.js";
import { jobs } from "../jobs/ids.js";

export interface MessageAddress {
  readonly channelId: string;
  readonly messageId: string;
}

/** The keys of live messages, as they are stored. Each begins with its kind. */
export const liveKeys = {
  post: (guildId: string, day: Day): string => `post:${guildId}:${day}`,
  /** A post that has been replaced by one in another channel. */
  moved: (messageId: string): string => `moved:${messageId}`,
  challenge: (challengeId: string): string => `challenge:${challengeId}`,
};

export type LiveKind = keyof typeof liveKeys;

interface NewLiveMessage extends MessageAddress {
  readonly key: string;
  readonly guildId: string;
  readonly until: Date;
  /** The `fingerprint` of what it shows, if that is known. */
  readonly shown: string | null;
}

/** Keeps a message up to date from now on, in place of any earlier one with its key. */
export async function keepLive(tx: Transaction, message: NewLiveMessage): Promise<void> {
  const { key, guildId, messageId } = message;
  await tx.liveMessage.deleteMany({ where: { guildId, messageId, key: { not: key } } });
  await tx.liveMessage.upsert({ where: { key }, create: message, update: message });
  // The new message must not inherit the earlier one's failures or its cooldown.
  await cancelJob(tx, jobs.edit(key));
  await scheduleJob(tx, jobs.edit(key, guildId));
}

/** This is `scheduleJob` and the look-up in one statement, since every move of a challenge comes here. */
async function scheduleEdits(tx: Transaction, condition: string, ...values: string[]): Promise<void> {
  const longAgo = "'1970-01-01T00:00:00.000+00:00'";
  await tx.$executeRawUnsafe(
    `INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
    SELECT 'edit', "key", "guildId", ${longAgo}, ${longAgo}, true, 0, ${longAgo}
    FROM "LiveMessage" WHERE ${condition} ORDER BY "key"
    ON CONFLICT ("kind", "key") DO UPDATE SET "dueAt" = excluded."dueAt", "rescheduled" = true`,
    ...values,
  );
}

/**
 * Has these messages compared with the stored state, and edited if they differ. Call it last in the transaction that
 * changes what they show, since it locks the jobs' rows.
 */
export function markStale(tx: Transaction, ...keys: string[]): Promise<void> {
  return scheduleEdits(tx, `"key" IN (${keys.map((_, index) => `$${index + 1}`)})`, ...keys);
}

/** The same for all of a server's daily posts. */
export function markPostsStale(tx: Transaction, guildId: string): Promise<void> {
  return scheduleEdits(tx, `"guildId" = $1 AND "key" LIKE 'post:%'`, guildId);
}
