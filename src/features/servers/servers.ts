import type { Server, Transaction } from "../../db/database.js";
import { isUniqueViolation } from "../../db/errors.js";
import type { Context } from "../../runtime/context.js";
import { LONG_AGO, scheduleJob } from "../../runtime/jobs/queue.js";
import { DAY_MS, dayStart, endsAtChange } from "../daily/calendar.js";
import { hasStoppedPosting } from "../daily/postRetries.js";
import type { ServerDays } from "../daily/serverDays.js";
import { chooseStacks, type StacksSetting } from "../daily/stacks.js";
import { jobs } from "../jobs/ids.js";
import { noteResultsChanged } from "../leaderboard/record.js";
import { excuseDays } from "../leaderboard/streaks.js";

export const DAYS_KEPT_AFTER_REMOVAL = 30;
export const NEVER_POSTED = 0;

export type ServerSettings = Partial<
  Pick<Server, "channelId" | "roleId" | "timeZone" | "hour" | "language" | "live">
> & {
  /** From the next day on. */
  readonly stacks?: StacksSetting;
};

/** `scheduleJob` for every reminder that follows this server's day, in one statement, since there can be thousands. */
async function rescheduleReminders(tx: Transaction, guildId: string): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Job" SET "dueAt" = ${LONG_AGO}, "rescheduled" = true
    WHERE "kind" = 'reminder' AND "key" IN (SELECT "userId" FROM "Reminder" WHERE "guildId" = ${guildId})`;
}

/** A server's settings, from its first game until its data goes. */
export class Servers {
  constructor(
    private readonly context: Context,
    private readonly days: ServerDays,
  ) {}

  /** Whatever stores a server's data calls this first: the row is how that data is found and dropped. */
  async ensure(id: string): Promise<Server> {
    const { server } = this.context.db;
    const existing = await server.findUnique({ where: { id } });
    if (existing) return existing;
    try {
      return await this.context.db.$transaction(async (tx) => {
        const data = { id, ...this.days.defaultClock, postedDay: NEVER_POSTED, postFailures: 0 };
        await scheduleJob(tx, jobs.members(id));
        return tx.server.create({ data });
      });
    } catch (error) {
      if (!isUniqueViolation(error)) throw error;
      return server.findUniqueOrThrow({ where: { id } });
    }
  }

  /** The language of a server's public messages, for `sayIn`. Undefined, and so English, until an admin sets it. */
  async languageOf(id: string | undefined): Promise<string | undefined> {
    if (!id) return undefined;
    const server = await this.context.db.server.findUnique({ where: { id }, select: { language: true } });
    return server?.language ?? undefined;
  }

  /** A new clock applies at once. The day never goes back, and days that it cuts short break no streak. */
  async configure(id: string, { stacks, ...settings }: ServerSettings): Promise<Server> {
    await this.days.hostClock.keepUp();
    const before = await this.ensure(id);
    const today = this.days.todayBy(before);
    const clock = { ...before, ...settings, floorDay: today.day };
    const { day } = this.days.todayBy(clock);
    const earlierEnds = endsAtChange(today.clock, day, this.context.now());
    return this.context.db.$transaction(async (tx) => {
      if (dayStart(clock, today.day + 1) < today.endsAt) await excuseDays(tx, id, today.day, day);
      if (stacks) await chooseStacks(tx, id, day + 1, stacks);
      await rescheduleReminders(tx, id);
      const posting = clock.channelId ? { postProblem: null, postFailures: 0 } : {};
      const server = await tx.server.update({
        where: { id },
        data: { ...settings, floorDay: day, earlierEnds, setupCount: { increment: 1 }, ...posting },
      });
      await tx.post.updateMany({ where: { guildId: id, day }, data: { language: server.language } });
      await noteResultsChanged(tx, id);
      await scheduleJob(tx, jobs.post(id));
      if (stacks) await scheduleJob(tx, jobs.pregenerate());
      return server;
    });
  }

  async botRemoved(id: string): Promise<void> {
    const removedAt = new Date(this.context.now());
    await this.context.db.server.updateMany({ where: { id, removedAt: null }, data: { removedAt } });
  }

  async botAdded(id: string): Promise<void> {
    await this.context.db.$transaction(async (tx) => {
      const [server] = await tx.server.updateManyAndReturn({
        where: { id, removedAt: { not: null } },
        data: { removedAt: null },
      });
      if (server) await noteResultsChanged(tx, id);
      if (server?.channelId && !hasStoppedPosting(server)) await scheduleJob(tx, jobs.post(id));
    });
  }

  /** Catches up on what happened while the bot was down. `hasBot` is undefined for another process's server. */
  async reconcile(hasBot: (id: string) => boolean | undefined): Promise<void> {
    for (const { id, removedAt } of await this.context.db.server.findMany({
      select: { id: true, removedAt: true },
    })) {
      const present = hasBot(id);
      if (present === true && removedAt) await this.botAdded(id);
      if (present === false && !removedAt) await this.botRemoved(id);
    }
  }

  /** Players keep their games of the installation's dailies, and their streaks. */
  async dropRemoved(): Promise<void> {
    const { db, log, now } = this.context;
    const removedAt = { lte: new Date(now() - DAYS_KEPT_AFTER_REMOVAL * DAY_MS) };
    for (const { id: guildId } of await db.server.findMany({ where: { removedAt }, take: 10 })) {
      await db.$transaction(async (tx) => {
        if ((await tx.server.deleteMany({ where: { id: guildId, removedAt } })).count === 0) return;
        await tx.entry.deleteMany({ where: { guildId } });
        await tx.standing.deleteMany({ where: { guildId } });
        await tx.member.deleteMany({ where: { guildId } });
        await tx.post.deleteMany({ where: { guildId } });
        await tx.job.deleteMany({ where: { guildId } });
        await tx.liveMessage.deleteMany({ where: { guildId } });
        await tx.notice.deleteMany({ where: { guildId } });
        await tx.championRole.deleteMany({ where: { guildId } });
        await tx.roleGrant.deleteMany({ where: { guildId } });
        await tx.stacksChoice.deleteMany({ where: { guildId } });
        await tx.draft.deleteMany({ where: { guildId } });
        await tx.puzzle.deleteMany({ where: { guildId } });
        await tx.reminder.deleteMany({ where: { guildId } });
        await tx.streakDay.deleteMany({ where: { ownerId: guildId } });
        log.info({ guildId }, "dropped the data of a server that removed the bot");
      });
    }
  }
}
