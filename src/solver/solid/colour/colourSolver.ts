import { SOLVER_LIMITS } from "../../../puzzle-file/limits.js";
import type { Cell } from "../../../rules/board.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import type { Meter } from "../../meter.js";
import { Schedule } from "../schedule.js";
import { ints } from "../../tables/arrays.js";
import { ABSENT } from "../../tables/keyTable.js";
import { ColourStates, FATE, FORECAST, MOVE_STEP, type Move, ONLY_CELL, type State } from "./colourStates.js";
import { type Forecast, HeightGame, NO_WAY } from "./heightRelaxation.js";
import { Moats } from "./moats.js";
import { Waste } from "./waste.js";

// What is known of a state.
const UNSEEN = 0;
/** No quick test shows it to be stranded, and no search has settled it. */
const OPEN = 1;
const SAFE = 2;
const STRANDED = 3;

export const NO_CELL = -1;

/** Each turn has *credit*, in half nodes, which searches from its states use up. They earn more by being of use. */
const FIRST_CREDIT = 10_000;
const CREDIT_FOR_ASKING = 1;
const CREDIT_FOR_A_PROOF = 128;
const MOST_CREDIT = 1 << 29;
const LEAST_BYTES = 1 << 18;
/** A colour with more turns than this nearly always recovers, and showing it takes long. */
const MOST_TURNS_FOR_SEARCH = 10;
/** With more turns than this for each standing stack, the distance between stacks is not worth measuring. */
const MOST_TURNS_FOR_MOATS = 6;

/**
 * What each colour can do with the board to itself. A colour is *stranded* if it has to be cleared and cannot be, even
 * then. Other colours only take cells away, so every position in which it has the same state is lost.
 */
export class Solo {
  readonly puzzle: Puzzle;
  readonly states: ColourStates;
  readonly waste: Waste;
  private readonly heightGame: HeightGame;
  private readonly moats: Moats;
  /** By turn. The search here only prunes, so it may stop running where it finds nothing stranded. */
  private readonly credit: Int32Array;
  private readonly cells: Int32Array;
  private readonly heights: Int32Array;
  private readonly maxBytes: number;
  private lastNode = 0;

  constructor(
    { goal, threshold, board, colours, stacks }: Puzzle,
    readonly meter: Meter,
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
    // One shape of object, whatever else the puzzle carries, keeps the compiled code valid.
    const puzzle = { goal, threshold, board: { neighbours: board.neighbours }, colours, stacks };
    this.puzzle = puzzle;
    // Less than one line of play takes would leave no way to make progress.
    this.maxBytes = Math.max(maxBytes, LEAST_BYTES + 32 * stacks.length * board.neighbours.length);
    const schedule = new Schedule(puzzle);
    this.states = new ColourStates(puzzle, schedule, this.maxBytes);
    this.heightGame = new HeightGame(puzzle, schedule, meter, this.maxBytes);
    this.waste = new Waste(this.states);
    this.moats = new Moats(puzzle, schedule);
    this.credit = ints(stacks.length).fill(FIRST_CREDIT);
    this.cells = new Int32Array(puzzle.board.neighbours.length);
    this.heights = new Int32Array(puzzle.board.neighbours.length);
  }

  /** Counts a node, and tells whether both the budget and the memory allow another. */
  mayGoOn(nodes = 1): boolean {
    return this.meter.spend(nodes) && !this.isFull();
  }

  /** Only to be called while nobody holds a state. */
  makeRoom(): void {
    if (!this.isFull()) return;
    this.states.clear();
    this.heightGame.table.clear();
  }

  /** True only if proven. The proof is given at least `nodes`. */
  isStranded(state: State, nodes = 0): boolean {
    const fate = this.bound(state);
    if (fate !== OPEN) return fate === STRANDED;
    const turn = this.states.turn(state);
    if (this.states.schedule.left[turn]! > MOST_TURNS_FOR_SEARCH) return false;
    const credit = Math.min(MOST_CREDIT, this.credit[turn]! + CREDIT_FOR_ASKING);
    this.credit[turn] = credit;
    const allowed = Math.max(nodes, credit >> 1);
    if (allowed < 2 * this.states.schedule.left[turn]!) return false;
    const firstNode = this.meter.nodes;
    this.lastNode = firstNode + allowed;
    const stranded = this.search(state) === STRANDED;
    const earned = stranded ? CREDIT_FOR_A_PROOF : 0;
    this.credit[turn] = Math.max(0, credit + earned - 2 * (this.meter.nodes - firstNode));
    return stranded;
  }

  /** Does no work, unlike `isStranded`. */
  isKnownToStrand(move: Move): boolean {
    const next = this.states.knownResult(move);
    return next !== ABSENT && this.states.note(next, FATE) === STRANDED;
  }

  /** Whether a way to clear the colour from this state is known. */
  isSafe(state: State): boolean {
    return this.bound(state) === SAFE;
  }

  forecast(state: State): Forecast {
    this.bound(state);
    return this.states.note(state, FORECAST);
  }

  /** The cell that the next stack must take, if all others strand the colour. Once given, it stays. */
  onlyCell(state: State): Cell {
    const { states } = this;
    if (states.note(state, ONLY_CELL) === 0) {
      let cell = NO_CELL;
      let found = 0;
      const last = states.lastMove(state);
      for (let move = states.firstMove(state); move <= last && found < 2; move += MOVE_STEP) {
        if (!this.mayGoOn(0)) return NO_CELL;
        if (!this.isStranded(states.after(state, move))) cell = ++found === 1 ? states.target(move) : NO_CELL;
      }
      states.setNote(state, ONLY_CELL, cell + 2);
    }
    return states.note(state, ONLY_CELL) - 2;
  }

  private isFull(): boolean {
    return this.states.bytes + this.heightGame.table.bytes > this.maxBytes;
  }

  private search(state: State): number {
    const { states } = this;
    this.meter.spend(1);
    let fate = STRANDED;
    const last = states.lastMove(state);
    for (let move = states.firstMove(state); move <= last && fate === STRANDED; move += MOVE_STEP) {
      if (!this.mayGoOn(0) || this.meter.nodes > this.lastNode) return OPEN;
      const next = states.after(state, move);
      fate = this.bound(next);
      if (fate === OPEN) fate = this.search(next);
    }
    states.setNote(state, FATE, fate);
    return fate;
  }

  private bound(state: State): number {
    return this.states.note(state, FATE) === UNSEEN ? this.firstLook(state) : this.states.note(state, FATE);
  }

  private firstLook(state: State): number {
    const { states, cells, heights } = this;
    const turn = states.turn(state);
    const count = states.count(state);
    const left = states.schedule.left[turn]!;
    for (let index = 0; index < count; index++) {
      cells[index] = states.cell(state, index);
      heights[index] = states.height(state, index);
    }
    this.meter.spend(1);
    const forecast = this.heightGame.forecast(turn, heights, count);
    const mustClear = states.schedule.mustClear[states.schedule.colour[turn]!];
    let fate = forecast === NO_WAY ? STRANDED : left > 0 && mustClear ? OPEN : SAFE;
    if (fate === OPEN && count > 1 && left > 1 && left <= MOST_TURNS_FOR_MOATS * count) {
      if (this.moats.tooFarApart(turn, cells, heights, count)) fate = STRANDED;
    }
    states.setNote(state, FORECAST, forecast);
    states.setNote(state, FATE, fate);
    return fate;
  }
}
