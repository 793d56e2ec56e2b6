// `prisma migrate deploy` downloads its engine from outside the registry, so it cannot run on every host. Loading umzug
// takes 16 MB, and it would replace only the loop in `migrate`: it has no transaction, SQL splitter or Prisma history.
import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../packageRoot.js";
import type { Database, Transaction } from "./client.js";
import { DatabaseSetupError } from "./errors.js";
import type { Provider } from "./location.js";
import { TIME_LIMITS } from "./postgresAddress.js";

export interface Migration {
  readonly name: string;
  readonly sql: string;
}

const FOLDERS: Record<Provider, string> = {
  sqlite: "prisma/migrations",
  postgresql: "prisma/postgresql/migrations",
};

export const APPLIED_SQL =
  "SELECT migration_name FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL";

/** Any number will do, as long as every process takes the same one. */
const POSTGRES_MIGRATION_LOCK = 72_707_369;

export function shippedMigrations(provider: Provider): Migration[] {
  const folder = packagePath(FOLDERS[provider]);
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => ({ name, sql: readFileSync(join(folder, name, "migration.sql"), "utf8") }));
}

/** These are called only when the database has tables already. */
interface UpgradeHooks {
  /** Called once, while nobody else can migrate. If it throws, nothing is changed. */
  backUp(first: Migration): Promise<void>;
  onApplying(migration: Migration): void;
}

/** Applies what is missing, each in a transaction, and records it as Prisma's own tool would. */
export async function migrate(
  db: Database,
  provider: Provider,
  migrations: readonly Migration[],
  hooks?: UpgradeHooks,
): Promise<void> {
  const { length: missing } = await pendingMigrations(db, provider, migrations);
  if (missing === 0) return;
  const upgrade = missing < migrations.length ? hooks : undefined;
  const applyNext = async (tx: Transaction): Promise<boolean> => {
    if (provider === "postgresql") await preparePostgres(tx);
    // Another process may have migrated while we waited for the lock.
    const pending = await pendingMigrations(tx, provider, migrations);
    const [next] = pending;
    if (!next) return false;
    if (pending.length === missing) await upgrade?.backUp(next);
    upgrade?.onApplying(next);
    await apply(tx, provider, next);
    return true;
  };
  // SQLite alters a table by dropping it, which would cascade. The pragma has no effect inside a transaction.
  if (provider === "sqlite") await db.$executeRawUnsafe("PRAGMA foreign_keys = OFF");
  try {
    while (await db.$transaction(applyNext, { timeout: 86_400_000 }));
  } finally {
    if (provider === "sqlite") await db.$executeRawUnsafe("PRAGMA foreign_keys = ON");
  }
}

/** Throws `DatabaseSetupError` if a later version has written to the database. */
export async function pendingMigrations(
  db: Transaction,
  provider: Provider,
  migrations: readonly Migration[] = shippedMigrations(provider),
): Promise<Migration[]> {
  return missingFrom(await appliedMigrations(db, provider), migrations);
}

/** Throws `DatabaseSetupError` if one that was applied is not among `migrations`. */
export function missingFrom(applied: readonly string[], migrations: readonly Migration[]): Migration[] {
  const unknown = applied.find((name) => !migrations.some((migration) => migration.name === name));
  if (unknown && !applied.includes(migrations[0]?.name ?? "")) {
    throw new DatabaseSetupError(
      "it holds the tables of another program. Give Hexasort a database of its own, or on PostgreSQL add schema=hexasort to the address.",
    );
  }
  if (unknown) {
    throw new DatabaseSetupError(
      `it was written by a newer version of Hexasort (migration ${unknown}). Upgrade Hexasort, or restore a backup that this version made.`,
    );
  }
  return migrations.filter(({ name }) => !applied.includes(name));
}

export async function appliedMigrations(db: Transaction, provider: Provider): Promise<string[]> {
  const tables = await db.$queryRawUnsafe<unknown[]>(
    provider === "sqlite"
      ? "SELECT 1 FROM sqlite_master WHERE name = '_prisma_migrations'"
      : "SELECT 1 FROM pg_tables WHERE tablename = '_prisma_migrations' AND schemaname = current_schema()",
  );
  if (tables.length === 0) return [];
  const rows = await db.$queryRawUnsafe<{ migration_name: string }[]>(APPLIED_SQL);
  return rows.map((row) => row.migration_name);
}

async function preparePostgres(tx: Transaction): Promise<void> {
  for (const limit of TIME_LIMITS) await tx.$executeRawUnsafe(`SET LOCAL ${limit} = 0`);
  await tx.$executeRawUnsafe(`SELECT pg_advisory_xact_lock(${POSTGRES_MIGRATION_LOCK})`);
  const [server] = await tx.$queryRaw<{ encoding: string; missingSchema: string | null }[]>`
    SELECT current_setting('server_encoding') AS encoding,
      CASE WHEN current_schema() IS NULL THEN current_setting('search_path') END AS "missingSchema"`;
  if (server?.missingSchema?.includes(","))
    throw new DatabaseSetupError("it has no schema to use. Add schema=NAME to the address.");
  if (server?.missingSchema) await tx.$executeRawUnsafe(`CREATE SCHEMA ${server.missingSchema}`);
  // SQL_ASCII stores any bytes unchanged, so it works too. Only a new database is refused for its encoding.
  if (
    !/^(UTF8|SQL_ASCII)$/.test(server?.encoding ?? "") &&
    (await appliedMigrations(tx, "postgresql")).length === 0
  ) {
    throw new DatabaseSetupError(
      `its encoding is ${server?.encoding}, in which names and titles would not fit. Create it with ENCODING 'UTF8'.`,
    );
  }
}

async function apply(tx: Transaction, provider: Provider, { name, sql }: Migration): Promise<void> {
  await tx.$executeRawUnsafe(historyTable(provider));
  for (const statement of sql.split(/;[ \t]*(?:\r?\n|$)/)) {
    if (statement.replace(/--.*/g, "").trim()) await tx.$executeRawUnsafe(statement);
  }
  const checksum = createHash("sha256").update(sql).digest("hex");
  await tx.$executeRaw`
    INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
    VALUES (${randomUUID()}, ${checksum}, ${name}, CURRENT_TIMESTAMP, 1)`;
}

function historyTable(provider: Provider): string {
  const time = provider === "sqlite" ? "DATETIME" : "TIMESTAMPTZ";
  return `CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY NOT NULL,
    checksum VARCHAR(64) NOT NULL,
    finished_at ${time},
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at ${time},
    started_at ${time} NOT NULL DEFAULT CURRENT_TIMESTAMP,
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;
}
