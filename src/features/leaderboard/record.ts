import type { Entry, GameRow, Transaction } from "../../db/database.js";
import { pointsFor } from "../../rules/score.js";
import { scheduleJob } from "../../runtime/jobs/queue.js";
import type { Day } from "../daily/calendar.js";
import { jobs } from "../jobs/ids.js";
import { markPostsStale } from "../liveMessages/liveMarks.js";
import { secondsTaken } from "../play/game.js";
import type { Ranking } from "../play/mode.js";
import { boards, LATE } from "./boards.js";
import { tidyName } from "./names.js";

async function resultOn(
  tx: Transaction,
  guildId: string,
  game: GameRow,
  ranking: Ranking,
): Promise<Pick<Entry, "state" | "score" | "hints" | "seconds">> {
  const closesAt = game.finishedAt && (await ranking.closesAt?.(tx, guildId, game));
  const isLate = closesAt && Number(game.finishedAt) > closesAt;
  return {
    state: isLate ? LATE : game.state,
    score: game.score,
    hints: game.hints,
    seconds: secondsTaken(game),
  };
}

/** Brings every board up to date with a ranked game, in the transaction that ends it. */
export async function recordResult(tx: Transaction, game: GameRow, ranking: Ranking): Promise<void> {
  const gameId = game.id;
  // In a fixed order, so that two transactions cannot deadlock on the servers' rows.
  for (const { guildId } of await tx.entry.findMany({ where: { gameId }, orderBy: { guildId: "asc" } })) {
    const data = await resultOn(tx, guildId, game, ranking);
    const entry = await tx.entry.update({ where: { gameId_guildId: { gameId, guildId } }, data });
    await ranking.count?.(tx, entry, game, "played");
  }
}

/** Puts a ranked game, open or finished, on a server's board. The transaction must have locked its player. */
export async function enterGame(
  tx: Transaction,
  { gameId, guildId, name: givenName }: { gameId: string; guildId: string; name: string | undefined },
  ranking: Ranking,
): Promise<void> {
  const game = await tx.game.findUnique({ where: { id: gameId } });
  // Its player has just deleted their data.
  if (!game) return;
  const { userId, day } = game;
  const key = { guildId, board: ranking.board(game), userId };
  if (await tx.entry.findUnique({ where: { guildId_board_userId: key } })) return;
  const name = tidyName(givenName);
  const known = { ...(name && { name }), ...(day !== null && { lastDay: day }) };
  const { hasLeft } = await tx.member.upsert({
    where: { guildId_userId: { guildId, userId } },
    create: { guildId, userId, ...known },
    update: known,
  });
  const data = { gameId, ...key, hasLeft, ...(await resultOn(tx, guildId, game, ranking)) };
  const entry = await tx.entry.create({ data });
  await ranking.count?.(tx, entry, game, "played");
}

/** Adds a won daily to the server's totals, or with `wins` at -1 takes it out again. */
export async function addPoints(
  tx: Transaction,
  { guildId, userId, score, hasLeft }: Entry,
  day: Day,
  wins: 1 | -1,
): Promise<void> {
  const points = wins * pointsFor(score);
  for (const board of [boards.week(day), boards.month(day), boards.allTime]) {
    await tx.standing.upsert({
      where: { guildId_board_userId: { guildId, board, userId } },
      create: { guildId, board, userId, points, wins, hasLeft },
      update: { points: { increment: points }, wins: { increment: wins } },
    });
  }
  if (wins < 0) await tx.standing.deleteMany({ where: { guildId, userId, wins: 0 } });
}

/** After a change that can reach any day or month, every post and the champion's role are checked. */
export async function noteResultsChanged(tx: Transaction, guildId: string): Promise<void> {
  await markPostsStale(tx, guildId);
  await scheduleJob(tx, jobs.members(guildId));
}
