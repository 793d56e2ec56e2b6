import type { GameRow } from "../../db/database.js";
import type { Context } from "../../runtime/context.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { type Day, HOUR_MS } from "../daily/calendar.js";
import { dailyAttempt } from "../daily/dailies.js";
import type { ServerDays } from "../daily/serverDays.js";
import type { Game } from "./game.js";
import type { Games } from "./games.js";
import type { StoredPuzzle } from "./puzzleStore.js";

/** The player's unfinished ranked games of this puzzle as a daily. */
function openDailies(userId: string, puzzleId: string) {
  return { puzzleId, userId, state: "open", mode: "daily", attempt: { not: null } } as const;
}

/** Keeps players from practising a puzzle while their ranked game of it is still open or still to come. */
export class SpoilerGuard {
  constructor(
    private readonly context: Context,
    private readonly days: ServerDays,
    private readonly games: Games,
  ) {}

  /** The player's unfinished attempt at this puzzle as a daily, however long ago it was begun. */
  openAttempt(userId: string, puzzleId: string): Promise<GameRow | null> {
    return this.context.db.game.findFirst({ where: openDailies(userId, puzzleId) });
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
    const open = await this.context.db.game.findMany({ where: openDailies(userId, stored.id) });
    if (open.length > 0 && !open.some((game) => game.attempt === ownAttempt)) {
      throw new Refusal(phrase("refusal-finish-daily-first"));
    }
  }

  private async hasFinished(userId: string, attempt: string): Promise<boolean> {
    return Boolean((await this.games.findAttempt(userId, attempt))?.finishedAt);
  }
}
