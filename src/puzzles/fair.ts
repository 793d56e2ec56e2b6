import { weekdayOf } from "./calendar.js";
import { type Difficulty, type Generated, generateDaily, generatePractice } from "./daily.js";

export type StackStyle = "solid" | "layered";

export interface DailyOptions {
  readonly stacks?: StackStyle;
  /** A Monday's puzzle, whatever the weekday. */
  readonly easy?: boolean;
}

const SIGHTS = [0, 1, 2, 3, 3, 4, 4];
const PRACTICE_SIGHTS = { easy: 1, medium: 3, hard: 4 };

function withSight(generated: Generated, sight: number): Generated {
  return { ...generated, puzzle: { ...generated.puzzle, sight } };
}

export function quickDaily(seed: string, date: string, { easy }: DailyOptions = {}): Generated {
  if (easy) return withSight(generatePractice(`${date} ${seed}`, "easy"), 0);
  return withSight(generateDaily(seed, date), SIGHTS[weekdayOf(date)]!);
}

export function quickPractice(seed: string, difficulty: Difficulty, _stacks?: StackStyle): Generated {
  return withSight(generatePractice(seed, difficulty), PRACTICE_SIGHTS[difficulty]);
}

export const fairDaily = quickDaily;
export const fairPractice = quickPractice;
