import { setImmediate as nextTurn } from "node:timers/promises";
import type { LiveMessage, Server } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import { CLOCK_SLACK_MS } from "../../runtime/jobs/queue.js";
import { type Crowning, crown, crownedFor, leadersOf, monthBefore } from "../champion/crowns.js";
import type { DailyPost, DiscordSender, LiveContent, SoFar } from "../discordSender.js";
import { boards } from "../leaderboard/boards.js";
import type { Leaderboards } from "../leaderboard/leaderboards.js";
import type { Names } from "../leaderboard/names.js";
import { streaksOf } from "../leaderboard/streaks.js";
import { keepLive, liveKey, markStale } from "../liveMessages/liveMarks.js";
import type { LiveMessages } from "../liveMessages/liveMessages.js";
import { NEVER_POSTED } from "../servers/servers.js";
import { type Day, dayStart, monthOf } from "./calendar.js";
import type { Dailies } from "./dailies.js";
import { dailyNumber, type Installation } from "./installation.js";
import { EARLIEST_DAY, isLeap } from "./numbering.js";
import { afterFailedPost } from "./postRetries.js";
import type { ServerDays, Today } from "./serverDays.js";

/** A post names at most this many of those who are playing, and of those who share a crown. */
const MOST_NAMED = 8;

interface Parts {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly installation: Installation;
  readonly leaderboards: Leaderboards;
  readonly liveMessages: LiveMessages;
  readonly names: Names;
}

/**
 * Sends each server's daily post exactly once. `postUnsureAt` is stored before the message is sent, and cleared when
 * Discord has answered. If a run finds it set, it checks the channel's history before it posts again.
 */
export class Posts {
  constructor(private readonly parts: Parts) {
    parts.liveMessages.addSource("post", (guildId, message) => this.contentForEdit(guildId, message));
  }

  async deliver(guildId: string, sender: DiscordSender): Promise<JobResult> {
    const { db, log, now } = this.parts.context;
    const server = await db.server.findUnique({ where: { id: guildId } });
    if (!server?.channelId || server.removedAt) return {};
    const { id, channelId, postedDay, postUnsureAt, timeZone, hour } = server;
    const today = this.parts.days.todayBy(server);
    if (await this.needsNoPost(server, today)) return { runAgainAt: today.endsAt };

    const unsureSince = this.unconfirmedSince(server, today);
    const post = await this.compose(server, channelId, today);
    const { count } = await db.server.updateMany({
      where: { id, channelId, postedDay, postUnsureAt, timeZone, hour },
      data: { postUnsureAt: unsureSince ?? new Date(now()) },
    });
    // The settings changed while the post was composed.
    if (count === 0) return { runAgainAt: now() };

    let messageId: string | undefined;
    const onPosted = (id: string): void => {
      messageId = id;
    };
    const found = unsureSince ? await sender.findPost(post, unsureSince.getTime(), onPosted) : "absent";
    const delivery = found === "absent" ? await sender.post(post, onPosted) : found;
    log[delivery === "sent" ? "info" : "warn"]({ guildId, number: post.number, delivery }, "daily post");

    if (delivery === "sent" || delivery === "plain") {
      await this.notePosted(post, delivery, messageId);
      return { usedTurn: true, runAgainAt: today.endsAt };
    }
    const { changes, next } = afterFailedPost(server, delivery, now(), today.endsAt);
    const isStillUnsure = delivery === "unsure" || found !== "absent";
    const data = isStillUnsure ? changes : { ...changes, postUnsureAt: null };
    await db.server.updateMany({ where: { id, channelId }, data });
    return { usedTurn: true, ...next };
  }

  private async needsNoPost({ id: guildId, postedDay }: Server, { day }: Today): Promise<boolean> {
    const isClockUnset = day < EARLIEST_DAY && postedDay >= EARLIEST_DAY && isLeap(postedDay, day);
    if (postedDay === day || isClockUnset) return true;
    return (await this.parts.context.db.post.count({ where: { guildId, day } })) > 0;
  }

