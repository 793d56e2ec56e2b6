import type { WhyStep } from "../game/explanation.js";
import { capitalised } from "../game/grammar.js";
import type { Hint, LogEntry, Loss } from "../game/log.js";
import type { Position } from "../game/position.js";
import type { Puzzle } from "../game/puzzle.js";
import { hintText } from "../game/words.js";
import type { Say } from "./say.js";

// What the solver found, in whole sentences of plain text. They may hold an admin's names for colours.

/** Why `lost` can no longer be won. */
export function lossWords(_say: Say, _lost: Position, loss: Loss): string {
  return `${capitalised(loss.reason)}.`;
}

/** The hinted move, what it does, and what is wrong with the most tempting other one. */
export function hintWords(_say: Say, hint: Hint): string {
  return hintText(hint);
}

/** One step of the walk from `lost`. */
export function walkWords(_say: Say, _lost: Position, step: WhyStep): string {
  return step.text;
}

/** The log with a `reason` for each loss and `advice` for each hint, which is where a page of 0.2.0 reads them. */
export function logWithWords(_say: Say, _puzzle: Puzzle, log: readonly LogEntry[]): readonly LogEntry[] {
  return log;
}
