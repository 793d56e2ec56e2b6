import { setTimeout as sleep } from "node:timers/promises";
import type { Reminder } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import { cancelJob, scheduleJob } from "../../runtime/jobs/queue.js";
import { type Day, dayStart, HOUR_MS } from "../daily/calendar.js";
import type { Dailies } from "../daily/dailies.js";
import { dailyNumber, type Installation } from "../daily/installation.js";
import type { ServerDays } from "../daily/serverDays.js";
import type { DiscordSender, ReminderNote } from "../discordSender.js";
import { jobs } from "../jobs/ids.js";
import type { Languages } from "../languages.js";
import { streaksOf } from "../leaderboard/streaks.js";
import { type Notices, reminderEndedNotice } from "../notices.js";
import type { Games } from "../play/games.js";
import type { Player } from "../player.js";
import type { Servers } from "../servers/servers.js";

export const DEFAULT_HOURS_LEFT = 4;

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
  readonly notices: Notices;
  readonly servers: Servers;
}

/** A day that lies further ahead was reached by a wrong clock, and says nothing about today. */
function wasReminded({ remindedDay, formerDay }: Reminder, day: Day): boolean {
  return day === remindedDay || day === remindedDay - 1 || day === formerDay;
}

/** At most one DM a day. The day is stored before the DM is sent: a lost reminder is better than a second one. */
export class Reminders {
  private throttledAt = Number.NEGATIVE_INFINITY;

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
    const settings = { guildId: guildId ?? null, hoursLeft };
    await context.db.$transaction(async (tx) => {
      await tx.reminder.upsert({
        where: { userId },
        create: { userId, remindedDay: dueToday ? day - 1 : day, ...settings },
        update: settings,
      });
      await scheduleJob(tx, jobs.reminder(userId), { at: dueAt, now: context.now() });
    });
    return dueAt;
  }

  async turnOff(userId: string): Promise<void> {
    await this.parts.context.db.$transaction(async (tx) => {
      await tx.reminder.deleteMany({ where: { userId } });
      await cancelJob(tx, jobs.reminder(userId));
    });
  }

  /** Discord has said that DMs are opened too quickly, so all of them wait. */
  get isThrottled(): boolean {
    const since = this.parts.context.now() - this.throttledAt;
    return since >= 0 && since < RETRY_MS["too-fast"];
  }

  async deliver(userId: string, sender: DiscordSender): Promise<JobResult> {
    const { context, dailies, days, games, installation, languages } = this.parts;
    const reminder = await context.db.reminder.findUnique({ where: { userId } });
    if (!reminder) return {};
    const { hoursLeft, remindedDay, channelId } = reminder;
    const found = reminder.guildId
      ? await context.db.server.findUnique({ where: { id: reminder.guildId } })
      : null;
    const server = found?.removedAt ? null : found;
    const { day, endsAt, clock } = await days.ofPlayer({ userId, guildId: server?.id });

    const isTime = context.now() >= endsAt - hoursLeft * HOUR_MS;
    const sending = isTime && !wasReminded(reminder, day);
    const next = { runAgainAt: dayStart(clock, isTime ? day + 2 : day + 1) - hoursLeft * HOUR_MS };
    // On `formerDay` a wrong clock has been put right, so that is again the last day reminded of.
    if (!sending && day !== reminder.formerDay) return next;
    const { count } = await context.db.reminder.updateMany({
      where: { userId, remindedDay },
      data: { remindedDay: day, formerDay: sending && day !== remindedDay + 1 ? remindedDay : null },
    });
    if (count === 0 || !sending) return next;

    const { attempt } = await dailies.onServer(server?.id, day);
    if ((await games.findAttempt(userId, attempt))?.finishedAt) return next;
    const { current, ...freezes } = await streaksOf(context.db, userId, day);
    const exception = await this.send(reminder, sender, {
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
    return exception ?? next;
  }

  /** Returns a result only if the next run is not tomorrow's reminder. It pauses at the end, to keep to Discord's pace. */
  private async send(
    before: Reminder,
    sender: DiscordSender,
    note: ReminderNote,
  ): Promise<JobResult | undefined> {
    const { db, now } = this.parts.context;
    const { userId, remindedDay, formerDay } = before;
    const { delivery, channelId } = await sender.remind(note);
    const opened = channelId !== before.channelId;
    if (opened) await db.reminder.updateMany({ where: { userId }, data: { channelId } });
    if (delivery === "closed") await this.end(userId);
    if (delivery === "too-fast") this.throttledAt = now();
    const isRefused = delivery === "too-fast" || delivery === "refused";
    // It certainly did not arrive, so today's can still be sent.
    if (isRefused)
      await db.reminder.updateMany({
        where: { userId, remindedDay: note.day },
        data: { remindedDay, formerDay },
      });
    await sleep(opened || !channelId ? PAUSE_AFTER_OPENING_MS : PAUSE_AFTER_SENDING_MS);
    if (isRefused) return { runAgainAt: now() + RETRY_MS[delivery] };
    return delivery === "closed" ? {} : undefined;
  }

  private async end(userId: string): Promise<void> {
    await this.parts.context.db.$transaction(async (tx) => {
      // A player who has just deleted their data must not get a new row.
      if ((await tx.reminder.deleteMany({ where: { userId } })).count === 0) return;
      await this.parts.notices.add(tx, reminderEndedNotice(userId));
    });
  }
}
