import type { Transaction } from "../../store/database.js";
import type { Day } from "../days/calendar.js";
import { boards } from "./record.js";

export interface Streaks {
  readonly current: number;
  readonly best: number;
}

/** Another zone can be this far ahead. A later day was won under a wrong clock. */
const MOST_DAYS_AHEAD = 3;

/** Days in a row with a won daily, for a player or a server. Today may still be unplayed. */
export async function streaksOf(db: Transaction, ownerId: string, today: Day): Promise<Streaks> {
  // Days in a row share `day - rank`, so the database returns a row a run and not a row a day.
  const runs = await db.$queryRaw<{ last: number | bigint; wins: number | bigint }[]>`
    SELECT MAX("day") AS "last", SUM(CASE WHEN "won" THEN 1 ELSE 0 END) AS "wins"
    FROM (
      SELECT "day", "won", "day" - ROW_NUMBER() OVER (ORDER BY "day") AS "run"
      FROM "StreakDay" WHERE "ownerId" = ${ownerId} AND "day" <= ${today + MOST_DAYS_AHEAD}
    ) AS "days"
    GROUP BY "run"`;
  const longest = (some: typeof runs): number => Math.max(0, ...some.map(({ wins }) => Number(wins)));
  return { current: longest(runs.filter(({ last }) => last >= today - 1)), best: longest(runs) };
}

const RECENT_DAYS = 7;

/** Lets the server, and those who played there lately, miss these days without losing a streak. */
export async function excuseDays(tx: Transaction, guildId: string, first: Day, last: Day): Promise<void> {
  for (let day = first; day <= last; day++) {
    await tx.$executeRaw`
      INSERT INTO "StreakDay" ("ownerId", "day", "won") VALUES (${guildId}, ${day}, false)
      ON CONFLICT DO NOTHING`;
    for (let played = first - RECENT_DAYS; played <= first; played++) {
      await tx.$executeRaw`
        INSERT INTO "StreakDay" ("ownerId", "day", "won")
        SELECT "userId", CAST(${day} AS INTEGER), false FROM "Entry"
        WHERE "guildId" = ${guildId} AND "board" = ${boards.day(played)}
        ON CONFLICT DO NOTHING`;
    }
  }
}

/** The host's clock skipped these days, so whoever had a streak at the first of them keeps it. */
export async function excuseLostDays(tx: Transaction, first: Day, last: Day): Promise<void> {
  for (let day = first; day <= last; day++) {
    await tx.$executeRaw`
      INSERT INTO "StreakDay" ("ownerId", "day", "won")
      SELECT "ownerId", CAST(${day} AS INTEGER), false FROM "StreakDay" WHERE "day" = ${day - 1}
      ON CONFLICT DO NOTHING`;
  }
}
