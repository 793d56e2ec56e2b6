import type { Transaction } from "./client.js";
import type { DatabaseLocation } from "./location.js";

/**
 * SQLite overwrites a deleted row, but not the copy that stays behind when it moves a row to another page. A deleted
 * name can survive in such a copy. Rewriting the table of names overwrites all of its pages.
 */
export async function wipeDeletedNames(tx: Transaction, { provider }: DatabaseLocation): Promise<void> {
  if (provider !== "sqlite") return;
  await tx.$executeRaw`CREATE TEMP TABLE kept AS SELECT * FROM Member`;
  await tx.$executeRaw`DELETE FROM Member`;
  await tx.$executeRaw`INSERT INTO Member SELECT * FROM kept`;
  await tx.$executeRaw`DROP TABLE kept`;
}
