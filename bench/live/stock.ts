import type { Database } from "../../src/db/database.js";
import { DAY_MS, utcDay } from "../../src/features/daily/calendar.js";
import { liveKeys, markStale } from "../../src/features/liveMessages/liveMarks.js";
import type { GuildChannel, StandIn } from "../../src/playground/standIn.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { startProgress } from "../../src/rules/log.js";
import { stockGames } from "../load/stock.js";

const WINNERS = 8;

/** Their short ids tell them from the crowd. */
const winnerIds = (daysAgo: number): string[] =>
  Array.from({ length: WINNERS }, (_, index) => `${daysAgo + 1}${index}`);

/** Makes every post owed an edit at once, or else none. */
export async function oweEdits(db: Database, live: boolean): Promise<void> {
  await db.$transaction(async (tx) => {
    await tx.job.deleteMany({ where: { kind: "edit" } });
    if (!live) return;
    await tx.liveMessage.updateMany({ data: { shown: null } });
    for (const { key } of await tx.liveMessage.findMany()) await markStale(tx, key);
  });
}

/** Servers with a daily post, each with winners yesterday and today. */
export async function stockLiveServers(
  db: Database,
  discord: StandIn,
  channels: readonly GuildChannel[],
): Promise<void> {
  const today = utcDay(Date.now());
  const until = new Date((today + 1) * DAY_MS);
  await db.installation.create({ data: { id: 1, secret: "live", firstDay: today - 1, lastDay: today } });
  const settings = {
    timeZone: "UTC",
    hour: 0,
    floorDay: 0,
    postFailures: 0,
    postedDay: today,
  };
  await db.server.createMany({
    data: channels.map(({ id, guild }) => ({ id: guild.id, channelId: id, ...settings })),
  });
  await db.post.createMany({
    data: channels.flatMap(({ guild }) => [today - 1, today].map((day) => ({ guildId: guild.id, day }))),
  });
  await db.liveMessage.createMany({
    data: channels.map(({ id: channelId, guild }) => ({
      key: liveKeys.post(guild.id, today),
      guildId: guild.id,
      channelId,
      messageId: discord.messages.create({ channelId, ephemeral: false }, { content: "Today's post" }).id,
      until,
    })),
  });

  for (const channel of channels.slice(0, 1))
    for (const daysAgo of [0, 1]) for (const id of winnerIds(daysAgo)) discord.addPlayer(channel, { id });

  const progress = startProgress(puzzleFromFile(JSON.parse((await db.puzzle.findFirstOrThrow()).file)));
  for (const daysAgo of [0, 1]) {
    await stockGames(
      db,
      winnerIds(daysAgo).map((userId) => ({ userId, log: [], progress })),
      daysAgo,
    );
  }
  await db.$executeRaw`
    INSERT INTO "Entry" ("gameId", "guildId", "board", "userId", "state", "score", "hints", "seconds")
    SELECT "Game"."id", "Server"."id", 'day:' || "day", "userId", 'won', "Game"."rowid" % 7, 0, 60 + "Server"."rowid" % 500
    FROM "Game", "Server" WHERE length("userId") = 2`;
  await db.$executeRaw`
    INSERT INTO "Member" ("guildId", "userId", "name") SELECT "guildId", "userId", 'Player ' || "rowid" FROM "Entry"`;
}
