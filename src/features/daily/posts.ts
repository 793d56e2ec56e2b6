import type { Post, Server } from "../../db/database.js";
import type { JobResult } from "../../runtime/jobs/definition.js";
import { CLOCK_SLACK_MS } from "../../runtime/jobs/queue.js";
import type { DiscordSender } from "../discordSender.js";
import { keepLive, liveKeys, type MessageAddress } from "../liveMessages/liveMarks.js";
import { type CurrentContent, fingerprint, type LiveMessages } from "../liveMessages/liveMessages.js";
import type { Members } from "../members/members.js";
import { closingTime, type Day, dayAt, dayStart } from "./calendar.js";
import { EARLIEST_DAY, isLeap } from "./numbering.js";
import { composePost, type PostSources, playersIn } from "./postContent.js";
import { afterFailedPost } from "./postRetries.js";

/** A post is corrected for this long. That covers the whole month in which a champion holds the crown. */
const DAYS_KEPT_TRUE = 35;
/** As a post's `setupCount`, it matches no server's, so the post is checked again. */
const NOT_CHECKED = -1;

interface Parts extends PostSources {
  readonly liveMessages: LiveMessages;
  readonly members: Members;
}

interface SentMessage {
  readonly channelId: string;
  /** Undefined if it is buried too deep in the channel to be found. */
  readonly messageId: string | undefined;
  readonly shown: string | null;
}

/**
 * Sends each server's daily post exactly once. `postUnsureAt` is stored before the message is sent, and cleared when
 * Discord has answered. If a run finds it set, it checks the channel's history before it posts again.
 * After each `/setup`, today's post is sent again if it is not in the chosen channel.
 */
export class Posts {
  constructor(private readonly parts: Parts) {
    const { context, liveMessages } = parts;
    liveMessages.addSource("post", ([, day], guildId) => this.contentOf(guildId, Number(day)));
    liveMessages.addSource("moved", async (_, id) => {
      const server = await context.db.server.findUnique({ where: { id } });
      return { content: { kind: "moved", language: server?.language ?? undefined } };
    });
  }

  async deliver(guildId: string, sender: DiscordSender): Promise<JobResult> {
    const { db, now } = this.parts.context;
    const server = await db.server.findUnique({ where: { id: guildId } });
    if (!server || server.removedAt) return {};
    const { day, endsAt } = this.parts.days.todayBy(server);
    const isUnsure = server.postUnsureIn === server.channelId && this.unconfirmedSince(server, day);
    if (server.postUnsureAt && !isUnsure) {
      await this.findStrayPost(server, server.postUnsureAt, day, sender);
      return this.deliver(guildId, sender);
    }
    const { channelId, postedDay, setupCount } = server;
    if (!channelId) return {};

    const earlier = await db.post.findUnique({ where: { guildId_day: { guildId, day } } });
    const hasPosted = earlier !== null || postedDay === day;
    const isClockUnset = day < EARLIEST_DAY && postedDay >= EARLIEST_DAY && isLeap(postedDay, day);
    if (isClockUnset || (hasPosted && (earlier?.setupCount ?? 0) === setupCount))
      return { runAgainAt: endsAt };
    if (hasPosted) {
      const isThere = await this.keepOrRetire(guildId, day, channelId, sender);
      if (isThere === undefined) return { usedTurn: true, failed: true, runAgainAt: endsAt };
      if (isThere) {
        await db.post.updateMany({ where: { guildId, day }, data: { setupCount } });
        return { usedTurn: true, runAgainAt: endsAt };
      }
    }
    // One ping a day is enough.
    const row = {
      guildId,
      day,
      roleId: hasPosted ? null : server.roleId,
      language: server.language,
      setupCount,
    };
    return (await this.send(server, channelId, row, endsAt, sender)) ?? { runAgainAt: now() };
  }

  /** Undefined if the settings changed while the post was composed. */
  private async send(
    server: Server,
    channelId: string,
    row: Post,
    endsAt: number,
    sender: DiscordSender,
  ): Promise<JobResult | undefined> {
    const { db, log, now } = this.parts.context;
    const { id, postedDay, postUnsureAt, setupCount } = server;
    const unsureSince = this.unconfirmedSince(server, row.day);
    const post = await this.parts.members.confirmed(
      id,
      () => composePost(this.parts, server, row),
      playersIn,
    );
    const { count } = await db.server.updateMany({
      where: { id, postedDay, postUnsureAt, setupCount },
      data: { postUnsureAt: unsureSince ?? new Date(now()), postUnsureIn: channelId },
    });
    if (count === 0) return undefined;

    let messageId: string | undefined;
    const onPosted = (id: string): void => {
      messageId = id;
    };
    const to = { channelId, day: row.day, version: setupCount };
    const found = unsureSince ? await sender.findPost(to, unsureSince.getTime(), onPosted) : "absent";
    const delivery = found === "absent" ? await sender.post(post, to, onPosted) : found;
    log[delivery === "sent" ? "info" : "warn"]({ guildId: id, number: post.number, delivery }, "daily post");

    if (delivery === "sent" || delivery === "plain") {
      const shown = found === "absent" ? fingerprint({ kind: "post", post }) : null;
      await this.notePosted(row, { channelId, messageId, shown }, delivery === "plain" ? delivery : null);
      return { usedTurn: true, runAgainAt: endsAt };
    }
    const { changes, next } = afterFailedPost(server, delivery, now(), endsAt);
    const isStillUnsure = delivery === "unsure" || found !== "absent";
    const data = isStillUnsure ? changes : { ...changes, postUnsureAt: null };
    await db.server.updateMany({ where: { id, channelId }, data });
    return { usedTurn: true, ...next };
  }

