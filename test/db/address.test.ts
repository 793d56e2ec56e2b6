import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { describeLocation, readDatabaseUrl } from "../../src/db/location.js";
import { readPostgresAddress } from "../../src/db/postgresAddress.js";
import { postgresOptions } from "../../src/db/postgresOptions.js";

const optionsOf = (query) =>
  postgresOptions(readPostgresAddress(`postgresql://me:pw@db.example/games?${query}`));

test.each([
  [
    "postgres://u.ref:p%40%23@pooler.example:6543/postgres?supa=base-pooler.x",
    { user: "u.ref", password: "p@#", port: "6543" },
  ],
  [
    "postgresql://u@server:pw@server.example/db",
    { user: "u@server", password: "pw", host: "server.example" },
  ],
  ["postgresql://[::1]:5433/db", { user: "", host: "::1", port: "5433", database: "db" }],
  ["postgresql://u:pw@/db?host=/cloudsql/a:b:c", { password: "pw", host: "/cloudsql/a:b:c", database: "db" }],
  ["postgresql://%2Frun%2Fpostgresql/db", { host: "/run/postgresql" }],
  [
    "postgresql://h/db?user=me@example.org&password=a%23b",
    { user: "me@example.org", password: "a#b", host: "h" },
  ],
  ["POSTGRESQL://u:pw@h/my%20db", { host: "h", database: "my db" }],
  ["postgresql://", { user: "", host: "", database: "" }],
])("%s is read", (url, parts) => {
  expect(readPostgresAddress(url)).toMatchObject(parts);
});

test.each([
  ["?sslidentity=a.p12", "the parameter sslidentity"],
  ["?sslmode=require&krbsrvname=x", "the parameter krbsrvname"],
  ["?pgbouncer", "value for pgbouncer"],
  ["?sslmode=required", "value for sslmode"],
  ["?target_session_attrs=standby", "value for target_session_attrs"],
  ["?gssencmode=require", "value for gssencmode"],
  ["?connection_limit=0", "value for connection_limit"],
  ["?host=a,b", "several hosts"],
])("%s is refused by name", (query, words) => {
  expect(() => readDatabaseUrl(`postgresql://me:pw@db.example/games${query}`)).toThrow(words);
});

test.each([
  ["postgresql://me:pw@a:5432,b:5432/games", "several hosts"],
  ["postgresql://me:pw@a:99999/games", "must be postgresql://"],
  ["postgresql://me:12#34@a/games", "write # as %23"],
  ["postgresql://me:12/34@a/games", "/ as %2F"],
  ["postgresql://me:12?34@a/games", "? as %3F"],
  ["postgresql://me:pw@a/games?sslrootcert=missing.pem", "cannot be read (ENOENT)"],
  ["postgresql://me:pw@a/games?sslmode=verify-ca", "needs sslrootcert"],
  ["jdbc:postgresql://a/games", "must be file:PATH or"],
  ["file:postgresql://me:pw@a/games", "must be file:PATH or"],
  ["file:a.db?mode=ro", "nothing could be stored"],
  ["file:///a%2Fb.db", "no valid file:/// address"],
])("%s is refused", (url, words) => {
  expect(() => readDatabaseUrl(url)).toThrow(words);
});

test("limits and settings reach the driver and the server", () => {
  expect(
    optionsOf("connection_limit=3&connect_timeout=20&socket_timeout=4&application_name=my+bot"),
  ).toMatchObject({
    pool: { max: 3, connectionTimeoutMillis: 20_000, application_name: "my bot" },
    queryTimeoutMs: 4000,
  });
  expect(
    optionsOf("options=endpoint%3Dep-1%20-c%20work_mem%3D8MB%20--lock-timeout%3D1s&schema=My%22s"),
  ).toMatchObject({
    pool: { options: "endpoint=ep-1" },
    settings: { work_mem: "8MB", lock_timeout: "1s", search_path: '"My""s"' },
  });
});

test.each([
  ["", ["verified"]],
  ["host=localhost", ["encrypted", "plain"]],
  ["host=127.0.0.1", ["encrypted", "plain"]],
  ["host=::1", ["encrypted", "plain"]],
  ["host=/run/postgresql", ["plain"]],
  ["host=127.0.0.1.example", ["verified"]],
  ["host=localhost&channel_binding=require", ["encrypted"]],
  ["sslmode=prefer", ["encrypted", "plain"]],
  ["sslmode=require&uselibpqcompat=true", ["encrypted"]],
  ["sslaccept=accept_invalid_certs", ["encrypted"]],
  ["ssl=false", ["plain"]],
  ["sslmode=allow", ["plain", "encrypted"]],
  ["sslmode=disable", ["plain"]],
  ["sslmode=require", ["encrypted"]],
  ["channel_binding=require", ["verified"]],
  ["sslmode=verify-full", ["verified"]],
  ["ssl=true", ["verified"]],
  ["sslmode=require&sslaccept=strict", ["verified"]],
  ["sslrootcert=system", ["verified"]],
])("?%s connects %j", (query, ways) => {
  const way = (tls) => (tls ? (tls.rejectUnauthorized ? "verified" : "encrypted") : "plain");
  expect(optionsOf(query).tls.map(way)).toEqual(ways);
});

test("a host from PGHOST gets its certificate checked too", () => {
  vi.stubEnv("PGHOST", "db.example");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(postgresOptions(readPostgresAddress("postgresql:///games")).tls).toMatchObject([
    { rejectUnauthorized: true },
  ]);
});

test("no piece of a password is shown, whatever its signs and wherever the address is cut off", () => {
  const password = fc
    .array(fc.constantFrom("QQ", "777", ..."#@/?:&=%, '[]\\"), { minLength: 1, maxLength: 8 })
    .map((pieces) => pieces.join(""));
  const shapes = [
    (secret) => `postgresql://me:${secret}@db.example:5432/games?sslmode=require`,
    (secret) => `postgresql://me:${secret}@db.example`,
    (secret) => `postgresql://me@db.example/games?password=${secret}`,
    (secret) => `postgresql://me:${secret}`.replace(/[#?].*|@.*\/.*/, ""),
    (secret) => `postgresql:/me:${secret}@db.example/games`,
  ];
  const shown = (url) => {
    try {
      return describeLocation(readDatabaseUrl(url));
    } catch (error) {
      return error.message;
    }
  };
  fc.assert(
    fc.property(password, (secret) => shapes.every((shape) => !/QQ|777/.test(shown(shape(secret))))),
    { seed: 1, numRuns: 5000 },
  );
});

test.each([
  ["sslmode=require", 1],
  ["ssl=require", 1],
  ["channel_binding=require", 0],
  ["sslmode=require&sslrootcert=system", 0],
  ["sslmode=require&sslaccept=strict", 0],
  ["sslmode=verify-full", 0],
  ["sslmode=no-verify", 0],
  ["sslmode=disable", 0],
])("?%s gets %i notes that no certificate is checked", (query, count) => {
  expect(optionsOf(query).notes).toEqual(Array(count).fill(expect.stringContaining("checks no certificate")));
});
