import type { Database } from "../../src/db/database.js";
import { DAY_MS, utcDay } from "../../src/features/daily/calendar.js";
import { dailyAttempt, dailyPuzzleId } from "../../src/features/daily/dailies.js";
import { DAYS_MADE_AHEAD } from "../../src/features/daily/pregenerate.js";
import type { Game } from "../../src/features/play/game.js";
import { puzzleRow } from "../../src/features/play/puzzleStore.js";
import type { Generated } from "../../src/generate/generated.js";
import { scoreOf } from "../../src/rules/score.js";

/** Yesterday's and today's daily. With `ahead`, also all that the bot would make in the background. */
export async function stockPuzzles(
  db: Database,
  daily: Generated,
  ahead: boolean,
  now = Date.now(),
): Promise<void> {
  const rows = Array.from({ length: ahead ? DAYS_MADE_AHEAD + 3 : 2 }, (_, index) =>
    puzzleRow({ id: dailyPuzzleId(utcDay(now) - 1 + index), kind: "daily", ...daily }, now),
  );
  await db.puzzle.createMany({ data: rows });
}

/** Open games at the daily of so many days ago. */
export async function stockGames(
  db: Database,
  games: readonly ({ userId: string } & Pick<Game, "log" | "progress">)[],
  daysAgo: number,
): Promise<void> {
  const at = new Date(Date.now() - daysAgo * DAY_MS);
  const day = utcDay(at.getTime());
  await db.game.createMany({
    data: games.map(({ userId, log, progress }) => ({
      id: userId,
      userId,
      puzzleId: dailyPuzzleId(day),
      attempt: dailyAttempt(day),
      ranked: true,
      day,
      log: JSON.stringify(log),
      revision: log.length,
      state: "open",
      score: scoreOf(progress),
      hints: progress.hints.size,
      startedAt: at,
      activeAt: at,
    })),
  });
}
