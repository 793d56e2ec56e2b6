import { cellName } from "../cellName.js";
import { IllegalMove, type MoveProblem, type Position, place, startPosition } from "../position.js";
import type { Goal, Puzzle } from "../puzzle.js";
import { puzzleFromFile } from "../puzzleFile.js";
import { readBoard } from "./board.js";
import { decode } from "./decode.js";
import { badValue, fileTooLarge, PuzzleFileError } from "./error.js";
import { MAX_FILE_BYTES, MAX_TITLE_LENGTH, type PuzzleLimits } from "./limits.js";
import { parseText } from "./parse.js";
import { plainText } from "./plainText.js";
import { readStacks } from "./stacks.js";
import {
  insteadOf,
  isAbsent,
  isMapping,
  keyword,
  letteredCell,
  likelyWord,
  readCount,
  readFields,
  readList,
  readName,
  required,
  type Value,
} from "./value.js";

const KEYS = ["title", "goal", "threshold", "board", "stacks", "played"] as const;
const GOALS: readonly Goal[] = ["empty", "fitting"];
const TOP = "the puzzle";

/** Reads a puzzle file as people save it. Throws `PuzzleFileError`. */
export function readPuzzleFile(source: Uint8Array | string, limits: PuzzleLimits): Position {
  if (Buffer.byteLength(source) > MAX_FILE_BYTES) throw fileTooLarge();
  const value = parseSource(source, limits);
  if (isAbsent(value)) throw new PuzzleFileError("syntax", "the file is empty");
  if (!isMapping(value)) {
    const cause = "the file must hold one puzzle, with the keys goal, threshold, board and stacks";
    throw new PuzzleFileError("syntax", cause);
  }

  const fields = readFields(TOP, value, KEYS);
  const title = readName("title", "the title", fields.title ?? "", MAX_TITLE_LENGTH);
  const puzzle = puzzleFromFile({
    ...(title === "" ? {} : { title }),
    goal: readGoal(required(TOP, "goal", fields.goal)),
    threshold: readThreshold(required(TOP, "threshold", fields.threshold), limits),
    board: readBoard(required(TOP, "board", fields.board), limits),
    stacks: readStacks(required(TOP, "stacks", fields.stacks), limits),
  });
  return readList("played", fields.played, /[\s,;]/).reduce(playWritten, startPosition(puzzle));
}

function parseSource(source: Uint8Array | string, limits: PuzzleLimits): Value {
  const { text, guessed } = typeof source === "string" ? { text: source, guessed: false } : decode(source);
  try {
    return parseText(plainText(text), limits);
  } catch (error) {
    // In some code pages half of a letter reads as a backslash or a bracket.
    if (!guessed || !(error instanceof PuzzleFileError) || error.code !== "syntax") throw error;
    throw new PuzzleFileError("syntax", `${error.message}; if the line looks right, save the file as UTF-8`);
  }
}

function readGoal(value: Value): Goal {
  const word = typeof value === "string" ? keyword(value) : "";
  const goal = GOALS.find((known) => known === word);
  if (goal) return goal;
  const likely = likelyWord(word, GOALS);
  const advice = likely ? `; did you mean "${likely}"?` : "";
  throw badValue("goal", `must be "empty" or "fitting"${insteadOf(value)}${advice}`);
}

function readThreshold(value: Value, limits: PuzzleLimits): number {
  const threshold = readCount("threshold", "it", value);
  if (threshold <= limits.threshold) return threshold;
  throw new PuzzleFileError("over-limit", `threshold: the limit is ${limits.threshold.toLocaleString("en")}`);
}

function playWritten(position: Position, value: Value): Position {
  const where = `played, move ${position.played.length + 1}`;
  const cell = letteredCell(value);
  if (cell === undefined) throw badValue(where, `must be a cell's letter${insteadOf(value)}`);
  try {
    return place(position, cell);
  } catch (error) {
    if (!(error instanceof IllegalMove)) throw error;
    throw new PuzzleFileError("illegal-move", `${where}: ${whyIllegal(position.puzzle, error)}`);
  }
}

function whyIllegal({ board }: Puzzle, { problem, cell }: IllegalMove): string {
  const causes: Record<MoveProblem, string> = {
    "no-stack-left": "there are more moves than stacks",
    "not-in-hand": "that stack is not in the hand",
    "unknown-cell": `there is no cell ${cellName(cell)}; the last is ${cellName(board.neighbours.length - 1)}`,
    "occupied-cell": `cell ${cellName(cell)} is occupied by then`,
  };
  return causes[problem];
}
