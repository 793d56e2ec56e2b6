import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { Member } from "../../db/database.js";
import { lockUser } from "../../db/userLock.js";
import { upTo } from "../../runtime/cacheSize.js";
import type { Context } from "../../runtime/context.js";
import { Limiter } from "../../runtime/limiter.js";
import { endsWithin } from "../../runtime/pendingWork.js";
import { MINUTE_MS } from "../daily/calendar.js";
import type { ServerDays } from "../daily/serverDays.js";
import type { Directory, MemberInfo } from "../discordSender.js";
import type { Page } from "../leaderboard/leaderboards.js";
import { type NamedPage, pageWithNames, tidyName } from "../leaderboard/names.js";
import { noteResultsChanged } from "../leaderboard/record.js";
import { liveKeys, markStale } from "../liveMessages/liveMarks.js";
import type { Player } from "../player.js";

// A shard may send 120 gateway messages a minute. The job takes 60 of them, and those who wait for a board 50.
export const MEMBER_REQUEST_MS = 1000;
const RATE_FOR_BOARDS = { burst: 20, perMinute: 30 };

const MEMBERS_A_REQUEST = 100;
const LONGEST_WAIT_MS = 1500;
/** Each player who has left moves another one onto the page, who must be checked too. */
const MOST_ROUNDS = 3;

/**
 * Keeps track of which players are still on a server, and of their names there. Without the privileged members intent
 * Discord reports neither, so the bot asks: every hour about all of them, and before it shows a board about those on it.
 */
export class Members {
  /** Set once the bot is logged in. */
  directory: Directory | undefined;
  /** The name under which a player last used the bot, so that most requests read nothing. */
  private readonly seenAs = new LRUCache<string, string>(upTo(20_000));
  private readonly checkedAt = new LRUCache<string, number>(upTo(20_000));
  private readonly limiter: Limiter;

  constructor(
    private readonly context: Context,
    private readonly days: ServerDays,
  ) {
    this.limiter = new Limiter(RATE_FOR_BOARDS, context.now);
  }

  /** Whoever uses a command or a button on a server is on it. It never rejects. */
  async noteSeen({ guildId, userId, name }: Player): Promise<void> {
    const key = `${guildId} ${userId}`;
    if (!guildId || !name || this.seenAs.get(key) === name) return;
    const { db, log } = this.context;
    try {
      const member = await db.member.findUnique({ where: { guildId_userId: { guildId, userId } } });
      if (member) await this.update(member, { name });
      this.seenAs.set(key, name);
    } catch (err) {
      log.warn({ err }, "could not store a name");
    }
  }

  /** Asks about all who are on the server's boards, and returns those who are there. Rejects without an answer. */
  async checkAll(guildId: string): Promise<Map<string, MemberInfo>> {
    const members = await this.context.db.member.findMany({ where: { guildId } });
    const present = new Map<string, MemberInfo>();
    for (let first = 0; first < members.length; first += MEMBERS_A_REQUEST) {
      if (first > 0) await sleep(MEMBER_REQUEST_MS / (this.context.patience ?? 1));
      const { found } = await this.check(guildId, members.slice(first, first + MEMBERS_A_REQUEST));
      for (const [userId, info] of found) present.set(userId, info);
    }
    return present;
  }

  /** Reads something that names players, and reads it again if any of them turns out to have left or been renamed. */
  async confirmed<Shown>(
    guildId: string,
    read: () => Promise<Shown>,
    playersIn: (shown: Shown) => readonly { userId: string }[],
  ): Promise<Shown> {
    let shown = await read();
    for (let round = 0; round < MOST_ROUNDS && (await this.haveChanged(guildId, playersIn(shown))); round++)
      shown = await read();
    return shown;
  }

  /** A page of a leaderboard as it may be shown. */
  confirmedPage<Row extends { userId: string }, Rest>(
    guildId: string,
    read: () => Promise<Page<Row> & Rest>,
  ): Promise<NamedPage<Row, Rest>> {
    return this.confirmed(
      guildId,
      async () => pageWithNames<Row, Rest>(this.context.db, guildId, await read()),
      ({ rows }) => rows,
    );
  }

  /** False also if Discord cannot be asked or is slow. The hourly check then catches up. */
  private async haveChanged(guildId: string, players: readonly { userId: string }[]): Promise<boolean> {
    const { db, log, now, patience = 1 } = this.context;
    const userIds = players
      .map(({ userId }) => userId)
      .filter((userId) => Math.abs(now() - (this.checkedAt.get(`${guildId} ${userId}`) ?? 0)) >= MINUTE_MS);
    if (userIds.length === 0 || this.limiter.take("all") > 0) return false;
    const members = await db.member.findMany({ where: { guildId, userId: { in: userIds } } });
    const checking = this.check(guildId, members).then(
      ({ hasChanged }) => hasChanged,
      (err: unknown) => {
        log.debug({ err, guildId }, "could not ask who is on a server");
        return false;
      },
    );
    return (await endsWithin(checking, LONGEST_WAIT_MS * patience)) && checking;
  }

  private async check(
    guildId: string,
    members: readonly Member[],
  ): Promise<{ found: ReadonlyMap<string, MemberInfo>; hasChanged: boolean }> {
    if (members.length === 0) return { found: new Map(), hasChanged: false };
    if (!this.directory) throw new Error("The bot is not logged in");
    const found = await this.directory.find(
      guildId,
      members.map(({ userId }) => userId),
    );
    let hasChanged = false;
    for (const member of members) {
      if (await this.update(member, found.get(member.userId))) hasChanged = true;
      this.checkedAt.set(`${guildId} ${member.userId}`, this.context.now());
    }
    return { found, hasChanged };
  }

  /** `present` is undefined for somebody who has left. Returns whether anything was new. */
  private async update(member: Member, present: { name: string } | undefined): Promise<boolean> {
    const { db, location } = this.context;
    const { guildId, userId } = member;
    const [hasLeft, name] = [!present, tidyName(present?.name) ?? member.name];
    if (hasLeft === member.hasLeft && name === member.name) return false;
    const { day } = await this.days.today(guildId);
    await db.$transaction(async (tx) => {
      await lockUser(tx, location, userId);
      await tx.member.updateMany({ where: { guildId, userId }, data: { hasLeft, name } });
      // An old name makes no old post untrue, and a rename must not cost a month of edits.
      if (hasLeft === member.hasLeft) return markStale(tx, liveKeys.post(guildId, day));
      await tx.entry.updateMany({ where: { guildId, game: { userId } }, data: { hasLeft } });
      await tx.standing.updateMany({ where: { guildId, userId }, data: { hasLeft } });
      await noteResultsChanged(tx, guildId);
    });
    this.seenAs.delete(`${guildId} ${userId}`);
    return true;
  }
}
