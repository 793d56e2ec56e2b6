import type { GameRow } from "../../db/database.js";
import { isUniqueViolation } from "../../db/errors.js";
import { type BankEntry, readBank } from "../../generate/bank/bankFile.js";
import { puzzleRating } from "../../generate/bank/puzzleRating.js";
import type { StackStyle } from "../../generate/fair.js";
import type { Difficulty } from "../../generate/ladder.js";
import { puzzleFromFile } from "../../puzzle-file/puzzleFile.js";
import { isLayered } from "../../rules/puzzle.js";
import { seededRandom } from "../../rules/random.js";
import type { Context } from "../../runtime/context.js";
import type { Workers } from "../../runtime/workers/workers.js";
import type { Terms } from "../play/games.js";
import type { NewPuzzle } from "../play/puzzleStore.js";
import { choosePuzzle, type PastGame, suitsLevel } from "./choosePuzzle.js";
import { isDifficulty, type PracticeLevel } from "./levels.js";
import { lastRatedGame, NEWCOMER, nextAttempt, strengthAfter } from "./ratings.js";

export const STACK_STYLES = ["solid", "layered"] as const satisfies readonly StackStyle[];

/** A claim whose key is this plus a puzzle's id keeps that puzzle out of practice. */
const RESERVED = "reserved:";

/** The bank's puzzles, with the ids under which they are stored once they have been played. */
async function bankEntries(stacks: StackStyle): Promise<BankEntry[]> {
  return (await readBank(stacks)).map((entry) => ({ ...entry, id: `bank:${entry.id}` }));
}

function toNewPuzzle({ id, unpack }: BankEntry): NewPuzzle {
  return { id, kind: "practice", ...unpack() };
}

/** Picks puzzles for practice and for challenges from the bank that ships with the bot. */
export class PracticeStock {
  constructor(
    private readonly context: Context,
    private readonly workers: Workers,
  ) {}

  /** The player's unfinished game at this level, if there is one. */
  async openGame(userId: string, level: PracticeLevel, stacks: StackStyle): Promise<GameRow | undefined> {
    const { db } = this.context;
    if (level === "auto") {
      const last = await lastRatedGame(db, userId, stacks);
      return last?.state === "open" ? last : undefined;
    }
    const open = await db.game.findMany({
      where: { userId, ranked: false, state: "open", attempt: null, puzzle: { kind: "practice" } },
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
    const bank = await this.unreserved(stacks);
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
    return [toNewPuzzle(chosen), { mode: rated ? "rated" : "practice", ...rated }];
  }

  /**
   * A puzzle for a challenge, which nobody on this installation has played. Practice skips it until the given time, or
   * until `release`. The caller must store it. If the bank has none left, one is generated, which can take seconds.
   */
  async reserve(difficulty: Difficulty, stacks: StackStyle, until: Date): Promise<NewPuzzle> {
    const { db, randomText } = this.context;
    const stored = await db.puzzle.findMany({ where: { difficulty }, select: { id: true } });
    const played = new Set(stored.map(({ id }) => id));
    // Practice takes puzzles from the front of the bank, so challenges start at its end.
    for (const entry of (await this.unreserved(stacks)).reverse()) {
      if (entry.difficulty !== difficulty || played.has(entry.id)) continue;
      try {
        await db.claim.create({ data: { key: RESERVED + entry.id, until } });
        return toNewPuzzle(entry);
      } catch (error) {
        if (!isUniqueViolation(error)) throw error;
      }
    }
    const order = { seed: randomText(), difficulty, stacks };
    const made = await this.workers.run("making", "makeChallengePuzzle", order);
    return { id: `practice:${randomText()}`, kind: "practice", ...made };
  }

  async release(puzzleId: string): Promise<void> {
    await this.context.db.claim.deleteMany({ where: { key: RESERVED + puzzleId } });
  }

  private async unreserved(stacks: StackStyle): Promise<BankEntry[]> {
    const { db, now } = this.context;
    const claims = await db.claim.findMany({
      where: { key: { startsWith: RESERVED }, until: { gt: new Date(now()) } },
    });
    const keys = new Set(claims.map(({ key }) => key));
    return (await bankEntries(stacks)).filter(({ id }) => !keys.has(RESERVED + id));
  }

  private async historyOf(userId: string, bank: readonly BankEntry[]): Promise<PastGame[]> {
    const ids = new Set(bank.map(({ id }) => id));
    const games = await this.context.db.game.findMany({
      where: { userId, day: null },
      select: { puzzleId: true, puzzleRating: true },
      orderBy: { activeAt: "desc" },
    });
    return games
      .filter(({ puzzleId }) => ids.has(puzzleId))
      .map(({ puzzleId, puzzleRating }) => ({ puzzleId, isRated: puzzleRating !== null }));
  }
}
