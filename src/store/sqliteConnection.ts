import { setTimeout as sleep } from "node:timers/promises";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import Sqlite from "libsql";
import { LRUCache } from "lru-cache";
import { releaseClosedFiles } from "./closedFiles.js";

type Adapter = Awaited<ReturnType<PrismaLibSql["connect"]>>;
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
const FIRST_POLL_MS = 5;
const LONGEST_POLL_MS = 100;
const WRITES = /^\s*(INSERT|UPDATE|DELETE|CREATE|DROP|ALTER)\b/i;

/**
 * What Prisma's adapter needs of a libSQL client, on one connection. The stock client opens a connection for
 * each transaction, and never resets a write that met a lock: later writes then report success, yet are not
 * committed. Here a write runs only with the lock in hand, and fails at once without it.
 * The adapter lets one query or transaction through at a time.
 */
class SqliteConnection {
  private readonly sqlite: Sqlite.Database;
  private readonly prepared = new LRUCache<string, Prepared>({ max: 200 });
  private closed = false;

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
    this.closed = true;
    this.prepared.clear();
    try {
      // Another process may have the file open, so closing alone might not bring it up to date.
      this.sqlite.exec("PRAGMA wal_checkpoint(TRUNCATE)");
    } catch {
      // The write-ahead log stays beside the file, and is read at the next start.
    }
    this.sqlite.close();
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

/** The adapter's name for SQLITE_BUSY. */
function metLock(error: unknown): boolean {
  return (error as { cause?: { kind?: string } }).cause?.kind === "SocketTimeout";
}

function patient<Args extends unknown[], T>(call: (...args: Args) => Promise<T>): typeof call {
  return async (...args) => {
    const deadline = performance.now() + LOCK_PATIENCE_MS;
    for (let pollMs = FIRST_POLL_MS; ; pollMs = Math.min(2 * pollMs, LONGEST_POLL_MS)) {
      try {
        return await call(...args);
      } catch (error) {
        if (!metLock(error) || performance.now() > deadline) throw error;
        await sleep(pollMs);
      }
    }
  };
}

export class SqliteAdapter extends PrismaLibSql {
  constructor(private readonly path: string) {
    super({ url: `file:${path}` });
  }

  /** A write waits for another process's lock outside the adapter's queue, so that reads go past it. */
  override async connect(): Promise<Adapter> {
    const adapter = await super.connect();
    const dispose = adapter.dispose.bind(adapter);
    return Object.assign(adapter, {
      dispose: () => dispose().then(releaseClosedFiles),
      queryRaw: patient(adapter.queryRaw.bind(adapter)),
      executeRaw: patient(adapter.executeRaw.bind(adapter)),
      startTransaction: patient(adapter.startTransaction.bind(adapter)),
    });
  }

  override createClient(): LibSqlClient {
    return new SqliteConnection(this.path) as unknown as LibSqlClient;
  }
}
