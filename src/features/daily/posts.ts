import { setImmediate as nextTurn } from "node:timers/promises";
import type { LiveMessage, Server } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import { CLOCK_SLACK_MS } from "../../runtime/jobs/claims.js";
import { type Crowning, crown, crownedFor, leadersOf, monthBefore } from "../champion/crowns.js";
import type { Courier, DailyPost, Delivery, LiveContent, SoFar } from "../discordSender.js";
import { boards } from "../leaderboard/boards.js";
import type { Leaderboards } from "../leaderboard/leaderboards.js";
import type { Names } from "../leaderboard/names.js";
import { streaksOf } from "../leaderboard/streaks.js";
import { keepLive, liveKey } from "../liveMessages/liveMarks.js";
import type { LiveMessages } from "../liveMessages/liveMessages.js";
import { NEVER_POSTED } from "../servers/servers.js";
import { type Day, dayStart, HOUR_MS, monthOf } from "./calendar.js";
import type { Dailies } from "./dailies.js";
import { dailyNumber, type Installation } from "./installation.js";
import { EARLIEST_DAY, isLeap } from "./numbering.js";
import type { ServerDays, Today } from "./serverDays.js";

/** Longer than discord.js can spend on one request and its retries. */
export const POST_CLAIM_MS = 120_000;
/** A week of hourly tries. */
const MOST_FAILURES_WITHOUT_RIGHTS = 7 * 24;
/** A post that is refused for what it says is not tried again. The next days' say other things, and get one try each. */
const MOST_DAYS_REFUSED = 3;
/** A day, with the hour that daylight saving can add. */
const LONGEST_WAIT_MS = 25 * HOUR_MS;
/** Of those who are playing, and of those who share a crown. */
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

function isForGood(problem: string | null): boolean {
  return problem === "blocked" || problem === "refused";
}

/**
 * The daily post, exactly once. A process claims it by moving `nextPostAt` on, and notes in the same write that
 * a message may go out. Whoever finds that note unanswered looks in the channel before it sends.
 */
export class Posts {
  constructor(private readonly parts: Parts) {
    parts.liveMessages.addSource("post", (guildId, message) => this.asItStands(guildId, message));
  }

  /** With those that wait longer than a right clock would have them wait, so that their time is worked out anew. */
  async due(): Promise<Server[]> {
    const { db, now } = this.parts.context;
    await this.parts.days.hostClock.keepUp();
    const beyond = (ms: number): { gt: Date } => ({ gt: new Date(now() + ms + CLOCK_SLACK_MS) });
    return db.server.findMany({
      where: {
        removedAt: null,
        OR: [
          { nextPostAt: { lte: new Date(now()) } },
          { nextPostAt: beyond(LONGEST_WAIT_MS) },
          {
            nextPostAt: beyond(HOUR_MS),
            OR: [{ postUnsureAt: { not: null } }, { postProblem: "forbidden" }],
          },
        ],
      },
      orderBy: { nextPostAt: "asc" },
    });
  }

  /** Returns whether it asked Discord. */
  async deliver(server: Server, courier: Courier): Promise<boolean> {
    const { db, log, now } = this.parts.context;
    const today = this.parts.days.todayBy(server);
    const { id, channelId, nextPostAt, postedDay } = server;
    // Writes apply only to the row as it was read, so a change of settings or another process's claim wins.
    const asRead = { id, channelId, nextPostAt, postedDay, timeZone: server.timeZone, hour: server.hour };
    if (!channelId || (await this.needsNoPost(server, today))) {
      const next = channelId ? new Date(today.endsAt) : null;
      if (next?.getTime() !== nextPostAt?.getTime())
        await db.server.updateMany({ where: asRead, data: { nextPostAt: next } });
      return false;
    }

    const unsureSince = this.doubtAbout(server, today);
    if (unsureSince && !courier.serves(id)) return false;
    const post = await this.compose(server, channelId, today);
    const claimed = {
      nextPostAt: new Date(now() + POST_CLAIM_MS),
      postUnsureAt: unsureSince ?? new Date(now()),
    };
    if ((await db.server.updateMany({ where: asRead, data: claimed })).count === 0) return false;

    let messageId: string | undefined;
    const onPosted = (id: string): void => {
      messageId = id;
    };
    const found = unsureSince ? await courier.findPost(post, unsureSince.getTime(), onPosted) : "absent";
    const delivery = found === "absent" ? await courier.post(post, onPosted) : found;
    log[delivery === "sent" ? "info" : "warn"]({ guildId: id, number: post.number, delivery }, "daily post");

    if (delivery === "sent" || delivery === "plain") {
      await this.notePosted(post, delivery, messageId);
    } else {
      const stillUnsure = delivery === "unsure" || found !== "absent";
      const data = { ...this.retry(server, delivery, today), ...(stillUnsure ? {} : { postUnsureAt: null }) };
      await db.server.updateMany({ where: { id, channelId }, data });
    }
    return true;
  }

