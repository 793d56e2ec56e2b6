import type { Transaction } from "./database.js";
import type { DatabaseLocation } from "./location.js";

/** Tells our locks from those of other programs on the same database. */
const USER_LOCKS = 0x48657861;

/**
 * Makes transactions that write about one user run one after the other, so that a deletion misses no row. Call it first
 * in the transaction. SQLite runs only one at a time anyway.
 */
export async function lockUser(
  tx: Transaction,
  { provider }: DatabaseLocation,
  userId: string,
): Promise<void> {
  if (provider === "postgresql")
    await tx.$executeRawUnsafe(`SELECT pg_advisory_xact_lock(${USER_LOCKS}, hashtext($1))`, userId);
}
