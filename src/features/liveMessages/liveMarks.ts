import type { Transaction } from "../../db/database.js";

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
  readonly stale?: boolean;
  readonly paused?: boolean;
}

/** Keeps a message that the bot has posted up to date, in place of any earlier one with its key. */
export async function keepLive(tx: Transaction, message: NewLiveMessage, now: number): Promise<void> {
  const row = { stale: false, paused: false, ...message, failures: 0, nextEditAt: new Date(now) };
  await tx.liveMessage.upsert({ where: { key: row.key }, create: row, update: row });
}

/**
 * Asks for an edit. Call it last in the transaction that changes what the message shows: the row's lock then puts an
 * edit's claim either before this mark or after the commit, so no change is missed.
 */
export async function markStale(tx: Transaction, key: string): Promise<void> {
  await tx.$executeRaw`UPDATE "LiveMessage" SET "stale" = true WHERE "key" = ${key} AND NOT "paused"`;
}
