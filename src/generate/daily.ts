import type { Move } from "../rules/move.js";
import { startPosition } from "../rules/position.js";
import type { Puzzle } from "../rules/puzzle.js";
import { type Random, seededRandom } from "../rules/random.js";
import { playsAsAsked } from "./audition.js";
import { rungOf } from "./calendar.js";
import { deal } from "./deal.js";
import { Judge } from "./judge.js";
import { type Difficulty, difficultyOf, LADDER, type Rung } from "./ladder.js";
import { greedyLine } from "./players.js";
import { type Avoided, randomShape } from "./shapes.js";

export interface Generated {
  readonly puzzle: Puzzle;
  readonly line: Move[];
  readonly difficulty: Difficulty;
}

/** A shape is kept for a while, so that those on which good deals are rare still get their day. */
const DEALS_PER_SHAPE = 12;

/** The date is written YYYY-MM-DD. */
export function generateDaily(seed: string, date: string): Generated {
  return dealQuickly(seededRandom(`daily ${date} ${seed}`), rungOf(date));
}

export function generatePractice(seed: string, difficulty: Difficulty): Generated {
  const random = seededRandom(`practice ${difficulty} ${seed}`);
  return dealQuickly(
    random,
    random.pick(LADDER.filter((rung) => difficultyOf(rung.planner[0]) === difficulty)),
  );
}

/** The solver is asked only for verdicts, with no budget, so how it finds them cannot change the result. */
export function dealQuickly(random: Random, rung: Rung, avoided?: Avoided): Generated {
  for (;;) {
    const board = randomShape(random, random.int(...rung.cells), avoided);
    for (let attempt = 0; attempt < DEALS_PER_SHAPE; attempt++) {
      const judge = new Judge(deal(random, board, rung));
      if (playsAsAsked(judge, rung, random)) {
        const line = greedyLine(startPosition(judge.puzzle), judge.isWinnable);
        return { puzzle: judge.puzzle, line, difficulty: difficultyOf(rung.planner[0]) };
      }
    }
  }
}
