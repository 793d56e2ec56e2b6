import type pg from "pg";
import { withConnection } from "../connect.js";
import { APPLIED_SQL, migrate, shippedMigrations } from "../migrations.js";
import { readPostgresAddress, TIME_LIMITS } from "../postgresAddress.js";
import { probeServer, settingSql } from "../postgresServer.js";
import type { OnProgress } from "../progress.js";
import { copyFromPostgres, copyToPostgres } from "./rows.js";

/** If the work fails, ending the connection rolls it back. */
async function inLongTransaction(
  url: string,
  mode: string,
  work: (client: pg.Client) => Promise<void>,
): Promise<void> {
  const { pool, settings } = await probeServer(readPostgresAddress(url));
  const client = new pool.Client(pool).on("error", () => {});
  const noLimits = Object.fromEntries(TIME_LIMITS.map((limit) => [limit, "0"]));
  try {
    await client.connect();
    await client.query(`BEGIN ${mode}; ${settingSql({ ...settings, ...noLimits }, "LOCAL")}`);
    await work(client);
    await client.query("COMMIT");
  } finally {
    await client.end();
  }
}

/** The file gets the schema that the source has, so that the version which wrote the source can restore it. */
export function postgresToFile(url: string, path: string, progress: OnProgress): Promise<void> {
  return inLongTransaction(url, "ISOLATION LEVEL REPEATABLE READ READ ONLY", async (client) => {
    const applied = (await client.query({ text: APPLIED_SQL, rowMode: "array" })).rows.flat();
    const migrations = shippedMigrations("sqlite").filter(({ name }) => applied.includes(name));
    await withConnection({ provider: "sqlite", path }, (file) => migrate(file, "sqlite", migrations));
    await copyFromPostgres(client, path, progress);
  });
}

/** The target must be empty, and have had the same migrations as the file. */
export function fileToPostgres(path: string, url: string, progress: OnProgress): Promise<void> {
  return inLongTransaction(url, "READ WRITE", (client) => copyToPostgres(path, client, progress));
}
