import type { GameRow } from "../../db/database.js";
import { scheduleJob } from "../../runtime/jobs/queue.js";
import type { Finish } from "../../text/finish.js";
import { phrase } from "../../text/say.js";
import { jobs } from "../jobs/ids.js";
import { boards, LATE } from "../leaderboard/boards.js";
import { addPoints, noteResultsChanged } from "../leaderboard/record.js";
import { markWonDay, recountServerDay, streaksOf } from "../leaderboard/streaks.js";
import { liveKeys, markStale } from "../liveMessages/liveMarks.js";
import { type FinishServices, layeredLabel, type Mode, type Ranking, SOLO_PUZZLE } from "../play/mode.js";
import type { Player } from "../player.js";
import { closingTime, DAY_MS, DAYS_A_DAILY_LASTS, type Day, monthOf } from "./calendar.js";

function dayOf({ id, day }: GameRow): Day {
  if (day === null) throw new Error(`The daily game ${id} has no day`);
  return day;
}

const DAILY_RANKING: Ranking = {
  board: (row) => boards.day(dayOf(row)),

  async closesAt(tx, id, row) {
    return closingTime(await tx.server.findUniqueOrThrow({ where: { id } }), dayOf(row));
  },

  async count(tx, entry, row, change) {
    const { guildId } = entry;
    const day = dayOf(row);
    const isWin = row.state === "won" && entry.state !== LATE;
    if (isWin) {
      await addPoints(tx, entry, day, change === "struck" ? -1 : 1);
      await (change === "struck" ? recountServerDay : markWonDay)(tx, guildId, day);
    }
    if (change !== "played") return noteResultsChanged(tx, guildId);
    // The next day's post has this day's results.
    await markStale(tx, liveKeys.post(guildId, day), liveKeys.post(guildId, day + 1));
    // A win just after the month's last midnight can still move the crown.
    if (isWin && monthOf(day + 1) !== monthOf(day)) await scheduleJob(tx, jobs.members(guildId));
  },
};

async function streakOf({ context, days }: FinishServices, player: Player): Promise<Finish["streak"]> {
  const today = await days.ofStreak(player);
  const { current, best: _, ...freezes } = await streaksOf(context.db, player.userId, today);
  return current > 0 ? { days: current, ...freezes } : undefined;
}

function dailyMode(keepsStreak: (row: GameRow) => boolean): Mode {
  return {
    ...SOLO_PUZZLE,
    closedBy: (row) => (dayOf(row) + DAYS_A_DAILY_LASTS) * DAY_MS,
    ranking: DAILY_RANKING,

    async deadline({ days }, { row }, player) {
      if (!row.ranked) return undefined;
      return { at: await days.closingTimeFor(player, dayOf(row)), missed: phrase("server-daily-closed") };
    },

    async onAction(tx, row) {
      if (keepsStreak(row) && row.state === "won") await markWonDay(tx, row.userId, dayOf(row));
    },

    async finish(services, { row }, player) {
      const { context, days, leaderboards } = services;
      const today = await days.ofPlayer(player);
      const isToday = row.day === today.day;
      const hasLeaderboard = player.guildId !== undefined && isToday;
      if (!keepsStreak(row)) return { hasLeaderboard };
      return {
        hasLeaderboard,
        ...(await leaderboards.placeOf(row, player)),
        streak: row.state === "won" ? await streakOf(services, player) : undefined,
        secondsToNext: isToday ? Math.ceil((today.endsAt - context.now()) / 1000) : undefined,
      };
    },

    title: (say, game) => [
      say("server-title-daily", { number: String(game.dailyNumber) }),
      game.stored.guildId ? game.stored.puzzle.title : layeredLabel(say, game),
    ],
    sharedTitle: (say, title, { row }) => (row.ranked ? title : say("server-share-unranked", { title })),
  };
}

/** The puzzle of a day. A player's first game on that day is ranked, and later ones are not. */
export const DAILY_MODE = dailyMode((row) => row.ranked);

/** A server's own puzzle as its daily, for an admin who has seen it before. It is unranked, but keeps the streak. */
export const OWN_DAILY_MODE: Mode = {
  ...dailyMode(() => true),
  stake: (say) => say("server-own-daily-stake"),
  intro: (say) => say("server-own-daily"),
};
