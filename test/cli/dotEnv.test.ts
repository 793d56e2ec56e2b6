import { writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { loadSettings } from "../../src/cli/settings.js";
import { readPostgresAddress } from "../../src/db/postgresAddress.js";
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
      "an empty setting before another": `LOG_LEVEL=\n${CLEAN}`,
      "the same value twice": CLEAN + CLEAN,
      "spaces around =": CLEAN.replaceAll("=", " = "),
      "no-break spaces": CLEAN.replaceAll("=", "\u00a0=\u00a0"),
      export: CLEAN.replace(/^D/gm, "export D"),
      "YAML's colon": CLEAN.replaceAll("=", ": "),
      "double quotes and a comment": CLEAN.replace(/=(.*)/g, '="$1" # it\'s "mine"'),
      comments: CLEAN.replaceAll("\n", " # ask me@example.org\n"),
      "comments without a space after the #": CLEAN.replaceAll("\n", " #live\n"),
      "a line break before the closing quote": CLEAN.replace(TOKEN, `"${TOKEN}\n"`),
      "another program's certificate": `CA="-----BEGIN-----\nab+/${"c".repeat(60)}\n-----END-----"\n${CLEAN}`,
      "names that are merely like ours": `DB_HOST=a\nDB_PORT=1\nDATABASE_URI=x\n${CLEAN}`,
      "a code fence": `\`\`\`sh\n${CLEAN}\`\`\``,
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      "CR alone": CLEAN.replaceAll("\n", "\r"),
      "two files joined, each with a byte-order mark": `\ufeff${CLEAN.replace("\n", "\n\ufeff")}`,
      "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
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
      DISCORD_TOKEN: TOKEN,
      DATABASE_URL: `${URL}\n`,
      LOG_LEVEL: '""',
      CACHE_MB: '"16"',
      WEB_PORT: "# later",
    },
  ],
])("what Docker hands on is read as the file would be: %j", (environment) => {
  expect(load("", environment)).toEqual(load(CLEAN));
});

test("the environment wins, but not with an empty value", () => {
  expect(load(CLEAN, { DISCORD_TOKEN: "other" }).discord.token).toBe("other");
  expect(load(CLEAN, { DISCORD_TOKEN: "", DATABASE_URL: " " })).toEqual(load(CLEAN));
});

test.each([["a%23b%2Fc%3Fd", "a#b/c?d"], ["p@ss:word"], ["100%"], ["a'b"], ["$HOME"], ["ü ß"]])(
  "the password %s arrives whole, with or without quotes",
  (written, password = written) => {
    for (const quote of ["", '"']) {
      const { database } = load(
        `DATABASE_URL=${quote}postgresql://me:${written}@db.example/games${quote} # live`,
      );
      expect(readPostgresAddress(database.url)).toMatchObject({
        password,
        host: "db.example",
        database: "games",
      });
    }
  },
);

test.each(["hunter2#b", "12#hunter2", "a@hunter2/b#c", "hunter2 #b"])(
  "the # in the password %s is named as the cause, wherever the address is written",
  (password) => {
    const url = `postgresql://me:${password}@db.example/games`;
    for (const read of [
      () => load(`DATABASE_URL=${url}`),
      () => load(`DATABASE_URL='${url}'`),
      () => load("", { DATABASE_URL: url }),
    ]) {
      expect(read).toThrow(/^DATABASE_URL .*#.* %23/);
      expect(read).not.toThrow("hunter2");
    }
  },
);

test.each([
  ["file:data/a.db # live", resolve("data/a.db")],
  ["file:data/a.db#live", resolve("data/a.db")],
  ["'file:bot #2/a.db'", resolve("bot #2/a.db")],
  ["file:data\\new.db", resolve("data\\new.db")],
  ["file:a.db?connection_limit=1", resolve("a.db")],
  ["file:~/a.db", join(homedir(), "a.db")],
])("DATABASE_URL=%s names the file that was meant", (written, path) => {
  expect(load(`DATABASE_URL=${written}`).database.path).toBe(path);
});

test.each([
  [`DISCORD_TOKEN ${TOKEN}`, "Write it as DISCORD_TOKEN=VALUE"],
  [`set DATABASE_URL=${URL}`, "Write it as DATABASE_URL=VALUE"],
  [`$env:DATABASE_URL="${URL}"`, "Write it as DATABASE_URL=VALUE"],
  [`database_url=${URL}`, "Write it as DATABASE_URL=VALUE"],
  [CLEAN.replace("\n", ""), "DISCORD_TOKEN runs on into DATABASE_URL"],
  [`DATABASE_URL=file:a.db DISCORD_TOKEN=${TOKEN}`, "DATABASE_URL runs on into DISCORD_TOKEN"],
  [CLEAN.replace("=", '="'), "DISCORD_TOKEN has a stray quote"],
  [`DISCORD_TOKEN=“${TOKEN}”`, "DISCORD_TOKEN has a stray quote"],
  ['DATABASE_URL="file:data\\new.db"', "Use single quotes"],
  [`DATABASE_URL=postgresql://me:$\{PASSWORD}@db.example/games`, "variable that nothing has filled in"],
  [`DISCORD_TOKEN=$\{{secrets.TOKEN}}`, "variable that nothing has filled in"],
])("%j is refused by its name, without its value", (content, words) => {
  expect(() => load(content)).toThrow(words);
  expect(() => load(content)).not.toThrow("hunter2");
});

test.each([
  [`${CLEAN}DISCORD_CLIENT_SECRET=hunter2`, ".env", "DISCORD_CLIENT_SECRET has no effect without PUBLIC_URL"],
  [CLEAN, ".env.txt", ".env.txt is not read"],
])("%j in %s gives a warning", (content, name, words) => {
  const warnings = load(content, {}, name).warnings.join("\n");
  expect(warnings).toContain(words);
  expect(warnings).not.toContain("hunter2");
});
