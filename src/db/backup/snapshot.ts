import { existsSync } from "node:fs";
import { withConnection } from "../connect.js";
import { DatabaseSetupError, rootCause } from "../errors.js";
import { type DatabaseLocation, describeLocation } from "../location.js";
import { appliedMigrations, type Migration, missingFrom, shippedMigrations } from "../migrations.js";
import type { OnProgress } from "../progress.js";
import { writeAtomically } from "./scratch.js";
import { checkIntegrity, copyFile, migrationsInFile } from "./sqliteFile.js";

/** Throws `DatabaseSetupError` unless this or an earlier version made the database. Returns its pending migrations. */
export async function checkSource(source: DatabaseLocation): Promise<Migration[]> {
  const where = describeLocation(source);
  const isMissing = new DatabaseSetupError(`There is no database at ${where}.`);
  if (source.provider === "sqlite" && !existsSync(source.path)) throw isMissing;
  const unusable = (error: unknown): never => {
    throw new DatabaseSetupError(`Cannot use ${where} as a Hexasort database: ${rootCause(error)}`);
  };
  const applied =
    source.provider === "sqlite"
      ? await migrationsInFile(source.path).catch(unusable)
      : await withConnection(source, (db) => appliedMigrations(db, source.provider));
  if (applied.length === 0) throw isMissing;
  try {
    return missingFrom(applied, shippedMigrations("sqlite"));
  } catch (error) {
    return unusable(error);
  }
}

/** Writes a consistent, checked copy as one SQLite file, whatever the source, while the bot runs. */
export async function snapshot(
  source: DatabaseLocation,
  path: string,
  progress: OnProgress = () => {},
): Promise<void> {
  await checkSource(source);
  await writeAtomically(path, async (copy) => {
    if (source.provider === "sqlite") await copyFile(source.path, copy, progress);
    else await (await import("./postgres.js")).postgresToFile(source.url, copy, progress);
    await checkIntegrity(copy, progress);
  });
}
