import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { packagePath } from "../../packageRoot.js";
import { type FileLayer, type FileStack, puzzleFromFile } from "../../puzzle-file/puzzleFile.js";
import { hexRows } from "../../rules/board.js";
import { cellName } from "../../rules/cellName.js";
import type { MistakeKind } from "../../rules/mistakeKind.js";
import { cellOf, moveOf, pickOf } from "../../rules/move.js";
import {
  colourName,
  type Goal,
  LARGEST_HAND,
  layersOf,
  type Puzzle,
  type Stack,
} from "../../rules/puzzle.js";
import type { Difficulty } from "../difficulty.js";
import type { StackStyle } from "../fair.js";
import type { Generated } from "../generated.js";
import { COLOUR_NAMES, THRESHOLD } from "../recipe.js";
import type { Grade } from "./grade.js";

// A bank is a text file with one line for each puzzle. Its fields are separated by tabs: id, difficulty, mistakes,
// kinds of mistake, goal, sight, rows, starting stacks, stacks to place and winning line. The layer "a3" is 3 tiles of
// the first colour, and the move "12" puts stack 1 of the hand on cell 2, both counted from 0.

/** A puzzle of the bank. Only the one that is chosen needs to be parsed in full, by `unpack`. */
export interface BankEntry extends Grade {
  /** A hash of the puzzle, so that the same puzzle has the same id in a later bank. */
  readonly id: string;
  readonly difficulty: Difficulty;
  unpack(): Generated;
}

const LETTERS = "abcdefghij";
const NO_STACK = "-";

export function bankPath(stacks: StackStyle): string {
  return packagePath("assets", "bank", `${stacks}.tsv`);
}

/** Reading takes a millisecond or two, so nothing is kept in memory. */
export async function readBank(stacks: StackStyle): Promise<BankEntry[]> {
  const text = await readFile(bankPath(stacks), "utf8");
  return text.trimEnd().split(/\r?\n/).map(parseEntry);
}

function parseEntry(text: string): BankEntry {
  const [id, difficulty, mistakes, mistakeKinds] = text.split("\t", 4) as [
    string,
    Difficulty,
    string,
    string,
  ];
  return {
    id,
    difficulty,
    mistakes: mistakes.split(" ").map(Number),
    mistakeKinds: mistakeKinds.split(" ").filter(Boolean) as MistakeKind[],
    unpack: () => ({ ...parsePuzzle(text.split("\t").slice(4)), difficulty }),
  };
}

export function formatEntry(
  { puzzle, line, difficulty }: Generated,
  { mistakes, mistakeKinds }: Grade,
): string {
  const packed = [
    puzzle.goal,
    puzzle.sight,
    hexRows(puzzle.board.hex!).join("/"),
    puzzle.start?.map((stack) => (stack ? formatStack(puzzle, stack) : NO_STACK)).join(" "),
    puzzle.stacks.map((stack) => formatStack(puzzle, stack)).join(" "),
  ].join("\t");
  const id = createHash("sha256").update(packed).digest("hex").slice(0, 10);
  const moves = line.map((move) => `${pickOf(move)}${cellOf(move)}`).join(" ");
  return [id, difficulty, mistakes.join(" "), mistakeKinds.join(" "), packed, moves].join("\t");
}

function formatStack(puzzle: Puzzle, stack: Stack): string {
  return layersOf(stack)
    .map(({ colour, height }) => `${LETTERS[COLOUR_NAMES.indexOf(colourName(puzzle, colour))]}${height}`)
    .join("");
}

function parsePuzzle([goal, sight, rows = "", start, stacks = "", moves = ""]: string[]): Omit<
  Generated,
  "difficulty"
> {
  const standing = start
    ?.split(" ")
    .flatMap((text, cell) => (text === NO_STACK ? [] : [[cellName(cell), parseStack(text)]]));
  const puzzle = puzzleFromFile({
    goal: goal as Goal,
    threshold: THRESHOLD,
    sight: Number(sight),
    board: { rows: rows.split("/") },
    stacks: stacks.split(" ").map(parseStack),
    ...(start && { start: Object.fromEntries(standing!), hand: LARGEST_HAND }),
  });
  return { puzzle, line: moves.split(" ").map((move) => moveOf(Number(move.slice(1)), Number(move[0]))) };
}

function parseStack(text: string): FileStack {
  const layers = [...text.matchAll(/(\D)(\d+)/g)].map(
    ([, letter, height]): FileLayer => [COLOUR_NAMES[LETTERS.indexOf(letter!)]!, Number(height)],
  );
  return { layers };
}
