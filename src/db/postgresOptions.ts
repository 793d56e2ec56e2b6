import { readFileSync } from "node:fs";
import type { ConnectionOptions } from "node:tls";
import type { PoolConfig } from "pg";
import { isLoopback } from "../loopback.js";
import { type PostgresAddress, TIME_LIMITS } from "./postgresAddress.js";

type Parameters = PostgresAddress["parameters"];
type Tls = ConnectionOptions | false;

/** An address, translated into options for the driver and settings for the server. */
export interface PostgresOptions {
  readonly pool: PoolConfig;
  /** The ways to connect, in the order in which to try them. */
  readonly tls: readonly Tls[];
  /** The server's own settings. Poolers refuse them at start-up, so they are set with SQL. */
  readonly settings: Readonly<Record<string, string>>;
  /** For a statement outside a transaction. 0 is no limit. */
  readonly queryTimeoutMs: number;
  /** Warnings for the operator. */
  readonly notes: readonly string[];
}

/** A server that sleeps while it is idle takes some seconds to wake. */
const CONNECT_SECONDS = 10;
const QUERY_SECONDS = 30;
const KEEPALIVE_SECONDS = 10;
const NO_CERTIFICATE_CHECKED =
  "sslmode=require encrypts, but checks no certificate, so another server could pose as the database. To check it, use sslmode=verify-full, with sslrootcert=FILE if your provider gives one.";
const SETTING_IN_OPTIONS = /(?:^|\s)(?:-c\s*|--)(?!cluster=)([\w.-]+)=((?:\\.|\S)*)/g;
/** node-postgres's `ssl=`, as an `sslmode`. */
const MODES_OF_SSL: Partial<Record<string, string>> = { true: "verify-full", false: "disable" };

function modeOf({ parameters }: PostgresAddress, isLocal: boolean): string {
  const { sslmode, ssl, sslaccept, sslrootcert, sslcert, channel_binding } = parameters;
  const asked = sslmode ?? MODES_OF_SSL[ssl ?? ""] ?? ssl ?? process.env.PGSSLMODE;
  const needsTls = sslrootcert || sslcert || sslaccept || channel_binding === "require";
  const mode = asked || (isLocal ? "prefer" : "verify-full");
  return needsTls && (mode === "prefer" || mode === "allow") ? "require" : mode;
}

/** The modes mean what they do to libpq, for which providers write their addresses. Only the default is stricter. */
function tlsOf(address: PostgresAddress): Pick<PostgresOptions, "tls" | "notes"> {
  const { parameters, pem } = address;
  const host = address.host || process.env.PGHOST || "localhost";
  const mode = modeOf(address, isLoopback(host));
  if (mode === "disable" || host.startsWith("/")) return { tls: [false], notes: [] };

  // To Prisma, an sslcert without a key is the server's certificate.
  const ca = pem.ca ?? (pem.key ? undefined : (pem.cert ?? undefined));
  const acceptsAny =
    mode === "no-verify" ||
    (parameters.sslaccept === "accept_invalid_certs" && !parameters.sslmode?.startsWith("verify"));
  const checksName = mode === "verify-full" || parameters.sslaccept === "strict";
  const tls: ConnectionOptions = {
    rejectUnauthorized: !acceptsAny && (checksName || mode === "verify-ca" || ca !== undefined),
    ...(!checksName && { checkServerIdentity: () => undefined }),
    ca,
    crl: parameters.sslcrl && readFileSync(parameters.sslcrl),
    ...(pem.key && { cert: pem.cert ?? undefined, key: pem.key, passphrase: parameters.sslpassword }),
  };
  if (mode === "allow") return { tls: [false, tls], notes: [] };
  if (mode === "prefer") return { tls: [tls, false], notes: [] };
  return { tls: [tls], notes: tls.rejectUnauthorized || acceptsAny ? [] : [NO_CERTIFICATE_CHECKED] };
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function settingsOf(parameters: Parameters): Record<string, string> {
  // The adapter reads dates as text.
  const settings: Record<string, string> = { lock_timeout: "5s", datestyle: "ISO" };
  for (const [, name = "", value = ""] of (parameters.options ?? "").matchAll(SETTING_IN_OPTIONS))
    settings[name.replaceAll("-", "_").toLowerCase()] = value.replace(/\\(.)/g, "$1");
  for (const name of TIME_LIMITS) if (parameters[name]) settings[name] = parameters[name];
  if (parameters.schema) settings.search_path = quoteName(parameters.schema);
  return settings;
}

/** The driver fills in any missing part from environment variables such as `PGPASSWORD`. */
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
    // Server settings are sent as SQL. What remains of `options` is for a proxy, such as Neon's `endpoint=`.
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
    queryTimeoutMs: Number(
      parameters.query_timeout ?? 1000 * Number(parameters.socket_timeout ?? QUERY_SECONDS),
    ),
  };
}
