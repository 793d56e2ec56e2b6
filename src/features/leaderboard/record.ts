import type { GameRow, Transaction } from "../../db/database.js";
import type { GameState } from "../../rules/log.js";
import { pointsFor } from "../../rules/score.js";
import type { Day } from "../daily/calendar.js";
import { liveKey, markStale } from "../liveMessages/liveMarks.js";
import { boards } from "./boards.js";
import { noteMember } from "./names.js";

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
  if (game.day === null) return;
  if (game.state === "won") await markWonDay(tx, game.userId, game.day);
  // In a fixed order, so that two transactions cannot deadlock on the servers' rows.
  const entries = await tx.entry.findMany({ where: { gameId: game.id }, orderBy: { guildId: "asc" } });
  for (const { guildId } of entries) await countDaily(tx, guildId, game, game.day);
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
  if (game.day !== null) await countDaily(tx, guildId, game, game.day);
}

async function countDaily(tx: Transaction, guildId: string, game: GameRow, day: Day): Promise<void> {
  if (game.state === "won") {
    await addPoints(tx, guildId, game, day, 1);
    await markWonDay(tx, guildId, day);
  }
  await noteBoardChanged(tx, guildId);
}

/** Adds a won daily to the server's totals, or with `wins` at -1 takes it out again. */
export async function addPoints(
  tx: Transaction,
  guildId: string,
  { userId, score }: GameRow,
  day: Day,
  wins: 1 | -1,
): Promise<void> {
  const points = wins * pointsFor(score);
  for (const board of [boards.week(day), boards.month(day), boards.allTime]) {
    await tx.standing.upsert({
      where: { guildId_board_userId: { guildId, board, userId } },
      create: { guildId, board, userId, points, wins },
      update: { points: { increment: points }, wins: { increment: wins } },
    });
  }
}

/** The daily post shows the server's boards, so it is edited soon. */
export function noteBoardChanged(tx: Transaction, guildId: string): Promise<void> {
  return markStale(tx, liveKey("post", guildId));
}

async function markWonDay(tx: Transaction, ownerId: string, day: Day): Promise<void> {
  await tx.streakDay.upsert({
    where: { ownerId_day: { ownerId, day } },
    create: { ownerId, day, won: true },
    update: { won: true },
  });
}
