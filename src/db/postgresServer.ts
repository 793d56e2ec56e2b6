import pg from "pg";
import { DatabaseSetupError, rootCause } from "./errors.js";
import { isComplete, type PostgresAddress } from "./postgresAddress.js";
import { type PostgresOptions, postgresOptions, quoteName } from "./postgresOptions.js";

/** How to connect to a server, as found out by one trial connection. */
export interface PostgresServer extends Omit<PostgresOptions, "tls"> {
  readonly pool: pg.PoolConfig & { readonly Client: new (config?: pg.ClientConfig) => pg.Client };
  /** Whether each transaction may run on another of the server's connections, as behind PgBouncer. */
  readonly isPooled: boolean;
  readonly schema: string;
  /** SQL to run before migrating a database that 0.1.0 left in the schema public. See `gamesLeftInPublic`. */
  readonly beforeMigrating?: string;
}

/** The only migration of version 0.1.0, which ignored `schema=`. */
const FIRST_MIGRATION = "20261220000000_init";
const GAMES_IN_PUBLIC =
  "The games are in the schema public, where version 0.1.0 put them in spite of schema=, and they stay there. You may take schema= out of DATABASE_URL.";
/** PostgreSQL's code for a connection that pg_hba.conf does not allow, and the one that poolers give. */
const CONNECTION_REJECTED = ["28000", "08P01"];

const ADVICE: readonly [RegExp, string][] = [
  [
    /password authentication|SASL|no such user/i,
    "Check the user and the password. In an address, write a password's % as %25.",
  ],
  [/database .* does not exist|no such database/i, "Create the database first."],
  [
    /certificate/i,
    "Add sslrootcert=FILE, with the certificate that your provider gives. To encrypt without checking who answers, add sslmode=require.",
  ],
  [/does not support SSL/, "On a private network that you trust, add sslmode=disable."],
  [/SSL|encryption/, "Check sslmode."],
];

/** Enforces `channel_binding=require`. The driver uses channel binding if the server offers it, but cannot require it. */
class ChannelBindingClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    const refuse = (): void => {
      this.connection.emit(
        "error",
        new Error("the server does not offer what channel_binding=require asks for"),
      );
      this.connection.stream.destroy();
    };
    let isBound = false;
    this.connection
      .on("authenticationCleartextPassword", refuse)
      .on("authenticationMD5Password", refuse)
      .on("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
        if (!mechanisms.includes("SCRAM-SHA-256-PLUS")) refuse();
      })
      .on("authenticationSASLFinal", () => {
        isBound = true;
      })
      .on("authenticationOk", () => isBound || refuse());
  }
}

function valueSql(name: string, value: string): string {
  if (name !== "search_path") return pg.escapeLiteral(value);
  const schemas = [...value.matchAll(/"((?:""|[^"])*)"|[^,\s]+/g)];
  return schemas
    .map(([bare, quoted]) => pg.escapeLiteral(quoted?.replaceAll('""', '"') ?? bare.toLowerCase()))
    .join(", ");
}

/** `LOCAL` settings end with the transaction. Unlike `set_config`, `SET` leaves it free to choose its isolation. */
export function settingSql(settings: PostgresOptions["settings"], scope: "LOCAL" | "SESSION"): string {
  return Object.entries(settings)
    .map(([name, value]) => `SET ${scope} ${name} = ${valueSql(name, value)}`)
    .join("; ");
}

async function firstValue(client: pg.Client, text: string, ...values: string[]): Promise<unknown> {
  return (await client.query({ text, values, rowMode: "array" })).rows[0]?.[0];
}

async function migrationsInSchema(client: pg.Client, schema: string): Promise<string[]> {
  const table = `${quoteName(schema)}._prisma_migrations`;
  const readable = `SELECT has_table_privilege(oid, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE') FROM pg_class
    WHERE relname = '_prisma_migrations' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $1)`;
  if (!(await firstValue(client, readable, schema))) return [];
  return (await client.query({ text: `SELECT migration_name FROM ${table}`, rowMode: "array" })).rows.flat();
}

