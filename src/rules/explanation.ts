import type { Cell } from "./board.js";
import { CELL_FIELD, type LossFact, numbersIn, TURN_FIELD, type WalkFact } from "./facts.js";
import type { Move } from "./move.js";

/** What a sentence points at, so that a picture can mark it. */
export interface Marks {
  readonly cells: readonly Cell[];
  /** Indexes into the puzzle's stacks. */
  readonly stacks: readonly number[];
}

export function marksOf(...parts: readonly object[]): Marks {
  return { cells: numbersIn(parts, CELL_FIELD), stacks: numbersIn(parts, TURN_FIELD) };
}

/** Why a position is lost. */
export interface Explanation {
  /** The least sight that shows the loss. Null if it lies deeper than was looked, or time ran out. */
  readonly sight: number | null;
  readonly fact: LossFact;
  /** The fact in English, without its first capital and last full stop. */
  readonly text: string;
  readonly marks: Marks;
}

/** One picture of a walk through a loss. */
export interface WalkStep {
  /** From the lost position to the one that is shown. */
  readonly moves: readonly Move[];
  readonly fact: LossFact | WalkFact;
  readonly marks: Marks;
}

export interface WhyStep extends WalkStep {
  /** The fact in whole sentences. */
  readonly text: string;
}
