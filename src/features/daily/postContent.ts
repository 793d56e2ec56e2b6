import { setImmediate as nextTurn } from "node:timers/promises";
import type { Post, Server } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import { type Crowning, leadersOf, monthBefore } from "../champion/crowns.js";
import type { DailyPost, Recap, SoFar } from "../discordSender.js";
import { boards } from "../leaderboard/boards.js";
import type { Leaderboards } from "../leaderboard/leaderboards.js";
import { pageWithNames, withNames } from "../leaderboard/names.js";
import { streaksOf } from "../leaderboard/streaks.js";
import { type Day, monthOf } from "./calendar.js";
import type { Dailies } from "./dailies.js";
import { dailyNumber, type Installation } from "./installation.js";
import type { ServerDays } from "./serverDays.js";

/** A post names at most this many of those who are playing, and of those who share a crown. */
const MOST_NAMED = 8;

export interface PostSources {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly installation: Installation;
  readonly leaderboards: Leaderboards;
}

/** What a day's post shows now. It follows from the stored state alone, so the first version and each edit agree. */
export async function composePost(
  sources: PostSources,
  server: Server,
  { day, roleId, language }: Pick<Post, "day" | "roleId" | "language">,
): Promise<DailyPost> {
  const { context, dailies, days, installation } = sources;
  const guildId = server.id;
  const today = days.todayBy(server);
  const isToday = day === today.day;
  const before = await context.db.post.findFirst({
    where: { guildId, day: { lt: day } },
    orderBy: { day: "desc" },
  });
  const isFirstOfMonth = !before || before.day < monthOf(day);
  const recap = await recapOf(sources, guildId, day);
  return {
    guildId,
    roleId,
    language: language ?? undefined,
    day,
    number: dailyNumber(installation, day),
    stored: (await dailies.onServer(guildId, day)).stored,
    endsAt: isToday ? today.endsAt : undefined,
    recap: before || recap.results.winners > 0 ? recap : undefined,
    crowning: isFirstOfMonth ? await crowningOf(context, guildId, monthBefore(day)) : undefined,
    soFar: isToday && server.live && server.channelId ? await soFarOf(sources, guildId, day) : undefined,
  };
}

export function playersIn({ recap, crowning, soFar }: DailyPost): { userId: string }[] {
  return [recap?.results.rows, crowning?.named, soFar?.results.rows, soFar?.playing].flatMap(
    (players): readonly { userId: string }[] => players ?? [],
  );
}

async function recapOf({ context, leaderboards }: PostSources, guildId: string, day: Day): Promise<Recap> {
  const results = await leaderboards.results({ guildId, board: boards.day(day - 1) });
  // SQLite answers on this thread, so moves get their turn between the parts.
  await nextTurn();
  const { current: streak, frozenDays } = await streaksOf(context.db, guildId, day, day - 1);
  return { results: await pageWithNames(context.db, guildId, results), streak, isFrozen: frozenDays > 0 };
}

async function crowningOf({ db }: Context, guildId: string, month: Day): Promise<Crowning | undefined> {
  const champions = await leadersOf(db, guildId, month);
  if (champions.length === 0) return undefined;
  const named = await withNames(db, guildId, champions.slice(0, MOST_NAMED));
  return { month, named, champions: champions.length };
}

async function soFarOf(
  { context: { db }, leaderboards }: PostSources,
  guildId: string,
  day: Day,
): Promise<SoFar | undefined> {
  const query = { guildId, board: boards.day(day) };
  await nextTurn();
  const results = await leaderboards.results(query);
  await nextTurn();
  if (results.winners + results.playing + results.gaveUp === 0) return undefined;
  const playing = results.playing > 0 ? await leaderboards.playing(query, MOST_NAMED) : [];
  return {
    results: await pageWithNames(db, guildId, results),
    playing: await withNames(db, guildId, playing),
    byPoints: results.winners > 0 ? await leaderboards.winnersByPoints(query) : [],
  };
}
