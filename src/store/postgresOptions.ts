import { readFileSync } from "node:fs";
import type { ConnectionOptions } from "node:tls";
import type { PoolConfig } from "pg";
import { DatabaseSetupError } from "./errors.js";
import type { PostgresAddress } from "./postgresAddress.js";

type Parameters = PostgresAddress["parameters"];
type Tls = ConnectionOptions | false;

/** What an address asks of the driver and of the server. */
export interface PostgresOptions {
  readonly pool: PoolConfig;
  /** The ways to connect, in the order in which to try them. */
  readonly tls: readonly Tls[];
  /** The server's own settings. Poolers refuse them at start-up, so they are set with SQL. */
  readonly settings: Readonly<Record<string, string>>;
  /** For a statement outside a transaction. 0 is no limit. */
  readonly answerMs: number;
  /** What the operator may not expect of the address. */
  readonly notes: readonly string[];
}

/** A server that sleeps while it is idle takes some seconds to wake. */
const CONNECT_SECONDS = 10;
const ANSWER_SECONDS = 30;
const KEEPALIVE_SECONDS = 10;
const NO_CERTIFICATE_CHECKED =
  "sslmode=require encrypts, but checks no certificate, so another server could pose as the database. To check it, use sslmode=verify-full, with sslrootcert=FILE if your provider gives one.";
const SETTING_IN_OPTIONS = /(?:^|\s)(?:-c\s*|--)(?!cluster=)([\w.-]+)=((?:\\.|\S)*)/g;
const MODES_OF_SSL: Partial<Record<string, string>> = {
  true: "verify-full",
  1: "verify-full",
  false: "disable",
  0: "disable",
};

function readPem(parameters: Parameters, name: keyof Parameters): Buffer | undefined {
  const path = parameters[name];
  try {
    return path && path !== "system" ? readFileSync(path) : undefined;
  } catch (error) {
    throw new DatabaseSetupError(
      `cannot read the file that ${name} names (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
}

/** The modes mean what they do to libpq, for which providers write their addresses. */
function tlsOf({ host, parameters }: PostgresAddress): Pick<PostgresOptions, "tls" | "notes"> {
  const { sslmode, ssl, sslaccept, sslrootcert, sslcert, sslkey, sslpassword } = parameters;
  const needsTls =
    sslrootcert ||
    sslcert ||
    sslaccept ||
    parameters.channel_binding === "require" ||
    parameters.sslnegotiation === "direct";
  const mode =
    sslmode ?? MODES_OF_SSL[ssl ?? ""] ?? ssl ?? (process.env.PGSSLMODE || (needsTls ? "require" : "prefer"));
  if (mode === "disable" || host.startsWith("/")) return { tls: [false], notes: [] };

  // To Prisma, an sslcert without a key is the server's certificate.
  const ca = readPem(parameters, "sslrootcert") ?? (sslkey ? undefined : readPem(parameters, "sslcert"));
  const checksName = mode === "verify-full" || sslaccept === "strict" || sslrootcert === "system";
  if (mode === "verify-ca" && !ca && !checksName)
    throw new DatabaseSetupError(
      "sslmode=verify-ca needs sslrootcert, the file with your provider's certificate.",
    );
  const acceptsAny = mode === "no-verify" || sslaccept === "accept_invalid_certs";
  const tls: ConnectionOptions = {
    rejectUnauthorized: mode.startsWith("verify") || (!acceptsAny && (checksName || ca !== undefined)),
    ...(!checksName && { checkServerIdentity: () => undefined }),
    ca,
    crl: readPem(parameters, "sslcrl"),
    ...(sslkey && {
      cert: readPem(parameters, "sslcert"),
      key: readPem(parameters, "sslkey"),
      passphrase: sslpassword,
    }),
  };
  const notes = mode === "require" && !tls.rejectUnauthorized && !acceptsAny ? [NO_CERTIFICATE_CHECKED] : [];
  if (needsTls) return { tls: [tls], notes };
  if (mode === "allow") return { tls: [false, tls], notes };
  return { tls: mode === "prefer" ? [tls, false] : [tls], notes };
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function settingsOf(parameters: Parameters): Record<string, string> {
  // The adapter reads dates as text.
  const settings: Record<string, string> = { lock_timeout: "5s", datestyle: "ISO" };
  for (const [, name = "", value = ""] of (parameters.options ?? "").matchAll(SETTING_IN_OPTIONS))
    settings[name.replaceAll("-", "_").toLowerCase()] = value.replace(/\\(.)/g, "$1");
  for (const name of ["lock_timeout", "statement_timeout", "idle_in_transaction_session_timeout"] as const)
    if (parameters[name]) settings[name] = parameters[name];
  if (parameters.schema) settings.search_path = quoteName(parameters.schema);
  return settings;
}

/** Throws `DatabaseSetupError`. What the address leaves out, the driver takes from `PGPASSWORD` and its like. */
export function postgresOptions(address: PostgresAddress): PostgresOptions {
  const { user, password, host, port, database, parameters } = address;
  // The driver has one limit for connecting and for waiting on its pool.
  const waits = [parameters.connect_timeout, parameters.pool_timeout].flatMap((wait) =>
    wait ? [Number(wait)] : [],
  );
  const waitSeconds = waits.length === 0 ? CONNECT_SECONDS : waits.includes(0) ? 0 : Math.max(...waits);
  const pool = {
    user,
    password,
    host,
    port: Number(port),
    database,
    // What is no setting is for a proxy, such as Neon's `endpoint=`.
    options: parameters.options?.replace(SETTING_IN_OPTIONS, "").trim(),
    application_name: parameters.application_name,
    fallback_application_name: parameters.fallback_application_name ?? "hexasort",
    sslnegotiation: parameters.sslnegotiation as PoolConfig["sslnegotiation"],
    enableChannelBinding: parameters.channel_binding !== "disable" && "channel_binding" in parameters,
    max: Number(parameters.connection_limit ?? 10),
    connectionTimeoutMillis: 1000 * waitSeconds,
    // A server that falls silent would otherwise hold the pool's connections for good.
    keepAlive: parameters.keepalives !== "0",
    keepAliveInitialDelayMillis: 1000 * Number(parameters.keepalives_idle ?? KEEPALIVE_SECONDS),
  };
  return {
    pool,
    ...tlsOf(address),
    settings: settingsOf(parameters),
    answerMs: Number(parameters.query_timeout ?? 1000 * Number(parameters.socket_timeout ?? ANSWER_SECONDS)),
  };
}
