import { BATCHES, makeForBank, stackStyleOf } from "../../generate/bank/batches.js";
import type { Difficulty } from "../../generate/difficulty.js";
import type { StackStyle } from "../../generate/fair.js";
import type { Generated } from "../../generate/generated.js";

interface PuzzleOrder {
  readonly seed: string;
  readonly difficulty: Difficulty;
  readonly stacks: StackStyle;
}

export const challengeTasks = {
  /** Uses the bank's commonest recipe of this kind, which takes a fraction of the time of a daily's. */
  makeChallengePuzzle({ seed, difficulty, stacks }: PuzzleOrder): Generated {
    const batch = BATCHES.filter(
      (some) => some.difficulty === difficulty && stackStyleOf(some) === stacks,
    ).reduce((largest, some) => (some.count > largest.count ? some : largest));
    return makeForBank(seed, batch, 0);
  },
};
