import { expect, onTestFinished, test } from "vitest";
import { connect } from "../../src/db/connect.js";
import { openDatabase } from "../../src/db/database.js";
import { migrate, shippedMigrations } from "../../src/db/migrations.js";
import { dateOf, parseDate } from "../../src/features/daily/calendar.js";
import { streaksOf } from "../../src/features/leaderboard/streaks.js";
import { pointsFor } from "../../src/rules/score.js";
import { fixtureCopy, scratchDatabase } from "../support/database.js";

async function expectMonthsToAgreeWithGames(db) {
  const due = {};
  for (const { guildId, game } of await db.entry.findMany({ include: { game: true } })) {
    if (game.state !== "won" || game.day === null) continue;
    const key = `${guildId} month:${parseDate(`${dateOf(game.day).slice(0, 8)}01`)} ${game.userId}`;
    const [points, wins] = due[key] ?? [0, 0];
    due[key] = [points + pointsFor(game.score), wins + 1];
  }
  const rows = await db.standing.findMany({ where: { board: { startsWith: "month:" } } });
  expect(
    Object.fromEntries(
      rows.map((row) => [`${row.guildId} ${row.board} ${row.userId}`, [row.points, row.wins]]),
    ),
  ).toEqual(due);
  return rows.length;
}

test("the month boards of a database written by 0.2.0 agree with its games", async () => {
  const db = await openDatabase(fixtureCopy("0.2.0"));
  onTestFinished(() => db.$disconnect());
  expect(await expectMonthsToAgreeWithGames(db)).toBeGreaterThan(0);
});

test("past months are filled across a new year and a leap day, and a past gap gets no freeze", async () => {
  const location = await scratchDatabase();
  const db = await connect(location);
  onTestFinished(() => db.$disconnect());
  await migrate(db, location.provider, shippedMigrations(location.provider).slice(0, 2));
  const first = parseDate("2027-12-25");
  const days = Array.from({ length: 70 }, (_, index) => first + index);
  const now = "'2028-03-03T00:00:00.000+00:00'";
  const games = days.flatMap((day) =>
    [1, 2].map(
      (user) =>
        `('${user}-${day}', '${user}', 'p', true, ${day % 17 === user ? "NULL" : day}, '[]', 0, '${["won", "won", "won", "open", "gave-up"][(day * user) % 5]}', ${day % 13}, 0, ${now}, ${now})`,
    ),
  );
  for (const sql of [
    `INSERT INTO "Installation" ("id", "secret", "firstDay", "lastDay") VALUES (1, '', ${first}, ${days.at(-1)})`,
    `INSERT INTO "Puzzle" ("id", "kind", "file", "line", "createdAt") VALUES ('p', 'daily', '', '', ${now})`,
    `INSERT INTO "Game" ("id", "userId", "puzzleId", "ranked", "day", "log", "revision", "state", "score", "hints", "startedAt", "activeAt") VALUES ${games}`,
    ...["a", "b"].map(
      (guild, least) =>
        `INSERT INTO "Entry" SELECT "id", '${guild}', "id", "userId", "state", "score", 0, 0 FROM "Game" WHERE "score" >= ${least}`,
    ),
    `INSERT INTO "StreakDay" VALUES ${days.filter((day) => day !== first + 50).map((day) => `('1', ${day}, true)`)}`,
  ])
    await db.$executeRawUnsafe(sql);

  await migrate(db, location.provider, shippedMigrations(location.provider));
  expect(await expectMonthsToAgreeWithGames(db)).toBe(16);
  expect(await streaksOf(db, "1", days.at(-1))).toMatchObject({ current: 19, best: 50, freezes: 2 });
});
