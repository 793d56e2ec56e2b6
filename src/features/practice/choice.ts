import type { Grade } from "../../generate/bank/grade.js";
import { discrimination, puzzleRating } from "../../generate/bank/puzzleRating.js";
import type { Difficulty } from "../../generate/ladder.js";
import type { Random } from "../../rules/random.js";
import { isDifficulty, type PracticeLevel } from "./levels.js";

/** No puzzle comes again within so many games of a kind. */
export const GAMES_WITHOUT_A_REPEAT = 300;

/** A player wins a little over half of the puzzles that are rated so far below them. */
const BELOW_THE_PLAYER = 15;
/** A puzzle that tells much of its player comes first, though it fits less well by up to this. */
const WORTH_OF_DISCRIMINATION = 400;
/** But not if it is harder by more than this, or a weak player would lose most games. */
const LONGEST_REACH = 100;
/** Among puzzles that fit about equally well, chance decides. */
const LEEWAY = 30;
/** One that the player met long ago comes again only if it fits this much better than any new one. */
const COST_OF_A_REPEAT = 150;
/** A difficulty is served from the front of the bank, so that players share pictures and verdicts, and the rest stays new. */
const FRONT = 20;

export interface Candidate extends Partial<Grade> {
  readonly id: string;
  readonly difficulty: Difficulty;
}

/** A practice game that the player has begun. */
export interface Met {
  readonly id: string;
  readonly isRated: boolean;
}

export interface Wish {
  readonly level: PracticeLevel;
  readonly rating: number;
  /** In this style of stacks, the latest first. */
  readonly met: readonly Met[];
}

export function suits({ difficulty, mistakes, traps }: Candidate, level: PracticeLevel): boolean {
  if (isDifficulty(level)) return difficulty === level;
  return level === "auto" ? mistakes !== undefined : (traps?.includes(level) ?? false);
}

/** Undefined if no candidate suits the level. */
export function choose<C extends Candidate>(
  candidates: readonly C[],
  { level, rating, met }: Wish,
  random: Random,
): C | undefined {
  const ages = new Map(met.map(({ id }, age) => [id, age] as const).reverse());
  const suiting = candidates.filter((candidate) => suits(candidate, level));
  const longestAgo = (): C | undefined => least(suiting, ({ id }) => -(ages.get(id) ?? 0));
  if (isDifficulty(level)) {
    const fresh = suiting.filter(({ id }) => !ages.has(id));
    return fresh.length > 0 ? random.pick(fresh.slice(0, FRONT)) : longestAgo();
  }
  const lately = [met, met.filter(({ isRated }) => isRated)].flatMap((games) =>
    games.slice(0, GAMES_WITHOUT_A_REPEAT),
  );
  const barred = new Set(lately.map(({ id }) => id));
  const misfit = ({ id, mistakes = [] }: C): number => {
    const tooHard = puzzleRating(mistakes) + BELOW_THE_PLAYER - rating;
    const cost = Math.abs(tooHard) + random.int(0, LEEWAY);
    if (ages.has(id)) return cost + COST_OF_A_REPEAT;
    return tooHard > LONGEST_REACH ? cost : cost - WORTH_OF_DISCRIMINATION * discrimination(mistakes);
  };
  return (
    least(
      suiting.filter(({ id }) => !barred.has(id)),
      misfit,
    ) ?? longestAgo()
  );
}

function least<T>(items: readonly T[], cost: (item: T) => number): T | undefined {
  const costs = items.map(cost);
  return items[costs.indexOf(Math.min(...costs))];
}
