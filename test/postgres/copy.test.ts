import { expect, test } from "vitest";
import { snapshot } from "../../src/db/backup/snapshot.js";
import { copyInto } from "../../src/db/backup/transfer.js";
import { openDatabase } from "../../src/db/database.js";
import { allRows, fixtureCopy, scratchPostgres, scratchSqlite, storedRows } from "../support/database.js";

test("tables longer than one batch go to PostgreSQL and back unchanged", async () => {
  const source = fixtureCopy("0.1.0");
  const db = await openDatabase(source);
  const many = Array.from({ length: 4500 }, (_, index) => index);
  await db.streakDay.createMany({
    data: many.map((day) => ({ ownerId: String(day % 3), day, won: day % 2 === 0 })),
  });
  // The two databases sort these differently.
  await db.tombstone.createMany({
    data: many.map((ms) => ({ key: `${"aB:é_"[ms % 5]}${ms}`, until: new Date(ms) })),
  });
  await db.game.updateMany({ data: { rating: 1500 + 1 / 3, volatility: 0.1 + 0.2, name: 'Zoë "🐝" \\' } });
  await db.$disconnect();

  const [postgres, back] = [await scratchPostgres(), scratchSqlite()];
  const progress = [];
  await copyInto(source, postgres, (line) => progress.push(line));
  await snapshot(postgres, back.path, (line) => progress.push(line));
  const counts = progress.filter((line) => line.endsWith("rows"));
  expect(counts.length).toBeGreaterThan(80);
  expect(counts.at(-1)).toMatch(/^Copied (9,\d{3}) of \1 rows$/);
  const rows = await allRows(source);
  expect(await allRows(postgres)).toEqual(rows);
  expect(await allRows(back)).toEqual(rows);
  expect(storedRows(back.path)).toEqual(storedRows(source.path));
});

test("a copy that fails part of the way leaves the target empty, and can be made again", async () => {
  const [source, postgres] = [fixtureCopy("0.3.0"), await scratchPostgres()];
  const failing = (line) => {
    if (/^Copied (\d+) of \1 rows/.test(line)) throw new Error("the line is down");
  };
  await expect(copyInto(source, postgres, failing)).rejects.toThrow("the line is down");
  expect(Object.values(await allRows(postgres)).flat()).toEqual([]);
  await copyInto(source, postgres);
  expect(await allRows(postgres)).toEqual(await allRows(source));
});
