import { LRUCache } from "lru-cache";
import type { Cell } from "../../game/board.js";
import type { Outlook } from "../../game/log.js";
import { emptyCells, type Position, place, positionAfter } from "../../game/position.js";
import type { Puzzle } from "../../game/puzzle.js";
import { puzzleFromFile } from "../../game/puzzleFile.js";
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

/** What a game in progress asks of the solver. */
export const playTasks = {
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
};
