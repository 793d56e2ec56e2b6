import { setTimeout as sleep } from "node:timers/promises";
import type { Reminder } from "../../db/database.js";
import type { Context, Player } from "../../runtime/context.js";
import { type Day, dayStart, HOUR_MS } from "../daily/calendar.js";
import type { Dailies } from "../daily/dailies.js";
import { dailyNumber, type Installation } from "../daily/installation.js";
import type { ServerDays } from "../daily/serverDays.js";
import type { Courier, ReminderNote } from "../discordSender.js";
import type { Languages } from "../languages.js";
import { streaksOf } from "../leaderboard/streaks.js";
import type { Games } from "../play/games.js";
import type { Servers } from "../servers/servers.js";

export const DEFAULT_HOURS_LEFT = 4;

/** A day, with the hour that daylight saving can add. A later time may be the work of a wrong clock. */
const LONGEST_WAIT_MS = 25 * HOUR_MS;
/** Discord quarantines a bot that opens DMs quickly. */
const PAUSE_AFTER_OPENING_MS = 300;
const PAUSE_AFTER_SENDING_MS = 40;
const RETRY_MS = { "too-fast": 60_000, refused: 15 * 60_000 };

interface Parts {
  readonly context: Context;
  readonly dailies: Dailies;
  readonly days: ServerDays;
  readonly games: Games;
  readonly installation: Installation;
  readonly languages: Languages;
  readonly servers: Servers;
}

/** A day that lies further ahead was reached by a wrong clock, and says nothing about today. */
function wasReminded({ remindedDay, formerDay }: Reminder, day: Day): boolean {
  return day === remindedDay || day === remindedDay - 1 || day === formerDay;
}

/** At most one DM a day. It is claimed before it is sent: a lost reminder is better than a second one. */
export class Reminders {
  private throttledAt = Number.NEGATIVE_INFINITY;
  /** Those who have yet to hear that their reminder ended. Read at each tick, so that no request asks for it. */
  private untold = new Set<string>();

  constructor(private readonly parts: Parts) {}

  async isOn(userId: string): Promise<boolean> {
    return Boolean(await this.parts.context.db.reminder.findUnique({ where: { userId } }));
  }

  /** It follows the day of the server where it is asked for, or else the player's. Returns when it is first due. */
  async turnOn(player: Player, hoursLeft: number): Promise<number> {
    const { context, days, servers } = this.parts;
    const { userId, guildId } = player;
    if (guildId) await servers.ensure(guildId);
    const { day, endsAt, clock } = await days.ofPlayer(player);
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

  async loadUntold(): Promise<void> {
    this.untold = new Set((await this.parts.context.db.endedReminder.findMany()).map(({ userId }) => userId));
  }

  /** Whether the player's reminder was ended for closed DMs, and they have not been told. */
  async hasEnded(userId: string): Promise<boolean> {
    return (
      this.untold.has(userId) && (await this.parts.context.db.endedReminder.count({ where: { userId } })) > 0
    );
  }

  async noteTold(userId: string): Promise<void> {
    await this.parts.context.db.endedReminder.deleteMany({ where: { userId } });
    this.untold.delete(userId);
  }

  /** Discord has said that DMs are opened too quickly, so all of them wait. */
  get isThrottled(): boolean {
    const since = this.parts.context.now() - this.throttledAt;
    return since >= 0 && since < RETRY_MS["too-fast"];
  }

  due(): Promise<Reminder[]> {
    const { db, now } = this.parts.context;
    return db.reminder.findMany({
      where: {
        OR: [{ dueAt: { lte: new Date(now()) } }, { dueAt: { gt: new Date(now() + LONGEST_WAIT_MS) } }],
      },
      orderBy: { dueAt: "asc" },
      take: 1000,
    });
  }

  /** After a DM it pauses, so that whoever delivers one after another keeps to Discord's pace. */
  async deliver(reminder: Reminder, courier: Courier): Promise<void> {
    const { context, dailies, days, games, installation, languages } = this.parts;
    const { userId, hoursLeft, remindedDay, channelId } = reminder;
    const found = reminder.guildId
      ? await context.db.server.findUnique({ where: { id: reminder.guildId } })
      : null;
    const server = found?.removedAt ? null : found;
    const { day, endsAt, clock } = await days.ofPlayer({ userId, guildId: server?.id });

    const isTime = context.now() >= endsAt - hoursLeft * HOUR_MS;
    const sending = isTime && !wasReminded(reminder, day);
    const dueAt = new Date(dayStart(clock, isTime ? day + 2 : day + 1) - hoursLeft * HOUR_MS);
    if (!sending && dueAt.getTime() === reminder.dueAt.getTime()) return;
    const reminded = { remindedDay: day, formerDay: sending && day !== remindedDay + 1 ? remindedDay : null };
    const { count } = await context.db.reminder.updateMany({
      where: { userId, dueAt: reminder.dueAt, remindedDay },
      data: { dueAt, ...((sending || day === reminder.formerDay) && reminded) },
    });
    if (count === 0 || !sending) return;

    const { attempt } = await dailies.onServer(server?.id, day);
    if ((await games.findAttempt(userId, attempt))?.finishedAt) return;
    const { current, ...freezes } = await streaksOf(context.db, userId, day);
    await this.send(reminder, courier, {
      userId,
      channelId,
      day,
      number: dailyNumber(installation, day),
      endsAt,
      streak: current,
      freezes,
      language: await languages.of({ userId }),
      server: server ? { guildId: server.id, channelId: server.channelId } : undefined,
    });
  }

  private async send(before: Reminder, courier: Courier, note: ReminderNote): Promise<void> {
    const { db, now } = this.parts.context;
    const { userId, remindedDay, formerDay } = before;
    const { delivery, channelId } = await courier.remind(note);
    const opened = channelId !== before.channelId;
    if (opened) await db.reminder.updateMany({ where: { userId }, data: { channelId } });
    if (delivery === "closed") await this.end(userId);
    if (delivery === "too-fast") this.throttledAt = now();
    if (delivery === "too-fast" || delivery === "refused") {
      // It certainly did not arrive, so the claim can be given back.
      const data = { remindedDay, formerDay, dueAt: new Date(now() + RETRY_MS[delivery]) };
      await db.reminder.updateMany({ where: { userId, remindedDay: note.day }, data });
    }
    await sleep(opened || !channelId ? PAUSE_AFTER_OPENING_MS : PAUSE_AFTER_SENDING_MS);
  }

  private async end(userId: string): Promise<void> {
    await this.parts.context.db.$transaction(async (tx) => {
      // A player who has just deleted their data must not get a new row.
      if ((await tx.reminder.deleteMany({ where: { userId } })).count === 0) return;
      await tx.endedReminder.upsert({ where: { userId }, create: { userId }, update: {} });
    });
    this.untold.add(userId);
  }
}
