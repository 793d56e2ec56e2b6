import Sqlite from "libsql";
import { expect, test } from "vitest";
import { shippedMigrations } from "../../src/store/migrations.js";
import { allRows, fixtureCopy, MODELS, scratchPostgres, sqlOn } from "../support/database.js";

test("the data of 0.1.0 is migrated on PostgreSQL to the same rows as on SQLite", async () => {
  const [sqlite, postgres] = [fixtureCopy("0.1.0"), await scratchPostgres()];
  const [first] = shippedMigrations("postgresql");
  const sql = await sqlOn(postgres);
  await sql(first.sql);
  await sql(`
    CREATE TABLE _prisma_migrations (id TEXT, checksum TEXT, migration_name TEXT, finished_at TIMESTAMPTZ,
      rolled_back_at TIMESTAMPTZ, applied_steps_count INTEGER);
    INSERT INTO _prisma_migrations (migration_name, finished_at) VALUES ('${first.name}', now())`);

  const released = new Sqlite(sqlite.path);
  const tables = MODELS.map((model) => `"${model[0].toUpperCase()}${model.slice(1)}"`);
  for (const table of tables.filter((name) => first.sql.includes(`CREATE TABLE ${name}`))) {
    const rows = JSON.stringify(released.prepare(`SELECT * FROM ${table}`).all());
    await sql(
      `INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $rows$${rows}$rows$)`,
    );
  }
  released.close();

  const migrated = await allRows(postgres);
  expect(migrated.game.length).toBeGreaterThan(0);
  expect(migrated.member.length).toBeGreaterThan(0);
  expect(migrated).toEqual(await allRows(sqlite));
});
