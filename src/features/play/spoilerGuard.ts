import { LRUCache } from "lru-cache";
import type { GameRow, Schedule } from "../../db/database.js";
import { upTo } from "../../runtime/cacheSize.js";
import type { Context } from "../../runtime/context.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";
import { type Day, HOUR_MS } from "../daily/calendar.js";
import { DAILY_ATTEMPT, dailyAttempt } from "../daily/dailies.js";
import type { ServerDays } from "../daily/serverDays.js";
import { copies } from "../uploads/dailyCloneCheck.js";
import type { Game } from "./game.js";
import type { Games } from "./games.js";
import type { PuzzleStore, StoredPuzzle } from "./puzzleStore.js";

/** The player's unfinished ranked games of this puzzle as a daily. */
function openDailies(userId: string, puzzleId: string) {
  return { puzzleId, userId, state: "open", day: { not: null }, attempt: { not: null } } as const;
}

/** Keeps players from practising a puzzle while their ranked game of it is still open or still to come. */
export class SpoilerGuard {
  /** By the ids of two puzzles, which never change. */
  private readonly knownCopies = new LRUCache<string, boolean>(upTo(20_000));

  constructor(
    private readonly context: Context,
    private readonly days: ServerDays,
    private readonly games: Games,
    private readonly puzzleStore: PuzzleStore,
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
    const isADaily = ownAttempt?.startsWith(DAILY_ATTEMPT);
    for (const { puzzleId, day } of await this.comingDates(stored.guildId)) {
      const attempt = dailyAttempt(day, stored.guildId);
      // Today's daily must stay playable, even if a later one resembles it.
      const spoils = isADaily ? puzzleId === stored.id : await this.isCopy(stored.id, puzzleId);
      if (spoils && attempt !== ownAttempt && !(await this.hasFinished(userId, attempt)))
        throw new Refusal(phrase(puzzleId === stored.id ? "refusal-scheduled" : "refusal-copies-scheduled"));
    }
    const open = await this.context.db.game.findMany({ where: openDailies(userId, stored.id) });
    if (open.length > 0 && !open.some((game) => game.attempt === ownAttempt)) {
      throw new Refusal(phrase("refusal-finish-daily-first"));
    }
  }

  /** Whether the player has handled this server's puzzle as an admin, under this name or another. */
  async hasSeen(userId: string, { id, guildId }: StoredPuzzle): Promise<boolean> {
    if (!guildId) return false;
    const handled = await this.context.db.puzzleAuthor.findMany({ where: { userId, puzzle: { guildId } } });
    for (const { puzzleId } of handled) if (await this.isCopy(puzzleId, id)) return true;
    return false;
  }

  /** Today's and later ones. */
  private async comingDates(guildId: string): Promise<Schedule[]> {
    const { day } = await this.days.today(guildId);
    return this.context.db.schedule.findMany({ where: { guildId, day: { gte: day } } });
  }

  private async isCopy(id: string, originalId: string): Promise<boolean> {
    if (id === originalId) return true;
    const key = `${id} ${originalId}`;
    const { puzzleStore } = this;
    const isCopy =
      this.knownCopies.get(key) ??
      copies((await puzzleStore.get(id)).puzzle, (await puzzleStore.get(originalId)).puzzle);
    this.knownCopies.set(key, isCopy);
    return isCopy;
  }

  private async hasFinished(userId: string, attempt: string): Promise<boolean> {
    return Boolean((await this.games.findAttempt(userId, attempt))?.finishedAt);
  }
}
