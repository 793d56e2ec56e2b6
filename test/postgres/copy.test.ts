import { expect, test } from "vitest";
import { snapshot } from "../../src/store/backups/snapshot.js";
import { copyInto } from "../../src/store/backups/transfer.js";
import { openDatabase } from "../../src/store/database.js";
import { allRows, fixtureCopy, scratchPostgres, scratchSqlite } from "../support/database.js";

test("tables longer than one batch go to PostgreSQL and back unchanged", async () => {
  const source = fixtureCopy("0.1.0");
  const db = await openDatabase(source);
  const many = Array.from({ length: 4500 }, (_, index) => index);
  await db.streakDay.createMany({
    data: many.map((day) => ({ ownerId: String(day % 3), day, won: day % 2 === 0 })),
  });
  // The two databases sort these differently.
  await db.claim.createMany({
    data: many.map((ms) => ({ key: `${"aB:é_"[ms % 5]}${ms}`, until: new Date(ms) })),
  });
  await db.$disconnect();

  const [postgres, back] = [await scratchPostgres(), scratchSqlite()];
  await copyInto(source, postgres);
  await snapshot(postgres, back.path);
  const rows = await allRows(source);
  expect(await allRows(postgres)).toEqual(rows);
  expect(await allRows(back)).toEqual(rows);
});
