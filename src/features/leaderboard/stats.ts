import type { Database } from "../../db/database.js";
import { pointsFor } from "../../rules/score.js";
import type { Context } from "../../runtime/context.js";
import type { Day } from "../daily/calendar.js";
import type { ServerDays } from "../daily/serverDays.js";
import type { PuzzleStore } from "../play/puzzleStore.js";
import type { Player } from "../player.js";
import { type CommonMistake, commonestMistake } from "../practice/commonMistakes.js";
import { type RatingHistory, ratingHistories } from "../practice/ratings.js";
import { type Streaks, streaksOf } from "./streaks.js";

/** Higher scores share the last bar. */
export const LAST_BAR = 9;

export interface Stats extends Streaks {
  readonly played: number;
  readonly won: number;
  /** How many wins had each score, from 0 to `LAST_BAR`. */
  readonly scores: readonly number[];
}

/** A player's ranked dailies, wherever they were played. */
export async function statsOf(db: Database, userId: string, today: Day): Promise<Stats> {
  const groups = await db.game.groupBy({
    by: ["state", "score"],
    where: { userId, ranked: true, day: { not: null } },
    _count: true,
  });
  const total = (some: typeof groups): number => some.reduce((sum, group) => sum + group._count, 0);
  const wins = groups.filter(({ state }) => state === "won");
  return {
    played: total(groups),
    won: total(wins),
    scores: Array.from({ length: LAST_BAR + 1 }, (_, bar) =>
      total(wins.filter(({ score }) => Math.min(score, LAST_BAR) === bar)),
    ),
    ...(await streaksOf(db, userId, today)),
  };
}

/** All that a player is shown of their own play. */
export interface PlayerStats extends Stats {
  /** Wins by points, from a perfect game down. */
  readonly points: readonly { readonly points: number; readonly wins: number }[];
  /** Of each style of stacks in which a rated game has counted. */
  readonly ratings: readonly RatingHistory[];
  readonly commonMistake: CommonMistake | undefined;
}

export async function statsFor(
  { context: { db }, days, puzzleStore }: { context: Context; days: ServerDays; puzzleStore: PuzzleStore },
  player: Player,
): Promise<PlayerStats> {
  const { userId } = player;
  const dailies = await statsOf(db, userId, await days.ofStreak(player));
  return {
    ...dailies,
    points: dailies.scores.map((wins, score) => ({ points: pointsFor(score), wins })),
    ratings: await ratingHistories(db, userId),
    commonMistake: await commonestMistake(db, puzzleStore, userId),
  };
}
