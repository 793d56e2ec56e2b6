import type { Finish } from "../../presenter/finish.js";
import type { Player } from "../../runtime/context.js";
import { streaksOf } from "../leaderboard/streaks.js";
import { ratingChange } from "../practice/ratings.js";
import type { Services } from "../services.js";
import type { Game } from "./games.js";

type Parts = Pick<Services, "challenges" | "context" | "days" | "leaderboards">;

async function rankOf(
  { context, leaderboards }: Parts,
  { guildId, userId }: Player,
  { row }: Game,
): Promise<Finish["rank"]> {
  if (!guildId) return undefined;
  const entry = await context.db.entry.findUnique({ where: { gameId_guildId: { gameId: row.id, guildId } } });
  const results = entry && (await leaderboards.results({ guildId, userId, board: entry.board }));
  return results?.own && { place: results.own.rank, winners: results.winners };
}

async function streakOf({ context, days }: Parts, player: Player): Promise<Finish["streak"]> {
  const {
    current,
    best: _,
    ...freezes
  } = await streaksOf(context.db, player.userId, await days.ofStreak(player));
  return current > 0 ? { days: current, ...freezes } : undefined;
}

async function standing(parts: Parts, player: Player, game: Game): Promise<Finish> {
  const { ranked, day, state } = game.row;
  if (!ranked) {
    const own = (await parts.challenges.raceWith(game))?.winners.find(
      ({ userId }) => userId === player.userId,
    );
    return { rating: ratingChange(game.row), race: own && { place: own.rank } };
  }
  const today = await parts.days.ofPlayer(player);
  const isWon = state === "won";
  return {
    rank: isWon ? await rankOf(parts, player, game) : undefined,
    // A daily that was finished after midnight still adds to the streak.
    streak: isWon && day !== null && day >= today.day - 1 ? await streakOf(parts, player) : undefined,
    secondsToNext: day === today.day ? Math.ceil((today.endsAt - parts.context.now()) / 1000) : undefined,
  };
}

/** Undefined while the game is open. It never rejects: the result is stored, and must be shown even without this. */
export async function finishOf(parts: Parts, player: Player, game: Game): Promise<Finish | undefined> {
  if (game.progress.state === "open") return undefined;
  return standing(parts, player, game).catch((err: unknown) => {
    parts.context.log.warn({ err }, "could not read a finished game's rank and streak");
    return {};
  });
}
