import type { Cell } from "../rules/board.js";
import type { Position } from "../rules/position.js";
import type { Colour, Puzzle } from "../rules/puzzle.js";
import { Solver } from "../solver/solver.js";
import type { Budget } from "../solver/verdict.js";
import type { IsWinnable, Player } from "./players.js";

export class BudgetSpent extends Error {}

/** One colour's stacks as a puzzle of their own. */
interface Solo {
  readonly puzzle: Puzzle;
  readonly solver: Solver;
}

const TABLE_BYTES = 32 * 1024 * 1024;
const SOLO_TABLE_BYTES = 2 * 1024 * 1024;

/** Puts the simple players' questions about one puzzle to the solver, all under one budget. */
export class Judge {
  private readonly solver: Solver;
  private readonly solos = new Map<string, Solo>();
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

  /** Throws `BudgetSpent`. */
  readonly isWinnable: IsWinnable = (position) => this.wins(this.solver, position);

  /** The least sight that shows a loss; null if `deepest` shows none. Throws `BudgetSpent`. */
  sightOf(position: Position, deepest: number): number | null {
    return this.ask(this.solver, (budget) => this.solver.sightOf(position, budget, deepest));
  }

  /** It never moves into a position that is lost within this sight. */
  playerWithSight(sight: number): Player {
    return { shuns: (after) => this.sightOf(after, sight) !== null };
  }

  /** It never strands the colour in hand, judged as if that colour had the board to itself. */
  readonly planner: Player = { shuns: (after, inHand) => this.isStranded(after, inHand, []) };

  /** A planner that takes the other colours' stacks for walls, and so shuns some good moves too. */
  readonly waryPlanner: Player = {
    shuns: (after, inHand) => {
      const walls = after.cells.flatMap((stack, cell) => (stack && stack.colour !== inHand ? [cell] : []));
      return this.isStranded(after, inHand, walls);
    },
  };

  private isStranded({ cells, played }: Position, colour: Colour, walls: readonly Cell[]): boolean {
    if (this.puzzle.goal === "fitting") return false;
    const { puzzle, solver } = this.solo(colour, walls);
    return !this.wins(solver, {
      puzzle,
      cells: cells.map((stack) => (stack?.colour === colour ? { colour: 0, height: stack.height } : null)),
      played: played.filter((_, move) => this.puzzle.stacks[move]?.colour === colour),
    });
  }

  /** A wall becomes a cell without neighbours, which is of no use to a stack below the threshold. */
  private solo(colour: Colour, walls: readonly Cell[]): Solo {
    const key = `${colour}|${walls}`;
    let solo = this.solos.get(key);
    if (!solo) {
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
      solo = { puzzle, solver: new Solver(puzzle, { tableBytes: SOLO_TABLE_BYTES }) };
      this.solos.set(key, solo);
    }
    return solo;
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
    // An answer from the table costs a node too, or a budget would not bound the number of questions.
    if (this.nodesLeft !== undefined) this.nodesLeft -= 1 + solver.nodes - nodesBefore;
    return answer;
  }
}
