import type { GameRow } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import { phrase } from "../../text/say.js";
import { type Day, HOUR_MS } from "../daily/calendar.js";
import { DAILY_ATTEMPT, dailyAttempt } from "../daily/dailies.js";
import type { ServerDays } from "../daily/serverDays.js";
import { Refusal } from "../refusal.js";
import type { Game, Games } from "./games.js";
import type { StoredPuzzle } from "./puzzleStore.js";

/** Keeps a puzzle from a player who has a ranked attempt at it open or ahead, by whatever way they come. */
export class Seals {
  constructor(
    private readonly context: Context,
    private readonly days: ServerDays,
    private readonly games: Games,
  ) {}

  /** The player's unfinished attempt at this puzzle as a daily, however long ago it was begun. */
  openAttempt(userId: string, puzzleId: string): Promise<GameRow | null> {
    return this.context.db.game.findFirst({
      where: { puzzleId, userId, state: "open", attempt: { startsWith: DAILY_ATTEMPT } },
    });
  }

  /** A day that is past here may still be today on another server, where the player could begin it. */
  async checkPastDaily(userId: string, day: Day, attempt: string): Promise<void> {
    const left = (await this.days.endsEverywhere(day)) - this.context.now();
    if (left <= 0 || (await this.hasFinished(userId, attempt))) return;
    throw new Refusal(phrase("refusal-still-today", { hours: Math.ceil(left / HOUR_MS) }));
  }

  /** An upload can be scheduled at any time, so games of it are checked at every step. */
  async checkGame({ row, stored }: Game): Promise<void> {
    await this.checkUpload(row.userId, stored, row.attempt);
  }

  async checkUpload(userId: string, stored: StoredPuzzle, ownAttempt: string | null = null): Promise<void> {
    if (!stored.guildId) return;
    const { day } = await this.days.today(stored.guildId);
    const coming = await this.context.db.schedule.findFirst({
      where: { puzzleId: stored.id, day: { gte: day } },
    });
    const attempt = coming && dailyAttempt(coming.day, stored.guildId);
    if (attempt && attempt !== ownAttempt && !(await this.hasFinished(userId, attempt))) {
      throw new Refusal(phrase("refusal-scheduled"));
    }
    if (!ownAttempt?.startsWith(DAILY_ATTEMPT) && (await this.openAttempt(userId, stored.id))) {
      throw new Refusal(phrase("refusal-finish-daily-first"));
    }
  }

  private async hasFinished(userId: string, attempt: string): Promise<boolean> {
    return Boolean((await this.games.findAttempt(userId, attempt))?.finishedAt);
  }
}
