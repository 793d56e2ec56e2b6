import type { Position } from "../game/position.js";
import type { Colour, Puzzle } from "../game/puzzle.js";
import { Solver } from "../solver/solver.js";
import type { Budget } from "../solver/verdict.js";
import { GREEDY, type IsWinnable, type Player } from "./players.js";

export class BudgetSpent extends Error {}

/** Puts the simple players' questions about one puzzle to the solver, all under one budget. */
export class Judge {
  private readonly solver: Solver;
  private readonly soloSolvers = new Map<Colour, Solver>();
  private readonly deadline: number | undefined;
  private nodesLeft: number | undefined;

  constructor(
    readonly puzzle: Puzzle,
    { ms, nodes }: Budget = {},
  ) {
    this.solver = new Solver(puzzle);
    this.deadline = ms === undefined ? undefined : performance.now() + ms;
    this.nodesLeft = nodes;
  }

  /** Throws `BudgetSpent`. */
  readonly isWinnable: IsWinnable = (position) => this.ask(this.solver, position);

  /** It never strands the colour in hand. Only the goal `empty` can strand one. */
  get planner(): Player {
    return this.puzzle.goal === "empty"
      ? { shuns: (after, inHand) => !this.clearsAlone(after, inHand) }
      : GREEDY;
  }

  private clearsAlone({ cells, played }: Position, colour: Colour): boolean {
    const { stacks } = this.puzzle;
    const solver = this.soloSolver(colour);
    return this.ask(solver, {
      puzzle: solver.puzzle,
      cells: cells.map((stack) => (stack?.colour === colour ? { colour: 0, height: stack.height } : null)),
      played: played.filter((_, move) => stacks[move]?.colour === colour),
    });
  }

  private soloSolver(colour: Colour): Solver {
    let solver = this.soloSolvers.get(colour);
    if (!solver) {
      const own = this.puzzle.stacks.filter((stack) => stack.colour === colour);
      const stacks = own.map(({ height }) => ({ colour: 0, height }));
      solver = new Solver({ ...this.puzzle, colours: [this.puzzle.colours[colour]!], stacks });
      this.soloSolvers.set(colour, solver);
    }
    return solver;
  }

  private ask(solver: Solver, position: Position): boolean {
    const ms = this.deadline === undefined ? undefined : this.deadline - performance.now();
    if ((ms ?? 1) <= 0 || (this.nodesLeft ?? 1) <= 0) throw new BudgetSpent();
    const verdict = solver.decide(position, { ms, nodes: this.nodesLeft });
    if (verdict === "unknown") throw new BudgetSpent();
    if (this.nodesLeft !== undefined) this.nodesLeft -= 1;
    return verdict === "solvable";
  }
}