  /**
   * Whether the day's post is in this channel, or undefined if Discord does not say. One in another channel is
   * cut down to a note that it has moved.
   */
  private async keepOrRetire(
    guildId: string,
    day: Day,
    channelId: string,
    sender: DiscordSender,
  ): Promise<boolean | undefined> {
    const { db } = this.parts.context;
    const message = await db.liveMessage.findUnique({ where: { key: liveKeys.post(guildId, day) } });
    if (!message) return false;
    if (message.channelId === channelId) return sender.directory.hasMessage(message);
    await db.$transaction((tx) => keepLive(tx, { ...message, key: liveKeys.moved(message.messageId) }));
    return false;
  }

  /** Looks once for an unconfirmed post of another day or channel, so that it can be kept true if it did arrive. */
  private async findStrayPost(
    server: Server,
    sentAt: Date,
    today: Day,
    sender: DiscordSender,
  ): Promise<void> {
    const { id: guildId, postUnsureIn: channelId, roleId, language } = server;
    const day = Math.min(today, dayAt({ ...server, floorDay: 0 }, sentAt.getTime()));
    let found: MessageAddress | undefined;
    if (channelId) {
      await sender.findPost({ channelId, day }, sentAt.getTime(), (messageId) => {
        found = { channelId, messageId };
      });
    }
    const row = { guildId, day, roleId, language, setupCount: NOT_CHECKED };
    if (found) await this.notePosted(row, { ...found, shown: null }, null);
    else
      await this.parts.context.db.server.updateMany({ where: { id: guildId }, data: { postUnsureAt: null } });
  }

  private async notePosted(
    row: Post,
    { messageId, ...message }: SentMessage,
    postProblem: "plain" | null,
  ): Promise<void> {
    const { guildId, day } = row;
    const data = { postedDay: day, postUnsureAt: null, postFailures: 0, postProblem };
    await this.parts.context.db.$transaction(async (tx) => {
      const [server] = await tx.server.updateManyAndReturn({ where: { id: guildId }, data });
      if (!server) return;
      // Tomorrow's post can only have come before today's by a wrong clock, so it is due again when its day comes.
      await tx.post.deleteMany({ where: { guildId, day: { in: [day, day + 1] } } });
      await tx.post.create({ data: { ...row, language: server.language } });
      const until = new Date(dayStart(server, day + DAYS_KEPT_TRUE));
      if (messageId)
        await keepLive(tx, { ...message, key: liveKeys.post(guildId, day), guildId, messageId, until });
    });
  }

  /** An unconfirmed post from an earlier day must not block today's. */
  private unconfirmedSince(server: Server, day: Day): Date | null {
    // If an admin changed the zone or hour today, the day may have begun earlier than the new setting says.
    const began = dayStart(server, server.floorDay === day ? day - 3 : day);
    const since = server.postUnsureAt?.getTime() ?? Number.NEGATIVE_INFINITY;
    if (since < began) return null;
    return new Date(since > this.parts.context.now() + CLOCK_SLACK_MS ? began : since);
  }

  private async contentOf(guildId: string, day: Day): Promise<CurrentContent | undefined> {
    const { db, now } = this.parts.context;
    const server = await db.server.findUnique({ where: { id: guildId } });
    const row = await db.post.findUnique({ where: { guildId_day: { guildId, day } } });
    if (!server || !row) return undefined;
    const { day: today, clock } = this.parts.days.todayBy(server);
    // Either the clock is wrong now, or it was when the post was sent.
    if (day > today || day < this.parts.installation.firstDay)
      return { changesAt: day > today ? dayStart(clock, day) : undefined };
    // Read first, so that a time that passes while the post is composed still brings another run.
    const time = now();
    const post = await composePost(this.parts, server, row);
    const recapClosesAt = closingTime(clock, day - 1);
    return {
      content: { kind: "post", post },
      changesAt: time <= recapClosesAt ? recapClosesAt + 1 : post.endsAt,
    };
  }
}