/**
 * Version 0.1.0 ignored `schema=` and kept its tables in public. Once migrated, they would look like another bot's, so
 * a comment on the migrations table records which `schema=` they belong to. Undefined if public has no such tables.
 */
async function gamesLeftInPublic(
  client: pg.Client,
  named: string,
): Promise<Pick<PostgresServer, "beforeMigrating"> | undefined> {
  if (named === "public" || (await migrationsInSchema(client, named)).includes(FIRST_MIGRATION))
    return undefined;
  const applied = await migrationsInSchema(client, "public");
  if (!applied.includes(FIRST_MIGRATION)) return undefined;
  const table = "public._prisma_migrations";
  const mark = `Hexasort uses these tables for schema=${named}`;
  const comment = await firstValue(client, "SELECT obj_description($1::regclass, 'pg_class')", table);
  if (comment === mark) return {};
  return applied.length === 1
    ? { beforeMigrating: `COMMENT ON TABLE ${table} IS ${pg.escapeLiteral(mark)}` }
    : undefined;
}

async function inspectServer(
  client: pg.Client,
  address: PostgresAddress,
  { settings, notes }: PostgresOptions,
) {
  const { schema: named, pgbouncer } = address.parameters;
  await client.query("BEGIN");
  await client.query(settingSql(settings, "LOCAL"));
  // A pooler gives its client a made-up process id, which differs from the server's real one.
  const isPooled = (await firstValue(client, "SELECT pg_backend_pid()")) !== Reflect.get(client, "processID");
  const schema = named ?? String((await firstValue(client, "SELECT current_schema()")) ?? "public");
  const leftInPublic = named ? await gamesLeftInPublic(client, named) : undefined;
  await client.query("COMMIT");
  return {
    isPooled: isPooled || pgbouncer === "true",
    schema,
    ...(leftInPublic && {
      ...leftInPublic,
      schema: "public",
      settings: { ...settings, search_path: "public" },
      notes: [...notes, GAMES_IN_PUBLIC],
    }),
  };
}

/** Adds advice to the driver's message, and removes any part of the address that might belong to the password. */
function explain(error: unknown, address: PostgresAddress): DatabaseSetupError {
  if (error instanceof DatabaseSetupError) return error;
  const { user, password, host, port, database } = address;
  const cause = rootCause(error instanceof AggregateError ? error.errors[0] : error);
  const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1];
  const doubtful = isComplete(address) ? [password ? "" : user] : [user, host, port, database];
  const shown = doubtful.reduce((text, part) => (part ? text.replaceAll(part, "…") : text), cause);
  const hint = isComplete(address)
    ? advice
    : "Is the address cut short? It should be postgresql://USER:PASSWORD@HOST/DATABASE.";
  return new DatabaseSetupError(hint ? `${shown.replace(/\.$/, "")}. ${hint}` : shown, true);
}

/** Whether it is worth trying with TLS after failing without, or the other way round. */
function mayWorkWithOtherTls(error: unknown): boolean {
  if (error instanceof pg.DatabaseError)
    return CONNECTION_REJECTED.includes(error.code ?? "") && !/authentication failed/.test(error.message);
  return !(error instanceof DatabaseSetupError) && !/timeout/.test(rootCause(error));
}

/** Connects once. Throws `DatabaseSetupError`. */
export async function probeServer(address: PostgresAddress): Promise<PostgresServer> {
  const options = postgresOptions(address);
  const Client = address.parameters.channel_binding === "require" ? ChannelBindingClient : pg.Client;
  const failures: unknown[] = [];
  for (const ssl of options.tls) {
    const pool = { ...options.pool, ssl, Client };
    const client = new Client({ ...pool, query_timeout: options.queryTimeoutMs }).on("error", () => {});
    try {
      await client.connect();
      return { ...options, pool, ...(await inspectServer(client, address, options)) };
    } catch (error) {
      failures.push(error);
      if (!mayWorkWithOtherTls(error)) break;
    } finally {
      await client.end().catch(() => {});
    }
  }
  throw explain(failures.at(-1), address);
}
