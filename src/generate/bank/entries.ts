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
import type { Generated } from "../daily.js";
import { COLOUR_NAMES, THRESHOLD } from "../deal.js";
import type { StackStyle } from "../fair.js";
import type { Difficulty } from "../ladder.js";
import type { Grade } from "./grade.js";

// A bank is a text file with a line for each puzzle, and tabs between its id, difficulty, mistakes, traps, goal,
// sight, rows, standing stacks, stacks and winning line. A layer is written as "a3": the first colour, 3 tiles.

/** A puzzle of the bank. Only the one that is chosen gets unpacked. */
export interface Entry extends Grade {
  /** A digest of the puzzle, so that it is known again in a later bank. */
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
export async function readBank(stacks: StackStyle): Promise<Entry[]> {
  const text = await readFile(bankPath(stacks), "utf8");
  return text.trimEnd().split(/\r?\n/).map(entryOf);
}

function entryOf(text: string): Entry {
  const [id, difficulty, mistakes, traps] = text.split("\t", 4) as [string, Difficulty, string, string];
  return {
    id,
    difficulty,
    mistakes: mistakes.split(" ").map(Number),
    traps: traps.split(" ").filter(Boolean) as MistakeKind[],
    unpack: () => ({ ...unpacked(text.split("\t").slice(4)), difficulty }),
  };
}

export function entryText({ puzzle, line, difficulty }: Generated, { mistakes, traps }: Grade): string {
  const packed = [
    puzzle.goal,
    puzzle.sight,
    hexRows(puzzle.board.hex!).join("/"),
    puzzle.start?.map((stack) => (stack ? stackText(puzzle, stack) : NO_STACK)).join(" "),
    puzzle.stacks.map((stack) => stackText(puzzle, stack)).join(" "),
  ].join("\t");
  const id = createHash("sha256").update(packed).digest("hex").slice(0, 10);
  const moves = line.map((move) => `${pickOf(move)}${cellOf(move)}`).join(" ");
  return [id, difficulty, mistakes.join(" "), traps.join(" "), packed, moves].join("\t");
}

function stackText(puzzle: Puzzle, stack: Stack): string {
  return layersOf(stack)
    .map(({ colour, height }) => `${LETTERS[COLOUR_NAMES.indexOf(colourName(puzzle, colour))]}${height}`)
    .join("");
}

function unpacked([goal, sight, rows = "", start, stacks = "", moves = ""]: string[]): Omit<
  Generated,
  "difficulty"
> {
  const standing = start
    ?.split(" ")
    .flatMap((text, cell) => (text === NO_STACK ? [] : [[cellName(cell), stackOf(text)]]));
  const puzzle = puzzleFromFile({
    goal: goal as Goal,
    threshold: THRESHOLD,
    sight: Number(sight),
    board: { rows: rows.split("/") },
    stacks: stacks.split(" ").map(stackOf),
    ...(start && { start: Object.fromEntries(standing!), hand: LARGEST_HAND }),
  });
  return { puzzle, line: moves.split(" ").map((move) => moveOf(Number(move.slice(1)), Number(move[0]))) };
}

function stackOf(text: string): FileStack {
  const layers = [...text.matchAll(/(\D)(\d+)/g)].map(
    ([, letter, height]): FileLayer => [COLOUR_NAMES[LETTERS.indexOf(letter!)]!, Number(height)],
  );
  return { layers };
}
