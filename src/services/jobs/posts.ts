import type { Server } from "../../store/database.js";
import { NEVER_POSTED } from "../admin/servers.js";
import type { Context } from "../context.js";
import { dayStart, HOUR_MS } from "../days/calendar.js";
import type { Dailies } from "../days/dailies.js";
import { dailyNumber, type Installation } from "../days/installation.js";
import type { ServerDays, Today } from "../days/serverDays.js";
import type { Leaderboards } from "../results/leaderboards.js";
import { boards } from "../results/record.js";
import { streaksOf } from "../results/streaks.js";
import type { Courier, DailyPost, Delivery } from "./courier.js";

/** Longer than discord.js can spend on one request and its retries. */
export const POST_CLAIM_MS = 120_000;
/** A week of hourly tries. */
const MOST_FAILURES_WITHOUT_RIGHTS = 7 * 24;

interface Parts {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly installation: Installation;
  readonly leaderboards: Leaderboards;
}

/**
 * The daily post, exactly once. A process claims it by moving `nextPostAt` on, and notes in the same write that
 * a message may go out. Whoever finds that note unanswered looks in the channel before it sends.
 */
export class Posts {
  constructor(private readonly parts: Parts) {}

  due(): Promise<Server[]> {
    const { db, now } = this.parts.context;
    return db.server.findMany({
      where: { nextPostAt: { lte: new Date(now()) }, removedAt: null },
      orderBy: { nextPostAt: "asc" },
    });
  }

  async deliver(server: Server, courier: Courier): Promise<void> {
    const { db, log, now } = this.parts.context;
    const today = this.parts.days.todayBy(server);
    const { id, channelId, nextPostAt, postedDay } = server;
    // Writes apply only to the row as it was read, so a change of settings or another process's claim wins.
    const asRead = { id, channelId, nextPostAt, postedDay, timeZone: server.timeZone, hour: server.hour };
    if (!channelId || postedDay >= today.day) {
      await db.server.updateMany({
        where: asRead,
        data: { nextPostAt: channelId ? new Date(today.endsAt) : null },
      });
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

    if (delivery === "sent") {
      // The next look works out when the day ends, by whatever the settings are then.
      const data = { postedDay: today.day, postUnsureAt: null, postFailures: 0, postProblem: null };
      await db.server.updateMany({ where: { id }, data: { ...data, nextPostAt: new Date(now()) } });
    } else {
      const stillUnsure = delivery === "unsure" || found !== "absent";
      const data = { ...this.retry(server, delivery, today), ...(stillUnsure ? {} : { postUnsureAt: null }) };
      await db.server.updateMany({ where: { id, channelId }, data });
    }
  }

  /** Doubt about an earlier day's post is no doubt about today's. */
  private doubtAbout(server: Server, { day }: Today): Date | null {
    // If the clock was changed today, the day may have begun earlier than this clock says.
    const began = dayStart(server, server.floorDay === day ? day - 3 : day);
    return server.postUnsureAt && server.postUnsureAt.getTime() >= began ? server.postUnsureAt : null;
  }

  private retry(server: Server, delivery: Exclude<Delivery, "sent">, today: Today): Partial<Server> {
    if (delivery === "gone")
      return { channelId: null, nextPostAt: null, postUnsureAt: null, postProblem: delivery };
    const postFailures = server.postFailures + 1;
    const after = (ms: number): Date => new Date(Math.min(this.parts.context.now() + ms, today.endsAt));
    if (delivery === "unsure")
      return { postFailures, nextPostAt: after(Math.min(2 ** (postFailures - 1), 30) * 60_000) };
    const nextPostAt = postFailures < MOST_FAILURES_WITHOUT_RIGHTS ? after(HOUR_MS) : null;
    return { postFailures, nextPostAt, postProblem: delivery };
  }

  private async compose(server: Server, channelId: string, { day, endsAt }: Today): Promise<DailyPost> {
    const { context, dailies, installation, leaderboards } = this.parts;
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
      recap: hasRecap ? { results, streak } : undefined,
    };
  }
}
