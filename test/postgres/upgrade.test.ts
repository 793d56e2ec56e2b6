import { join } from "node:path";
import { expect, test } from "vitest";
import { backupFolder, listBackups } from "../../src/db/backup/automatic.js";
import { checkNotInUse } from "../../src/db/backup/transfer.js";
import { withConnection } from "../../src/db/connect.js";
import { migrate, shippedMigrations } from "../../src/db/migrations.js";
import { shardSetOf } from "../../src/db/shardLock/lockShards.js";
import {
  allRows,
  EARLIER_RELEASES,
  fixtureCopy,
  scratchPostgres,
  sqlOn,
  storedRows,
  workInScratchFolder,
} from "../support/database.js";

/** A PostgreSQL database with the schema and the rows of a release's SQLite file. */
async function postgresWith({ _prisma_migrations: applied, Puzzle, Game, ...others }) {
  const location = await scratchPostgres();
  const migrations = shippedMigrations("postgresql").slice(0, applied.length);
  await withConnection(location, (db) => migrate(db, "postgresql", migrations));
  const sql = await sqlOn(location);
  for (const [name, rows] of Object.entries({ Puzzle, Game, ...others }))
    await sql(
      `INSERT INTO "${name}" SELECT * FROM json_populate_recordset(NULL::"${name}", $r$[${rows}]$r$)`,
    );
  return location;
}

test.each(EARLIER_RELEASES)(
  "the data of %s is backed up once, as it was, and migrated to the same rows as on SQLite",
  async (version) => {
    workInScratchFolder();
    const sqlite = fixtureCopy(version);
    const released = storedRows(sqlite.path);
    const postgres = await postgresWith(released);

    const [migrated] = await Promise.all([allRows(postgres), allRows(postgres)]);
    expect(migrated.game.length).toBeGreaterThan(0);
    expect(migrated.member.length).toBeGreaterThan(0);
    expect(migrated).toEqual(await allRows(sqlite));
    const backups = listBackups(postgres).map((name) => storedRows(join(backupFolder(postgres), name)));
    expect(backups).toEqual([released]);
  },
);

test("a running 0.4.0 is noticed before the migration and after it", async () => {
  workInScratchFolder();
  const postgres = await postgresWith(storedRows(fixtureCopy("0.4.0").path));
  await checkNotInUse(postgres);
  const holder = { ...shardSetOf("bot.a.b"), host: "elsewhere", pid: 1, machine: "other", run: "1" };
  await (await sqlOn(postgres))(
    `INSERT INTO "Claim" VALUES ('copy:${JSON.stringify(holder)}', '2100-01-01')`,
  );
  await expect(checkNotInUse(postgres)).rejects.toThrow("in use");
  await allRows(postgres);
  await expect(checkNotInUse(postgres)).rejects.toThrow("in use");
});
