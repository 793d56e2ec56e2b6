import type { GameRow, Transaction } from "../../db/database.js";
import type { GameState } from "../../rules/log.js";
import { pointsFor } from "../../rules/score.js";
import type { Day } from "../daily/calendar.js";
import { liveKey, markStale } from "../liveMessages/liveMarks.js";
import { secondsTaken } from "../play/game.js";
import type { Ranking } from "../play/mode.js";
import { boards } from "./boards.js";
import { noteMember } from "./names.js";

function resultOf(game: GameRow): { state: GameState; score: number; hints: number; seconds: number } {
  return {
    state: game.state as GameState,
    score: game.score,
    hints: game.hints,
    seconds: secondsTaken(game),
  };
}

/** Brings every board up to date with a ranked game, in the transaction that ends it. */
export async function recordResult(tx: Transaction, game: GameRow, ranking: Ranking): Promise<void> {
  await tx.entry.updateMany({ where: { gameId: game.id }, data: resultOf(game) });
  // In a fixed order, so that two transactions cannot deadlock on the servers' rows.
  const entries = await tx.entry.findMany({ where: { gameId: game.id }, orderBy: { guildId: "asc" } });
  for (const { guildId } of entries) await ranking.count?.(tx, guildId, game, "played");
}

/** Puts a ranked game, open or finished, on a server's board. */
export async function enterGame(
  tx: Transaction,
  { gameId, guildId, name }: { gameId: string; guildId: string; name: string | undefined },
  ranking: Ranking,
): Promise<void> {
  // Writing locks the row: a move that ends the game comes wholly before this, or wholly after.
  const game = await tx.game.update({ where: { id: gameId }, data: { ranked: true } });
  const key = { guildId, board: ranking.board(game), userId: game.userId };
  if (await tx.entry.findUnique({ where: { guildId_board_userId: key } })) return;
  await tx.entry.create({ data: { gameId, ...key, ...resultOf(game) } });
  await noteMember(tx, { guildId, userId: game.userId }, game.day, name);
  await ranking.count?.(tx, guildId, game, "played");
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
  if (wins < 0) await tx.standing.deleteMany({ where: { guildId, userId, wins: 0 } });
}

/** The daily post shows the server's boards, so it is edited soon. */
export function noteBoardChanged(tx: Transaction, guildId: string): Promise<void> {
  return markStale(tx, liveKey("post", guildId));
}

/** The owner of a streak is a player or a server. */
export async function markWonDay(tx: Transaction, ownerId: string, day: Day): Promise<void> {
  await tx.streakDay.upsert({
    where: { ownerId_day: { ownerId, day } },
    create: { ownerId, day, won: true },
    update: { won: true },
  });
}
