import { setTimeout as sleep } from "node:timers/promises";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { releaseClosedFiles } from "./closedFiles.js";
import { GroupCommit } from "./groupCommit.js";
import { LOCK_PATIENCE_MS, SqliteClient, WRITES } from "./sqliteClient.js";

type Adapter = Awaited<ReturnType<PrismaLibSql["connect"]>>;
type LibSqlClient = ReturnType<PrismaLibSql["createClient"]>;

const FIRST_POLL_MS = 5;
const LONGEST_POLL_MS = 100;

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

/** Makes each write wait for the disk. */
function withFlushes(adapter: Adapter, commits: GroupCommit): Adapter {
  const durable =
    <Query extends { sql: string }, T>(call: (query: Query) => Promise<T>): typeof call =>
    async (query) => {
      const result = await call(query);
      if (WRITES.test(query.sql)) await commits.flush();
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
  private leavesFlushing = false;

  constructor(private readonly path: string) {
    super({ url: `file:${path}` });
  }

  /** A write waits for another process's lock, and for the disk, outside the adapter's queue: others go past it. */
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
      queryRaw: patient(adapter.queryRaw.bind(adapter)),
      executeRaw: patient(adapter.executeRaw.bind(adapter)),
      startTransaction: patient(adapter.startTransaction.bind(adapter)),
    });
    return this.leavesFlushing ? withFlushes(adapter, new GroupCommit(this.path)) : adapter;
  }

  override createClient(): LibSqlClient {
    const client = new SqliteClient(this.path);
    this.leavesFlushing = client.leavesFlushing;
    return client as unknown as LibSqlClient;
  }
}
