import type { Goal, Puzzle } from "../game/puzzle.js";
import { type PuzzleFile, puzzleFromFile } from "../game/puzzleFile.js";

export interface Lesson {
  /** Stored with players' games, so it never changes. */
  readonly key: string;
  readonly title: string;
  readonly text: string;
  readonly puzzle: Puzzle;
}

export function lesson(key: string, title: string, text: string, puzzle: Puzzle): Lesson {
  return { key, title, text, puzzle: { ...puzzle, title } };
}

function tiny(goal: Goal, rows: readonly string[], ...stacks: PuzzleFile["stacks"]): Puzzle {
  return puzzleFromFile({ goal, threshold: 10, board: { rows }, stacks });
}

export const TUTORIAL: readonly Lesson[] = [
  lesson(
    "merge",
    "Merging",
    "Put each stack on an empty cell; neighbours of its colour jump onto it. " +
      "Four stacks must fit on three cells here, so make the two reds one.",
    tiny("fitting", ["o o o"], ["red", 3], ["red", 4], ["blue", 2], ["green", 5]),
  ),
  lesson(
    "vanish",
    "Vanishing",
    "A stack that reaches 10 vanishes. Leave the board bare: " +
      "keep a free cell beside each stack, so that its partner can reach it.",
    tiny("empty", ["o o o"], ["red", 6], ["blue", 7], ["red", 4], ["blue", 3]),
  ),
  lesson(
    "wait",
    "Not too early",
    "Height above 10 is wasted. If the two sixes vanish together, the fours make only 8 and stay for ever. " +
      "Look at the coming stacks before you merge.",
    tiny("empty", ["o o o o"], ["red", 6], ["red", 6], ["red", 4], ["red", 4]),
  ),
  lesson(
    "three-merge",
    "The three-merge",
    "A new stack pulls in all its neighbours of that colour at once. The 3 cannot vanish with just one six: " +
      "keep the sixes apart, with a free cell that touches both.",
    tiny("empty", [" o o", "o o o"], ["red", 6], ["red", 6], ["red", 3]),
  ),
  lesson(
    "walk",
    "Walking a stack",
    "A merged stack stands where you put the new one, so small stacks can walk a tall one along. " +
      "Blue needs the three cells in the middle; when it is gone, walk the reds towards each other.",
    tiny(
      "empty",
      ["o o o o o"],
      ["blue", 6],
      ["blue", 6],
      ["red", 6],
      ["red", 6],
      ["blue", 3],
      ["red", 1],
      ["red", 1],
      ["red", 1],
    ),
  ),
];
