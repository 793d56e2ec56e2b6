import type { Choice, Progress } from "./log.js";

/** Lower is better. */
export function scoreOf({ mistakes, hints }: Progress): number {
  return mistakes.size + hints.size;
}

export const POINTS_FOR_A_PERFECT_GAME = 10;

/** What a win adds to the week's and the all-time total. It is never negative, so playing never hurts. */
export function pointsFor(score: number): number {
  return Math.max(1, POINTS_FOR_A_PERFECT_GAME - score);
}

/** One square a move. It tells where the player stumbled, and nothing of any cell. */
export function shareGrid({ mistakes, unlucky, hints, current }: Progress): string {
  const stacksOf = (choices: ReadonlyMap<string, Choice>): Set<number> =>
    new Set([...choices.values()].map(({ position }) => position.played.length));
  const mistaken = stacksOf(mistakes);
  const unforeseen = stacksOf(unlucky);
  const hinted = stacksOf(hints);
  return current.position.puzzle.stacks
    .map((_, index) => {
      if (mistaken.has(index)) return "🟥";
      if (hinted.has(index)) return "💡";
      if (unforeseen.has(index)) return "🎲";
      return index < current.position.played.length ? "🟩" : "⬜";
    })
    .join("");
}
