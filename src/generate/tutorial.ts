import {
  type FileLayer,
  type FileStack,
  type PuzzleFile,
  puzzleFromFile,
} from "../puzzle-file/puzzleFile.js";
import type { Goal, Puzzle } from "../rules/puzzle.js";
import { english } from "../text/english.js";
import { type Key, type Phrase, phrase } from "../text/say.js";

export interface Lesson {
  /** Stored with players' games, so it never changes. */
  readonly key: string;
  readonly words: { readonly title: Phrase; readonly text: Phrase };
  readonly puzzle: Puzzle;
}

type LessonKey<K = Key> = K extends `lesson-${infer Name}-text` ? Name : never;

export function defineLesson(key: LessonKey, puzzle: Puzzle): Lesson {
  const words = { title: phrase(`lesson-${key}-title`), text: phrase(`lesson-${key}-text`) };
  // The English title is part of the stored puzzle, and so of its id.
  return { key, words, puzzle: { ...puzzle, title: english().value(words.title) } };
}

function solid(goal: Goal, rows: readonly string[], ...stacks: PuzzleFile["stacks"]): Puzzle {
  return puzzleFromFile({ goal, threshold: 10, board: { rows }, stacks });
}

export const TUTORIAL: readonly Lesson[] = [
  defineLesson("merge", solid("fitting", ["o o o"], ["red", 3], ["red", 4], ["blue", 2], ["green", 5])),
  defineLesson("vanish", solid("empty", ["o o o"], ["red", 6], ["blue", 7], ["red", 4], ["blue", 3])),
  defineLesson("wait", solid("empty", ["o o o o"], ["red", 6], ["red", 6], ["red", 4], ["red", 4])),
  defineLesson("three-merge", solid("empty", [" o o", "o o o"], ["red", 6], ["red", 6], ["red", 3])),
  defineLesson(
    "walk",
    solid(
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
  defineLesson("look-ahead", {
    ...solid("empty", ["o o o o"], ["red", 6], ["blue", 7], ["red", 6], ["red", 3], ["blue", 3]),
    sight: 2,
  }),
];

function layered(rows: readonly string[], rest: Pick<PuzzleFile, "start" | "hand" | "stacks">): Puzzle {
  return puzzleFromFile({ goal: "empty", threshold: 10, board: { rows }, ...rest });
}

function layers(...fromTop: FileLayer[]): FileStack {
  return { layers: fromTop };
}

export const LAYER_LESSONS: readonly Lesson[] = [
  defineLesson(
    "uncover",
    layered([" o o", "o o o"], {
      start: { A: ["red", 7], E: ["blue", 6] },
      stacks: [layers(["red", 3], ["blue", 4])],
    }),
  ),
  defineLesson(
    "gather",
    layered(["o o o", " o o"], {
      start: { A: layers(["red", 3], ["blue", 3]), C: layers(["red", 3], ["blue", 3]) },
      stacks: [
        ["red", 4],
        ["blue", 4],
      ],
    }),
  ),
  defineLesson(
    "hand",
    layered(["o o o"], {
      hand: 3,
      start: { A: ["red", 6], C: ["blue", 5] },
      stacks: [["green", 5], layers(["green", 5], ["blue", 5]), ["red", 4]],
    }),
  ),
];
