import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../src/db/database.js";
import { DAY_MS, HOUR_MS } from "../../src/features/daily/calendar.js";
import { Uptime } from "../../src/features/daily/uptime.js";
import { streaksOf } from "../../src/features/leaderboard/streaks.js";
import { scratchDatabase } from "../support/database.js";

const FIRST = 21_000;

/** Days as letters, of which the last is today: W is won, e excused, o an outage, and a dot missed. */
async function history(db, days, freezesFrom = 0) {
  await Promise.all([db.streakDay.deleteMany(), db.outage.deleteMany(), db.installation.deleteMany()]);
  await db.installation.create({ data: { id: 1, secret: "", firstDay: FIRST, freezesFrom } });
  const marked = (letters) =>
    [...days].flatMap((letter, at) => (letters.includes(letter) ? [FIRST + at] : []));
  await db.streakDay.createMany({
    data: marked("We").map((day) => ({ ownerId: "1", day, won: days[day - FIRST] === "W" })),
  });
  await db.outage.createMany({ data: marked("o").map((day) => ({ firstDay: day, lastDay: day })) });
  return streaksOf(db, "1", FIRST + days.length - 1);
}

async function database() {
  const db = await openDatabase(await scratchDatabase());
  onTestFinished(() => db.$disconnect());
  return db;
}

test("seven wins in a row earn a freeze, two at most, and each covers one missed day", async () => {
  const db = await database();
  const week = "WWWWWWW";
  for (const [days, current, best, freezes, frozenDays, earnedFreeze] of [
    [".", 0, 0, 0, 0, false],
    ["WWWWWW..", 0, 6, 0, 0, false],
    [week, 7, 7, 1, 0, true],
    [`${week}.`, 7, 7, 1, 0, false],
    [`${week}..`, 7, 7, 0, 1, false],
    [`${week}.W`, 8, 8, 0, 1, false],
    [`${week}.WW`, 9, 9, 0, 0, false],
    [`${week}..W`, 1, 7, 0, 0, false],
    [week.repeat(3), 21, 21, 2, 0, false],
    [`${week.repeat(3)}..W`, 22, 22, 0, 2, false],
    [`${week.repeat(3)}...W`, 1, 21, 0, 0, false],
    [`${week}WWW.WWWW`, 14, 14, 0, 0, false],
    ["WWWooWWeWW", 7, 7, 1, 0, true],
    [`${week}o.oW`, 8, 8, 0, 0, false],
    ["WWo.W", 1, 2, 0, 0, false],
  ]) {
    expect(await history(db, days), days).toEqual({ current, best, freezes, frozenDays, earnedFreeze });
  }
  // The first gap is from before there were freezes.
  expect(await history(db, `${week}.${week}.W`, FIRST + 10)).toMatchObject({ current: 8, best: 8 });
});

test("an outage is an hour without a connection, and a wrong clock forgives neither past nor future", async () => {
  const db = await database();
  await history(db, "WW.WWWW");
  let now = (FIRST + 6) * DAY_MS;
  const context = { db, now: () => now, log: { info() {} } };
  const uptime = new Uptime(context, { defaultClock: { timeZone: "UTC", hour: 0, floorDay: 0 } });
  const after = async (ms, session) => {
    now += ms;
    await uptime.note(session);
    return (await db.outage.findMany()).map(({ firstDay, lastDay }) => [firstDay - FIRST, lastDay - FIRST]);
  };
  await after(0, 0);
  expect(await after(HOUR_MS - 1, 1)).toEqual([]);
  expect(await after(-900 * DAY_MS, 2)).toEqual([]);
  expect(await after(900 * DAY_MS, 3)).toEqual([[4, 6]]);
  await db.outage.deleteMany();
  expect(await after(DAY_MS, 3)).toEqual([]);
  expect(await after(2 * DAY_MS, 4)).toEqual([[7, 9]]);
  expect(await after(900 * DAY_MS, 5)).toEqual([
    [7, 9],
    [9, 909],
  ]);
  expect(await after(-899 * DAY_MS, 5)).toEqual([
    [7, 9],
    [9, 9],
  ]);
});
