import type { Goal, Puzzle } from "../game/puzzle.js";
import { type FileLayer, type FileStack, type PuzzleFile, puzzleFromFile } from "../game/puzzleFile.js";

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
  lesson(
    "look-ahead",
    "Looking ahead",
    "Before you place a stack, play the next two in your head: will each have the cell that it needs? " +
      "The last red needs a free cell between the sixes, and blue must not take it. " +
      "Every daily says how far to look, and a loss that lies deeper costs nothing.",
    { ...tiny("empty", ["o o o o"], ["red", 6], ["blue", 7], ["red", 6], ["red", 3], ["blue", 3]), sight: 2 },
  ),
];

function layered(rows: readonly string[], rest: Pick<PuzzleFile, "start" | "hand" | "stacks">): Puzzle {
  return puzzleFromFile({ goal: "empty", threshold: 10, board: { rows }, ...rest });
}

function on(...layers: FileLayer[]): FileStack {
  return { layers };
}

export const LAYER_LESSONS: readonly Lesson[] = [
  lesson(
    "uncover",
    "Uncovering",
    "Only a stack's top layer merges. When it leaves, the colour beneath comes to light, and merges in its turn. " +
      "Find the cell on which red and blue both meet their partners.",
    layered([" o o", "o o o"], {
      start: { A: ["red", 7], E: ["blue", 6] },
      stacks: [on(["red", 3], ["blue", 4])],
    }),
  ),
  lesson(
    "gather",
    "Gathering",
    "Touching tops of one colour gather on one stack: a solid one if there is one, else the one nearest to your move. " +
      "Here the reds must gather on your solid stack, which frees the blues beneath them.",
    layered(["o o o", " o o"], {
      start: { A: on(["red", 3], ["blue", 3]), C: on(["red", 3], ["blue", 3]) },
      stacks: [
        ["red", 4],
        ["blue", 4],
      ],
    }),
  ),
  lesson(
    "hand",
    "The hand",
    "You hold three stacks, and play them in any order: pick a stack, then a cell. " +
      "There is just one free cell, so begin with the stack that makes room.",
    layered(["o o o"], {
      hand: 3,
      start: { A: ["red", 6], C: ["blue", 5] },
      stacks: [["green", 5], on(["green", 5], ["blue", 5]), ["red", 4]],
    }),
  ),
];
