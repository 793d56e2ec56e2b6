import type { Difficulty, Generated } from "../../puzzles/daily.js";
import type { Context } from "../context.js";
import { Busy } from "../refusal.js";
import type { Workers } from "../workers/workers.js";

export const DIFFICULTIES = ["easy", "medium", "hard"] as const satisfies readonly Difficulty[];
const READY_OF_EACH = 3;

/** Practice puzzles made ahead, so that one is ready when asked for. */
export class PracticeStock {
  private readonly ready: Record<Difficulty, Generated[]> = { easy: [], medium: [], hard: [] };
  private refilling: Promise<void> | undefined;

  constructor(
    private readonly context: Context,
    private readonly workers: Workers,
  ) {}

  async take(difficulty: Difficulty): Promise<Generated> {
    const taken = this.ready[difficulty].shift() ?? (await this.make(difficulty));
    void this.refill();
    return taken;
  }

  /** Never rejects. It makes one puzzle at a time, so that a daily or a waiting player gets a turn between. */
  refill(): Promise<void> {
    this.refilling ??= this.fill()
      .catch((err) => {
        if (!(err instanceof Busy)) this.context.log.warn({ err }, "could not make a practice puzzle");
      })
      .finally(() => {
        this.refilling = undefined;
      });
    return this.refilling;
  }

  private async fill(): Promise<void> {
    for (let wanted = 1; wanted <= READY_OF_EACH; wanted++) {
      for (const difficulty of DIFFICULTIES) {
        if (this.ready[difficulty].length < wanted) this.ready[difficulty].push(await this.make(difficulty));
      }
    }
  }

  private make(difficulty: Difficulty): Promise<Generated> {
    return this.workers.run("making", "makePractice", { seed: this.context.randomText(), difficulty });
  }
}
