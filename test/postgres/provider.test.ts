// The server of .ci/with-postgres has a certificate for localhost and db.test that it signed itself, and asks new roles for TLS.
import { randomUUID } from "node:crypto";
import dns from "node:dns";
import { expect, onTestFinished, test, vi } from "vitest";
import { BotProcess } from "../../bench/support/botProcess.js";
import { connect } from "../../src/db/connect.js";
import { openDatabase } from "../../src/db/database.js";
import { hexasort } from "../support/cli.js";
import { administer, scratchFolder, scratchPostgres, sqlOn } from "../support/database.js";

const CERTIFICATE = process.env.TEST_POSTGRES_CERTIFICATE;
const PASSWORD = "hunter2#p@ss/w?rd";

/** A role that does not own its database. */
async function tenant() {
  const role = `role_${randomUUID().slice(0, 8)}`;
  await administer(`CREATE ROLE ${role} LOGIN PASSWORD '${PASSWORD}'`);
  onTestFinished(() => administer(`DROP ROLE ${role}`));
  const location = await scratchPostgres();
  const { port, pathname } = new URL(location.url);
  const at = (query, { host = "127.0.0.1", password = PASSWORD } = {}) => ({
    provider: "postgresql" as const,
    url: `postgresql://${role}:${encodeURIComponent(password)}@${host}:${port}${pathname}?${query}`,
  });
  return { role, at, sql: await sqlOn(location) };
}

async function outcome(location) {
  try {
    const db = await connect(location);
    const [{ ssl }] = await db.$queryRaw`SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()`;
    await db.$disconnect();
    return ssl ? "encrypted" : "plain";
  } catch (error) {
    expect(error.message).not.toMatch(/hunter2|w\?rd/);
    return error.message;
  }
}

test("each sslmode means what it does to libpq", async () => {
  const { at } = await tenant();
  const cases = [
    [at(""), /^encrypted$/],
    [at("sslmode=allow"), /^encrypted$/],
    [at("sslmode=require"), /^encrypted$/],
    [at("sslmode=require&channel_binding=require"), /^encrypted$/],
    [at(`sslmode=verify-ca&sslrootcert=${CERTIFICATE}`), /^encrypted$/],
    [at(`sslmode=verify-full&sslrootcert=${CERTIFICATE}`, { host: "localhost" }), /^encrypted$/],
    [at(`sslmode=verify-full&sslrootcert=${CERTIFICATE}`), /does not match certificate/],
    [at("sslmode=verify-full"), /self-signed certificate\. Add sslrootcert/],
    [at("sslmode=disable"), /no encryption\. Check sslmode/],
    [
      at("", { password: "hunter2#other" }),
      /password authentication failed.*Check the user and the password/,
    ],
  ];
  for (const [location, expected] of cases) expect(await outcome(location), location.url).toMatch(expected);
});

test("a server on another machine must show a certificate that can be checked, unless the address says otherwise", async () => {
  // To the bot these names are other machines. Both lead to loopback.
  const { lookup } = dns;
  vi.spyOn(dns, "lookup").mockImplementation((_, ...rest) => lookup("127.0.0.1", ...rest));
  const { at } = await tenant();
  const remote = (query, host = "db.test") => at(query, { host });
  const withoutTls = (query) => ({
    provider: "postgresql",
    url: `${process.env.TEST_PGBOUNCER_URL.replace("127.0.0.1", "db.test")}?${query}`,
  });
  for (const [location, expected] of [
    [remote(""), /self-signed certificate\. Add sslrootcert/],
    [remote("channel_binding=require"), /self-signed certificate/],
    [remote(`sslrootcert=${CERTIFICATE}`), /^encrypted$/],
    [remote(`sslrootcert=${CERTIFICATE}`, "impostor.test"), /does not match certificate/],
    [remote("sslmode=require"), /^encrypted$/],
    [withoutTls(""), /does not support SSL.*add sslmode=disable/],
    [withoutTls("sslmode=disable"), /^plain$/],
  ])
    expect(await outcome(location), location.url).toMatch(expected);
});

test("the log says once that sslmode=require checks no certificate", async () => {
  const { url } = await scratchPostgres();
  const settings = { PLAYGROUND_DATABASE_URL: `${url}?sslmode=require`, PLAYGROUND_PORT: "0" };
  const bot = new BotProcess({ folder: scratchFolder(), settings });
  onTestFinished(() => bot.stop("SIGKILL"));
  await bot.printed(/^Play at/);
  await bot.stop();
  expect(bot.lines.filter((line) => line.includes("checks no certificate"))).toHaveLength(1);
});

test("what an address requires is refused where the server lacks it", async () => {
  const at = (url) => outcome({ provider: "postgresql", url });
  expect(await at(`${process.env.TEST_POSTGRES_URL}?channel_binding=require`)).toContain(
    "channel_binding=require",
  );
  expect(await at(`${process.env.TEST_PGBOUNCER_URL}?sslmode=require`)).toContain("does not support SSL");
});

test("a role that may not create tables is told what to do, and works in the schema of its name", async () => {
  const { role, at, sql } = await tenant();
  await expect(openDatabase(at(""))).rejects.toThrow(
    /permission denied for schema public\. Make the bot's user/,
  );
  await sql(`CREATE SCHEMA AUTHORIZATION ${role}`);
  // Providers put limits on roles, and choose their own ways to write dates.
  await sql(`ALTER ROLE ${role} SET datestyle = 'German'; ALTER ROLE ${role} SET timezone = 'Asia/Tokyo'`);
  const db = await openDatabase(at(""));
  const data = { key: "a", until: new Date("2027-03-04T05:06:07Z") };
  await db.tombstone.create({ data });
  expect(await db.tombstone.findMany()).toEqual([data]);
  await db.$disconnect();
  await hexasort(scratchFolder(), ["init"], { DATABASE_URL: at("").url });
  const { stdout } = await hexasort(scratchFolder(), ["doctor"], { DATABASE_URL: at("").url });
  expect(stdout).toMatch(/ok {3}Database: postgresql:\/\/127\.0\.0\.1:\d+\/test_\w+: 0 games/);
});
