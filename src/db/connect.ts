import { requireNative } from "../nativePackage.js";
import type { Database } from "./client.js";
import { DatabaseSetupError, rootCause } from "./errors.js";
import { type DatabaseLocation, describeLocation } from "./location.js";
import { readPostgresAddress } from "./postgresAddress.js";

const transactionOptions = { maxWait: 10_000, timeout: 20_000 };

const ADVICE: readonly [RegExp, string][] = [
  [
    /readonly|EACCES|EROFS|EPERM|unable to open/i,
    "The bot's user must be allowed to write the file, its folder, and the -wal and -shm files beside it.",
  ],
  [/disk is full|ENOSPC|EDQUOT|disk I\/O/i, "Is the disk full?"],
  [/read-only transaction/, "This is a replica, or the provider has made it read-only."],
  [
    /permission denied for (schema|database)/,
    "Make the bot's user the owner of the database, or add schema=NAME for a schema that it owns.",
  ],
];

/** Turns a database's error into a message for the operator, with advice where the cause is a known one. */
export function setupError(location: DatabaseLocation, error: unknown): DatabaseSetupError {
  const cause = rootCause(error);
  const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1];
  return new DatabaseSetupError(
    `Cannot use the database at ${describeLocation(location)} (DATABASE_URL): ${cause}${advice ? `. ${advice}` : ""}`,
    error instanceof DatabaseSetupError ? error.isTemporary : true,
  );
}

/** Throws `DatabaseSetupError` if SQLite's binary is missing, or does not run here. */
export function checkSqliteLoads(): void {
  try {
    requireNative("libsql");
  } catch (error) {
    const hasNoBinary = process.platform === "win32" && process.arch === "arm64";
    throw new DatabaseSetupError(
      hasNoBinary
        ? "libsql has no binary for Windows on Arm. Install Node for x64 and run `npm ci` again, or use PostgreSQL."
        : (error as Error).message,
    );
  }
}

/** Receives warnings about a connection that works, such as an unchecked certificate. */
type OnNote = (note: string) => void;

interface Connected {
  readonly db: Database;
  /** See `PostgresServer`. */
  readonly beforeMigrating?: string;
}

async function sqliteClient(path: string): Promise<Connected> {
  checkSqliteLoads();
  const { PrismaClient } = await import("./generated/sqlite/client.js");
  const { SqliteAdapter } = await import("./sqliteAdapter.js");
  return { db: new PrismaClient({ adapter: new SqliteAdapter(path), transactionOptions }) };
}

async function postgresClient(url: string, onNote?: OnNote): Promise<Connected> {
  const { PrismaClient } = await import("./generated/postgresql/client.js");
  const { probeServer } = await import("./postgresServer.js");
  const { PostgresAdapter } = await import("./postgresAdapter.js");
  const server = await probeServer(readPostgresAddress(url));
  for (const note of server.notes) onNote?.(note);
  const db = new PrismaClient({ adapter: new PostgresAdapter(server), transactionOptions });
  return { db: db as unknown as Database, beforeMigrating: server.beforeMigrating };
}

/** Throws `DatabaseSetupError`. */
export function newClient(location: DatabaseLocation, onNote?: OnNote): Promise<Connected> {
  const connecting =
    location.provider === "sqlite" ? sqliteClient(location.path) : postgresClient(location.url, onNote);
  return connecting.catch((error) => Promise.reject(setupError(location, error)));
}

/** A client for the database as it is: nothing is created or migrated. Throws `DatabaseSetupError`. */
export async function connect(location: DatabaseLocation, onNote?: OnNote): Promise<Database> {
  return (await newClient(location, onNote)).db;
}

export async function withConnection<T>(
  location: DatabaseLocation,
  work: (db: Database) => Promise<T>,
): Promise<T> {
  const db = await connect(location);
  try {
    return await work(db);
  } finally {
    await db.$disconnect();
  }
}
