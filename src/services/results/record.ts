import type { GameState } from "../../game/log.js";
import { pointsFor } from "../../game/score.js";
import type { GameRow, Transaction } from "../../store/database.js";
import { type Day, mondayOf, monthOf } from "../days/calendar.js";
import { noteMember } from "./names.js";

/** The names of boards, as they are stored. */
export const boards = {
  day: (day: Day): string => `day:${day}`,
  week: (day: Day): string => `week:${mondayOf(day)}`,
  month: (day: Day): string => `month:${monthOf(day)}`,
  puzzle: (id: string): string => `puzzle:${id}`,
  allTime: "all",
};

/** The largest INTEGER that PostgreSQL takes. */
const MOST_SECONDS = 2 ** 31 - 1;
const CLOCKS_DIFFER_SECONDS = 5;
/** The time of a game during which the clock was set back. It must not win a tie as 0:00 would. */
const UNKNOWN_SECONDS = 24 * 3600;

export function secondsTaken({ startedAt, finishedAt }: GameRow): number {
  const seconds = Math.round(((finishedAt ?? startedAt).getTime() - startedAt.getTime()) / 1000);
  if (seconds < -CLOCKS_DIFFER_SECONDS) return UNKNOWN_SECONDS;
  return Math.min(MOST_SECONDS, Math.max(0, seconds));
}

function resultOf(game: GameRow): { state: GameState; score: number; hints: number; seconds: number } {
  return {
    state: game.state as GameState,
    score: game.score,
    hints: game.hints,
    seconds: secondsTaken(game),
  };
}

/** Brings every board up to date with a ranked game, in the transaction that ends it. */
export async function recordResult(tx: Transaction, game: GameRow): Promise<void> {
  await tx.entry.updateMany({ where: { gameId: game.id }, data: resultOf(game) });
  if (game.state !== "won" || game.day === null) return;
  await markWonDay(tx, game.userId, game.day);
  // In a fixed order, so that two transactions cannot deadlock on the servers' rows.
  const entries = await tx.entry.findMany({ where: { gameId: game.id }, orderBy: { guildId: "asc" } });
  for (const { guildId } of entries) await creditWin(tx, guildId, game, game.day);
}

/** Puts a ranked game, open or finished, on a server's board. */
export async function enterGame(
  tx: Transaction,
  gameId: string,
  guildId: string,
  name?: string,
): Promise<void> {
  // Writing locks the row: a move that ends the game comes wholly before this, or wholly after.
  const game = await tx.game.update({ where: { id: gameId }, data: { ranked: true } });
  const board = game.day === null ? boards.puzzle(game.puzzleId) : boards.day(game.day);
  const key = { guildId, board, userId: game.userId };
  if (await tx.entry.findUnique({ where: { guildId_board_userId: key } })) return;
  await tx.entry.create({ data: { gameId, ...key, ...resultOf(game) } });
  await noteMember(tx, { guildId, userId: game.userId }, game.day, name);
  if (game.state === "won" && game.day !== null) await creditWin(tx, guildId, game, game.day);
}

async function creditWin(
  tx: Transaction,
  guildId: string,
  { userId, score }: GameRow,
  day: Day,
): Promise<void> {
  const points = pointsFor(score);
  for (const board of [boards.week(day), boards.month(day), boards.allTime]) {
    await tx.standing.upsert({
      where: { guildId_board_userId: { guildId, board, userId } },
      create: { guildId, board, userId, points, wins: 1 },
      update: { points: { increment: points }, wins: { increment: 1 } },
    });
  }
  await markWonDay(tx, guildId, day);
}

async function markWonDay(tx: Transaction, ownerId: string, day: Day): Promise<void> {
  await tx.streakDay.upsert({
    where: { ownerId_day: { ownerId, day } },
    create: { ownerId, day, won: true },
    update: { won: true },
  });
}
