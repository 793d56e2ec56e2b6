import type { Context } from "../../runtime/context.js";
import { CLOCK_SLACK_MS } from "../../runtime/jobs/queue.js";
import { dayAt, HOUR_MS, utcDay } from "./calendar.js";
import type { ServerDays } from "./serverDays.js";

const NOTE_EVERY_MS = 5 * 60_000;
/** A restart or an upgrade costs nobody their day. */
const SHORTEST_OUTAGE_MS = HOUR_MS;
/** Two servers' dates can differ by this much. */
const LARGEST_DATE_GAP = 2;

/** Notes that the bot is up, and stores the days on which it was not, so that they break no streak. */
export class Uptime {
  private noted: { readonly at: number; readonly session: number } | undefined;

  constructor(
    private readonly context: Context,
    private readonly days: ServerDays,
  ) {}

  /** `session` changes with each new connection to Discord. A clock that jumps within one session is no outage. */
  async note(session: number): Promise<void> {
    const { db } = this.context;
    const now = this.context.now();
    const wasAway = this.noted?.session !== session;
    if (!wasAway && Math.abs(now - (this.noted?.at ?? 0)) < NOTE_EVERY_MS) return;
    // If the database fails now, the next call sees a new session, since that is an outage too.
    this.noted = undefined;
    const { upAt } = await db.installation.findUniqueOrThrow({ where: { id: 1 } });
    const gap = now - (upAt?.getTime() ?? now);
    if (wasAway && gap >= SHORTEST_OUTAGE_MS) await this.storeOutage(now - gap, now);
    if (gap < -CLOCK_SLACK_MS) await this.forgetFuture(utcDay(now));
    await db.installation.updateMany({ where: { id: 1 }, data: { upAt: new Date(now) } });
    this.noted = { at: now, session };
  }

  /** It covers every daily that was running on some server meanwhile. */
  private async storeOutage(from: number, to: number): Promise<void> {
    const { db, log } = this.context;
    const used = await db.server.groupBy({ by: ["timeZone", "hour"] });
    const clocks = [this.days.defaultClock, ...used].map((clock) => ({ ...clock, floorDay: 0 }));
    const lastDay = Math.max(...clocks.map((clock) => dayAt(clock, to)));
    const { _max: won } = await db.streakDay.aggregate({
      where: { won: true, day: { lte: lastDay } },
      _max: { day: true },
    });
    if (won.day === null) return;
    // A clock that was behind must not turn days that were played into an outage.
    const firstDay = Math.max(
      won.day - LARGEST_DATE_GAP,
      Math.min(...clocks.map((clock) => dayAt(clock, from))),
    );
    await db.outage.upsert({ where: { firstDay }, create: { firstDay, lastDay }, update: { lastDay } });
    log.info({ from: new Date(from), to: new Date(to) }, "the bot was down, so these days break no streak");
  }

  /** The clock has gone back, so an outage that reaches into the future was its error. */
  private async forgetFuture(today: number): Promise<void> {
    const { outage } = this.context.db;
    await outage.updateMany({ where: { lastDay: { gt: today + 1 } }, data: { lastDay: today - 1 } });
    await outage.deleteMany({ where: { firstDay: { gte: today }, lastDay: { lt: today } } });
  }
}
