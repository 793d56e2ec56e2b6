import { type Luck, measureLuck } from "../../generate/measure/luck.js";
import { type Rating, ratePuzzle } from "../../generate/measure/rating.js";
import { PuzzleFileError, type PuzzleFileProblem } from "../../puzzle-file/error.js";
import { PLAY_LIMITS } from "../../puzzle-file/limits.js";
import { readPuzzleFile } from "../../puzzle-file/read.js";
import type { Reason } from "../../rules/facts.js";
import type { Move } from "../../rules/move.js";
import { type Position, startPosition } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { Solver } from "../../solver/solver.js";

export type Judgement =
  | {
      readonly kind: "solvable";
      readonly line: Move[];
      readonly rating: Rating | undefined;
      readonly luck: Luck | undefined;
    }
  | { readonly kind: "unsolvable"; readonly fact: Reason }
  | { readonly kind: "unknown" };

const MEGABYTE = 2 ** 20;

export const uploadTasks = {
  readUpload({
    bytes,
  }: {
    bytes: Uint8Array;
  }): { position: Position } | { code: PuzzleFileProblem; problem: string } {
    try {
      return { position: readPuzzleFile(bytes, PLAY_LIMITS) };
    } catch (error) {
      if (error instanceof PuzzleFileError) return { code: error.code, problem: error.message };
      throw error;
    }
  },

  /** The rating and the measure of luck each get `ratingMs` of what solving leaves of `ms`. */
  judge({ puzzle, ms, ratingMs }: { puzzle: Puzzle; ms: number; ratingMs: number }): Judgement {
    const deadline = performance.now() + ms;
    const verdict = new Solver(puzzle, { tableBytes: 64 * MEGABYTE }).solve(startPosition(puzzle), { ms });
    if (verdict.kind === "unknown") return verdict;
    if (verdict.kind === "unsolvable") return { kind: "unsolvable", fact: verdict.reason };
    const measured = <T>(measure: (puzzle: Puzzle, budget: { ms: number }) => T): T | undefined => {
      const left = Math.min(ratingMs, deadline - performance.now());
      return left > 0 ? measure(puzzle, { ms: left }) : undefined;
    };
    return {
      kind: "solvable",
      line: verdict.moves,
      rating: measured(ratePuzzle),
      luck: measured(measureLuck),
    };
  },
};
