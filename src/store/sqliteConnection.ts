import { setTimeout as sleep } from "node:timers/promises";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import Sqlite from "libsql";
import { LRUCache } from "lru-cache";

type LibSqlClient = ReturnType<PrismaLibSql["createClient"]>;

interface Query {
  readonly sql: string;
  readonly args: readonly unknown[];
}

interface Prepared {
  readonly statement: Sqlite.Statement<[unknown[]]>;
  readonly columns: string[];
  readonly columnTypes: string[];
}

type Result = Omit<Prepared, "statement"> & { rows: unknown[]; rowsAffected: number };

const LOCK_PATIENCE_MS = 2000;
const LOCK_POLL_MS = 10;
const SQLITE_BUSY = 5;
const WRITES = /^\s*(INSERT|UPDATE|DELETE|CREATE|DROP|ALTER)\b/i;

/**
 * What Prisma's adapter needs of a libSQL client, on one connection. The stock client opens a connection for
 * each transaction, and never resets a write that met a lock: later writes then report success, yet are not
 * committed. Here a write runs only with the lock in hand, and waits for it without blocking the event loop.
 * The adapter lets one query or transaction through at a time.
 */
class SqliteConnection {
  private readonly sqlite: Sqlite.Database;
  private readonly prepared = new LRUCache<string, Prepared>({ max: 200 });
  private lockedSince: number | undefined;

  constructor(path: string) {
    this.sqlite = new Sqlite(path, { timeout: LOCK_PATIENCE_MS });
    this.sqlite.exec(`
      PRAGMA journal_mode = WAL;
      PRAGMA synchronous = FULL;
      PRAGMA foreign_keys = ON;
      PRAGMA secure_delete = ON;
      PRAGMA journal_size_limit = ${16 * 2 ** 20};
      PRAGMA busy_timeout = 0;
    `);
  }

  async execute(query: Query): Promise<Result> {
    if (!WRITES.test(query.sql)) return this.run(query);
    await this.begin();
    try {
      const result = this.run(query);
      this.commit();
      return result;
    } finally {
      this.rollback();
    }
  }

  async transaction(): Promise<object> {
    await this.begin();
    return {
      execute: async (query: Query) => this.run(query),
      commit: async () => this.commit(),
      rollback: async () => this.rollback(),
    };
  }

  close(): void {
    this.prepared.clear();
    try {
      // libSQL closes the file only once its statements are collected, so bring the file up to date now.
      this.sqlite.exec("PRAGMA wal_checkpoint(TRUNCATE)");
    } catch {
      // The write-ahead log stays beside the file, and is read at the next start.
    }
    this.sqlite.close();
  }

  private async begin(): Promise<void> {
    for (;;) {
      try {
        this.sqlite.exec("BEGIN IMMEDIATE");
        this.lockedSince = undefined;
        return;
      } catch (error) {
        if (!(error instanceof Sqlite.SqliteError) || ((error.rawCode ?? 0) & 0xff) !== SQLITE_BUSY)
          throw error;
        // The patience is shared, so that a queue of writes does not wait it out one by one.
        this.lockedSince ??= performance.now();
        if (performance.now() - this.lockedSince > LOCK_PATIENCE_MS) throw error;
        await sleep(LOCK_POLL_MS);
      }
    }
  }

  private commit(): void {
    try {
      this.sqlite.exec("COMMIT");
    } finally {
      this.rollback();
    }
  }

  private rollback(): void {
    if (this.sqlite.inTransaction) this.sqlite.exec("ROLLBACK");
  }

  private run({ sql, args }: Query): Result {
    const { statement, columns, columnTypes } = this.prepared.get(sql) ?? this.prepare(sql);
    const values = args.map((value) => (typeof value === "boolean" ? Number(value) : value));
    return columns.length > 0
      ? { columns, columnTypes, rows: statement.all(values), rowsAffected: 0 }
      : { columns, columnTypes, rows: [], rowsAffected: statement.run(values).changes };
  }

  private prepare(sql: string): Prepared {
    const statement = this.sqlite.prepare<[unknown[]]>(sql);
    const described = statement.columns();
    const prepared = {
      statement: described.length > 0 ? statement.raw(true) : statement,
      columns: described.map(({ name }) => name),
      columnTypes: described.map(({ type }) => type ?? ""),
    };
    // A pragma may take effect as it is prepared.
    if (!/^\s*PRAGMA/i.test(sql)) this.prepared.set(sql, prepared);
    return prepared;
  }
}

export class SqliteAdapter extends PrismaLibSql {
  constructor(private readonly path: string) {
    super({ url: `file:${path}` });
  }

  override createClient(): LibSqlClient {
    return new SqliteConnection(this.path) as unknown as LibSqlClient;
  }
}
