import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import type { Database } from "./client.js";
import { DatabaseSetupError, rootCause } from "./errors.js";
import { type DatabaseLocation, describeLocation } from "./location.js";
import { migrate } from "./migrations.js";

export type { Database, Transaction } from "./client.js";
export type {
  Entry,
  Game as GameRow,
  Puzzle as PuzzleRow,
  Reminder,
  Server,
} from "./generated/sqlite/client.js";

const transactionOptions = { maxWait: 10_000, timeout: 20_000 };

/** A client for the database as it is: nothing is created or migrated. */
export async function connect(location: DatabaseLocation): Promise<Database> {
  if (location.provider === "sqlite") {
    const { PrismaClient } = await import("./generated/sqlite/client.js");
    const { SqliteAdapter } = await import("./sqliteConnection.js");
    return new PrismaClient({ adapter: new SqliteAdapter(location.path), transactionOptions });
  }
  const { PrismaClient } = await import("./generated/postgresql/client.js");
  const { PrismaPg } = await import("@prisma/adapter-pg");
  const adapter = new PrismaPg({
    connectionString: location.url,
    connectionTimeoutMillis: 5000,
    lock_timeout: 5000,
    // A server that falls silent would otherwise hold the pool's connections for good.
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  });
  return new PrismaClient({ adapter, transactionOptions }) as unknown as Database;
}

/** Opens the database, creating it and bringing it up to date as needed. Throws `DatabaseSetupError`. */
export async function openDatabase(location: DatabaseLocation): Promise<Database> {
  const db = await connect(location);
  try {
    if (location.provider === "sqlite") await mkdir(dirname(location.path), { recursive: true, mode: 0o700 });
    await migrate(db, location.provider);
    return db;
  } catch (error) {
    await db.$disconnect().catch(() => {});
    throw new DatabaseSetupError(
      `Cannot use the database at ${describeLocation(location)} (DATABASE_URL): ${rootCause(error)}`,
      !(error instanceof DatabaseSetupError),
    );
  }
}
