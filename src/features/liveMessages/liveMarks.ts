import type { Transaction } from "../../db/database.js";
import { cancelJob } from "../../runtime/jobs/queue.js";
import { jobs } from "../jobs/ids.js";

export type LiveKind = "post" | "challenge";

export interface MessageAddress {
  readonly channelId: string;
  readonly messageId: string;
}

export function liveKey(kind: LiveKind, id: string): string {
  return `${kind}:${id}`;
}

interface NewLiveMessage extends MessageAddress {
  readonly key: string;
  readonly guildId: string;
  readonly until: Date;
  readonly paused?: boolean;
}

/** Keeps a message that the bot has posted up to date, in place of any earlier one with its key. */
export async function keepLive(tx: Transaction, message: NewLiveMessage): Promise<void> {
  const row = { paused: false, ...message };
  await tx.liveMessage.upsert({ where: { key: row.key }, create: row, update: row });
  // The new message must not inherit the earlier one's failures or its cooldown.
  await cancelJob(tx, jobs.edit(row.key));
}

/** Schedules an edit. Call it last in the transaction that changes what the message shows, since it locks the job's row. */
export async function markStale(tx: Transaction, key: string): Promise<void> {
  // This is `scheduleJob` and the look-up in one statement, since every move of a challenge comes here.
  await tx.$executeRaw`
    INSERT INTO "Job" ("kind", "key", "guildId", "dueAt", "lockedUntil", "rescheduled", "tries", "writtenAt")
    SELECT 'edit', "key", "guildId", '1970-01-01T00:00:00.000+00:00', '1970-01-01T00:00:00.000+00:00', true, 0,
      '1970-01-01T00:00:00.000+00:00'
    FROM "LiveMessage" WHERE "key" = ${key} AND NOT "paused"
    ON CONFLICT ("kind", "key") DO UPDATE SET "dueAt" = excluded."dueAt", "rescheduled" = true`;
}
