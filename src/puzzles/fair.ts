import { weekdayOf } from "./calendar.js";
import { type Difficulty, type Generated, generateDaily, generatePractice } from "./daily.js";
import { layeredDaily, layeredPractice, quickLayeredDaily, quickLayeredPractice } from "./layered/daily.js";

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

export function quickDaily(seed: string, date: string, { stacks, easy }: DailyOptions = {}): Generated {
  if (stacks === "layered") return quickLayeredDaily(seed, date, { easy });
  if (easy) return withSight(generatePractice(`${date} ${seed}`, "easy"), 0);
  return withSight(generateDaily(seed, date), SIGHTS[weekdayOf(date)]!);
}

export function quickPractice(seed: string, difficulty: Difficulty, stacks?: StackStyle): Generated {
  if (stacks === "layered") return quickLayeredPractice(seed, difficulty);
  return withSight(generatePractice(seed, difficulty), PRACTICE_SIGHTS[difficulty]);
}

export function fairDaily(seed: string, date: string, { stacks, easy }: DailyOptions = {}): Generated {
  return stacks === "layered" ? layeredDaily(seed, date, { easy }) : quickDaily(seed, date, { easy });
}

export function fairPractice(seed: string, difficulty: Difficulty, stacks?: StackStyle): Generated {
  return stacks === "layered" ? layeredPractice(seed, difficulty) : quickPractice(seed, difficulty);
}
