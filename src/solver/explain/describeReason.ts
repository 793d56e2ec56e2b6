import type { Reason } from "../../rules/facts.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { english } from "../../text/english.js";
import { asClause, reasonWords } from "../../text/facts.js";

/** English, without the first capital and the last full stop: "red is left on A, and no more red is coming". */
export function describeReason(puzzle: Puzzle, reason: Reason): string {
  return asClause(reasonWords(english(), puzzle, reason));
}
