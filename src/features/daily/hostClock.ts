import type { Transaction } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import { excuseLostDays } from "../leaderboard/streaks.js";
import { extendSpentAttempts } from "../privacy/spentAttempts.js";
import { type Day, dateOf, dayAt, utcDay } from "./calendar.js";
import type { Installation } from "./installation.js";
import { isLeap, numberingOn } from "./numbering.js";
import { chooseStacks, settingOf } from "./stacks.js";

/**
 * Notices when the host's date changes, and repairs the dates that a wrong clock has left in the database. We cannot
 * tell which side of a jump was right, so each repair is harmless if the clock jumps again. Jobs' times are repaired
 * by `resetJobsFromTheFuture`, and outages by `Uptime`.
 */
export class HostClock {
  private followedDay: Day | undefined;
  private following: Promise<void> | undefined;

  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
  ) {}

  /** Call it before using today's date. It reads the database once a day, and never rejects. */
  async keepUp(): Promise<void> {
    if (this.followedDay === utcDay(this.context.now())) return;
    await this.follow().catch((err) => this.context.log.warn({ err }, "could not store today's date"));
  }

  /** Call it before deleting what has expired. It always reads the database, and rejects if that fails. */
  follow(): Promise<void> {
    this.following ??= this.compareWithStored().finally(() => {
      this.following = undefined;
    });
    return this.following;
  }

  private async compareWithStored(): Promise<void> {
    const { db, log, now } = this.context;
    const today = utcDay(now());
    const row = await db.installation.findUniqueOrThrow({ where: { id: 1 } });
    const lastDay = row.lastDay ?? Math.max(row.firstDay, today);
    const { current, former } = numberingOn(
      {
        current: { firstDay: row.firstDay, lastDay },
        former:
          row.formerFirstDay === null
            ? undefined
            : { firstDay: row.formerFirstDay, lastDay: row.formerLastDay ?? row.formerFirstDay },
      },
      today,
    );
    this.installation.firstDay = current.firstDay;
    this.followedDay = today;
    if (row.lastDay === today) return;

    const leapt = isLeap(lastDay, today);
    const cameBackTo = leapt && row.leftDay !== null && !isLeap(row.leftDay, today) ? row.leftDay : undefined;
    const data = {
      ...current,
      formerFirstDay: former?.firstDay ?? null,
      formerLastDay: former?.lastDay ?? null,
      ...(leapt && { leftDay: cameBackTo === undefined ? lastDay : null }),
    };
    await db.$transaction(async (tx) => {
      const { count } = await tx.installation.updateMany({ where: { id: 1, lastDay: row.lastDay }, data });
      if (count === 0) return;
      if (leapt) await this.restartExpiryTimes(tx);
      if (cameBackTo !== undefined) await excuseLostDays(tx, cameBackTo, today - 1);
      if (cameBackTo !== undefined) await this.bringChoicesForward(tx, today);
      // No zone is more than a day ahead of UTC, so a later floor was set by a wrong clock.
      await tx.server.updateMany({
        where: { floorDay: { gt: today + 1 } },
        data: { floorDay: 0, earlierEnds: null },
      });
    });
    if (leapt || today < lastDay - 1) {
      log.warn({ from: dateOf(lastDay), to: dateOf(today) }, "the host's date has jumped: check its clock");
    }
  }

  /** Stacks that were chosen while the clock was ahead apply from the true next day. */
  private async bringChoicesForward(tx: Transaction, today: Day): Promise<void> {
    const ahead = await tx.stacksChoice.findMany({
      where: { fromDay: { gt: today + 2 } },
      orderBy: { fromDay: "asc" },
    });
    for (const { guildId, stacks } of ahead) {
      const server = await tx.server.findUniqueOrThrow({ where: { id: guildId } });
      const day = dayAt({ ...server, floorDay: 0 }, this.context.now());
      await chooseStacks(tx, guildId, day + 1, settingOf(stacks));
    }
  }

  /** Data that expires gets its full time again, so that a leap deletes nothing. */
  private async restartExpiryTimes(tx: Transaction): Promise<void> {
    const now = this.context.now();
    await tx.server.updateMany({ where: { removedAt: { not: null } }, data: { removedAt: new Date(now) } });
    await extendSpentAttempts(tx, now);
  }
}
