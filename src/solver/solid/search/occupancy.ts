import type { Cell } from "../../../rules/board.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import { ints } from "../../tables/arrays.js";
import { type ColourSolver, NO_CELL } from "../colour/colourSolver.js";
import { type ColourMove, type ColourState, MOVE_STEP } from "../colour/colourStates.js";
import { FORECAST_BITS, FORECAST_MASK } from "../colour/heightRelaxation.js";

export const FREE = -1;
export const NO_TURN = -1;

/**
 * The position being searched: each colour's state (see `ColourStates`), and the cells that this occupies over time.
 */
export class Occupancy {
  /** By colour. */
  readonly current: Int32Array;
  /** For each cell, the next turn of the colour on it, before which it cannot be emptied; or `FREE`. */
  readonly heldUntil: Int32Array;
  readonly heights: Int32Array;
  /** By turn: a lower bound on the number of stacks that stand when the turn comes. */
  private readonly load: Int32Array;
  /** By turn: the move that `isBlocked` tries first. */
  private readonly lastOpenMove: Int32Array;
  private firstFullTurn = NO_TURN;

  constructor(private readonly colourSolver: ColourSolver) {
    const { board, colours, stacks } = colourSolver.puzzle;
    this.current = new Int32Array(colours.length);
    this.heldUntil = new Int32Array(board.neighbours.length);
    this.heights = new Int32Array(board.neighbours.length);
    this.lastOpenMove = ints(stacks.length);
    this.load = ints(stacks.length);
  }

  clear(): void {
    this.heldUntil.fill(FREE);
    this.load.fill(0);
  }

  /**
   * Puts one colour of the position on the board. Returns a turn on which the board is sure to be full, or `NO_TURN`.
   */
  add(position: Position, colour: Colour): number {
    const { states } = this.colourSolver;
    const state = states.stateIn(position, colour);
    this.current[colour] = state;
    this.occupy(state);
    this.firstFullTurn = NO_TURN;
    this.addLoad(position.played.length - 1, states.turn(state), states.count(state));
    this.changeForecast(states.turn(state), 0, Math.max(0, this.colourSolver.forecast(state)));
    return this.firstFullTurn;
  }

  /**
   * Makes the move from `state` to `next`, or takes it back if `sign` is -1. Returns a turn on which the board is now
   * sure to be full, or `NO_TURN`. Each colour's `Forecast` is a lower bound on its standing stacks, and no two stacks
   * share a cell. So if the bounds add up to the number of cells, that turn's stack has no place.
   */
  replace(colour: Colour, state: ColourState, next: ColourState, sign: 1 | -1): number {
    const { colourSolver } = this;
    const { states } = colourSolver;
    const leaving = sign > 0 ? state : next;
    for (let index = states.count(leaving) - 1; index >= 0; index--) {
      this.heldUntil[states.cell(leaving, index)] = FREE;
    }
    const arriving = sign > 0 ? next : state;
    this.current[colour] = arriving;
    this.occupy(arriving);

    const before = colourSolver.forecast(state);
    const nextTurn = states.turn(next);
    this.firstFullTurn = NO_TURN;
    this.addLoad(states.turn(state), nextTurn, sign * (states.count(next) - (before & FORECAST_MASK)));
    if (sign > 0) this.changeForecast(nextTurn, before >> FORECAST_BITS, colourSolver.forecast(next));
    else this.changeForecast(nextTurn, colourSolver.forecast(next), before >> FORECAST_BITS);
    return this.firstFullTurn;
  }

  /**
   * Whether the colour cannot play its next `turns` stacks without being stranded, even on every cell that may be free
   * by then. A stack leaves its cell only on a turn of its own colour, so the other cells are sure to be taken.
   */
  isBlocked(state: ColourState, turns: number): boolean {
    const { states } = this.colourSolver;
    const turn = states.turn(state);
    if (turns === 0 || turn >= states.schedule.end) return false;
    const first = states.firstMove(state);
    const last = states.lastMove(state);
    const lastOpen = this.lastOpenMove[turn]!;
    if (lastOpen >= first && lastOpen <= last && this.isOpen(state, lastOpen, turns)) return false;
    for (let move = first; move <= last; move += MOVE_STEP) {
      if (move === lastOpen || this.colourSolver.isKnownToStrand(move)) continue;
      this.lastOpenMove[turn] = move;
      if (this.isOpen(state, move, turns) || !this.colourSolver.canContinue(0)) return false;
    }
    return true;
  }

  /**
   * The first turn on which the stack on this cell could leave it. That takes a turn of its own colour on which a
   * neighbouring cell may be free.
   */
  earliestDeparture(cell: Cell): number {
    const { following, end } = this.colourSolver.states.schedule;
    let opens = end;
    for (const other of this.colourSolver.puzzle.board.neighbours[cell]!)
      opens = Math.min(opens, this.heldUntil[other]!);
    let turn = this.heldUntil[cell]!;
    while (turn < opens) turn = following[turn]!;
    return turn;
  }

  isHeldBy(cell: Cell, colour: Colour): boolean {
    const until = cell === NO_CELL ? FREE : this.heldUntil[cell]!;
    return until !== FREE && this.colourSolver.states.schedule.colour[until] === colour;
  }

  private isOpen(state: ColourState, move: ColourMove, turns: number): boolean {
    const { states } = this.colourSolver;
    if (this.heldUntil[states.target(move)]! > states.turn(state)) return false;
    const next = states.after(state, move);
    return !this.colourSolver.isStranded(next) && !this.isBlocked(next, turns - 1);
  }

  private occupy(state: ColourState): void {
    const { states } = this.colourSolver;
    for (let index = states.count(state) - 1; index >= 0; index--) {
      const cell = states.cell(state, index);
      this.heldUntil[cell] = states.turn(state);
      this.heights[cell] = states.height(state, index);
    }
  }

  private changeForecast(firstTurn: number, oldForecast: number, newForecast: number): void {
    const { following } = this.colourSolver.states.schedule;
    let turn = firstTurn;
    for (
      let old = oldForecast, now = newForecast;
      old !== now;
      old >>= FORECAST_BITS, now >>= FORECAST_BITS
    ) {
      this.addLoad(turn, following[turn]!, (now & FORECAST_MASK) - (old & FORECAST_MASK));
      turn = following[turn]!;
    }
  }

  private addLoad(after: number, through: number, stacks: number): void {
    if (stacks === 0) return;
    const { load } = this;
    const cells = this.heldUntil.length;
    for (let turn = after + 1, last = Math.min(through, load.length - 1); turn <= last; turn++) {
      load[turn]! += stacks;
      if (load[turn]! >= cells && this.firstFullTurn === NO_TURN) this.firstFullTurn = turn;
    }
  }
}