  private async needsNoPost(server: Server, { day, endsAt }: Today): Promise<boolean> {
    const { id: guildId, postedDay, postProblem, nextPostAt } = server;
    const isClockUnset = day < EARLIEST_DAY && postedDay >= EARLIEST_DAY && isLeap(postedDay, day);
    const wasRefusedToday = isForGood(postProblem) && nextPostAt?.getTime() === endsAt;
    if (postedDay === day || isClockUnset || wasRefusedToday) return true;
    return (await this.parts.context.db.post.count({ where: { guildId, day } })) > 0;
  }

  private async notePosted(
    post: DailyPost,
    delivery: "sent" | "plain",
    messageId: string | undefined,
  ): Promise<void> {
    const { db, now } = this.parts.context;
    const { guildId, channelId, day } = post;
    const isFirstOfMonth = await this.isFirstOfMonth(guildId, day);
    const postProblem = delivery === "plain" ? delivery : null;
    // The next look works out when the day ends, by whatever the settings are then.
    const data = {
      postedDay: day,
      postUnsureAt: null,
      postFailures: 0,
      postProblem,
      nextPostAt: new Date(now()),
    };
    await db.$transaction(async (tx) => {
      const [server] = await tx.server.updateManyAndReturn({ where: { id: guildId }, data });
      if (!server) return;
      // Tomorrow's post can only have come before today's by a wrong clock, so it is due again when its day comes.
      await tx.post.deleteMany({ where: { guildId, day: { in: [day, day + 1] } } });
      await tx.post.create({ data: { guildId, day } });
      if (isFirstOfMonth) await crown(tx, guildId, monthBefore(day), now());
      if (!messageId) return;
      // Somebody may have begun or won while the post was on its way.
      const stale = server.live && (await tx.entry.count({ where: { guildId, board: boards.day(day) } })) > 0;
      const message = { key: liveKey("post", guildId), guildId, channelId, messageId };
      const until = new Date(dayStart(server, day + 1));
      await keepLive(tx, { ...message, until, stale, paused: !server.live }, now());
    });
  }

  private async isFirstOfMonth(guildId: string, day: Day): Promise<boolean> {
    const where = { guildId, day: { gte: monthOf(day), lt: day } };
    return !(await this.parts.context.db.post.findFirst({ where }));
  }

  /** Doubt about an earlier day's post is no doubt about today's. */
  private doubtAbout(server: Server, { day }: Today): Date | null {
    // If the clock was changed today, the day may have begun earlier than this clock says.
    const began = dayStart(server, server.floorDay === day ? day - 3 : day);
    const since = server.postUnsureAt?.getTime() ?? Number.NEGATIVE_INFINITY;
    if (since < began) return null;
    return new Date(since > this.parts.context.now() + CLOCK_SLACK_MS ? began : since);
  }

  private retry(
    server: Server,
    delivery: Exclude<Delivery, "sent" | "plain">,
    today: Today,
  ): Partial<Server> {
    if (delivery === "gone")
      return { channelId: null, nextPostAt: null, postUnsureAt: null, postProblem: delivery };
    if (isForGood(delivery)) {
      const postFailures = isForGood(server.postProblem) ? server.postFailures + 1 : 1;
      const nextPostAt = postFailures < MOST_DAYS_REFUSED ? new Date(today.endsAt) : null;
      return { postFailures, nextPostAt, postProblem: delivery };
    }
    const wasRefused = isForGood(server.postProblem);
    const postFailures = wasRefused ? 1 : server.postFailures + 1;
    const after = (ms: number): Date => new Date(Math.min(this.parts.context.now() + ms, today.endsAt));
    if (delivery === "unsure")
      return {
        postFailures,
        ...(wasRefused && { postProblem: null }),
        nextPostAt: after(Math.min(2 ** (postFailures - 1), 30) * 60_000),
      };
    const nextPostAt = postFailures < MOST_FAILURES_WITHOUT_RIGHTS ? after(HOUR_MS) : null;
    return { postFailures, nextPostAt, postProblem: delivery };
  }

  /** Today's post for an edit. An earlier day's is left as it is. */
  private async asItStands(guildId: string, message: LiveMessage): Promise<LiveContent | undefined> {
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
