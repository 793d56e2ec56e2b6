import type { GameRow } from "../../db/database.js";
import { type BankEntry, readBank } from "../../generate/bank/bankFile.js";
import { puzzleRating } from "../../generate/bank/puzzleRating.js";
import type { StackStyle } from "../../generate/fair.js";
import { puzzleFromFile } from "../../puzzle-file/puzzleFile.js";
import { isLayered } from "../../rules/puzzle.js";
import { seededRandom } from "../../rules/random.js";
import type { Context } from "../../runtime/context.js";
import type { Terms } from "../play/games.js";
import type { NewPuzzle } from "../play/puzzleStore.js";
import { choosePuzzle, type PastGame, suitsLevel } from "./choosePuzzle.js";
import { isDifficulty, type PracticeLevel } from "./levels.js";
import { lastRatedGame, NEWCOMER, nextAttempt, strengthAfter } from "./ratings.js";

export const STACK_STYLES = ["solid", "layered"] as const satisfies readonly StackStyle[];

/** The bank's puzzles, with the ids under which they are stored once they have been played. */
async function bankEntries(stacks: StackStyle): Promise<BankEntry[]> {
  return (await readBank(stacks)).map((entry) => ({ ...entry, id: `bank:${entry.id}` }));
}

/** Picks practice puzzles from the bank that ships with the bot. */
export class PracticePuzzles {
  constructor(private readonly context: Context) {}

  /** The player's unfinished game at this level, if there is one. */
  async openGame(userId: string, level: PracticeLevel, stacks: StackStyle): Promise<GameRow | undefined> {
    const { db } = this.context;
    if (level === "auto") {
      const last = await lastRatedGame(db, userId, stacks);
      return last?.state === "open" ? last : undefined;
    }
    const open = await db.game.findMany({
      where: { userId, mode: "practice", state: "open" },
      include: { puzzle: true },
      orderBy: { activeAt: "desc" },
    });
    // Only the bank knows a puzzle's kinds of mistake. Its difficulty is stored with it, wherever it came from.
    const bank = isDifficulty(level) ? undefined : await bankEntries(stacks);
    for (const { puzzle: row, ...game } of open) {
      const isWanted = bank
        ? bank.some((entry) => entry.id === row.id && suitsLevel(entry, level))
        : row.difficulty === level &&
          isLayered(puzzleFromFile(JSON.parse(row.file))) === (stacks === "layered");
      if (isWanted) return game;
    }
    return undefined;
  }

  /** The puzzle for the player's next game, and the terms on which to start it. */
  async next(userId: string, level: PracticeLevel, stacks: StackStyle): Promise<[NewPuzzle, Terms]> {
    const last = await lastRatedGame(this.context.db, userId, stacks);
    const strength = last ? strengthAfter(last) : NEWCOMER;
    const bank = await bankEntries(stacks);
    const request = { level, rating: strength.rating, history: await this.historyOf(userId, bank) };
    const random = seededRandom(this.context.randomText());
    // Not every kind of mistake can be made with both styles of stacks.
    const chosen =
      choosePuzzle(bank, request, random) ?? choosePuzzle(bank, { ...request, level: "auto" }, random);
    if (!chosen) throw new Error(`The bank has no ${stacks} puzzle`);
    const rated = level === "auto" && {
      attempt: nextAttempt(stacks, last),
      rated: { ...strength, puzzleRating: puzzleRating(chosen.mistakes) },
    };
    return [
      { id: chosen.id, kind: "practice", ...chosen.unpack() },
      { mode: rated ? "rated" : "practice", ...rated },
    ];
  }

  private async historyOf(userId: string, bank: readonly BankEntry[]): Promise<PastGame[]> {
    const ids = new Set(bank.map(({ id }) => id));
    const games = await this.context.db.game.findMany({
      where: { userId, day: null },
      select: { puzzleId: true, mode: true },
      orderBy: { activeAt: "desc" },
    });
    return games
      .filter(({ puzzleId }) => ids.has(puzzleId))
      .map(({ puzzleId, mode }) => ({ puzzleId, isRated: mode === "rated" }));
  }
}
