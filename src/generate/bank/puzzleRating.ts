// Both functions take `Grade.mistakes`: the mean mistakes of the greedy player, and then of a player with each sight.

const BASE_RATING = 900;
/** Added for each of those players who is sure to make a mistake in it. */
const PER_FAILING_PLAYER = 140;
/** Added for each of the greedy player's mistakes, since anybody can overlook a losing move. */
const PER_GREEDY_MISTAKE = 7;
/** With this, a player who makes one mistake on average counts as 86% sure to make one. */
const STEEPNESS = 2;
/** Players are assumed to overlook this share of the losing moves that are within their sight. */
const OVERLOOKED_SHARE = 0.1;

export function puzzleRating(mistakes: readonly number[]): number {
  const failingPlayers = mistakes.reduce((sum, mean) => sum + 1 - Math.exp(-STEEPNESS * mean), 0);
  return Math.round(
    BASE_RATING + PER_FAILING_PLAYER * failingPlayers + PER_GREEDY_MISTAKE * (mistakes[0] ?? 0),
  );
}

/** How well a puzzle tells players apart: the most that one more stack of sight adds to the chance of a clean win. */
export function discrimination([greedy = 0, ...bySight]: readonly number[]): number {
  const chanceWith = (sight: number): number => {
    const unseen = bySight[sight] ?? 0;
    return Math.exp(-unseen - OVERLOOKED_SHARE * (greedy - unseen));
  };
  return Math.max(0, ...bySight.map((_, sight) => chanceWith(sight + 1) - chanceWith(sight)));
}
