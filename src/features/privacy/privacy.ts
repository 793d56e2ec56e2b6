import { setImmediate } from "node:timers/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Transaction } from "../../db/database.js";
import { wipeDeletedNames } from "../../db/deletedNames.js";
import { lockUser } from "../../db/userLock.js";
import type { Context } from "../../runtime/context.js";
import { cancelJob, dueTimeOf } from "../../runtime/jobs/queue.js";
import { sayIn } from "../../text/languages.js";
import { DAY_MS, DAYS_A_DAILY_LASTS, dateOf, utcDay } from "../daily/calendar.js";
import { dailyAttempt } from "../daily/dailies.js";
import type { Installation } from "../daily/installation.js";
import { jobs } from "../jobs/ids.js";
import type { Languages } from "../languages.js";
import { STRUCK } from "../leaderboard/boards.js";
import { noteResultsChanged } from "../leaderboard/record.js";
import { keepWinsAnonymously } from "../leaderboard/streaks.js";
import { modeOf } from "../modes.js";
import { ratingHistories } from "../practice/ratings.js";
import type { Tokens } from "../tokens.js";
import { readableLog } from "./readableLog.js";
import { markSpent, spentAttemptKey } from "./spentAttempts.js";

/** Discord takes files of up to 10 MiB. */
const LARGEST_UNPACKED_BYTES = 8 * 2 ** 20;

function withDate<Row extends { day: number | null }>({ day, ...row }: Row): object {
  return { ...row, date: day === null ? null : dateOf(day) };
}

export class Privacy {
  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
    private readonly tokens: Tokens,
    private readonly languages: Languages,
  ) {}

  /** Every row that names the user, as JSON. It holds no puzzle, so it spoils none. */
  async export(userId: string): Promise<{ name: string; bytes: Buffer }> {
    const json = Buffer.from(JSON.stringify(await this.rowsOf(userId), null, 1));
    return json.length > LARGEST_UNPACKED_BYTES
      ? { name: "hexasort-data.json.gz", bytes: await promisify(gzip)(json) }
      : { name: "hexasort-data.json", bytes: json };
  }

  private async rowsOf(userId: string): Promise<object> {
    const { db } = this.context;
    const where = { userId };
    const games = await db.game.findMany({
      where,
      orderBy: { startedAt: "asc" },
      include: { entries: true, puzzle: { select: { file: true } } },
    });
    const language = await db.language.findUnique({ where });
    const say = sayIn(language?.chosen ?? language?.seen);
    const readableGames: object[] = [];
    for (const { log, entries, puzzle, ...game } of games) {
      readableGames.push({
        ...withDate(game),
        servers: entries.map(({ guildId }) => guildId),
        struckOn: entries.filter(({ state }) => state === STRUCK).map(({ guildId }) => guildId),
        log: readableLog(say, puzzle.file, log),
      });
      // Wording a log replays it, and other players' moves must not wait for years of those.
      await setImmediate();
    }
    const streakDays = await db.streakDay.findMany({ where: { ownerId: userId }, orderBy: { day: "asc" } });
    const reminder = await db.reminder.findUnique({ where });
    return {
      userId,
      games: readableGames,
      ratings: await ratingHistories(db, userId),
      standings: await db.standing.findMany({ where }),
      streakDays: streakDays.map(withDate),
      names: (await db.member.findMany({ where })).map(({ guildId, name, hasLeft, lastDay }) => ({
        guildId,
        name,
        hasLeft,
        lastDaily: lastDay === null ? null : dateOf(lastDay),
      })),
      rolesGiven: await db.roleGrant.findMany({ where }),
      championRolesChosen: await db.championRole.findMany({ where: { adminId: userId } }),
      openChallengesMade: await db.challenge.findMany({
        where: { creatorId: userId },
        omit: { puzzleId: true },
      }),
      language,
      reminder: reminder && { ...reminder, dueAt: await dueTimeOf(db, jobs.reminder(userId)) },
      puzzlesHandledAsAdmin: await db.puzzleAuthor.findMany({ where }),
      notices: await db.notice.findMany({ where }),
    };
  }

  async delete(userId: string): Promise<void> {
    const where = { userId };
    await this.context.db.$transaction(async (tx) => {
      await lockUser(tx, this.context.location, userId);
      const servers = await tx.member.findMany({ where, orderBy: { guildId: "asc" } });
      const attempts = await tx.game.findMany({
        where: { userId, attempt: { not: null } },
        orderBy: { attempt: "asc" },
      });
      for (const game of attempts) {
        const closedBy = modeOf(game).closedBy?.(game) ?? 0;
        if (game.attempt && closedBy > this.context.now())
          await markSpent(tx, spentAttemptKey(this.installation, userId, game.attempt), new Date(closedBy));
      }
      await this.forgetAuthor(tx, userId);
      await tx.challenge.updateMany({ where: { creatorId: userId }, data: { creatorId: null } });
      await keepWinsAnonymously(tx, userId);
      await tx.game.deleteMany({ where });
      await tx.standing.deleteMany({ where });
      await tx.member.deleteMany({ where });
      if (servers.length > 0) await wipeDeletedNames(tx, this.context.location);
      await tx.reminder.deleteMany({ where });
      await cancelJob(tx, jobs.reminder(userId));
      await tx.notice.deleteMany({ where });
      await this.languages.forget(tx, userId);
      await this.tokens.voidAll(tx, userId);
      await tx.streakDay.deleteMany({ where: { ownerId: userId } });
      // The record of a role that the bot gave stays until the job has taken that role back.
      await tx.roleGrant.deleteMany({ where: { userId, byBot: false } });
      await tx.championRole.updateMany({ where: { adminId: userId }, data: { adminId: null } });
      for (const { guildId } of servers) await noteResultsChanged(tx, guildId);
      for (const game of attempts) await modeOf(game).onDelete?.(tx, game);
    });
  }

  /** An admin who knows a coming daily must not become ranked in it by deleting their data. */
  private async forgetAuthor(tx: Transaction, userId: string): Promise<void> {
    const since = utcDay(this.context.now()) - DAYS_A_DAILY_LASTS + 1;
    const where = { day: { gte: since }, puzzle: { authors: { some: { userId } } } };
    for (const { guildId, day } of await tx.schedule.findMany({ where })) {
      const key = spentAttemptKey(this.installation, userId, dailyAttempt(day, guildId));
      await markSpent(tx, key, new Date((day + DAYS_A_DAILY_LASTS) * DAY_MS));
    }
    await tx.puzzleAuthor.deleteMany({ where: { userId } });
  }

  async hasDeleted(userId: string, attempt: string): Promise<boolean> {
    const key = spentAttemptKey(this.installation, userId, attempt);
    return Boolean(await this.context.db.tombstone.findUnique({ where: { key } }));
  }
}
