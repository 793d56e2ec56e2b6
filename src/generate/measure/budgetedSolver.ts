import type { Cell } from "../../rules/board.js";
import { mustClear } from "../../rules/goals.js";
import type { Position } from "../../rules/position.js";
import type { Colour, Puzzle } from "../../rules/puzzle.js";
import { Solver } from "../../solver/solver.js";
import type { Budget } from "../../solver/verdict.js";

export class BudgetSpent extends Error {}

/** One colour's stacks as a puzzle of their own. */
interface SingleColourPuzzle {
  readonly puzzle: Puzzle;
  readonly solver: Solver;
}

const TABLE_BYTES = 32 * 1024 * 1024;
const SINGLE_COLOUR_TABLE_BYTES = 2 * 1024 * 1024;

/**
 * Answers many questions about one puzzle under one shared budget, and throws `BudgetSpent` when that runs out.
 * The generators set no budget. Every answer is then exact, so a change to the solver cannot change their puzzles.
 */
export class BudgetedSolver {
  private readonly solver: Solver;
  private readonly singleColours = new Map<string, SingleColourPuzzle>();
  private readonly deadline: number | undefined;
  private nodesLeft: number | undefined;

  constructor(
    readonly puzzle: Puzzle,
    { ms, nodes }: Budget = {},
  ) {
    this.solver = new Solver(puzzle, { tableBytes: TABLE_BYTES });
    this.deadline = ms === undefined ? undefined : performance.now() + ms;
    this.nodesLeft = nodes;
  }

  readonly isWinnable = (position: Position): boolean => this.wins(this.solver, position);

  /** The least sight that shows the position to be lost; null if a sight of `deepest` does not. */
  sightOf(position: Position, deepest: number): number | null {
    return this.ask(this.solver, (budget) => this.solver.sightOf(position, budget, deepest));
  }

  /** Whether a colour has to be cleared, but could not be even if it had all cells but `walls` to itself. */
  isStranded({ cells, played }: Position, colour: Colour, walls: readonly Cell[]): boolean {
    if (!mustClear(this.puzzle)) return false;
    const { puzzle, solver } = this.singleColour(colour, walls);
    return !this.wins(solver, {
      puzzle,
      cells: cells.map((stack) => (stack?.colour === colour ? { colour: 0, height: stack.height } : null)),
      played: played.filter((_, move) => this.puzzle.stacks[move]?.colour === colour),
    });
  }

  /** A wall becomes a cell without neighbours, which is of no use to a stack below the threshold. */
  private singleColour(colour: Colour, walls: readonly Cell[]): SingleColourPuzzle {
    const key = `${colour}|${walls}`;
    let single = this.singleColours.get(key);
    if (!single) {
      const { board, colours, stacks } = this.puzzle;
      const neighbours = board.neighbours.map((cells, cell) =>
        walls.includes(cell) ? [] : cells.filter((other) => !walls.includes(other)),
      );
      const puzzle = {
        ...this.puzzle,
        board: { neighbours },
        colours: [colours[colour]!],
        stacks: stacks
          .filter((stack) => stack.colour === colour)
          .map(({ height }) => ({ colour: 0, height })),
      };
      single = { puzzle, solver: new Solver(puzzle, { tableBytes: SINGLE_COLOUR_TABLE_BYTES }) };
      this.singleColours.set(key, single);
    }
    return single;
  }

  private wins(solver: Solver, position: Position): boolean {
    return this.ask(solver, (budget) => {
      const answer = solver.decide(position, budget);
      return answer === "unknown" ? undefined : answer === "solvable";
    });
  }

  private ask<T>(solver: Solver, question: (budget: Budget) => T | undefined): T {
    const ms = this.deadline === undefined ? undefined : this.deadline - performance.now();
    if ((ms ?? 1) <= 0 || (this.nodesLeft ?? 1) <= 0) throw new BudgetSpent();
    const nodesBefore = solver.nodes;
    const answer = question({ ms, nodes: this.nodesLeft });
    if (answer === undefined) throw new BudgetSpent();
    // A cached answer costs a node too, so that the budget also limits the number of questions.
    if (this.nodesLeft !== undefined) this.nodesLeft -= 1 + solver.nodes - nodesBefore;
    return answer;
  }
}
