import { BadAddress } from "./errors.js";

/** A `postgresql://` address, taken apart and decoded. What it leaves out is empty. */
export interface PostgresAddress {
  readonly user: string;
  readonly password: string;
  readonly host: string;
  readonly port: string;
  readonly database: string;
  readonly parameters: Readonly<Partial<Record<Parameter, string>>>;
}

const ANY = /^/;
const NUMBER = /^\d+$/;
const DURATION = /^\d+\s*(ms|s|min|h)?$/;

/** What may follow the `?`, from libpq, Prisma and node-postgres, with the values that we can honour. */
const PARAMETERS = {
  host: /^[^,]*$/,
  port: NUMBER,
  user: ANY,
  password: ANY,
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
  // These ask for what the bot does anyway.
  target_session_attrs: ["any", "read-write", "primary"],
  gssencmode: ["disable", "prefer"],
  statement_cache_size: ["0"],
  uselibpqcompat: ["true"],
  sslsni: ["1"],
  // Supabase's label for the origin of an address. It asks for nothing.
  supa: ANY,
} satisfies Record<string, RegExp | string[]>;

type Parameter = keyof typeof PARAMETERS;

const isParameter = (name: string): name is Parameter => Object.hasOwn(PARAMETERS, name);

export const POSTGRES_SCHEME = /^postgres(ql)?:\/\//i;

const SERVER =
  /^(?<host>\[[\da-f:.]+\]|[^\s@/?#:,[\]]*)(?::(?<port>\d{0,5}))?(?:\/(?<database>[^?#@]*?))?(?:\?(?<query>.*?))?(?<comment>\s+#.*|#[^@&]*)?$/i;

const MALFORMED =
  "must be postgresql://USER:PASSWORD@HOST/DATABASE. If the password has signs such as # or a space, put the address in single quotes";

/** A `%` that begins no escape stands for itself. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function pairsOf(query: string): [name: string, value: string | undefined][] {
  return (query.match(/[^&]+/g) ?? []).map((pair) => {
    const [name = "", value] = pair.split(/=(.*)/s);
    return [name, value];
  });
}

/** The part from the host on, unless an `@` in it shows that the password has not ended yet. */
function serverIn(text: string): Partial<Record<string, string>> | undefined {
  const parts = SERVER.exec(text)?.groups;
  if (!parts) return undefined;
  const { query = "", comment = "", database } = parts;
  const hasStrayAt = pairsOf(query).some(
    ([name, value]) => !isParameter(name) && `${name}${value}`.includes("@"),
  );
  if (hasStrayAt || (comment.includes("@") && !database)) return undefined;
  return /(^|&)(ssl)?password=[^&]*$/.test(query) && comment.startsWith("#")
    ? { ...parts, query: query + comment }
    : parts;
}

function readParameters(query: string, followsDatabase: boolean): PostgresAddress["parameters"] {
  const parameters: Partial<Record<Parameter, string>> = {};
  for (const [name, written] of pairsOf(query)) {
    if (!isParameter(name) || written === undefined) {
      // After a password with a ? or an & in it, this could be the rest of that password.
      const mayBeSecret =
        !followsDatabase ||
        "password" in parameters ||
        "sslpassword" in parameters ||
        !/^[\w-]{1,40}$/.test(name);
      const what = mayBeSecret ? "something after its ?" : `the parameter ${name}`;
      throw new BadAddress(
        `has ${what}${written === undefined ? " without a value" : ""}, which Hexasort cannot honour. Take it out`,
      );
    }
    const allowed = PARAMETERS[name];
    const value = decode(name.endsWith("password") ? written : written.replaceAll("+", " "));
    if (Array.isArray(allowed) ? !allowed.includes(value.toLowerCase()) : !allowed.test(value)) {
      const choices = Array.isArray(allowed) ? `: it may be ${allowed.join(", ")}` : "";
      throw new BadAddress(`has a value for ${name} that Hexasort cannot honour${choices}`);
    }
    parameters[name] = Array.isArray(allowed) ? value.toLowerCase() : value;
  }
  return parameters;
}

/**
 * Throws `BadAddress`. People paste passwords without escaping them, and a URL parser then takes a part of the
 * password for the host, which error messages print. So the password ends at the first `@` that a server follows.
 */
export function readPostgresAddress(url: string): PostgresAddress {
  const rest = url.replace(POSTGRES_SCHEME, "");
  for (const at of [-1, ...[...rest.matchAll(/@/g)].map(({ index }) => index)]) {
    const server = serverIn(rest.slice(at + 1));
    if (!server) continue;
    const [user = "", password = ""] = rest.slice(0, Math.max(at, 0)).split(/:(.*)/s);
    if (/@[^/]*\/\w+\?\w+=/.test(password) && !server.database) break;
    if (/[?&](ssl)?password=/.test(user + password)) break;
    const parameters = readParameters(server.query ?? "", Boolean(server.database));
    const port = parameters.port ?? server.port ?? "";
    if (Number(port) > 65_535) break;
    return {
      user: parameters.user ?? decode(user),
      password: parameters.password ?? decode(password),
      host: parameters.host ?? decode(server.host ?? "").replace(/^\[|\]$/g, ""),
      port,
      database: parameters.dbname ?? decode(server.database ?? ""),
      parameters,
    };
  }
  const hasHostList = /@[\w.-]+(:\d+)?,[\w.-]+[^@]*$/.test(rest);
  throw new BadAddress(
    hasHostList ? "names several hosts, which Hexasort cannot honour. Give the primary's" : MALFORMED,
  );
}

/** An address that a shell or another reader cut short inside its password has some of that in the host's place. */
export function isWhole({ user, host, database }: PostgresAddress): boolean {
  return Boolean(user && host && database);
}
