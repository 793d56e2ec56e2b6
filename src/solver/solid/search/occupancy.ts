import type { Cell } from "../../../rules/board.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import { ints } from "../../tables/arrays.js";
import { type ColourSolver, NO_CELL } from "../colour/colourSolver.js";
import { type ColourMove, type ColourState, MOVE_STEP } from "../colour/colourStates.js";
import { FORECAST_BITS, FORECAST_MASK } from "../colour/heightRelaxation.js";

export const FREE = -1;
export const NO_TURN = -1;

/** The position under search: each colour's state (see `ColourStates`), and what follows for cells and for turns. */
export class Occupancy {
  /** By colour. */
  readonly current: Int32Array;
  /** For each cell, the next turn of the colour on it, before which it cannot be emptied; or `FREE`. */
  readonly heldUntil: Int32Array;
  readonly heights: Int32Array;
  /** For each turn, how many stacks stand at least when it comes. */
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

  /** Puts one colour of the position on the board. Returns as `replace` does. */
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
   * Makes the move from `state` to `next`, or takes it back if `sign` is -1. Returns a turn on which the board is
   * now sure to be full, or `NO_TURN`. Each colour has a least number of stacks standing then (its `Forecast`), and
   * these add up.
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
   * Whether the colour cannot play its next `turns` stacks and still be cleared, on the cells that may be free by
   * then. A stack only leaves its cell on a turn of its own colour.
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

  /** The first turn of the colour on this cell on which a neighbour may be free for the stack to move to. */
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