  private async notePosted(
    post: DailyPost,
    delivery: "sent" | "plain",
    messageId: string | undefined,
  ): Promise<void> {
    const { db } = this.parts.context;
    const { guildId, channelId, day } = post;
    const isFirstOfMonth = await this.isFirstOfMonth(guildId, day);
    const postProblem = delivery === "plain" ? delivery : null;
    const data = { postedDay: day, postUnsureAt: null, postFailures: 0, postProblem };
    await db.$transaction(async (tx) => {
      const [server] = await tx.server.updateManyAndReturn({ where: { id: guildId }, data });
      if (!server) return;
      // Tomorrow's post can only have come before today's by a wrong clock, so it is due again when its day comes.
      await tx.post.deleteMany({ where: { guildId, day: { in: [day, day + 1] } } });
      await tx.post.create({ data: { guildId, day } });
      if (isFirstOfMonth) await crown(tx, guildId, monthBefore(day));
      if (!messageId) return;
      const key = liveKey("post", guildId);
      const until = new Date(dayStart(server, day + 1));
      await keepLive(tx, { key, guildId, channelId, messageId, until, paused: !server.live });
      // Somebody may have begun or won while the post was on its way.
      if ((await tx.entry.count({ where: { guildId, board: boards.day(day) } })) > 0)
        await markStale(tx, key);
    });
  }

  private async isFirstOfMonth(guildId: string, day: Day): Promise<boolean> {
    const where = { guildId, day: { gte: monthOf(day), lt: day } };
    return !(await this.parts.context.db.post.findFirst({ where }));
  }

  /** An unconfirmed post from an earlier day must not block today's. */
  private unconfirmedSince(server: Server, { day }: Today): Date | null {
    // If an admin changed the zone or hour today, the day may have begun earlier than the new setting says.
    const began = dayStart(server, server.floorDay === day ? day - 3 : day);
    const since = server.postUnsureAt?.getTime() ?? Number.NEGATIVE_INFINITY;
    if (since < began) return null;
    return new Date(since > this.parts.context.now() + CLOCK_SLACK_MS ? began : since);
  }

  /** Today's post for an edit. An earlier day's is left as it is. */
  private async contentForEdit(guildId: string, message: LiveMessage): Promise<LiveContent | undefined> {
    const server = await this.parts.context.db.server.findUnique({ where: { id: guildId } });
    if (!server) return undefined;
    const today = this.parts.days.todayBy(server);
    if (today.endsAt !== message.until.getTime()) return undefined;
    return { kind: "post", post: await this.compose(server, message.channelId, today) };
  }

  private async compose(server: Server, channelId: string, { day, endsAt }: Today): Promise<DailyPost> {
    const { context, dailies, installation, leaderboards, names } = this.parts;
    const guildId = server.id;
    const { stored } = await dailies.onServer(guildId, day);
    const results = await leaderboards.results({ guildId, board: boards.day(day - 1) });
    // SQLite answers on this thread, so moves get their turn between the parts.
    await nextTurn();
    const { current: streak, frozenDays } = await streaksOf(context.db, guildId, day);
    const earlier = { guildId, day: { lt: day } };
    const isFirst =
      server.postedDay === day
        ? !(await context.db.post.findFirst({ where: earlier }))
        : server.postedDay === NEVER_POSTED;
    const hasRecap = !isFirst || results.winners > 0;
    return {
      guildId,
      channelId,
      roleId: server.roleId,
      language: server.language ?? undefined,
      day,
      number: dailyNumber(installation, day),
      stored,
      endsAt,
      recap: hasRecap
        ? { results: await names.on(guildId, results), streak, isFrozen: frozenDays > 0 }
        : undefined,
      crowning: await this.crowning(server, day),
      soFar: server.live ? await this.soFar(guildId, day) : undefined,
    };
  }

  private async crowning({ id, postedDay }: Server, day: Day): Promise<Crowning | undefined> {
    if (!(await this.isFirstOfMonth(id, day))) return undefined;
    const { context, names } = this.parts;
    const month = monthBefore(day);
    const champions = await (postedDay === day ? crownedFor : leadersOf)(context.db, id, month);
    if (champions.length === 0) return undefined;
    return { month, named: await names.of(id, champions.slice(0, MOST_NAMED)), champions: champions.length };
  }

  private async soFar(guildId: string, day: Day): Promise<SoFar | undefined> {
    const { leaderboards, names } = this.parts;
    const request = { guildId, board: boards.day(day) };
    await nextTurn();
    const results = await leaderboards.results(request);
    await nextTurn();
    if (results.winners + results.playing + results.gaveUp === 0) return undefined;
    return {
      results: await names.on(guildId, results),
      playing:
        results.playing > 0 ? await names.of(guildId, await leaderboards.playing(request, MOST_NAMED)) : [],
      byPoints: results.winners > 0 ? await leaderboards.winnersByPoints(request) : [],
    };
  }
}
