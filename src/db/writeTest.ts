import { randomBytes } from "node:crypto";
import { statSync } from "node:fs";
import type { Database } from "./client.js";
import type { DatabaseLocation } from "./location.js";

/** A disk that has refused a move may still have room for one page, but not for these. */
const THOROUGH_ROWS = 32;

/** Inserts and deletes rows in one transaction, so none is ever seen. Throws if the database is read-only, locked or full. */
export async function testWriting(db: Database, { thorough = false } = {}): Promise<void> {
  const keys = Array.from(
    { length: thorough ? THOROUGH_ROWS : 1 },
    () => `probe:${randomBytes(500).toString("hex")}`,
  );
  await db.$transaction(async (tx) => {
    await tx.tombstone.createMany({ data: keys.map((key) => ({ key, until: new Date(0) })) });
    await tx.tombstone.deleteMany({ where: { key: { in: keys } } });
  });
}

/** Gives a check that throws once the file is deleted or replaced: SQLite would go on writing to the lost one. */
export function watchFile(location: DatabaseLocation): () => void {
  if (location.provider !== "sqlite") return () => {};
  const identity = (): bigint | undefined =>
    statSync(location.path, { bigint: true, throwIfNoEntry: false })?.ino;
  const opened = identity();
  return () => {
    if (identity() !== opened)
      throw new Error(`${location.path} was deleted or replaced under the running bot`);
  };
}
