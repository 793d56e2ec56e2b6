/** The greedy player, and those with a sight from 0 to 4. */
const PLAYERS = 6;
/** The share of the losses within their sight that they are taken to overlook. */
const OVERLOOKED = 0.1;
const LOWEST = 400;
/** What a puzzle gains for each of them who is sure to make a mistake in it. */
const STEP = 300;

/** A puzzle's rating, from its `Grade`'s mistakes: the fewer of the simple players get through cleanly, the higher. */
export function puzzleRating(mistakes: readonly number[]): number {
  const greedy = mistakes[0] ?? 0;
  let tripped = 0;
  for (let player = 0; player < PLAYERS; player++) {
    const unseen = mistakes[player] ?? 0;
    tripped += 1 - Math.exp(-unseen - OVERLOOKED * (greedy - unseen));
  }
  return Math.round(LOWEST + STEP * tripped);
}
