import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import { badValue, checkLimit, PuzzleFileError, quoted } from "./error.js";
import type { PuzzleLimits } from "./limits.js";
import type { FileStack, PuzzleFile } from "./puzzleFile.js";
import { BETWEEN_STACKS, checkNoHeightIsMissing, coloursIn, readStack } from "./stacks.js";
import {
  cellFromLetters,
  isAbsent,
  isCommentKey,
  isMapping,
  type Mapping,
  type ParsedValue,
  readList,
  wholeNumber,
} from "./value.js";

const SHAPE = `must give a stack for a cell's letter, such as {"A": "red 5"}`;

/** The starting stacks by their cells' names. `dealt` are the puzzle's other stacks, whose colours count towards the limit. */
export function readStart(
  value: ParsedValue | undefined,
  board: PuzzleFile["board"],
  dealt: readonly FileStack[],
  limits: PuzzleLimits,
): Record<string, FileStack> {
  const entries = isMapping(value)
    ? value.entries
    : readList("start", value, BETWEEN_STACKS).flatMap(entriesOf);
  const start: Record<string, FileStack> = {};
  const asText: [string, FileStack][] = [];
  for (const [key, written] of entries) {
    if (isCommentKey(key)) continue;
    const name = cellName(readCell(key, board));
    if (isAbsent(written)) continue;
    if (name in start) throw new PuzzleFileError("duplicate-key", `start: cell ${name} is given twice`);
    const stack = readStack(`start, cell ${name}`, written);
    start[name] = stack;
    if (typeof written === "string") asText.push([name, stack]);
  }
  const colours = coloursIn([...dealt, ...Object.values(start)]);
  checkLimit("start", colours.size, limits.colours, "colours");
  for (const [name, stack] of asText) checkNoHeightIsMissing(`start, cell ${name}`, stack, colours);
  return start;
}

/** An item of a list: `A: red 5`, or the text "A red 5". */
function entriesOf(item: ParsedValue): Mapping["entries"] {
  if (isMapping(item)) return item.entries;
  const [, cell, stack] =
    (typeof item === "string" && /^(\p{L}{1,2}|\d+)[\s:=]+(\S.*)$/su.exec(item.trim())) || [];
  if (cell === undefined || stack === undefined) throw badValue("start", SHAPE);
  return [[cell, stack]];
}

/** Only a graph's cells may be given as numbers. On a drawn board, 1 could mean A or B. */
function readCell(key: string, board: PuzzleFile["board"]): Cell {
  const count = "rows" in board ? board.rows.join("").replaceAll(" ", "").length : board.vertices;
  const cell = cellFromLetters(key) ?? ("rows" in board ? undefined : wholeNumber(key));
  if (cell !== undefined && cell < count) return cell;
  const known = `A to ${cellName(count - 1)}`;
  throw badValue("start", `there is no cell ${quoted(key.trim())}; the cells are ${known}`);
}
