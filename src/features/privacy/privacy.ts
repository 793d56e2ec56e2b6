import { setImmediate } from "node:timers/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { wipeDeletedNames } from "../../db/deletedNames.js";
import type { Context } from "../../runtime/context.js";
import { cancelJob, dueTimeOf } from "../../runtime/jobs/queue.js";
import { sayIn } from "../../text/languages.js";
import type { ChampionRoles } from "../champion/championRoles.js";
import { dateOf } from "../daily/calendar.js";
import type { Installation } from "../daily/installation.js";
import { jobs } from "../jobs/ids.js";
import type { Languages } from "../languages.js";
import { STRUCK } from "../leaderboard/boards.js";
import { noteBoardChanged } from "../leaderboard/record.js";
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
    private readonly championRoles: ChampionRoles,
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
      names: (await db.member.findMany({ where })).map(({ guildId, name, lastDay }) => ({
        guildId,
        name,
        lastDaily: lastDay === null ? null : dateOf(lastDay),
      })),
      crowns: (await db.crown.findMany({ where })).map(({ guildId, month }) => ({
        guildId,
        month: dateOf(month),
      })),
      rolesGiven: await db.roleGrant.findMany({ where }),
      championRolesChosen: await db.championRole.findMany({ where: { adminId: userId } }),
      openChallengesMade: await db.challenge.findMany({
        where: { creatorId: userId },
        omit: { puzzleId: true },
      }),
      language,
      reminder: reminder && { ...reminder, dueAt: await dueTimeOf(db, jobs.reminder(userId)) },
      reminderEndedByClosedDms: (await db.endedReminder.count({ where })) > 0,
    };
  }

  async delete(userId: string): Promise<void> {
    const where = { userId };
    await this.championRoles.takeBackFrom(userId);
    await this.context.db.$transaction(async (tx) => {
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
      await tx.challenge.updateMany({ where: { creatorId: userId }, data: { creatorId: null } });
      await tx.game.deleteMany({ where });
      await tx.standing.deleteMany({ where });
      await tx.member.deleteMany({ where });
      if (servers.length > 0) await wipeDeletedNames(tx, this.context.location);
      await tx.reminder.deleteMany({ where });
      await cancelJob(tx, jobs.reminder(userId));
      await tx.endedReminder.deleteMany({ where });
      await this.languages.forget(tx, userId);
      await this.tokens.voidAll(tx, userId);
      await tx.streakDay.deleteMany({ where: { ownerId: userId } });
      await tx.crown.deleteMany({ where });
      await tx.roleGrant.deleteMany({ where });
      await tx.championRole.updateMany({ where: { adminId: userId }, data: { adminId: null } });
      for (const { guildId } of servers) await noteBoardChanged(tx, guildId);
      for (const game of attempts) await modeOf(game).onDelete?.(tx, game);
    });
  }

  async hasDeleted(userId: string, attempt: string): Promise<boolean> {
    const key = spentAttemptKey(this.installation, userId, attempt);
    return Boolean(await this.context.db.tombstone.findUnique({ where: { key } }));
  }
}
