import { LRUCache } from "lru-cache";
import { puzzleFromFile } from "../../puzzle-file/puzzleFile.js";
import type { WalkStep } from "../../rules/explanation.js";
import type { LossFact } from "../../rules/facts.js";
import type { Advice, Outlook } from "../../rules/log.js";
import { mistakeKind } from "../../rules/mistakeKind.js";
import type { Move } from "../../rules/move.js";
import { legalMoves, type Position, place, positionAfter } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { warmUpLayered } from "../../solver/layered/warmUpLayered.js";
import { Solver } from "../../solver/solver.js";
import type { Budget } from "../../solver/verdict.js";
import { warmUp } from "../../solver/warmUp.js";

export interface PuzzleRef {
  /** A puzzle file, as JSON. */
  readonly file: string;
  /** Puzzles with an id keep their solver, and so its table of decided positions, between tasks. */
  readonly id?: string | undefined;
}

export interface PositionQuestion extends PuzzleRef {
  readonly played: readonly Move[];
  readonly ms: number;
}

export interface Trap {
  readonly move: Move;
  /** The least sight that shows its loss. Null beyond the puzzle's sight, or beyond any if it has none. */
  readonly sight: number | null;
}

/** The moves of one position, by what they do to it. */
export interface CellSafety {
  readonly safe: readonly Move[];
  /** The losing moves, as far as there was time to look into them. */
  readonly traps: readonly Trap[];
  readonly undecided: number;
}

export type Assessment = Outlook & {
  /** It is lost, but time ran out before it was clear whether the loss could be seen. */
  readonly inDoubt?: true;
  /** Time ran out before a cause was found. Asking again may find one. */
  readonly rushed?: true;
};

export interface Advised extends Advice {
  readonly move: Move;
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

function unpack(question: PositionQuestion): { solver: Solver; position: Position; budget: Budget } {
  const { puzzle, solver } = solverFor(question);
  return { solver, position: positionAfter(puzzle, question.played), budget: { ms: question.ms } };
}

/** Tells whether so much time has passed. */
function timer(ms: number): () => boolean {
  const deadline = performance.now() + ms;
  return () => performance.now() >= deadline;
}

/** What the solver says when it has found no cause. */
function isVague(fact: LossFact): boolean {
  return fact.kind === "no-room" ? fact.stuck.length === 0 : !mistakeKind(fact);
}

function safetyOf(solver: Solver, position: Position, budget: () => Budget | undefined): CellSafety {
  const safety = { safe: [] as Move[], traps: [] as Trap[], undecided: 0 };
  for (const move of legalMoves(position)) {
    const after = place(position, move);
    const share = budget();
    const verdict = share ? solver.decide(after, share) : "unknown";
    if (verdict === "solvable") safety.safe.push(move);
    if (verdict === "unknown") safety.undecided++;
    const sight =
      share && verdict === "unsolvable" ? solver.sightOf(after, share, position.puzzle.sight) : undefined;
    if (sight !== undefined) safety.traps.push({ move, sight });
  }
  return safety;
}

/** What a game in progress asks of the solver. */
export const playTasks = {
  /** Enough to have most of the code compiled once. Optimising it takes seconds, and moves would wait behind that. */
  warmUp(_: undefined): void {
    warmUp(12);
    warmUpLayered(4);
  },

  outlook(question: PositionQuestion): Assessment {
    const { solver, position, budget } = unpack(question);
    const verdict = solver.decide(position, budget);
    if (verdict !== "unsolvable") return { status: verdict === "solvable" ? "winnable" : "unknown" };
    const asked = position.puzzle.sight;
    const isLate = timer(question.ms);
    const { sight, fact, marks, timedOut } = solver.findLoss(position, budget, asked);
    const loss = {
      status: "lost",
      fact,
      ...(isLate() && isVague(fact) && { rushed: true as const }),
    } as const;
    if (sight !== null) return { ...loss, marks };
    if (asked === undefined) return loss;
    return { ...loss, tooDeep: true, ...(timedOut && { inDoubt: true }) };
  },

  advice(question: PositionQuestion): Advised | undefined {
    const { solver, position, budget } = unpack(question);
    const move = solver.hint(position, budget);
    return move === undefined ? undefined : { move, fact: solver.findAdvice(position, move, budget) };
  },

  winningLine(question: PositionQuestion): Move[] | undefined {
    const { solver, position, budget } = unpack(question);
    const verdict = solver.solve(position, budget);
    return verdict.kind === "solvable" ? verdict.moves : undefined;
  },

  /** `rushed`: time ran out, so asking again may give a fuller walk. */
  walk(question: PositionQuestion): { steps: WalkStep[]; rushed: boolean } {
    const { solver, position, budget } = unpack(question);
    const isLate = timer(question.ms);
    return { steps: solver.findWalk(position, budget), rushed: isLate() };
  },

  /** `ms` is for all the positions together. */
  safeCells(question: PuzzleRef & { positions: readonly (readonly Move[])[]; ms: number }): CellSafety[] {
    const { puzzle, solver } = solverFor(question);
    const deadline = performance.now() + question.ms;
    const budget = (): Budget | undefined => {
      const left = deadline - performance.now();
      return left > 0 ? { ms: left / 4 } : undefined;
    };
    // Late positions are the quickest to decide, and fill the table for the earlier ones.
    return question.positions
      .toReversed()
      .map((played) => safetyOf(solver, positionAfter(puzzle, played), budget))
      .reverse();
  },
};
