import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { z } from "zod";
import type { DatabaseLocation } from "../db/location.js";
import type { Connection } from "../discord/login.js";
import { packagePath } from "../packageRoot.js";
import { type Environment, readDotEnv, SettingError, unquote } from "./environment.js";
import { SETTING_NAMES, SETTINGS_SCHEMA } from "./settingsSchema.js";

interface ListenAddress {
  readonly host: string;
  readonly port: number;
}

export interface WebSettings extends ListenAddress {
  /** Without a slash at its end. */
  readonly publicUrl: string;
  /** With it, the page is also an Activity. */
  readonly clientSecret: string | undefined;
}

export interface Settings {
  /** Undefined without a token. */
  readonly discord: Connection | undefined;
  readonly database: DatabaseLocation;
  readonly playground: { readonly port: number | undefined; readonly database: DatabaseLocation };
  readonly web: WebSettings | undefined;
  readonly health: ListenAddress | undefined;
  readonly logLevel: string | undefined;
  readonly cacheBytes: number;
  /** Likely mistakes in the settings that do not prevent a start. */
  readonly warnings: readonly string[];
}

type Values = z.output<typeof SETTINGS_SCHEMA>;

const DEFAULT_WEB_PORT = 8080;
const ANOTHER_SETTING = new RegExp(`(${SETTING_NAMES.join("|")})\\s*=`);

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function shardsOf(count: number | undefined, list: string | undefined): Connection["shards"] {
  if (count === undefined) {
    if (list !== undefined)
      throw new SettingError("SHARD_IDS needs SHARD_COUNT, the number of shards of all processes together.");
    return undefined;
  }
  const ids = (list ?? `0-${count - 1}`).split(",").flatMap((part) => {
    const [first = 0, last = first] = part.split("-").map(Number);
    if (last < first || last >= count)
      throw new SettingError(`SHARD_IDS must lie between 0 and ${count - 1}, in rising ranges.`);
    return range(first, last);
  });
  return { count, ids: [...new Set(ids)] };
}

function checkValue(name: string, value: string): void {
  const other = ANOTHER_SETTING.exec(value)?.[1];
  if (other) throw new SettingError(`${name} runs on into ${other}. Give each setting a line of its own.`);
  if (/^["'`“„‘]|["'`”’]$/.test(value))
    throw new SettingError(`${name} has a stray quote. Use no quotes, or a plain ' at each end.`);
  if (/[\r\n]/.test(value))
    throw new SettingError(`${name} has a line break, or a \\n or \\r in double quotes. Use single quotes.`);
}

/** The environment wins over the file. A setting that is empty counts as not set. */
function valuesIn(environment: Environment, file: Environment): Values {
  const given = SETTING_NAMES.map(
    (name) => [name, unquote(environment[name]) || (file[name] ?? "").trim()] as const,
  ).filter(([, value]) => value);
  for (const [name, value] of given) checkValue(name, value);
  const parsed = SETTINGS_SCHEMA.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;
  throw new SettingError(
    parsed.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join("\n"),
  );
}

function webOf(set: Values): WebSettings | undefined {
  const { PUBLIC_URL: publicUrl, WEB_HOST: host, WEB_PORT: port = DEFAULT_WEB_PORT } = set;
  if (publicUrl === undefined) return undefined;
  if (port !== 0 && port === set.HEALTH_PORT) throw new SettingError("WEB_PORT and HEALTH_PORT must differ.");
  return { publicUrl, host, port, clientSecret: set.DISCORD_CLIENT_SECRET };
}

function* unusedSettingWarnings(set: Values): Generator<string> {
  for (const name of ["DISCORD_CLIENT_SECRET", "WEB_PORT"] as const)
    if (set[name] !== undefined && !set.PUBLIC_URL) yield `${name} has no effect without PUBLIC_URL.`;
}

export function parseSettings(environment: Environment, file: Environment = {}): Settings {
  const set = valuesIn(environment, file);
  const shards = shardsOf(set.SHARD_COUNT, set.SHARD_IDS);
  return {
    discord:
      set.DISCORD_TOKEN === undefined
        ? undefined
        : { token: set.DISCORD_TOKEN, apiUrl: set.DISCORD_API_URL, shards },
    database: set.DATABASE_URL,
    playground: { port: set.PLAYGROUND_PORT, database: set.PLAYGROUND_DATABASE_URL },
    web: webOf(set),
    health: set.HEALTH_PORT === undefined ? undefined : { host: set.HEALTH_HOST, port: set.HEALTH_PORT },
    logLevel: set.LOG_LEVEL,
    cacheBytes: set.CACHE_MB * 2 ** 20,
    warnings: [...unusedSettingWarnings(set)],
  };
}

function* unreadFileWarnings(folder: string): Generator<string> {
  if (existsSync(resolve(folder, ".env"))) return;
  const misnamed = [".env.txt", "env", "env.txt", ".env.local"].find((name) =>
    statSync(resolve(folder, name), { throwIfNoEntry: false })?.isFile(),
  );
  if (misnamed) yield `${misnamed} is not read. Settings belong in a file named .env.`;
  if (existsSync(packagePath(".env")))
    yield `${packagePath(".env")} is not read, because the working directory is ${folder}.`;
}

/** Reads the environment, and `.env` in the working directory. Throws `SettingError`. */
export function loadSettings(environment: Environment = process.env, folder = process.cwd()): Settings {
  const settings = parseSettings(environment, readDotEnv(resolve(folder, ".env"), SETTING_NAMES));
  return {
    ...settings,
    warnings: [...(settings.discord ? [] : unreadFileWarnings(folder)), ...settings.warnings],
  };
}

/** The values to hide in all output. The database's password is left out: hiding a common word would reveal it. */
export function secretsOf({ discord, web }: Settings): string[] {
  return [discord?.token, web?.clientSecret].filter((secret) => secret !== undefined);
}
