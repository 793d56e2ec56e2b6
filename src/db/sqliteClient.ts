import Sqlite from "libsql";
import { LRUCache } from "lru-cache";
import { Checkpoints } from "./checkpoints.js";
import { closeSqlite } from "./closedFiles.js";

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

export const LOCK_TIMEOUT_MS = 2000;
export const WRITE_STATEMENT = /^\s*(INSERT|REPLACE|UPDATE|DELETE|CREATE|DROP|ALTER)\b/i;

/**
 * Replaces the libSQL client inside Prisma's adapter. That client opens a connection for each transaction. It also never
 * resets a write that failed on a lock, so later writes report success but are not committed.
 *
 * This one takes the write lock before each write, and fails at once if it cannot. One connection is enough, because
 * the adapter runs only one query or transaction at a time.
 */
export class SqliteClient {
  /** If true, a commit survives a loss of power only after the caller has flushed the write-ahead log. */
  readonly needsFlush: boolean;
  private readonly sqlite: Sqlite.Database;
  private readonly checkpoints: Checkpoints;
  private readonly prepared = new LRUCache<string, Prepared>({ max: 200 });
  private closed = false;

  constructor(path: string) {
    this.sqlite = new Sqlite(path, { timeout: LOCK_TIMEOUT_MS });
    try {
      this.sqlite.exec("PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON");
      this.checkpoints = new Checkpoints(this.sqlite);
    } catch (error) {
      closeSqlite(this.sqlite);
      throw error;
    }
    const [mode] = this.sqlite.prepare("PRAGMA journal_mode").raw(true).all().flat();
    // Only on Linux: on macOS, Node's fsync is far slower than SQLite's, and other systems are untried.
    this.needsFlush = mode === "wal" && process.platform === "linux";
    this.sqlite.exec(`PRAGMA synchronous = ${this.needsFlush ? "NORMAL" : "FULL"}; PRAGMA busy_timeout = 0`);
  }

  async execute(query: Query): Promise<Result> {
    if (!WRITE_STATEMENT.test(query.sql)) return this.run(query);
    this.begin();
    try {
      const result = this.run(query);
      this.commit();
      return result;
    } finally {
      this.rollback();
    }
  }

  async transaction(): Promise<object> {
    this.begin();
    // Once it has ended, the connection may be in somebody else's transaction.
    let ended = false;
    const end = (how: () => void): void => {
      if (ended) return;
      ended = true;
      how();
    };
    return {
      execute: async (query: Query) => {
        // SQLite rolls back by itself on a full disk, and would then commit each statement alone.
        if (ended || !this.inTransaction)
          throw new Sqlite.SqliteError("the transaction has ended", "SQLITE_ABORT");
        return this.run(query);
      },
      commit: async () => end(() => this.commit()),
      rollback: async () => end(() => this.rollback()),
    };
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.prepared.clear();
    this.checkpoints.close();
    closeSqlite(this.sqlite);
  }

  private begin(): void {
    this.checkOpen();
    this.sqlite.exec("BEGIN IMMEDIATE");
  }

  private commit(): void {
    this.checkOpen();
    try {
      this.sqlite.exec("COMMIT");
    } finally {
      this.rollback();
    }
    this.checkpoints.afterCommit();
  }

  private rollback(): void {
    if (this.inTransaction) this.sqlite.exec("ROLLBACK");
  }

  private get inTransaction(): boolean {
    return !this.closed && this.sqlite.inTransaction;
  }

  /** libSQL ends the whole process if a closed connection is used. */
  private checkOpen(): void {
    if (this.closed) throw new Sqlite.SqliteError("the database is closed", "SQLITE_MISUSE");
  }

  private run({ sql, args }: Query): Result {
    this.checkOpen();
    const { statement, columns, columnTypes } = this.prepared.get(sql) ?? this.prepare(sql);
    const values = args.map((value) => (typeof value === "boolean" ? Number(value) : value));
    try {
      return columns.length > 0
        ? { columns, columnTypes, rows: statement.all(values), rowsAffected: 0 }
        : { columns, columnTypes, rows: [], rowsAffected: statement.run(values).changes };
    } catch (error) {
      // Prisma holds on to recent errors. The original stack trace refers to the statement, and would keep the file open.
      Error.captureStackTrace(error as Error);
      throw error;
    }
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
