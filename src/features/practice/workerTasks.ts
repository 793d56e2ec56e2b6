import { type Grade, gradeOf } from "../../generate/bank/grade.js";
import { BATCHES, makeForBank, withLine } from "../../generate/bank/recipes.js";
import type { Generated } from "../../generate/daily.js";
import type { StackStyle } from "../../generate/fair.js";
import type { Difficulty } from "../../generate/ladder.js";
import type { Puzzle } from "../../rules/puzzle.js";

export const practiceTasks = {
  gradePractice({ puzzle }: { puzzle: Puzzle }): Grade {
    return gradeOf(puzzle);
  },

  /** As most of the bank's of this kind were made, which takes a fraction of a daily's time. */
  makeLikeTheBank({
    seed,
    difficulty,
    stacks,
  }: {
    seed: string;
    difficulty: Difficulty;
    stacks: StackStyle;
  }): Generated {
    const batch = BATCHES.filter(
      (some) => some.difficulty === difficulty && "standing" in some === (stacks === "layered"),
    ).reduce((largest, some) => (some.count > largest.count ? some : largest));
    return withLine(makeForBank(seed, batch, 0), batch);
  },
};
