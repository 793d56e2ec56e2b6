import { LRUCache } from "lru-cache";
import type { Cell } from "../../game/board.js";
import { PuzzleFileError } from "../../game/file/error.js";
import { PLAY_LIMITS } from "../../game/file/limits.js";
import { readPuzzleFile } from "../../game/file/read.js";
import type { Outlook } from "../../game/log.js";
import { emptyCells, type Position, place, positionAfter, startPosition } from "../../game/position.js";
import type { Puzzle } from "../../game/puzzle.js";
import { puzzleFromFile } from "../../game/puzzleFile.js";
import { type Difficulty, type Generated, generateDaily, generatePractice } from "../../puzzles/daily.js";
import { type Rating, ratePuzzle } from "../../puzzles/rating.js";
import { describeReason } from "../../solver/reason.js";
import { Solver } from "../../solver/solver.js";
import { warmUp } from "../../solver/warmUp.js";

export interface PuzzleRef {
  /** A puzzle file, as JSON. */
  readonly file: string;
  /** Puzzles with an id keep their solver, and so its table of decided positions, between tasks. */
  readonly id?: string | undefined;
}

interface PositionQuestion extends PuzzleRef {
  readonly played: readonly Cell[];
  readonly ms: number;
}

export interface CellSafety {
  readonly safe: readonly Cell[];
  readonly undecided: number;
}

export type Judgement =
  | { readonly kind: "solvable"; readonly line: Cell[]; readonly rating: Rating | undefined }
  | { readonly kind: "unsolvable"; readonly reason: string }
  | { readonly kind: "unknown" };

const MEGABYTE = 2 ** 20;
const solvers = new LRUCache<string, { puzzle: Puzzle; solver: Solver }>({ max: 8 });

function solverFor({ id, file }: PuzzleRef): { puzzle: Puzzle; solver: Solver } {
  const known = id === undefined ? undefined : solvers.get(id);
  if (known) return known;
  const puzzle = puzzleFromFile(JSON.parse(file));
  const made = { puzzle, solver: new Solver(puzzle, { tableBytes: 8 * MEGABYTE }) };
  if (id !== undefined) solvers.set(id, made);
  return made;
}

function confirmed(generated: Generated): Generated {
  const { puzzle } = generated;
  const verdict = new Solver(puzzle).decide(startPosition(puzzle), { ms: 20_000 });
  if (verdict !== "solvable") throw new Error(`The solver calls a generated puzzle ${verdict}`);
  return generated;
}

/** All that runs in a worker thread. Arguments and results are plain data. */
export const tasks = {
  warmUp(_: undefined): void {
    warmUp();
  },

  assess(question: PositionQuestion): Outlook {
    const { puzzle, solver } = solverFor(question);
    const verdict = solver.solve(positionAfter(puzzle, question.played), { ms: question.ms });
    if (verdict.kind === "unsolvable")
      return { status: "lost", reason: describeReason(puzzle, verdict.reason) };
    return { status: verdict.kind === "solvable" ? "winnable" : "unknown" };
  },

  hint(question: PositionQuestion): Cell | undefined {
    const { puzzle, solver } = solverFor(question);
    return solver.hint(positionAfter(puzzle, question.played), { ms: question.ms });
  },

  /** For each position, the cells that keep it winnable. `ms` is for all of them together. */
  safeCells(question: PuzzleRef & { positions: readonly (readonly Cell[])[]; ms: number }): CellSafety[] {
    const { puzzle, solver } = solverFor(question);
    const deadline = performance.now() + question.ms;
    const decide = (position: Position): string => {
      const left = deadline - performance.now();
      return left > 0 ? solver.decide(position, { ms: left / 4 }) : "unknown";
    };
    // Late positions are the quickest to decide, and fill the table for the earlier ones.
    return question.positions
      .toReversed()
      .map((played) => {
        const position = positionAfter(puzzle, played);
        const cells = emptyCells(position);
        const verdicts = cells.map((cell) => decide(place(position, cell)));
        return {
          safe: cells.filter((_, index) => verdicts[index] === "solvable"),
          undecided: verdicts.filter((verdict) => verdict === "unknown").length,
        };
      })
      .reverse();
  },

  makeDaily({ seed, date }: { seed: string; date: string }): Generated {
    return confirmed(generateDaily(seed, date));
  },

  makePractice({ seed, difficulty }: { seed: string; difficulty: Difficulty }): Generated {
    return confirmed(generatePractice(seed, difficulty));
  },

  readUpload({ bytes }: { bytes: Uint8Array }): { position: Position } | { problem: string } {
    try {
      return { position: readPuzzleFile(bytes, PLAY_LIMITS) };
    } catch (error) {
      if (error instanceof PuzzleFileError) return { problem: error.message };
      throw error;
    }
  },

  /** Rating gets `ratingMs` of what solving leaves of `ms`. */
  judge({ puzzle, ms, ratingMs }: { puzzle: Puzzle; ms: number; ratingMs: number }): Judgement {
    const deadline = performance.now() + ms;
    const verdict = new Solver(puzzle, { tableBytes: 64 * MEGABYTE }).solve(startPosition(puzzle), { ms });
    if (verdict.kind === "unknown") return verdict;
    if (verdict.kind === "unsolvable")
      return { kind: "unsolvable", reason: describeReason(puzzle, verdict.reason) };
    const left = Math.min(ratingMs, deadline - performance.now());
    return {
      kind: "solvable",
      line: verdict.moves,
      rating: left > 0 ? ratePuzzle(puzzle, { ms: left }) : undefined,
    };
  },
};

export type Tasks = typeof tasks;

export default function runTask({ task, input }: { task: keyof Tasks; input: never }): unknown {
  return tasks[task](input);
}
