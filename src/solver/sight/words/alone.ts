import { strandedFact } from "../alone.js";
import { inEnglish } from "./pointer.js";

export { type Alone, aloneIn, cellsOf, isTooLow, type LoneMove, loneMoves } from "../alone.js";

/** @deprecated Use `strandedFact`. */
export const strandedWords = inEnglish(strandedFact);
