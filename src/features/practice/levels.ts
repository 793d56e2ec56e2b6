import type { Difficulty } from "../../generate/ladder.js";
import { MISTAKE_KINDS, type MistakeKind } from "../../rules/mistakeKind.js";

export const DIFFICULTIES = ["easy", "medium", "hard"] as const satisfies readonly Difficulty[];

/** What a player can ask for: a rated puzzle that fits them, a difficulty, or a puzzle that turns on a kind of mistake. */
export type PracticeLevel = "auto" | Difficulty | MistakeKind;

export const PRACTICE_LEVELS = [
  "auto",
  ...DIFFICULTIES,
  ...MISTAKE_KINDS,
] as const satisfies readonly PracticeLevel[];

export function isDifficulty(level: PracticeLevel): level is Difficulty {
  return DIFFICULTIES.some((difficulty) => difficulty === level);
}
