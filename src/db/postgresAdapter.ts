import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { type PostgresServer, settingSql } from "./postgresServer.js";

type Adapter = Awaited<ReturnType<PrismaPg["connect"]>>;

/** Behind a pooler, settings last for only one transaction. So even a single statement runs in one, which sets them. */
async function inTransaction(
  pool: pg.Pool,
  begin: string,
  query: pg.QueryConfig & pg.ClientConfig,
): Promise<pg.QueryResult> {
  const client = await pool.connect();
  const run = (text: string): Promise<unknown> => client.query({ ...query, text, values: [] });
  const ignore = (): void => {};
  client.on("error", ignore);
  let isReusable = true;
  try {
    await run(begin);
    const result = await client.query(query);
    await run("COMMIT");
    return result;
  } catch (error) {
    isReusable = error instanceof pg.DatabaseError && (await run("ROLLBACK").then(Boolean, () => false));
    throw error;
  } finally {
    client.off("error", ignore);
    client.release(!isReusable);
  }
}

function newPool({ pool: config, settings, isPooled, queryTimeoutMs: answerMs }: PostgresServer): pg.Pool {
  const onConnect = (client: pg.ClientBase): Promise<unknown> =>
    client.query(settingSql(settings, "SESSION"));
  const pool = new pg.Pool({ ...config, ...(!isPooled && { onConnect }) });
  const begin = `BEGIN; ${settingSql(settings, "LOCAL")}`;
  const plainly = pool.query.bind(pool);
  // The adapter calls this for each statement outside a transaction.
  const query = (statement: pg.QueryConfig): Promise<pg.QueryResult> => {
    const limited = { ...statement, query_timeout: answerMs };
    return isPooled ? inTransaction(pool, begin, limited) : plainly(limited);
  };
  return Object.assign(pool, { query });
}

/** Gives every statement the address's settings, whether the server is reached directly or through a pooler. */
export class PostgresAdapter extends PrismaPg {
  constructor(private readonly server: PostgresServer) {
    super(server.pool);
  }

  override async connect(): Promise<Adapter> {
    const { schema, settings, isPooled } = this.server;
    const adapter = await new PrismaPg(newPool(this.server), { schema, disposeExternalPool: true }).connect();
    if (!isPooled) return adapter;
    const start = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (isolation) => {
      const tx = await start(isolation);
      const client: pg.PoolClient = Reflect.get(tx, "client");
      // Use the driver directly: these are several statements, and the adapter accepts only one at a time.
      await client.query(settingSql(settings, "LOCAL")).catch((error: Error) => {
        client.release(true);
        throw error;
      });
      return tx;
    };
    return adapter;
  }
}
