import type { Transaction } from "../../db/database.js";
import type { Day } from "../daily/calendar.js";
import { boards } from "./boards.js";

export const WINS_FOR_A_FREEZE = 7;
export const MOST_FREEZES = 2;

export interface Streaks {
  readonly current: number;
  readonly best: number;
  /** How many are left. Each covers one missed day. */
  readonly freezes: number;
  /** The missed days just before today that freezes have covered. */
  readonly frozenDays: number;
  /** Whether today's win earned a freeze. */
  readonly earnedFreeze: boolean;
}

/** Days in a row that were won, excused or lost to an outage. */
interface Run {
  readonly first: Day;
  readonly last: Day;
  readonly wins: number;
}

/** Another time zone can be this many days ahead. A win on a later day comes from a wrong clock, and is ignored. */
const MOST_DAYS_AHEAD = 3;

/**
 * Won dailies in a row, for a player or a server. Today may still be unplayed. Freezes are worked out from the days and
 * never stored, so a daily that is finished late gives its freeze back.
 */
export async function streaksOf(
  db: Transaction,
  ownerId: string,
  today: Day,
  lastCounted = today + MOST_DAYS_AHEAD,
): Promise<Streaks> {
  // Days in a row share `day - rank`, so the database can return one row for each run of days.
  const rows = await db.$queryRaw<Record<keyof Run | "lastWin" | "freezesFrom", number | bigint | null>[]>`
    SELECT "runs".*, "freezesFrom" FROM "Installation", (
      SELECT MIN("day") AS "first", MAX("day") AS "last", SUM(CASE WHEN "won" THEN 1 ELSE 0 END) AS "wins",
        MAX(CASE WHEN "won" THEN "day" ELSE 0 END) AS "lastWin"
      FROM (
        SELECT "day", "won", "day" - ROW_NUMBER() OVER (ORDER BY "day") AS "run"
        FROM "StreakDay" WHERE "ownerId" = ${ownerId} AND "day" <= ${lastCounted}
      ) AS "days"
      GROUP BY "run"
      UNION ALL SELECT "firstDay", "lastDay", 0, 0 FROM "Outage" WHERE "firstDay" <= ${today}
    ) AS "runs"
    ORDER BY "first"`;
  const runs = rows.map(({ first, last, wins }) => ({
    first: Number(first),
    last: Number(last),
    wins: Number(wins),
  }));
  const hasWonToday = rows.some(({ lastWin }) => Number(lastWin) >= today);
  const { earnedFreeze, ...streaks } = followRuns(runs, today, Number(rows[0]?.freezesFrom ?? 0));
  return { ...streaks, earnedFreeze: earnedFreeze && hasWonToday };
}

/** `earnedFreeze` is about the latest win, whenever that was. */
function followRuns(runs: readonly Run[], today: Day, freezesFrom: Day): Streaks {
  let [current, best, freezes, inARow, frozenDays, earnedFreeze] = [0, 0, 0, 0, 0, false];
  let nextDay = runs[0]?.first ?? today;
  const toToday = { first: today, last: today - 1, wins: 0 };
  for (const { first, last, wins } of [...runs, toToday]) {
    // From today on, no day has been missed yet.
    const missed = Math.min(first, today) - nextDay;
    if (missed > 0) {
      const isCovered = missed <= freezes && nextDay >= freezesFrom;
      [current, freezes] = isCovered ? [current, freezes - missed] : [0, 0];
      frozenDays = isCovered && first >= today ? missed : 0;
      inARow = 0;
    }
    for (let win = 0; win < wins; win++) {
      earnedFreeze = ++inARow % WINS_FOR_A_FREEZE === 0 && freezes < MOST_FREEZES;
      if (earnedFreeze) freezes++;
    }
    // A daily that was won in a zone ahead joins the streak only once today's is won.
    current = first > Math.max(today, nextDay) ? Math.max(current, wins) : current + wins;
    best = Math.max(best, current);
    nextDay = Math.max(nextDay, last + 1);
  }
  return { current, best, freezes, frozenDays, earnedFreeze };
}

/** The owner of a streak is a player or a server. */
export async function markWonDay(tx: Transaction, ownerId: string, day: Day): Promise<void> {
  await tx.streakDay.upsert({
    where: { ownerId_day: { ownerId, day } },
    create: { ownerId, day, won: true },
    update: { won: true },
  });
}

/** After a strike, a server keeps the day only if somebody else has won it. */
export async function recountServerDay(tx: Transaction, guildId: string, day: Day): Promise<void> {
  const where = { ownerId: guildId, day, hasAnonymousWin: false };
  // Writing first locks the row, so a win at the same moment is either seen below or stored afterwards.
  await tx.streakDay.updateMany({ where, data: { won: false } });
  if (await tx.entry.findFirst({ where: { guildId, board: boards.day(day), state: "won" } }))
    await markWonDay(tx, guildId, day);
  else await tx.streakDay.deleteMany({ where: { ...where, excused: false } });
}

/** Call it before a player's games are deleted. The servers keep the days that this player won for them. */
export async function keepWinsAnonymously(tx: Transaction, userId: string): Promise<void> {
  await tx.$executeRaw`
    UPDATE "StreakDay" SET "hasAnonymousWin" = true WHERE ("ownerId", "day") IN (
      SELECT "Entry"."guildId", "Game"."day" FROM "Game" JOIN "Entry" ON "gameId" = "Game"."id"
      WHERE "Game"."userId" = ${userId} AND "Entry"."state" = 'won')`;
}

const RECENT_DAYS = 7;

/** Lets the server, and those who played there lately, miss these days without losing a streak. */
export async function excuseDays(tx: Transaction, guildId: string, first: Day, last: Day): Promise<void> {
  for (let day = first; day <= last; day++) {
    await tx.$executeRaw`
      INSERT INTO "StreakDay" ("ownerId", "day", "won", "excused") VALUES (${guildId}, ${day}, false, true)
      ON CONFLICT ("ownerId", "day") DO UPDATE SET "excused" = true`;
    for (let played = first - RECENT_DAYS; played <= first; played++) {
      await tx.$executeRaw`
        INSERT INTO "StreakDay" ("ownerId", "day", "won", "excused")
        SELECT "userId", CAST(${day} AS INTEGER), false, true FROM "Entry"
        WHERE "guildId" = ${guildId} AND "board" = ${boards.day(played)}
        ON CONFLICT ("ownerId", "day") DO UPDATE SET "excused" = true`;
    }
  }
}

/** The host's clock skipped these days, so whoever had a streak at the first of them keeps it. */
export async function excuseLostDays(tx: Transaction, first: Day, last: Day): Promise<void> {
  for (let day = first; day <= last; day++) {
    await tx.$executeRaw`
      INSERT INTO "StreakDay" ("ownerId", "day", "won", "excused")
      SELECT "ownerId", CAST(${day} AS INTEGER), false, true FROM "StreakDay" WHERE "day" = ${day - 1}
      ON CONFLICT ("ownerId", "day") DO UPDATE SET "excused" = true`;
  }
}
