import { SOLVER_LIMITS } from "../../../puzzle-file/limits.js";
import type { Cell } from "../../../rules/board.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import type { BudgetTracker } from "../../budgetTracker.js";
import { ints } from "../../tables/arrays.js";
import { ABSENT } from "../../tables/keyTable.js";
import { Schedule } from "../schedule.js";
import {
  type ColourMove,
  type ColourState,
  ColourStates,
  FORECAST,
  MOVE_STEP,
  ONLY_CELL,
  STATUS,
} from "./colourStates.js";
import { CANNOT_CLEAR, type Forecast, HeightRelaxation } from "./heightRelaxation.js";
import { Moats } from "./moats.js";
import { Waste } from "./waste.js";

// The status of a state.
const UNSEEN = 0;
/** No quick test shows it to be stranded, and no search has settled it. */
const OPEN = 1;
const SAFE = 2;
const STRANDED = 3;

export const NO_CELL = -1;

/**
 * The search for stranded colours only prunes, so it should run only where it pays. Each turn has *credit*, in half
 * nodes. Searches from that turn's states use it up, and each proof that a colour is stranded earns more.
 */
const FIRST_CREDIT = 10_000;
const CREDIT_FOR_ASKING = 1;
const CREDIT_FOR_A_PROOF = 128;
const MOST_CREDIT = 1 << 29;
const LEAST_BYTES = 1 << 18;
/** A colour with more turns than this nearly always recovers, and showing it takes long. */
const MOST_TURNS_FOR_SEARCH = 10;
/** With more turns than this for each standing stack, `Moats` hardly ever finds the stacks too far apart. */
const MOST_TURNS_FOR_MOATS = 6;

/**
 * Decides what each colour can do with the board to itself. A colour is *stranded* if it has to be cleared and cannot
 * be, even then. Other colours only take cells away, so every position in which it has the same state is lost.
 */
export class ColourSolver {
  readonly puzzle: Puzzle;
  readonly states: ColourStates;
  readonly waste: Waste;
  private readonly relaxation: HeightRelaxation;
  private readonly moats: Moats;
  /** By turn: see `FIRST_CREDIT`. */
  private readonly credit: Int32Array;
  private readonly cells: Int32Array;
  private readonly heights: Int32Array;
  private readonly maxBytes: number;
  private lastNode = 0;

  constructor(
    { goal, threshold, board, colours, stacks }: Puzzle,
    readonly budget: BudgetTracker,
    maxBytes: number,
  ) {
    // Cells and heights are packed into few bits, so a larger puzzle would get wrong answers.
    const limits = SOLVER_LIMITS;
    if (
      board.neighbours.length > limits.cells ||
      stacks.length > limits.stacks ||
      threshold > limits.threshold
    ) {
      throw new RangeError(
        `The solver takes ${limits.cells} cells, ${limits.stacks} stacks and a threshold of ${limits.threshold}`,
      );
    }
    // V8 deoptimises code that meets a new shape of object, so the puzzle's optional fields are dropped.
    const puzzle = { goal, threshold, board: { neighbours: board.neighbours }, colours, stacks };
    this.puzzle = puzzle;
    // The tables must hold at least one whole line of play, or a search could never finish.
    this.maxBytes = Math.max(maxBytes, LEAST_BYTES + 32 * stacks.length * board.neighbours.length);
    const schedule = new Schedule(puzzle);
    this.states = new ColourStates(puzzle, schedule, this.maxBytes);
    this.relaxation = new HeightRelaxation(puzzle, schedule, budget, this.maxBytes);
    this.waste = new Waste(this.states);
    this.moats = new Moats(puzzle, schedule);
    this.credit = ints(stacks.length).fill(FIRST_CREDIT);
    this.cells = new Int32Array(puzzle.board.neighbours.length);
    this.heights = new Int32Array(puzzle.board.neighbours.length);
  }

  /** Counts a node, and tells whether both the budget and the memory allow another. */
  canContinue(nodes = 1): boolean {
    return this.budget.spend(nodes) && !this.isFull();
  }

  /** This invalidates all states, so call it only while nobody holds one. */
  clearIfFull(): void {
    if (!this.isFull()) return;
    this.states.clear();
    this.relaxation.table.clear();
  }

