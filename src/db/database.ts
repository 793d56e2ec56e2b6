import type { Logger } from "pino";
import { backUpBeforeMigrating } from "./backup/automatic.js";
import type { Database } from "./client.js";
import { newClient, setupError } from "./connect.js";
import type { DatabaseLocation } from "./location.js";
import { migrate, shippedMigrations } from "./migrations.js";
import { createPrivately, makePrivate } from "./privateFiles.js";
import { throttled } from "./progress.js";

export type { Database, Transaction } from "./client.js";
export type {
  Challenge,
  ChampionRole,
  Entry,
  Game as GameRow,
  LiveMessage,
  Member,
  Notice,
  Post,
  Puzzle as PuzzleRow,
  Reminder,
  Schedule,
  Server,
} from "./generated/sqlite/client.js";

interface OpenOptions {
  readonly log?: Pick<Logger, "info" | "warn">;
  /** Dates the backup that is taken before a migration. */
  readonly now?: () => number;
}

/** Opens the database. It is created, or backed up and migrated, as needed. Throws `DatabaseSetupError`. */
export async function openDatabase(
  location: DatabaseLocation,
  { log, now = Date.now }: OpenOptions = {},
): Promise<Database> {
  const { db, beforeMigrating } = await newClient(location, (note) => log?.warn(note));
  try {
    if (location.provider === "sqlite") createPrivately(location.path);
    if (beforeMigrating) await db.$executeRawUnsafe(beforeMigrating);
    await migrate(db, location.provider, shippedMigrations(location.provider), {
      async backUp({ name }) {
        log?.info("backing up the database before it is migrated");
        const progress = throttled((line) => log?.info(line));
        const path = await backUpBeforeMigrating(location, name, now(), progress);
        log?.info({ path }, "backed up the database");
      },
      onApplying: ({ name }) => log?.info({ migration: name }, "migrating the database"),
    });
    if (location.provider === "sqlite")
      for (const err of makePrivate(location.path)) log?.warn({ err }, "other users can read the database");
    return db;
  } catch (error) {
    await db.$disconnect().catch(() => {});
    throw setupError(location, error);
  }
}
