// Both figures come from a `Grade`'s mistakes: those of the greedy player, and then of each sight.

const LOWEST = 900;
/** What a puzzle gains for each of those players who is sure to make a mistake in it. */
const FOR_A_PLAYER = 140;
/** And for each of the greedy player's mistakes, as anybody can overlook one. */
const FOR_A_TRAP = 7;
/** A player who makes one mistake on average counts as nearly sure to. */
const STEEPNESS = 2;
/** The share of the traps within their sight that players are taken to overlook. */
const OVERLOOKED = 0.1;

export function puzzleRating(mistakes: readonly number[]): number {
  const tripped = mistakes.reduce((sum, mean) => sum + 1 - Math.exp(-STEEPNESS * mean), 0);
  return Math.round(LOWEST + FOR_A_PLAYER * tripped + FOR_A_TRAP * (mistakes[0] ?? 0));
}

/** How much a game tells of its player: the most that one more stack of sight adds to the chance of a clean win. */
export function discrimination([greedy = 0, ...bySight]: readonly number[]): number {
  const chanceWith = (sight: number): number => {
    const unseen = bySight[sight] ?? 0;
    return Math.exp(-unseen - OVERLOOKED * (greedy - unseen));
  };
  return Math.max(0, ...bySight.map((_, sight) => chanceWith(sight + 1) - chanceWith(sight)));
}
