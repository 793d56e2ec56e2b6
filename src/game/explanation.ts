import type { Cell } from "./board.js";
import type { Move } from "./move.js";

/** What a sentence points at, so that a picture can mark it. */
export interface Marks {
  readonly cells: readonly Cell[];
  /** Indexes into the puzzle's stacks. */
  readonly stacks: readonly number[];
}

/** Why a position is lost. */
export interface Explanation {
  /** The least sight that shows the loss. Null if it lies deeper than was looked, or time ran out. */
  readonly sight: number | null;
  /** A lower-case clause without a full stop. */
  readonly text: string;
  readonly marks: Marks;
}

/** One picture of a walk through a loss. */
export interface WhyStep {
  /** From the lost position to the one that is shown. */
  readonly moves: readonly Move[];
  /** Whole sentences. */
  readonly text: string;
  readonly marks: Marks;
}
