import { setTimeout as sleep } from "node:timers/promises";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { releaseClosedFiles } from "./closedFiles.js";
import { GroupCommit } from "./groupCommit.js";
import { LOCK_TIMEOUT_MS, SqliteClient, WRITE_STATEMENT } from "./sqliteClient.js";

type Adapter = Awaited<ReturnType<PrismaLibSql["connect"]>>;
type LibSqlClient = ReturnType<PrismaLibSql["createClient"]>;

const FIRST_POLL_MS = 5;
const LONGEST_POLL_MS = 100;

/** The adapter's name for SQLITE_BUSY. */
function isLockError(error: unknown): boolean {
  return (error as { cause?: { kind?: string } }).cause?.kind === "SocketTimeout";
}

function retryWhileLocked<Args extends unknown[], T>(call: (...args: Args) => Promise<T>): typeof call {
  return async (...args) => {
    const deadline = performance.now() + LOCK_TIMEOUT_MS;
    for (let pollMs = FIRST_POLL_MS; ; pollMs = Math.min(2 * pollMs, LONGEST_POLL_MS)) {
      try {
        return await call(...args);
      } catch (error) {
        if (!isLockError(error) || performance.now() > deadline) throw error;
        await sleep(pollMs);
      }
    }
  };
}

/** Makes each write wait for the disk. */
function withFlushes(adapter: Adapter, commits: GroupCommit): Adapter {
  const durable =
    <Query extends { sql: string }, T>(call: (query: Query) => Promise<T>): typeof call =>
    async (query) => {
      const result = await call(query);
      if (WRITE_STATEMENT.test(query.sql)) await commits.flush();
      return result;
    };
  const start = adapter.startTransaction.bind(adapter);
  const dispose = adapter.dispose.bind(adapter);
  return Object.assign(adapter, {
    queryRaw: durable(adapter.queryRaw.bind(adapter)),
    executeRaw: durable(adapter.executeRaw.bind(adapter)),
    async startTransaction(...args: Parameters<typeof start>) {
      const tx = await start(...args);
      const commit = tx.commit.bind(tx);
      return Object.assign(tx, { commit: () => commit().then(() => commits.flush()) });
    },
    dispose: () => dispose().finally(() => commits.close()),
  });
}

export class SqliteAdapter extends PrismaLibSql {
  private needsFlush = false;

  constructor(private readonly path: string) {
    super({ url: `file:${path}` });
  }

  /** Writes wait for another process's lock and for the disk outside the adapter's queue, so they block no other query. */
  override async connect(): Promise<Adapter> {
    let adapter: Adapter;
    try {
      adapter = await super.connect();
    } catch (error) {
      await releaseClosedFiles();
      throw error;
    }
    const dispose = adapter.dispose.bind(adapter);
    Object.assign(adapter, {
      dispose: () => dispose().then(releaseClosedFiles),
      queryRaw: retryWhileLocked(adapter.queryRaw.bind(adapter)),
      executeRaw: retryWhileLocked(adapter.executeRaw.bind(adapter)),
      startTransaction: retryWhileLocked(adapter.startTransaction.bind(adapter)),
    });
    return this.needsFlush ? withFlushes(adapter, new GroupCommit(this.path)) : adapter;
  }

  override createClient(): LibSqlClient {
    const client = new SqliteClient(this.path);
    this.needsFlush = client.needsFlush;
    return client as unknown as LibSqlClient;
  }
}
