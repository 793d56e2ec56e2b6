import type { Cell } from "../../../rules/board.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import { MOVE_STEP, type Move, type State } from "../colour/colourStates.js";
import { FORECAST_BITS, FORECAST_MASK } from "../colour/heightRelaxation.js";
import { NO_CELL, type Solo } from "../colour/colourSolver.js";
import { ints } from "../../tables/arrays.js";

export const FREE = -1;
export const NO_TURN = -1;

/** The position under search: each colour's state (see `ColourStates`), and what follows for cells and for turns. */
export class Layout {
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

  constructor(private readonly solo: Solo) {
    const { board, colours, stacks } = solo.puzzle;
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
    const { states } = this.solo;
    const state = states.stateIn(position, colour);
    this.current[colour] = state;
    this.occupy(state);
    this.firstFullTurn = NO_TURN;
    this.addLoad(position.played.length - 1, states.turn(state), states.count(state));
    this.changeForecast(states.turn(state), 0, Math.max(0, this.solo.forecast(state)));
    return this.firstFullTurn;
  }

  /**
   * Makes the move from `state` to `next`, or takes it back if `sign` is -1. Returns a turn on which the board is
   * now sure to be full, or `NO_TURN`. Each colour has a least number of stacks standing then (its `Forecast`), and
   * these add up.
   */
  replace(colour: Colour, state: State, next: State, sign: 1 | -1): number {
    const { solo } = this;
    const { states } = solo;
    const leaving = sign > 0 ? state : next;
    for (let index = states.count(leaving) - 1; index >= 0; index--) {
      this.heldUntil[states.cell(leaving, index)] = FREE;
    }
    const arriving = sign > 0 ? next : state;
    this.current[colour] = arriving;
    this.occupy(arriving);

    const before = solo.forecast(state);
    const nextTurn = states.turn(next);
    this.firstFullTurn = NO_TURN;
    this.addLoad(states.turn(state), nextTurn, sign * (states.count(next) - (before & FORECAST_MASK)));
    if (sign > 0) this.changeForecast(nextTurn, before >> FORECAST_BITS, solo.forecast(next));
    else this.changeForecast(nextTurn, solo.forecast(next), before >> FORECAST_BITS);
    return this.firstFullTurn;
  }

  /**
   * Whether the colour cannot play its next `turns` stacks and still be cleared, on the cells that may be free by
   * then. A stack only leaves its cell on a turn of its own colour.
   */
  isBlocked(state: State, turns: number): boolean {
    const { states } = this.solo;
    const turn = states.turn(state);
    if (turns === 0 || turn >= states.schedule.end) return false;
    const first = states.firstMove(state);
    const last = states.lastMove(state);
    const hunch = this.lastOpenMove[turn]!;
    if (hunch >= first && hunch <= last && this.isOpen(state, hunch, turns)) return false;
    for (let move = first; move <= last; move += MOVE_STEP) {
      if (move === hunch || this.solo.isKnownToStrand(move)) continue;
      this.lastOpenMove[turn] = move;
      if (this.isOpen(state, move, turns) || !this.solo.mayGoOn(0)) return false;
    }
    return true;
  }

  /** The first turn of the colour on this cell on which a neighbour may be free for the stack to move to. */
  earliestDeparture(cell: Cell): number {
    const { following, end } = this.solo.states.schedule;
    let opens = end;
    for (const other of this.solo.puzzle.board.neighbours[cell]!)
      opens = Math.min(opens, this.heldUntil[other]!);
    let turn = this.heldUntil[cell]!;
    while (turn < opens) turn = following[turn]!;
    return turn;
  }

  isHeldBy(cell: Cell, colour: Colour): boolean {
    const until = cell === NO_CELL ? FREE : this.heldUntil[cell]!;
    return until !== FREE && this.solo.states.schedule.colour[until] === colour;
  }

  private isOpen(state: State, move: Move, turns: number): boolean {
    const { states } = this.solo;
    if (this.heldUntil[states.target(move)]! > states.turn(state)) return false;
    const next = states.after(state, move);
    return !this.solo.isStranded(next) && !this.isBlocked(next, turns - 1);
  }

  private occupy(state: State): void {
    const { states } = this.solo;
    for (let index = states.count(state) - 1; index >= 0; index--) {
      const cell = states.cell(state, index);
      this.heldUntil[cell] = states.turn(state);
      this.heights[cell] = states.height(state, index);
    }
  }

  private changeForecast(firstTurn: number, oldForecast: number, newForecast: number): void {
    const { following } = this.solo.states.schedule;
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
