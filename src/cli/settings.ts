import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { z } from "zod";
import type { Connection } from "../discord/login.js";
import { decode } from "../game/file/decode.js";
import { type DatabaseLocation, parseDatabaseUrl } from "../store/location.js";

export interface Settings {
  /** Undefined without a token. */
  readonly discord: Connection | undefined;
  readonly database: DatabaseLocation;
  readonly playground: { readonly port: number | undefined; readonly database: DatabaseLocation };
  readonly health: { readonly host: string; readonly port: number } | undefined;
  readonly logLevel: string | undefined;
  readonly cacheBytes: number;
}

/** The message names the setting, and never repeats its value: that may be a secret. */
export class SettingError extends Error {}

type Environment = Record<string, string | undefined>;

function wholeNumber(least: number, most: number) {
  const error = `must be a whole number from ${least} to ${most}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .pipe(z.number().min(least, error).max(most, error));
}

function databaseUrl(fallback: string) {
  return z
    .string()
    .prefault(fallback)
    .transform(parseDatabaseUrl)
    .pipe(
      z.custom<DatabaseLocation>(Boolean, "must be file:PATH or postgresql://USER:PASSWORD@HOST/DATABASE"),
    );
}

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];
const MOST_SHARDS = 10_000;

const SCHEMA = z.object({
  DISCORD_TOKEN: z
    .string()
    .transform((token) => token.replace(/^Bot\s+/i, ""))
    .pipe(z.string().regex(/^[!-~]+$/, "must be the bot's token alone, with no spaces in it"))
    .optional(),
  DISCORD_API_URL: z
    .url({ protocol: /^https?$/, error: "must be an address such as http://127.0.0.1:3001/api" })
    .transform((url) => url.replace(/(\/v10)?\/*$/, ""))
    .optional(),
  DATABASE_URL: databaseUrl("file:data/hexasort.db"),
  PLAYGROUND_DATABASE_URL: databaseUrl("file:data/playground.db"),
  PLAYGROUND_PORT: wholeNumber(0, 65_535).optional(),
  SHARD_COUNT: wholeNumber(1, MOST_SHARDS).optional(),
  SHARD_IDS: z
    .string()
    .regex(/^\d{1,4}(-\d{1,4})?(\s*,\s*\d{1,4}(-\d{1,4})?)*$/, "must be a list such as 0,1 or 0-3")
    .optional(),
  HEALTH_PORT: wholeNumber(0, 65_535).optional(),
  HEALTH_HOST: z.string().default("127.0.0.1"),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(", ")}`))
    .optional(),
  CACHE_MB: wholeNumber(0, 4096).default(16),
});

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

/** A setting that is empty counts as not set. */
function withoutBlanks(environment: Environment): Environment {
  return Object.fromEntries(
    Object.entries(environment).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])),
  );
}

export function parseSettings(environment: Environment): Settings {
  const parsed = SCHEMA.safeParse(withoutBlanks(environment));
  if (!parsed.success) {
    throw new SettingError(
      parsed.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join("\n"),
    );
  }
  const set = parsed.data;
  const shards = shardsOf(set.SHARD_COUNT, set.SHARD_IDS);
  return {
    discord:
      set.DISCORD_TOKEN === undefined
        ? undefined
        : { token: set.DISCORD_TOKEN, apiUrl: set.DISCORD_API_URL, shards },
    database: set.DATABASE_URL,
    playground: { port: set.PLAYGROUND_PORT, database: set.PLAYGROUND_DATABASE_URL },
    health: set.HEALTH_PORT === undefined ? undefined : { host: set.HEALTH_HOST, port: set.HEALTH_PORT },
    logLevel: set.LOG_LEVEL,
    cacheBytes: set.CACHE_MB * 2 ** 20,
  };
}

function readDotEnv(path: string): Environment {
  try {
    return parseEnv(decode(readFileSync(path)).text) as Environment;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return {};
    throw new SettingError(`Cannot read ${path}: ${(error as Error).message}`);
  }
}

/** The environment wins over `.env` in the working directory. Throws `SettingError`. */
export function loadSettings(): Settings {
  return parseSettings({ ...readDotEnv(".env"), ...process.env });
}
