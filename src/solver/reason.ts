import { type Marks, marksOf } from "../game/explanation.js";
import type { Reason } from "../game/facts.js";
import { counted, listed } from "../game/grammar.js";
import type { Puzzle } from "../game/puzzle.js";
import { english } from "../text/english.js";
import { asClause, reasonWords } from "../text/facts.js";
import { MOST_LISTED } from "../text/names.js";

export type { Reason };

/** English, without the first capital and the last full stop: "red is left on A, and no more red is coming". */
export function describeReason(puzzle: Puzzle, reason: Reason): string {
  return asClause(reasonWords(english(), puzzle, reason));
}

/** @deprecated Messages make their own lists. */
export function shortList(items: readonly string[], conjunction = "and", rest = "other"): string {
  const isLong = items.length > MOST_LISTED + 1;
  return listed(
    isLong ? [...items.slice(0, MOST_LISTED), counted(items.length - MOST_LISTED, rest)] : items,
    conjunction,
  );
}

/** @deprecated Use `marksOf`. */
export const reasonMarks: (reason: Reason) => Marks = marksOf;
