import { GOAL_NAMES } from "../rules/goals.js";
import { PuzzleFileError } from "./error.js";
import { FILE_KEYS } from "./puzzleFile.js";
import { closestWord, isCommentKey, isMapping, keyword, type ParsedValue } from "./value.js";

// Tells a puzzle with a fault, which deserves the fault's place, from a file that was never meant as one. Other games'
// levels often have a "goal", a "board" or "stacks" too, so one such key proves nothing.

const REQUIRED = ["goal", "threshold", "board", "stacks"];

const OUR_GOAL = new RegExp(`goal\\W{1,9}(?:${GOAL_NAMES.join("|")})\\b`, "i");
const OUR_WORDS = /threshold|^\W{0,9}goal *:/im;

export function notAPuzzle(): PuzzleFileError {
  return new PuzzleFileError("not-a-puzzle", "this is not a Hexasort puzzle file");
}

/** For a text that has been parsed. A misspelt key counts as the key that it is closest to. */
export function isMeantAsPuzzle(text: string, value: ParsedValue): boolean {
  if (OUR_GOAL.test(text)) return true;
  if (!isMapping(value)) return typeof value === "string" && OUR_WORDS.test(text);
  const keys = value.entries.flatMap(([key]) =>
    isCommentKey(key) ? [] : [closestWord(keyword(key), FILE_KEYS)],
  );
  const found = REQUIRED.filter((key) => keys.includes(key));
  return keys.includes(undefined) ? found.length >= 3 && found.includes("threshold") : found.length >= 2;
}

/** For a text that is neither JSON nor YAML. */
export function mayBePuzzle(text: string): boolean {
  return OUR_GOAL.test(text) || OUR_WORDS.test(text);
}
