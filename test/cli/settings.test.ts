import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseEnv } from "node:util";
import { expect, test } from "vitest";
import { parseSettings } from "../../src/cli/settings.js";
import { packagePath } from "../../src/packageRoot.js";

test("nothing needs to be set, and .env.example changes nothing as it is", () => {
  const defaults = parseSettings({});
  expect(defaults).toMatchObject({
    discord: undefined,
    web: undefined,
    health: undefined,
    database: { path: resolve("data/hexasort.db") },
  });
  expect(parseSettings(parseEnv(readFileSync(packagePath(".env.example"), "utf8")))).toEqual(defaults);
});

test("settings are read as people paste them", () => {
  const { discord, health } = parseSettings({
    DISCORD_TOKEN: " Bot a.b.c ",
    DISCORD_API_URL: "http://127.0.0.1:3001/api/v10/",
    SHARD_COUNT: "8",
    SHARD_IDS: "0-2, 7",
    HEALTH_PORT: "9000",
  });
  expect(discord).toEqual({
    token: "a.b.c",
    apiUrl: "http://127.0.0.1:3001/api",
    shards: { count: 8, ids: [0, 1, 2, 7] },
  });
  expect(health).toEqual({ host: "127.0.0.1", port: 9000 });
});

test("PUBLIC_URL turns the page on, on loopback unless told otherwise", () => {
  expect(parseSettings({ PUBLIC_URL: "HTTPS://Example.org/hexasort/" }).web).toEqual({
    publicUrl: "https://example.org/hexasort",
    host: "127.0.0.1",
    port: 8080,
  });
  const settings = {
    PUBLIC_URL: "https://example.org",
    WEB_HOST: "[::]",
    WEB_PORT: "81",
    DISCORD_CLIENT_SECRET: "'abc'",
  };
  expect(parseSettings(settings).web).toMatchObject({ host: "::", port: 81, clientSecret: "abc" });
});

test.each(["http://localhost:8080", "http://127.0.0.1:8080", "http://[::1]:8080"])(
  "PUBLIC_URL may be %s, which never leaves this machine",
  (PUBLIC_URL) => expect(parseSettings({ PUBLIC_URL }).web.publicUrl).toBe(PUBLIC_URL),
);

test.each([
  [{ DISCORD_TOKEN: "top secret" }, "DISCORD_TOKEN"],
  [{ DISCORD_API_URL: "localhost:3001" }, "DISCORD_API_URL"],
  [{ DATABASE_URL: "mysql://me:secret@localhost/db" }, "DATABASE_URL"],
  [{ DISCORD_API_URL: "http://me:1#secret@proxy/api" }, "DISCORD_API_URL"],
  [{ DISCORD_CLIENT_SECRET: "top secret" }, /^DISCORD_CLIENT_SECRET must be/],
  [{ PUBLIC_URL: "hexasort.example.org" }, "PUBLIC_URL"],
  [{ PUBLIC_URL: "https://me:secret@example.org" }, "PUBLIC_URL"],
  [{ PUBLIC_URL: "https://example.org", HEALTH_PORT: "8080" }, "WEB_PORT and HEALTH_PORT must differ"],
  [{ PUBLIC_URL: "http://example.org" }, "PUBLIC_URL must begin with https://"],
  [{ PUBLIC_URL: "http://192.168.1.5:8080" }, "PUBLIC_URL must begin with https://"],
  [{ PUBLIC_URL: "http://localhost.example.org" }, "PUBLIC_URL must begin with https://"],
  [{ WEB_HOST: "0.0.0.0:8080" }, "WEB_HOST"],
  [{ HEALTH_PORT: "70000" }, "HEALTH_PORT"],
  [{ LOG_LEVEL: "loud" }, "LOG_LEVEL"],
  [{ CACHE_MB: "-1" }, "CACHE_MB"],
  [{ SHARD_IDS: "0" }, "SHARD_IDS needs SHARD_COUNT"],
  [{ SHARD_COUNT: "2", SHARD_IDS: "1,2" }, "SHARD_IDS must lie between 0 and 1"],
])("%o is refused by name, without its value", (environment, words) => {
  expect(() => parseSettings(environment)).toThrow(words);
  expect(() => parseSettings(environment)).not.toThrow(/(?<!client )secret/);
});
