import type { Server } from "../../store/database.js";
import { NEVER_POSTED } from "../admin/servers.js";
import type { Context } from "../context.js";
import { type Day, dayStart, HOUR_MS } from "../days/calendar.js";
import type { Dailies } from "../days/dailies.js";
import { dailyNumber, type Installation } from "../days/installation.js";
import { EARLIEST_DAY, isLeap } from "../days/numbering.js";
import type { ServerDays, Today } from "../days/serverDays.js";
import type { Leaderboards } from "../results/leaderboards.js";
import type { Names } from "../results/names.js";
import { boards } from "../results/record.js";
import { streaksOf } from "../results/streaks.js";
import { CLOCK_SLACK_MS } from "./claims.js";
import type { Courier, DailyPost, Delivery } from "./courier.js";

/** Longer than discord.js can spend on one request and its retries. */
export const POST_CLAIM_MS = 120_000;
/** A week of hourly tries. */
const MOST_FAILURES_WITHOUT_RIGHTS = 7 * 24;
/** A post that is refused for what it says is not tried again. The next days' say other things, and get one try each. */
const MOST_DAYS_REFUSED = 3;
/** A day, with the hour that daylight saving can add. */
const LONGEST_WAIT_MS = 25 * HOUR_MS;

interface Parts {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly installation: Installation;
  readonly leaderboards: Leaderboards;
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
  constructor(private readonly parts: Parts) {}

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

  async deliver(server: Server, courier: Courier): Promise<void> {
    const { db, log, now } = this.parts.context;
    const today = this.parts.days.todayBy(server);
    const { id, channelId, nextPostAt, postedDay } = server;
    // Writes apply only to the row as it was read, so a change of settings or another process's claim wins.
    const asRead = { id, channelId, nextPostAt, postedDay, timeZone: server.timeZone, hour: server.hour };
    if (!channelId || (await this.needsNoPost(server, today))) {
      const next = channelId ? new Date(today.endsAt) : null;
      if (next?.getTime() !== nextPostAt?.getTime())
        await db.server.updateMany({ where: asRead, data: { nextPostAt: next } });
      return;
    }

    const unsureSince = this.doubtAbout(server, today);
    if (unsureSince && !courier.serves(id)) return;
    const post = await this.compose(server, channelId, today);
    const claimed = {
      nextPostAt: new Date(now() + POST_CLAIM_MS),
      postUnsureAt: unsureSince ?? new Date(now()),
    };
    if ((await db.server.updateMany({ where: asRead, data: claimed })).count === 0) return;

    const found = unsureSince ? await courier.findPost(post, unsureSince.getTime()) : "absent";
    const delivery = found === "absent" ? await courier.post(post) : found;
    log[delivery === "sent" ? "info" : "warn"]({ guildId: id, number: post.number, delivery }, "daily post");

    if (delivery === "sent" || delivery === "plain") {
      await this.notePosted(id, today.day, delivery);
    } else {
      const stillUnsure = delivery === "unsure" || found !== "absent";
      const data = { ...this.retry(server, delivery, today), ...(stillUnsure ? {} : { postUnsureAt: null }) };
      await db.server.updateMany({ where: { id, channelId }, data });
    }
  }

  private async needsNoPost(server: Server, { day, endsAt }: Today): Promise<boolean> {
    const { id: guildId, postedDay, postProblem, nextPostAt } = server;
    const isClockUnset = day < EARLIEST_DAY && postedDay >= EARLIEST_DAY && isLeap(postedDay, day);
    const wasRefusedToday = isForGood(postProblem) && nextPostAt?.getTime() === endsAt;
    if (postedDay === day || isClockUnset || wasRefusedToday) return true;
    return (await this.parts.context.db.post.count({ where: { guildId, day } })) > 0;
  }

  private async notePosted(guildId: string, day: Day, delivery: "sent" | "plain"): Promise<void> {
    const { db, now } = this.parts.context;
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
      if ((await tx.server.updateMany({ where: { id: guildId }, data })).count === 0) return;
      // Tomorrow's post can only have come before today's by a wrong clock, so it is due again when its day comes.
      await tx.post.deleteMany({ where: { guildId, day: { in: [day, day + 1] } } });
      await tx.post.create({ data: { guildId, day } });
    });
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

  private async compose(server: Server, channelId: string, { day, endsAt }: Today): Promise<DailyPost> {
    const { context, dailies, installation, leaderboards, names } = this.parts;
    const guildId = server.id;
    const { stored } = await dailies.onServer(guildId, day);
    const results = await leaderboards.results({ guildId, board: boards.day(day - 1) });
    const { current: streak } = await streaksOf(context.db, guildId, day);
    const hasRecap = server.postedDay !== NEVER_POSTED || results.winners > 0;
    return {
      guildId,
      channelId,
      roleId: server.roleId,
      day,
      number: dailyNumber(installation, day),
      stored,
      endsAt,
      recap: hasRecap ? { results: await names.on(guildId, results), streak } : undefined,
    };
  }
}