  /** True only if it is proven. The search for a proof may take `nodes`, or more if the turn has the credit. */
  isStranded(state: ColourState, nodes = 0): boolean {
    const status = this.statusOf(state);
    if (status !== OPEN) return status === STRANDED;
    const turn = this.states.turn(state);
    if (this.states.schedule.left[turn]! > MOST_TURNS_FOR_SEARCH) return false;
    const credit = Math.min(MOST_CREDIT, this.credit[turn]! + CREDIT_FOR_ASKING);
    this.credit[turn] = credit;
    const allowed = Math.max(nodes, credit >> 1);
    if (allowed < 2 * this.states.schedule.left[turn]!) return false;
    const firstNode = this.budget.nodes;
    this.lastNode = firstNode + allowed;
    const stranded = this.search(state) === STRANDED;
    const earned = stranded ? CREDIT_FOR_A_PROOF : 0;
    this.credit[turn] = Math.max(0, credit + earned - 2 * (this.budget.nodes - firstNode));
    return stranded;
  }

  /** Does no work, unlike `isStranded`. */
  isKnownToStrand(move: ColourMove): boolean {
    const next = this.states.knownResult(move);
    return next !== ABSENT && this.states.note(next, STATUS) === STRANDED;
  }

  /** Whether a way to clear the colour from this state is known. */
  isSafe(state: ColourState): boolean {
    return this.statusOf(state) === SAFE;
  }

  forecast(state: ColourState): Forecast {
    this.statusOf(state);
    return this.states.note(state, FORECAST);
  }

  /**
   * The cell that the next stack must take because all others strand the colour, or `NO_CELL`. The first complete
   * answer is kept, even if more is proven later, since stored keys depend on it.
   */
  onlyCell(state: ColourState): Cell {
    const { states } = this;
    if (states.note(state, ONLY_CELL) === 0) {
      let cell = NO_CELL;
      let found = 0;
      const last = states.lastMove(state);
      for (let move = states.firstMove(state); move <= last && found < 2; move += MOVE_STEP) {
        if (!this.canContinue(0)) return NO_CELL;
        if (!this.isStranded(states.after(state, move))) cell = ++found === 1 ? states.target(move) : NO_CELL;
      }
      states.setNote(state, ONLY_CELL, cell + 2);
    }
    return states.note(state, ONLY_CELL) - 2;
  }

  private isFull(): boolean {
    return this.states.bytes + this.relaxation.table.bytes > this.maxBytes;
  }

  private search(state: ColourState): number {
    const { states } = this;
    this.budget.spend(1);
    let status = STRANDED;
    const last = states.lastMove(state);
    for (let move = states.firstMove(state); move <= last && status === STRANDED; move += MOVE_STEP) {
      if (!this.canContinue(0) || this.budget.nodes > this.lastNode) return OPEN;
      const next = states.after(state, move);
      status = this.statusOf(next);
      if (status === OPEN) status = this.search(next);
    }
    states.setNote(state, STATUS, status);
    return status;
  }

  private statusOf(state: ColourState): number {
    return this.states.note(state, STATUS) === UNSEEN
      ? this.runQuickTests(state)
      : this.states.note(state, STATUS);
  }

  private runQuickTests(state: ColourState): number {
    const { states, cells, heights } = this;
    const turn = states.turn(state);
    const count = states.count(state);
    const left = states.schedule.left[turn]!;
    for (let index = 0; index < count; index++) {
      cells[index] = states.cell(state, index);
      heights[index] = states.height(state, index);
    }
    this.budget.spend(1);
    const forecast = this.relaxation.forecast(turn, heights, count);
    const mustClear = states.schedule.mustClear[states.schedule.colour[turn]!];
    let status = forecast === CANNOT_CLEAR ? STRANDED : left > 0 && mustClear ? OPEN : SAFE;
    if (status === OPEN && count > 1 && left > 1 && left <= MOST_TURNS_FOR_MOATS * count) {
      if (this.moats.tooFarApart(turn, cells, heights, count)) status = STRANDED;
    }
    states.setNote(state, FORECAST, forecast);
    states.setNote(state, STATUS, status);
    return status;
  }
}
