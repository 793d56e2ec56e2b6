import {
  GADGET_SHAPES,
  partitionPuzzle,
  spiderPuzzle,
  threePartitionPuzzle,
  toFitting,
} from "../../src/generate/reductions.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { hexRows } from "../../src/rules/board.js";
import { mustClear } from "../../src/rules/goals.js";
import { emptyCells, type Position, place, startPosition } from "../../src/rules/position.js";
import type { Goal, Puzzle } from "../../src/rules/puzzle.js";
import type { Random } from "../../src/rules/random.js";
import { isStranded } from "../../src/solver/solid/stranded.js";
import type { Case } from "./corpus.js";
import { drawPartition, drawThreePartition } from "./numbers.js";

type Size = readonly [goal: Goal, cells: number, colours: number, stacks: number];
type Draw = Omit<Case, "name">;

const STEPS = [
  [0, 2],
  [0, -2],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;

/** A connected hex board, grown one cell at a time. */
export function drawRows(random: Random, cells: number): string[] {
  const places = [{ row: 0, column: 0 }];
  while (places.length < cells) {
    const from = random.pick(places);
    const [down, right] = random.pick(STEPS);
    const next = { row: from.row + down, column: from.column + right };
    if (!places.some(({ row, column }) => row === next.row && column === next.column)) places.push(next);
  }
  const top = Math.min(...places.map(({ row }) => row));
  const left = Math.min(...places.map(({ column }) => column));
  const moved = places.map(({ row, column }) => ({ row: row - top, column: column - left }));
  return hexRows(moved.sort((a, b) => a.row - b.row || a.column - b.column));
}

/** Threshold 10 and heights from 2 to 7. With the goal `empty`, each colour alone can be cleared. */
function drawHexPuzzle(random: Random, [goal, cells, colours, length]: Size): Puzzle {
  for (;;) {
    const names = Array.from({ length }, (_, at) =>
      at < 2 * colours ? at % colours : random.int(0, colours - 1),
    );
    const stacks = [...new Set(names)].flatMap((colour) => {
      for (;;) {
        const heights = names.filter((name) => name === colour).map(() => random.int(2, 7));
        if (mustClear({ goal }) && heights.reduce((sum, height) => sum + height) < 10) continue;
        return heights.map((height) => [`colour${colour}`, height] as const);
      }
    });
    const board = { rows: drawRows(random, cells) };
    const puzzle = puzzleFromFile({ goal, threshold: 10, board, stacks: random.shuffled(stacks) });
    if (!puzzle.colours.some((_, colour) => isStranded(startPosition(puzzle), colour))) return puzzle;
  }
}

/**
 * As in crowded.jsonl: 10 to 19 cells, three to five stacks a colour that make 10 together, and so many colours that
 * the board is at the edge of being winnable.
 */
export function drawCrowded(random: Random, goal: Goal): Puzzle {
  const cells = random.int(10, 19);
  const percent = mustClear({ goal }) ? random.int(60, 76) : random.int(100, 122);
  const board = { rows: drawRows(random, cells) };
  const stacks = Array.from({ length: Math.round((cells * percent) / 100) }, (_, colour) => {
    for (;;) {
      const heights = Array.from({ length: random.int(3, 5) }, () => random.int(2, 7));
      if (heights.reduce((sum, height) => sum + height) < 10) continue;
      const own = heights.map((height) => [`colour${colour}`, height] as const);
      if (!isStranded(startPosition(puzzleFromFile({ goal, threshold: 10, board, stacks: own })), 0))
        return own;
    }
  });
  // The colours are shuffled together, and each keeps its own order.
  const order = random.shuffled(stacks.flatMap((own) => own.map(() => own)));
  return puzzleFromFile({ goal, threshold: 10, board, stacks: order.map((own) => own.shift()!) });
}

function starts(sizes: readonly Size[], each: number): (random: Random) => Draw[] {
  return (random) =>
    sizes.flatMap((size) =>
      Array.from({ length: each }, () => ({
        answer: "open" as const,
        position: startPosition(drawHexPuzzle(random, size)),
      })),
    );
}

/** A few random moves that strand no colour, as a careful player might make. */
function playOn(random: Random, position: Position, moves: number): Position {
  const colour = position.puzzle.stacks[position.played.length]!.colour;
  const options = emptyCells(position).map((cell) => place(position, cell));
  const careful = options.filter((next) => !isStranded(next, colour));
  return moves === 0 || careful.length === 0 ? position : playOn(random, random.pick(careful), moves - 1);
}

function bothAnswers(puzzles: (answer: boolean) => Puzzle[]): Draw[] {
  return [true, false].flatMap((answer) =>
    puzzles(answer).map(
      (puzzle): Draw => ({
        answer: answer ? "solvable" : "unsolvable",
        position: startPosition(puzzle),
      }),
    ),
  );
}

function partitions(counts: readonly number[], most: number): (random: Random) => Draw[] {
  return (random) =>
    bothAnswers((answer) =>
      counts.flatMap((count) =>
        [partitionPuzzle, spiderPuzzle].map((reduce) => reduce(drawPartition(random, count, most, answer))),
      ),
    );
}

function gadgets(triplets: number): (random: Random) => Draw[] {
  return (random) =>
    bothAnswers((answer) =>
      GADGET_SHAPES.map((shape) => threePartitionPuzzle(drawThreePartition(random, triplets, answer), shape)),
    );
}

// biome-ignore format: a table
const DAILY: Size[] = [
  ["empty", 7, 3, 12], ["empty", 8, 4, 16], ["empty", 9, 5, 18], ["empty", 10, 5, 20],
  ["fitting", 7, 7, 24], ["fitting", 8, 8, 26],
];
// biome-ignore format: a table
const LARGE: Size[] = [
  ["empty", 12, 6, 24], ["empty", 14, 7, 28], ["empty", 19, 8, 32], ["empty", 19, 10, 44], ["empty", 37, 12, 72],
];
// biome-ignore format: a table
const CROWDED: Size[] = [
  ["empty", 12, 8, 32], ["empty", 14, 10, 40], ["empty", 19, 14, 60],
  ["fitting", 12, 12, 50], ["fitting", 14, 15, 64], ["fitting", 19, 23, 90],
];

interface Family {
  readonly name: string;
  readonly budgetMs: number;
  draw(random: Random): Draw[];
}

/** Families like the corpus's, and harder ones, drawn afresh from a seed. */
export const FAMILIES: readonly Family[] = [
  {
    name: "positions",
    budgetMs: 1000,
    draw: (random) =>
      starts(
        DAILY,
        200,
      )(random).map(({ answer, position }) => ({
        answer,
        position: playOn(random, position, random.int(1, 10)),
      })),
  },
  { name: "large", budgetMs: 1000, draw: starts(LARGE, 40) },
  { name: "crowded, with some long colours", budgetMs: 1000, draw: starts(CROWDED, 20) },
  { name: "61 cells, 16 colours, 200 stacks", budgetMs: 2000, draw: starts([["empty", 61, 16, 200]], 10) },
  { name: "partition", budgetMs: 2000, draw: partitions([6, 10, 14, 24, 40], 2000) },
  { name: "partition, t near 1,000,000", budgetMs: 2000, draw: partitions([20, 40, 60], 30_000) },
  {
    name: "partition, as Fitting",
    budgetMs: 2000,
    draw: (random) =>
      partitions(
        [6, 10, 14, 24, 40],
        2000,
      )(random).map(({ answer, position }) => ({
        answer,
        position: startPosition(toFitting(position.puzzle)),
      })),
  },
  { name: "two gadgets", budgetMs: 5000, draw: gadgets(2) },
  { name: "three gadgets", budgetMs: 5000, draw: gadgets(3) },
  { name: "four gadgets", budgetMs: 5000, draw: gadgets(4) },
];
