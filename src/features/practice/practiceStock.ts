import type { GameRow } from "../../db/database.js";
import { isUniqueViolation } from "../../db/errors.js";
import { readBank } from "../../generate/bank/entries.js";
import type { Grade } from "../../generate/bank/grade.js";
import { puzzleRating } from "../../generate/bank/puzzleRating.js";
import type { Generated } from "../../generate/daily.js";
import type { StackStyle } from "../../generate/fair.js";
import type { Difficulty } from "../../generate/ladder.js";
import { puzzleFromFile, puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import { isLayered } from "../../rules/puzzle.js";
import { type Random, seededRandom } from "../../rules/random.js";
import type { Context } from "../../runtime/context.js";
import { whileClaimed } from "../../runtime/jobs/claims.js";
import type { Workers } from "../../runtime/workers/workers.js";
import type { Terms } from "../play/games.js";
import type { NewPuzzle } from "../play/puzzleStore.js";
import { type Candidate, choose, type Met, suits } from "./choice.js";
import { DIFFICULTIES, isDifficulty, type PracticeLevel } from "./levels.js";
import { lastRatedGame, NEWCOMER, nextAttempt, strengthAfter } from "./ratings.js";

export const STACK_STYLES = ["solid", "layered"] as const satisfies readonly StackStyle[];
/** So many spares of each kind wait for their first player. */
export const READY_OF_EACH = 5;
/** With so many of a kind, a host has added enough to the bank. */
const MOST_OF_EACH = 100;

/** Begins the key of the claim that keeps a puzzle from practice. */
const RESERVED = "reserved:";

/** A puzzle of the bank, or a spare. Its id is the one that it has on the shelf. */
interface Stocked extends Candidate {
  /** Only of a spare that nobody has been served. */
  readonly newSpare?: string | undefined;
  unpack(): Generated | Promise<Generated>;
}

function unpacked({ file, line, difficulty }: { file: string; line: string; difficulty: string }): Generated {
  return {
    puzzle: puzzleFromFile(JSON.parse(file)),
    line: JSON.parse(line),
    difficulty: difficulty as Difficulty,
  };
}

/** Fair practice puzzles: the bank that ships with the bot, and the spares that this host has added to it. */
export class PracticeStock {
  constructor(
    private readonly context: Context,
    private readonly workers: Workers,
  ) {}

  /** The game that asking for this level goes on with. */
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
    const stock = isDifficulty(level) ? undefined : await this.stock(stacks);
    for (const { puzzle: row, ...game } of open) {
      const isWanted = stock
        ? stock.some((one) => one.id === row.id && suits(one, level))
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
    const stock = await this.unreserved(stacks);
    const wish = { level, rating: strength.rating, met: await this.metBy(userId, stock) };
    const spare = isDifficulty(level) ? stock.find((one) => one.newSpare && suits(one, level)) : undefined;
    // Some kinds of mistake cannot be made with one style of stacks.
    const chosen =
      spare ?? choose(stock, wish, this.random()) ?? choose(stock, { ...wish, level: "auto" }, this.random());
    if (!chosen) throw new Error(`The bank has no ${stacks} puzzle`);
    const rated = level === "auto" && {
      attempt: nextAttempt(stacks, last),
      rated: { ...strength, puzzleRating: puzzleRating(chosen.mistakes ?? []) },
    };
    return [await this.serve(chosen), { mode: rated ? "rated" : "practice", ...rated }];
  }

  /**
   * A fair puzzle that nobody here has been served, which practice leaves alone until that time or `release`. Put it
   * on the shelf. Once the bank has none left, one is made, which can take seconds.
   */
  async reserve(difficulty: Difficulty, stacks: StackStyle, until: Date): Promise<NewPuzzle> {
    const { db, randomText } = this.context;
    const shelved = await db.puzzle.findMany({ where: { difficulty }, select: { id: true } });
    const served = new Set(shelved.map(({ id }) => id));
    // Spares first, as anybody can read the bank; then from its end, which practice reaches last.
    for (const one of (await this.unreserved(stacks)).reverse()) {
      if (one.difficulty !== difficulty || served.has(one.id)) continue;
      try {
        await db.claim.create({ data: { key: RESERVED + one.id, until } });
        return await this.serve(one);
      } catch (error) {
        if (!isUniqueViolation(error)) throw error;
      }
    }
    const made = await this.workers.run("making", "makeLikeTheBank", {
      seed: randomText(),
      difficulty,
      stacks,
    });
    return { id: `practice:${randomText()}`, kind: "practice", ...made };
  }

  async release(puzzleId: string): Promise<void> {
    await this.context.db.claim.deleteMany({ where: { key: RESERVED + puzzleId } });
  }

  /** Makes one puzzle of a kind that has fewer than `READY_OF_EACH` new ones, and returns whether it did. */
  async addOne(): Promise<boolean> {
    const { db, randomText } = this.context;
    const groups = await db.spare.groupBy({ by: ["difficulty", "stacks", "served"], _count: true });
    const scarce = STACK_STYLES.flatMap((stacks) =>
      DIFFICULTIES.map((difficulty) => {
        const count = (served: boolean): number =>
          groups.find(
            (some) => some.stacks === stacks && some.difficulty === difficulty && some.served === served,
          )?._count ?? 0;
        return { stacks, difficulty, ready: count(false), served: count(true) };
      }),
    ).filter(({ ready, served }) => ready < READY_OF_EACH && ready + served < MOST_OF_EACH);
    for (const { stacks, difficulty } of scarce.sort((a, b) => a.ready - b.ready)) {
      const made = await whileClaimed(this.context, `practice:${stacks}:${difficulty}`, async () => {
        const order = { seed: randomText(), difficulty, stacks, fair: true };
        const { puzzle, line } = await this.workers.run("fair", "makePractice", order);
        const texts = {
          file: JSON.stringify(puzzleToFile(puzzle)),
          line: JSON.stringify(line),
          grade: JSON.stringify(await this.workers.run("fair", "gradePractice", { puzzle })),
        };
        await db.spare.create({ data: { id: randomText(), difficulty, stacks, ...texts } });
      });
      if (made) return true;
    }
    return false;
  }

  private async stock(stacks: StackStyle): Promise<Stocked[]> {
    const { spare } = this.context.db;
    const select = { id: true, difficulty: true, grade: true, served: true };
    const spares = (await spare.findMany({ where: { stacks }, select })).map(
      ({ id, difficulty, grade, served }): Stocked => ({
        id: `spare:${id}`,
        difficulty: difficulty as Difficulty,
        ...(grade && (JSON.parse(grade) as Grade)),
        newSpare: served ? undefined : id,
        unpack: async () => unpacked(await spare.findUniqueOrThrow({ where: { id } })),
      }),
    );
    return [...(await readBank(stacks)).map((entry) => ({ ...entry, id: `bank:${entry.id}` })), ...spares];
  }

  private async unreserved(stacks: StackStyle): Promise<Stocked[]> {
    const { db, now } = this.context;
    const claims = await db.claim.findMany({
      where: { key: { startsWith: RESERVED }, until: { gt: new Date(now()) } },
    });
    const keys = new Set(claims.map(({ key }) => key));
    return (await this.stock(stacks)).filter(({ id }) => !keys.has(RESERVED + id));
  }

  private async metBy(userId: string, stock: readonly Stocked[]): Promise<Met[]> {
    const ids = new Set(stock.map(({ id }) => id));
    const games = await this.context.db.game.findMany({
      where: { userId, day: null },
      select: { puzzleId: true, puzzleRating: true },
      orderBy: { activeAt: "desc" },
    });
    return games
      .filter(({ puzzleId }) => ids.has(puzzleId))
      .map(({ puzzleId, puzzleRating }) => ({ id: puzzleId, isRated: puzzleRating !== null }));
  }

  private async serve({ id, newSpare, unpack }: Stocked): Promise<NewPuzzle> {
    if (newSpare) await this.context.db.spare.updateMany({ where: { id: newSpare }, data: { served: true } });
    return { id, kind: "practice", ...(await unpack()) };
  }

  private random(): Random {
    return seededRandom(this.context.randomText());
  }
}
