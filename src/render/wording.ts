import type { MoveEffect } from "../game/position.js";
import type { Goal } from "../game/puzzle.js";
import type { Status } from "./view.js";

export const GOAL_WORDS: Record<Goal, string> = { empty: "Clear the board", fitting: "Place every stack" };

export const STATUS_WORDS: Record<Status, string> = {
  winnable: "Winnable",
  lost: "Not winnable",
  unknown: "Not decided",
  won: "Solved!",
};

export function thresholdWords(threshold: number): string {
  return `Stacks vanish at ${threshold.toLocaleString("en")}`;
}

const MOST_TERMS = 4;

/** "4 + 3 = 7", or "4" for a stack that met no other. */
export function sumWords({ stack, merged, height }: MoveEffect): string {
  if (merged.length === 0) return String(height);
  const others =
    merged.length < MOST_TERMS ? merged.map((source) => source.height) : [`${merged.length} stacks`];
  return `${[stack.height, ...others].join(" + ")} = ${height}`;
}
