import { decodeText } from "../decodeText.js";
import { GOAL_NAMES } from "../rules/goals.js";
import type { Position } from "../rules/position.js";
import { DEEPEST_SIGHT, type Goal, LARGEST_HAND } from "../rules/puzzle.js";
import { readBoard } from "./board.js";
import { badValue, fileTooLarge, PuzzleFileError, quoted } from "./error.js";
import { MAX_PUZZLE_FILE_BYTES, MAX_TITLE_LENGTH, type PuzzleLimits } from "./limits.js";
import { isMeantAsPuzzle, mayBePuzzle, notAPuzzle } from "./otherFiles.js";
import { parseText } from "./parse.js";
import { plainText } from "./plainText.js";
import { readPlayed } from "./played.js";
import { FILE_KEYS, puzzleFromFile } from "./puzzleFile.js";
import { readStacks } from "./stacks.js";
import { readStart } from "./start.js";
import { findStartProblem } from "./validateStart.js";
import {
  closestWord,
  insteadOf,
  isAbsent,
  isMapping,
  keyword,
  type ParsedValue,
  readCount,
  readFields,
  readName,
  required,
  wholeNumber,
} from "./value.js";

const TOP = "the puzzle";

/** Reads a puzzle file in any of the forms that docs/puzzle-files.md lists. Throws `PuzzleFileError`. */
export function readPuzzleFile(source: Uint8Array | string, limits: PuzzleLimits): Position {
  if (Buffer.byteLength(source) > MAX_PUZZLE_FILE_BYTES) throw fileTooLarge();
  return readText(typeof source === "string" ? source : textOf(source), limits);
}

function textOf(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    throw new PuzzleFileError("not-text", "the file's encoding cannot be read; save it as UTF-8");
  }
}

function parsed(text: string, limits: PuzzleLimits): ParsedValue {
  try {
    return parseText(text, limits);
  } catch (error) {
    const isUnknownFormat = error instanceof PuzzleFileError && error.code === "syntax" && !mayBePuzzle(text);
    throw isUnknownFormat ? notAPuzzle() : error;
  }
}

function readText(saved: string, limits: PuzzleLimits): Position {
  const text = plainText(saved);
  const value = parsed(text, limits);
  // To YAML, a level that is drawn with walls of # is nothing but comments.
  if (isAbsent(value) && !/^###+$/m.test(text)) throw new PuzzleFileError("syntax", "the file is empty");
  if (!isMeantAsPuzzle(text, value)) throw notAPuzzle();
  if (!isMapping(value)) {
    const cause = "the file must hold one puzzle, with the keys goal, threshold, board and stacks";
    throw new PuzzleFileError("syntax", cause);
  }

  const fields = readFields(TOP, value, FILE_KEYS);
  const title = readName("title", "the title", fields.title ?? "", MAX_TITLE_LENGTH);
  const goal = readGoal(required(TOP, "goal", fields.goal));
  const threshold = readThreshold(required(TOP, "threshold", fields.threshold), limits);
  const board = readBoard(required(TOP, "board", fields.board), limits);
  const stacks = readStacks(required(TOP, "stacks", fields.stacks), limits);
  const puzzle = puzzleFromFile({
    ...(title === "" ? {} : { title }),
    goal,
    threshold,
    hand: readOptional("hand", fields.hand, 1, LARGEST_HAND),
    sight: readOptional("sight", fields.sight, 0, DEEPEST_SIGHT),
    board,
    start: readStart(fields.start, board, stacks, limits),
    stacks,
  });
  const problem = findStartProblem(puzzle);
  if (problem) throw badValue("start", problem.cause);
  return readPlayed(puzzle, fields.played);
}

function readOptional(
  key: string,
  value: ParsedValue | undefined,
  min: number,
  max: number,
): number | undefined {
  if (isAbsent(value)) return undefined;
  const number = wholeNumber(value);
  if (number !== undefined && number >= min && number <= max) return number;
  throw badValue(key, `must be a whole number from ${min} to ${max}${insteadOf(value)}`);
}

function readGoal(value: ParsedValue): Goal {
  const word = typeof value === "string" ? keyword(value) : "";
  const goal = GOAL_NAMES.find((known) => known === word);
  if (goal) return goal;
  const likely = closestWord(word, GOAL_NAMES);
  const advice = likely ? `; did you mean "${likely}"?` : "";
  throw badValue("goal", `must be ${GOAL_NAMES.map(quoted).join(" or ")}${insteadOf(value)}${advice}`);
}

function readThreshold(value: ParsedValue, limits: PuzzleLimits): number {
  const threshold = readCount("threshold", "it", value);
  if (threshold <= limits.threshold) return threshold;
  throw new PuzzleFileError("over-limit", `threshold: the limit is ${limits.threshold.toLocaleString("en")}`);
}
