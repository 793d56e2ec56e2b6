import type { Position } from "../../../game/position.js";
import { outcomeFact, shortFact, spanOf } from "../layers.js";
import { inEnglish, type Pointer } from "./pointer.js";

/** @deprecated Use `shortFact`. */
export const shortWords = inEnglish(shortFact);
/** @deprecated Use `outcomeFact`. */
export const outcomeWords = inEnglish(outcomeFact);

/** @deprecated Use `spanOf`. */
export function however(position: Position, moves: number, point: Pointer): string {
  return point.span(spanOf(position, moves));
}
