import type { Reminder } from "../../store/database.js";
import type { Servers } from "../admin/servers.js";
import type { Context, Player } from "../context.js";
import { dayStart, HOUR_MS } from "../days/calendar.js";
import type { Dailies } from "../days/dailies.js";
import { dailyNumber, type Installation } from "../days/installation.js";
import type { ServerDays } from "../days/serverDays.js";
import type { Games } from "../play/games.js";
import { streaksOf } from "../results/streaks.js";
import type { Courier } from "./courier.js";

export const DEFAULT_HOURS_LEFT = 4;

interface Parts {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly games: Games;
  readonly installation: Installation;
  readonly servers: Servers;
}

/** At most one DM a day. It is claimed before it is sent: a lost reminder is better than a second one. */
export class Reminders {
  constructor(private readonly parts: Parts) {}

  async isOn(userId: string): Promise<boolean> {
    return Boolean(await this.parts.context.db.reminder.findUnique({ where: { userId } }));
  }

  /** It follows the day of the place where it is asked for. Returns when it is first due. */
  async turnOn({ userId, guildId }: Player, hoursLeft: number): Promise<number> {
    const { context, days, servers } = this.parts;
    if (guildId) await servers.ensure(guildId);
    const { day, endsAt, clock } = await days.today(guildId);
    const dueToday = endsAt - hoursLeft * HOUR_MS > context.now();
    const dueAt = dayStart(clock, dueToday ? day + 1 : day + 2) - hoursLeft * HOUR_MS;
    const settings = { guildId: guildId ?? null, hoursLeft, dueAt: new Date(dueAt) };
    await context.db.reminder.upsert({
      where: { userId },
      create: { userId, remindedDay: dueToday ? day - 1 : day, ...settings },
      update: settings,
    });
    return dueAt;
  }

  async turnOff(userId: string): Promise<void> {
    await this.parts.context.db.reminder.deleteMany({ where: { userId } });
  }

  due(): Promise<Reminder[]> {
    const { db, now } = this.parts.context;
    return db.reminder.findMany({
      where: { dueAt: { lte: new Date(now()) } },
      orderBy: { dueAt: "asc" },
      take: 1000,
    });
  }

  async deliver(reminder: Reminder, courier: Courier): Promise<void> {
    const { context, dailies, days, games, installation } = this.parts;
    const { userId, hoursLeft } = reminder;
    const found = reminder.guildId
      ? await context.db.server.findUnique({ where: { id: reminder.guildId } })
      : null;
    const server = found?.removedAt ? null : found;
    const { day, endsAt, clock } = days.todayBy(server ?? days.defaultClock);

    const isTime = context.now() >= endsAt - hoursLeft * HOUR_MS;
    const sending = isTime && reminder.remindedDay < day;
    const dueAt = new Date(dayStart(clock, isTime ? day + 2 : day + 1) - hoursLeft * HOUR_MS);
    const { count } = await context.db.reminder.updateMany({
      where: { userId, dueAt: reminder.dueAt },
      data: { dueAt, ...(sending ? { remindedDay: day } : {}) },
    });
    if (count === 0 || !sending) return;

    const { attempt } = await dailies.onServer(server?.id, day);
    if ((await games.findAttempt(userId, attempt))?.finishedAt) return;
    const delivery = await courier.remind({
      userId,
      day,
      number: dailyNumber(installation, day),
      endsAt,
      streak: (await streaksOf(context.db, userId, day)).current,
      server: server ? { guildId: server.id, channelId: server.channelId } : undefined,
    });
    if (delivery === "forbidden" || delivery === "gone") await this.turnOff(userId);
  }
}
