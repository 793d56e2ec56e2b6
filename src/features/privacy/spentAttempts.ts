// Deleting one's data must not buy a second attempt. So each attempt at a running daily or challenge leaves a
// tombstone, whose key is a hash that names nobody.
import { createHmac } from "node:crypto";
import type { Transaction } from "../../db/database.js";
import { DAY_MS, DAYS_A_DAILY_LASTS } from "../daily/calendar.js";
import type { Installation } from "../daily/installation.js";

const PREFIX = "spent:";

export function spentAttemptKey({ secret }: Installation, userId: string, attempt: string): string {
  return PREFIX + createHmac("sha256", secret).update(`${userId} ${attempt}`).digest("hex");
}

export async function markSpent(tx: Transaction, key: string, until: Date): Promise<void> {
  await tx.tombstone.upsert({ where: { key }, create: { key, until }, update: { until } });
}

/** After a leap of the clock their expiry times may be far too early or too late, so all get the longest one. */
export async function extendSpentAttempts(tx: Transaction, now: number): Promise<void> {
  await tx.tombstone.updateMany({
    where: { key: { startsWith: PREFIX } },
    data: { until: new Date(now + DAYS_A_DAILY_LASTS * DAY_MS) },
  });
}
