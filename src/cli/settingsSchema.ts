import { z } from "zod";
import { BadDatabaseUrl } from "../db/errors.js";
import { readDatabaseUrl } from "../db/location.js";
import { isLoopback } from "../loopback.js";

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
    .transform((url, context) => {
      try {
        return readDatabaseUrl(url);
      } catch (error) {
        if (!(error instanceof BadDatabaseUrl)) throw error;
        context.addIssue(error.message);
        return z.NEVER;
      }
    });
}

/** `shape` must refuse an address in which a URL parser would read part of a password as the host or the path. */
function webAddress(shape: RegExp, error: string) {
  return z
    .string()
    .refine((url) => shape.test(url) && URL.canParse(url), error)
    .transform((url) => new URL(url).href.replace(/\/*$/, ""));
}

function secret(what: string) {
  return z
    .string()
    .refine((value) => !/\$\{|^\$[A-Z_]+$|^%\w+%$/.test(value), {
      error: "holds a variable that nothing has filled in. Write its value out",
      abort: true,
    })
    .regex(/^[!#-&(-~]+$/, `must be ${what} alone, with no spaces or quotes in it`);
}

const PORT = wholeNumber(0, 65_535);
const HOST = z
  .string()
  .transform((host) => host.replace(/^\[(.*)\]$/, "$1"))
  .refine(
    (host) => /^[\w.-]+$|^[\da-f.]*:[\da-f.]*:[\da-f.:]*(%\w+)?$/i.test(host),
    "must be an address such as 127.0.0.1, with no port",
  )
  .default("127.0.0.1");
const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];
const MAX_SHARDS = 10_000;

/** Each error message is printed after its setting's name, and completes that sentence. */
export const SETTINGS_SCHEMA = z.object({
  DISCORD_TOKEN: z
    .string()
    .transform((token) => token.replace(/^Bot\s+/i, ""))
    .pipe(secret("the bot's token"))
    .optional(),
  DISCORD_CLIENT_SECRET: secret("the client secret").optional(),
  DISCORD_API_URL: webAddress(
    /^https?:\/\/([^\s/?#\\]*@)?[^\s@?#]+$/i,
    "must be an address such as http://127.0.0.1:3001/api",
  )
    .transform((url) => url.replace(/\/v10$/, ""))
    .optional(),
  DATABASE_URL: databaseUrl("file:data/hexasort.db"),
  PLAYGROUND_DATABASE_URL: databaseUrl("file:data/playground.db"),
  PLAYGROUND_PORT: PORT.optional(),
  PUBLIC_URL: webAddress(
    /^https?:\/\/[^\s@?#]{1,100}$/i,
    "must be the address at which players reach the page, such as https://hexasort.example.org, in at most 100 characters and with no @, ? or #",
  )
    .refine(
      (url) => url.startsWith("https:") || isLoopback(new URL(url).hostname),
      "must begin with https://, or others on the network could take over players' boards. Only localhost may use http://",
    )
    .optional(),
  WEB_PORT: PORT.optional(),
  WEB_HOST: HOST,
  SHARD_COUNT: wholeNumber(1, MAX_SHARDS).optional(),
  SHARD_IDS: z
    .string()
    .regex(/^\d{1,4}(-\d{1,4})?(\s*,\s*\d{1,4}(-\d{1,4})?)*$/, "must be a list such as 0,1 or 0-3")
    .optional(),
  HEALTH_PORT: PORT.optional(),
  HEALTH_HOST: HOST,
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(", ")}`))
    .optional(),
  CACHE_MB: wholeNumber(0, 4096).default(16),
});

export const SETTING_NAMES = Object.keys(SETTINGS_SCHEMA.shape);
