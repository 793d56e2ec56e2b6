import type { Entry, Notice, Transaction } from "../db/database.js";
import type { Context } from "../runtime/context.js";
import { sayIn } from "../text/languages.js";
import type { Games } from "./play/games.js";
import { viewOf } from "./play/view.js";
import type { Player } from "./player.js";

export function reminderEndedNotice(userId: string): Notice {
  return { userId, key: "reminder-ended", guildId: null };
}

export function strikeNotice({ userId, guildId, gameId }: Entry): Notice {
  return { userId, key: `struck:${guildId}:${gameId}`, guildId };
}

export interface PendingNotice {
  /** Plain text, which may hold an admin's words. */
  readonly text: string;
  /** Call it once the player has been sent the text. */
  markTold(): Promise<unknown>;
}

/** What players have yet to be told. The bot sends no message unasked, so they hear it with their next private answer. */
export class Notices {
  /** Those who have any. It is read at each tick, so that most requests need no query. */
  private userIds = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly games: Pick<Games, "owned">,
  ) {}

  async load(): Promise<void> {
    const rows = await this.context.db.notice.findMany({ select: { userId: true } });
    this.userIds = new Set(rows.map(({ userId }) => userId));
  }

  async add(tx: Transaction, notice: Notice): Promise<void> {
    const { userId, key } = notice;
    await tx.notice.upsert({ where: { userId_key: { userId, key } }, create: notice, update: {} });
    this.userIds.add(userId);
  }

  /** One at a time, so that it fits beside any answer. It never rejects, since that answer must still be sent. */
  async next(player: Player): Promise<PendingNotice | undefined> {
    const { db, log } = this.context;
    const { userId, guildId = null } = player;
    if (!this.userIds.has(userId)) return undefined;
    try {
      const where = { userId, OR: [{ guildId: null }, { guildId }] };
      const notice = await db.notice.findFirst({ where, orderBy: { key: "asc" } });
      if (!notice) return undefined;
      return {
        text: await this.textOf(notice, player),
        markTold: () => db.notice.deleteMany({ where: notice }),
      };
    } catch (err) {
      log.warn({ err }, "could not read a player's notices");
      return undefined;
    }
  }

  private async textOf({ key, userId }: Notice, player: Player): Promise<string> {
    const say = sayIn(player.language);
    const [kind, , gameId = ""] = key.split(":");
    if (kind === "struck")
      return say("server-notice-struck", {
        title: viewOf(await this.games.owned(player, gameId), player).title,
      });
    const isOnAgain = await this.context.db.reminder.findUnique({ where: { userId } });
    return say(isOnAgain ? "chat-reminder-ended-on-again" : "chat-reminder-ended");
  }
}
