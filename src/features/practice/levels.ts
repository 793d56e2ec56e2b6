import type { Difficulty } from "../../generate/difficulty.js";
import { MISTAKE_KINDS, type MistakeKind } from "../../rules/mistakeKind.js";

export const DIFFICULTIES = ["easy", "medium", "hard"] as const satisfies readonly Difficulty[];

/** What a player can ask for: a puzzle that fits their rating, a difficulty, or a kind of mistake to practise. */
export type PracticeLevel = "auto" | Difficulty | MistakeKind;

export const PRACTICE_LEVELS = [
  "auto",
  ...DIFFICULTIES,
  ...MISTAKE_KINDS,
] as const satisfies readonly PracticeLevel[];

export function isDifficulty(level: PracticeLevel): level is Difficulty {
  return DIFFICULTIES.some((difficulty) => difficulty === level);
}
