import type { GameRow } from "../../db/database.js";
import type { Finish } from "../../text/finish.js";
import { crownAnew } from "../champion/crowns.js";
import { boards } from "../leaderboard/boards.js";
import { addPoints, markWonDay, noteBoardChanged } from "../leaderboard/record.js";
import { streaksOf } from "../leaderboard/streaks.js";
import { type FinishServices, layeredLabel, type Mode, SOLO_PUZZLE } from "../play/mode.js";
import type { Player } from "../player.js";
import { DAY_MS, DAYS_A_DAILY_LASTS, type Day } from "./calendar.js";

function dayOf({ id, day }: GameRow): Day {
  if (day === null) throw new Error(`The daily game ${id} has no day`);
  return day;
}

async function streakOf({ context, days }: FinishServices, player: Player): Promise<Finish["streak"]> {
  const today = await days.ofStreak(player);
  const { current, best: _, ...freezes } = await streaksOf(context.db, player.userId, today);
  return current > 0 ? { days: current, ...freezes } : undefined;
}

/** The puzzle of a day. A player's first game on that day is ranked, and later ones are not. */
export const DAILY_MODE: Mode = {
  ...SOLO_PUZZLE,
  closedBy: (row) => (dayOf(row) + DAYS_A_DAILY_LASTS) * DAY_MS,

  ranking: {
    board: (row) => boards.day(dayOf(row)),
    async count(tx, guildId, row, change) {
      if (row.state === "won") {
        await addPoints(tx, guildId, row, dayOf(row), change === "struck" ? -1 : 1);
        if (change === "played") await markWonDay(tx, guildId, dayOf(row));
        else await crownAnew(tx, guildId, dayOf(row));
      }
      await noteBoardChanged(tx, guildId);
    },
  },

  async onAction(tx, row) {
    if (row.ranked && row.state === "won") await markWonDay(tx, row.userId, dayOf(row));
  },

  async finish(services, { row }, player) {
    const { context, days, leaderboards } = services;
    const today = await days.ofPlayer(player);
    const isToday = row.day === today.day;
    const hasLeaderboard = player.guildId !== undefined && row.day === (await days.today(player.guildId)).day;
    if (!row.ranked) return { hasLeaderboard };
    // A daily that was finished after midnight still adds to the streak.
    const addsToStreak = row.state === "won" && dayOf(row) >= today.day - 1;
    return {
      hasLeaderboard,
      rank: await leaderboards.rankOf(row, player.guildId),
      streak: addsToStreak ? await streakOf(services, player) : undefined,
      secondsToNext: isToday ? Math.ceil((today.endsAt - context.now()) / 1000) : undefined,
    };
  },

  title: (say, game) => [
    say("server-title-daily", { number: String(game.dailyNumber) }),
    game.stored.guildId ? game.stored.puzzle.title : layeredLabel(say, game),
  ],
  sharedTitle: (say, title, { row }) => (row.ranked ? title : say("server-share-unranked", { title })),
};
