import { puzzleFromFile, puzzleToFile } from "../../game/puzzleFile.js";
import type { Difficulty, Generated } from "../../puzzles/daily.js";
import type { StackStyle } from "../../puzzles/fair.js";
import type { Context } from "../context.js";
import { whileClaimed } from "../jobs/claims.js";
import { Busy } from "../refusal.js";
import type { Workers } from "../workers/workers.js";

export const DIFFICULTIES = ["easy", "medium", "hard"] as const satisfies readonly Difficulty[];
export const STACK_STYLES = ["solid", "layered"] as const satisfies readonly StackStyle[];
export const READY_OF_EACH = 5;

/** Fair practice puzzles, made ahead. They wait in the database, since each took seconds to make. */
export class PracticeStock {
  constructor(
    private readonly context: Context,
    private readonly workers: Workers,
  ) {}

  /** If none is in stock, the quick dealer's serves. */
  async take(difficulty: Difficulty, stacks: StackStyle = "solid"): Promise<Generated> {
    const { spare } = this.context.db;
    for (const { id, file, line } of await spare.findMany({ where: { difficulty, stacks } })) {
      const isOurs = (await spare.deleteMany({ where: { id } })).count === 1;
      if (isOurs) return { puzzle: puzzleFromFile(JSON.parse(file)), line: JSON.parse(line), difficulty };
    }
    return this.make(difficulty, stacks, false);
  }

  /** Makes one puzzle of a kind that has fewer than `wanted`, and returns whether it did. */
  async addOne(wanted = READY_OF_EACH): Promise<boolean> {
    const { db, randomText } = this.context;
    const counts = await db.spare.groupBy({ by: ["difficulty", "stacks"], _count: true });
    const scarce = STACK_STYLES.flatMap((stacks) =>
      DIFFICULTIES.map((difficulty) => {
        const group = counts.find((some) => some.stacks === stacks && some.difficulty === difficulty);
        return { stacks, difficulty, ready: group?._count ?? 0 };
      }),
    ).filter(({ ready }) => ready < wanted);
    for (const { stacks, difficulty } of scarce.sort((a, b) => a.ready - b.ready)) {
      const made = await whileClaimed(this.context, `practice:${stacks}:${difficulty}`, async () => {
        const { puzzle, line } = await this.make(difficulty, stacks, true);
        const texts = { file: JSON.stringify(puzzleToFile(puzzle)), line: JSON.stringify(line) };
        await db.spare.create({ data: { id: randomText(), difficulty, stacks, ...texts } });
      });
      if (made) return true;
    }
    return false;
  }

  /** Fills the whole stock. Never rejects. */
  async refill(): Promise<void> {
    try {
      while (await this.addOne());
    } catch (err) {
      if (!(err instanceof Busy)) this.context.log.warn({ err }, "could not make a practice puzzle");
    }
  }

  private make(difficulty: Difficulty, stacks: StackStyle, fair: boolean): Promise<Generated> {
    const order = { seed: this.context.randomText(), difficulty, stacks, fair };
    return this.workers.run(fair ? "fair" : "making", "makePractice", order);
  }
}
