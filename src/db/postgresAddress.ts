import { type ConnectionOptions, parse } from "pg-connection-string";
import { BadDatabaseUrl } from "./errors.js";

/** A `postgresql://` address, taken apart and decoded. What it leaves out is empty. */
export interface PostgresAddress {
  readonly user: string;
  readonly password: string;
  readonly host: string;
  readonly port: string;
  readonly database: string;
  readonly parameters: Readonly<Partial<Record<Parameter, string>>>;
  /** The contents of the files that `sslrootcert`, `sslcert` and `sslkey` name. */
  readonly pem: { readonly ca?: string; readonly cert?: string | null; readonly key?: string };
}

const ANY = /^/;
const NUMBER = /^\d+$/;
const DURATION = /^\d+\s*(ms|s|min|h)?$/;

/** What may follow the `?`, from libpq, Prisma and node-postgres, with the values that we can honour. */
const PARAMETERS = {
  dbname: ANY,
  schema: /^[^\0]{1,63}$/,
  options: ANY,
  application_name: ANY,
  fallback_application_name: ANY,
  client_encoding: ["utf8", "utf-8", "auto"],
  sslmode: ["disable", "allow", "prefer", "require", "no-verify", "verify-ca", "verify-full"],
  ssl: ["true", "1", "false", "0", "require", "no-verify"],
  sslaccept: ["strict", "accept_invalid_certs"],
  sslrootcert: ANY,
  sslcert: ANY,
  sslkey: ANY,
  sslpassword: ANY,
  sslcrl: ANY,
  sslnegotiation: ["postgres", "direct"],
  channel_binding: ["disable", "prefer", "require"],
  connection_limit: /^[1-9]\d*$/,
  connect_timeout: NUMBER,
  pool_timeout: NUMBER,
  socket_timeout: NUMBER,
  query_timeout: NUMBER,
  lock_timeout: DURATION,
  statement_timeout: DURATION,
  idle_in_transaction_session_timeout: DURATION,
  keepalives: ["0", "1"],
  keepalives_idle: NUMBER,
  pgbouncer: ["true", "false"],
  // These are accepted only with the values that the bot uses anyway.
  target_session_attrs: ["any", "read-write", "primary"],
  gssencmode: ["disable", "prefer"],
  statement_cache_size: ["0"],
  uselibpqcompat: ["true"],
  sslsni: ["1"],
  // Supabase's label for the origin of an address. It asks for nothing.
  supa: ANY,
} satisfies Record<string, RegExp | string[]>;

type Parameter = keyof typeof PARAMETERS;

/** The server's time limits. They suit requests, so migrations and copies, which take longer, turn them off. */
export const TIME_LIMITS = [
  "lock_timeout",
  "statement_timeout",
  "idle_in_transaction_session_timeout",
] as const;

const isParameter = (name: string): name is Parameter => Object.hasOwn(PARAMETERS, name);

export const POSTGRES_SCHEME = /^postgres(ql)?:\/\//i;

const ESCAPING = "In a password, write # as %23, / as %2F, ? as %3F and % as %25";
const MALFORMED = `must be postgresql://USER:PASSWORD@HOST/DATABASE. ${ESCAPING}`;
const SEVERAL_HOSTS = "names several hosts, which Hexasort cannot honour. Give the primary's";

function parsed(url: string): ConnectionOptions {
  // To libpq, "system" means the usual authorities. The parser would look for a file of that name.
  const address = url.replace(/(?<=[?&])sslrootcert=system(?=&|$)/, "sslaccept=strict");
  try {
    // The parser throws if both the option and the address ask for libpq's meanings.
    return parse(address, { useLibpqCompat: !url.includes("uselibpqcompat=") });
  } catch (error) {
    const { syscall, code, message } = error as NodeJS.ErrnoException;
    if (syscall)
      throw new BadDatabaseUrl(
        `names a file in sslrootcert, sslcert or sslkey that cannot be read (${code})`,
      );
    if (message.includes("verify-ca"))
      throw new BadDatabaseUrl(
        "has sslmode=verify-ca, which needs sslrootcert, the file with your provider's certificate",
      );
    throw new BadDatabaseUrl(/@[\w.:-]+,[^@]*$/.test(url) ? SEVERAL_HOSTS : MALFORMED);
  }
}

function checkedParameters(
  given: Record<string, unknown>,
  areNamesSafeToShow: boolean,
): PostgresAddress["parameters"] {
  const parameters: Partial<Record<Parameter, string>> = {};
  for (const [name, written] of Object.entries(given)) {
    if (!isParameter(name)) {
      const what = areNamesSafeToShow ? `the parameter ${name}` : "something after its ?";
      throw new BadDatabaseUrl(`has ${what}, which Hexasort cannot honour. Take it out. ${ESCAPING}`);
    }
    const allowed = PARAMETERS[name];
    const value = Array.isArray(allowed) ? String(written).toLowerCase() : String(written);
    if (Array.isArray(allowed) ? !allowed.includes(value) : !allowed.test(value)) {
      const choices = Array.isArray(allowed) ? `: it may be ${allowed.join(", ")}` : "";
      throw new BadDatabaseUrl(`has a value for ${name} that Hexasort cannot honour${choices}`);
    }
    parameters[name] = value;
  }
  return parameters;
}

/** Throws `BadDatabaseUrl`. Its message quotes no value: an unescaped character can shift the password into any part. */
export function readPostgresAddress(url: string): PostgresAddress {
  if (url.includes("#")) throw new BadDatabaseUrl(`has a #, which ends an address. ${ESCAPING}`);
  const { user = "", password = "", host, port, database, ssl, ...others } = parsed(url);
  if (database?.includes("@") || !/^\d*$/.test(port ?? "")) throw new BadDatabaseUrl(MALFORMED);
  const [pem, given] =
    typeof ssl === "object" ? [ssl, others] : [{}, ssl === undefined ? others : { ...others, ssl }];
  const parameters = checkedParameters(given, Boolean(database) && !/\?.*(@|password=)/s.test(url));
  if (host?.includes(",")) throw new BadDatabaseUrl(SEVERAL_HOSTS);
  return {
    user,
    password,
    host: host ?? "",
    port: port ?? "",
    database: parameters.dbname ?? database ?? "",
    parameters,
    pem,
  };
}

/** False if the address may have been cut off inside its password, part of which would then be read as the host. */
export function isComplete({ user, host, database }: PostgresAddress): boolean {
  return Boolean(user && host && database);
}
