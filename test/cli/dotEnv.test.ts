import { writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { loadSettings } from "../../src/cli/settings.js";
import { readPostgresAddress } from "../../src/store/postgresAddress.js";
import { scratchFolder } from "../support/database.js";

const TOKEN = "MTIzNDU2Nzg5MDEyMzQ1Njc4.Gabcde.hunter2-hunter2_hunter2hunter2";
const URL = "postgresql://me:hunter2@db.example:5432/games";
const CLEAN = `DISCORD_TOKEN=${TOKEN}\nDATABASE_URL=${URL}\n`;

function load(content, environment = {}, name = ".env") {
  const folder = scratchFolder();
  writeFileSync(join(folder, name), content);
  return loadSettings(environment, folder);
}

describe("reads the same as a clean file", () => {
  test.each(
    Object.entries({
      "a line of spaces": CLEAN.replace("\n", "\n   \n"),
      "a line of tabs, and indenting": `\t\n  ${CLEAN.replace("\n", "\n\t\n\t")}`,
      "an indented comment": CLEAN.replace("\n", "\n  # DATABASE_URL=file:old.db\n"),
      "values above the example's empty lines": `${CLEAN}DISCORD_TOKEN=\nDATABASE_URL=""\nDISCORD_TOKEN= # paste it here`,
      "an empty setting before another": `LOG_LEVEL=\n${CLEAN}`,
      "the same value twice": CLEAN + CLEAN,
      "spaces around =": CLEAN.replaceAll("=", " = "),
      "no-break spaces": CLEAN.replaceAll("=", "\u00a0=\u00a0"),
      "zero-width spaces": CLEAN.replaceAll("=", "=\u200b"),
      export: CLEAN.replace(/^D/gm, "export D"),
      "cmd's set": CLEAN.replace(/^D/gm, "set D"),
      "PowerShell's $env:": CLEAN.replace(/^(\w+)=(.*)/gm, '$$env:$1="$2"'),
      "YAML's colon": CLEAN.replaceAll("=", ": "),
      "double quotes and a comment": CLEAN.replace(/=(.*)/g, '="$1" # it\'s "mine"'),
      "single quotes and a semicolon": CLEAN.replace(/=(.*)/g, "='$1';"),
      "curly quotes": CLEAN.replace(/=(.*)/g, "=“$1”"),
      "a placeholder's brackets": CLEAN.replace(/=(.*)/g, "=<$1>"),
      comments: CLEAN.replaceAll("\n", " # ask me@example.org\n"),
      "comments without a space after the #": CLEAN.replaceAll("\n", " #live\n"),
      "a name pasted twice": CLEAN.replace(/^\w+=/gm, "$&$&"),
      "the psql command that a provider shows": CLEAN.replace(URL, `psql '${URL}'`),
      "a line break before the closing quote": CLEAN.replace(TOKEN, `"${TOKEN}\n"`),
      "another program's certificate": `CA="-----BEGIN-----\nab+/${"c".repeat(60)}\n-----END-----"\n${CLEAN}`,
      "another program's open quote": `NOTE="unfinished\n${CLEAN}OTHER="x"`,
      "names that are merely like ours": `DB_HOST=a\nDB_PORT=1\nDATABASE_URI=x\n${CLEAN}`,
      "a code fence": `\`\`\`sh\n${CLEAN}\`\`\``,
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      "CR alone": CLEAN.replaceAll("\n", "\r"),
      "two files joined, each with a byte-order mark": `\ufeff${CLEAN.replace("\n", "\n\ufeff")}`,
      "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
      "UTF-16 appended to UTF-8": Buffer.concat([
        Buffer.from(`# ${"The example's comments. ".repeat(20)}\n`),
        Buffer.from(CLEAN, "utf16le"),
      ]),
      "a comment in Windows-1252": Buffer.from(`# für Jörg\n${CLEAN}`, "latin1"),
    }),
  )("%s", (_, content) => {
    expect(load(content)).toEqual(load(CLEAN));
    expect(load(content)).toMatchObject({ discord: { token: TOKEN }, database: { url: URL }, warnings: [] });
  });
});

test.each([
  [{ DISCORD_TOKEN: `"${TOKEN}"`, DATABASE_URL: `'${URL}'` }],
  [{ DISCORD_TOKEN: `"Bot ${TOKEN}" # live\r`, DATABASE_URL: `${URL} # live` }],
  [
    {
      DISCORD_TOKEN: `'"${TOKEN}"'`,
      DATABASE_URL: `DATABASE_URL=${URL}\n`,
      LOG_LEVEL: '""',
      CACHE_MB: '"16"',
    },
  ],
])("what Docker hands on is read as the file would be: %j", (environment) => {
  expect(load("", environment)).toEqual(load(CLEAN));
});

test("the environment wins, but not with an empty value, or with one that another reader has cut short", () => {
  expect(load(CLEAN, { DISCORD_TOKEN: "other" }).discord.token).toBe("other");
  expect(load(CLEAN, { DISCORD_TOKEN: "", DATABASE_URL: " " })).toEqual(load(CLEAN));
  const whole = "postgresql://me:12#34@db.example/games";
  expect(load(`DATABASE_URL=${whole}`, { DATABASE_URL: "postgresql://me:12" }).database.url).toBe(whole);
});

test.each([
  "a#b",
  "12#34",
  "a #b",
  "a # b",
  "p@ss#w/o?r:d",
  "a/b",
  "12/34",
  "a?b=c",
  "100%",
  "a'b\"c",
  "a\\nb",
  "$HOME",
  "ü ß",
])("the password %s arrives whole, with or without quotes", (password) => {
  for (const quote of ["", "'", '"']) {
    const { database } = load(
      `DATABASE_URL=${quote}postgresql://me:${password}@db.example/games${quote} # live`,
    );
    expect(readPostgresAddress(database.url)).toMatchObject({
      password,
      host: "db.example",
      database: "games",
    });
  }
});

test.each([
  ["file:data/a.db # live", resolve("data/a.db")],
  ["file:data/a.db#live", resolve("data/a.db")],
  ["file:c#/a.db", resolve("c#/a.db")],
  ["file:bot #2/a.db", resolve("bot #2/a.db")],
  ['"file:data\\new.db"', resolve("data\\new.db")],
  ["file:a.db?connection_limit=1", resolve("a.db")],
  ["file:~/a.db", join(homedir(), "a.db")],
])("DATABASE_URL=%s names the file that was meant", (written, path) => {
  expect(load(`DATABASE_URL=${written}`).database.path).toBe(path);
});

test("a database that 0.1.0 made at a path cut at its # stays the one in use", () => {
  const path = join(scratchFolder(), "c");
  writeFileSync(path, "");
  expect(load(`DATABASE_URL=file:${path}#/a.db`).database.path).toBe(path);
});

test.each([
  [`DISCORD_TOKEN=\n${TOKEN}`, "Line 2 of .env is not a setting. Write DISCORD_TOKEN="],
  [`DISCORD_TOKEN ${TOKEN}`, "Line 1 of .env is not a setting. Write DISCORD_TOKEN="],
  [TOKEN, "Line 1 of .env is not a setting"],
  [`${URL}?sslmode=require`, "Line 1 of .env is not a setting"],
  [CLEAN.replace("hunter2@", "\nhunter2@"), "Line 3 of .env is not a setting"],
  [CLEAN.replace("\n", ""), "DISCORD_TOKEN runs on into DATABASE_URL"],
  [`DATABASE_URL=file:a.db DISCORD_TOKEN=${TOKEN}`, "DATABASE_URL runs on into DISCORD_TOKEN"],
  [CLEAN.replace("=", '="'), "DISCORD_TOKEN has a quote at one end only"],
  [`DATABSE_URL=${URL}`, "Line 1 of .env looks like DATABASE_URL"],
  [`database_url=${URL}`, "Line 1 of .env looks like DATABASE_URL"],
  [`DATABASE_URL=postgresql://me:$\{PASSWORD}@db.example/games`, "variable that nothing has filled in"],
  [`DISCORD_TOKEN=$\{{secrets.TOKEN}}`, "variable that nothing has filled in"],
])("%j is refused by its line or name, without its value", (content, words) => {
  expect(() => load(content)).toThrow(words);
  expect(() => load(content)).not.toThrow("hunter2");
});

test.each([
  [`BOT_TOKEN=${TOKEN}`, ".env", "Line 1 of .env looks like DISCORD_TOKEN"],
  [`${CLEAN}DISCORD_TOKEN=later`, ".env", "Line 3 of .env sets DISCORD_TOKEN a second time"],
  [`my settings\n${CLEAN}`, ".env", "Line 1 of .env is not a setting, and was passed over"],
  [`${CLEAN}DISCORD_CLIENT_SECRET=hunter2`, ".env", "DISCORD_CLIENT_SECRET has no effect without PUBLIC_URL"],
  [CLEAN, ".env.txt", ".env.txt is not read"],
])("%j in %s gives a warning", (content, name, words) => {
  const warnings = load(content, {}, name).warnings.join("\n");
  expect(warnings).toContain(words);
  expect(warnings).not.toContain("hunter2");
});
