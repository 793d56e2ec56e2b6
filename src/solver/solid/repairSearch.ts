import type { Cell } from "../../rules/board.js";
import type { Position } from "../../rules/position.js";
import type { Colour } from "../../rules/puzzle.js";
import { filled, withRoom } from "../tables/arrays.js";
import type { ColourSolver } from "./colour/colourSolver.js";
import { type ColourState, MOVE_STEP } from "./colour/colourStates.js";
import { Xorshift } from "./xorshift.js";

const UNPLANNED = -1;
const NODES_FOR_STRANDED_TEST = 500;
/** In cells × stacks. */
const HUGE_PUZZLE = 50_000;

// What a plan costs (see `RepairSearch`). A small cost for each standing stack keeps plans compact, and a little noise
// keeps them from repeating.
const CLASH_COST = 64;
const STANDING_COST = 12;
const NOISE = 16;
const CELL_PENALTY = 24;
const TURN_PENALTY = 16;
const ROUNDS_TO_HALVE_PENALTIES = 200;

/** A way to play a colour's turns so far. */
interface PartialPlan {
  readonly state: ColourState;
  readonly cost: number;
  readonly cell: Cell;
  readonly before: PartialPlan | undefined;
}

/**
 * A local search for a win. It gives each colour a *plan*, which is a cell for each of its stacks, and then replans
 * colours that clash. A *clash* is a stack placed on a cell where another colour stands. Each clash adds a penalty to
 * the next one in the same place, so colours learn to give way. Plans without a clash are a win. This search never
 * proves a loss.
 */
export class RepairSearch {
  readonly cellOfTurn: Cell[];
  private readonly cells: number;
  /** By turn and cell: how many planned stacks stand there when the turn comes. */
  private readonly standing: Int16Array;
  /** By turn and cell, and by turn alone: what earlier clashes add to the cost of one. */
  private readonly cellPenalty: Int32Array;
  private readonly turnPenalty: Int32Array;
  private readonly unplanned: Colour[];
  private readonly stayCost: Int32Array;
  private readonly freed: Int32Array;
  private readonly gathered: Int32Array;
  private candidates: Int32Array = new Int32Array(1024);
  private order = new Float64Array(1024);
  private readonly random = new Xorshift();
  private rounds = 0;
  private attempts = 0;

  constructor(
    private readonly colourSolver: ColourSolver,
    private readonly position: Position,
  ) {
    const { board, stacks, colours } = colourSolver.puzzle;
    this.cells = board.neighbours.length;
    this.cellOfTurn = filled(stacks.length, UNPLANNED);
    this.standing = new Int16Array(stacks.length * this.cells);
    this.cellPenalty = new Int32Array(stacks.length * this.cells);
    this.turnPenalty = new Int32Array(stacks.length);
    this.stayCost = new Int32Array(this.cells);
    this.freed = new Int32Array(this.cells);
    this.gathered = new Int32Array(this.cells);
    this.unplanned = [...colours.keys()].reverse();
  }

  /** Goes on from where the last run stopped. True once `cellOfTurn` is a win. */
  run(): boolean {
    for (this.colourSolver.clearIfFull(); this.colourSolver.canContinue(); this.colourSolver.clearIfFull()) {
      const colour = this.unplanned.at(-1) ?? this.colourToReplan();
      if (colour === undefined) return true;
      const start = this.colourSolver.states.stateIn(this.position, colour);
      const isNew = this.unplanned.length > 0;
      if (!isNew) this.markPlan(start, -1);
      const planned = this.plan(start);
      if (planned && isNew) this.unplanned.pop();
      if (planned || !isNew) this.markPlan(start, 1);
    }
    return false;
  }

  /** Picks a clash, raises its penalty, and returns a colour to plan again. Undefined if there is no clash. */
  private colourToReplan(): Colour | undefined {
    const { cellOfTurn, cells, cellPenalty, turnPenalty } = this;
    const { colour, end } = this.colourSolver.states.schedule;
    const clashes: number[] = [];
    for (let turn = this.position.played.length; turn < end; turn++) {
      if (this.standing[turn * cells + cellOfTurn[turn]!]! > 0) clashes.push(turn);
    }
    if (clashes.length === 0) return undefined;
    if (++this.rounds % ROUNDS_TO_HALVE_PENALTIES === 0) {
      for (let at = 0; at < cellPenalty.length; at++) cellPenalty[at]! >>= 1;
      for (let at = 0; at < turnPenalty.length; at++) turnPenalty[at]! >>= 1;
    }
    const turn = clashes[this.random.below(clashes.length)]!;
    const cell = cellOfTurn[turn]!;
    cellPenalty[turn * cells + cell]! += CELL_PENALTY;
    turnPenalty[turn]! += TURN_PENALTY;
    if (this.random.below(2) === 0) return colour[turn];
    // Now and then a random colour is planned again, which may make room for the two that clash.
    if (this.random.below(4) === 0)
      return colour[end - 1 - this.random.below(end - this.position.played.length)];
    const earlier = cellOfTurn.lastIndexOf(cell, turn - 1);
    return earlier >= 0 ? colour[earlier] : (this.position.cells[cell]?.colour ?? colour[turn]);
  }

  private markPlan(start: ColourState, change: 1 | -1): void {
    const { states } = this.colourSolver;
    const { end } = states.schedule;
    for (let state = start, from = this.position.played.length; from < end; ) {
      const turn = states.turn(state);
      for (let index = 0; index < states.count(state); index++) {
        const cell = states.cell(state, index);
        for (let at = from; at <= turn && at < end; at++) this.standing[at * this.cells + cell]! += change;
      }
      from = turn + 1;
      if (turn < end) state = states.place(state, this.cellOfTurn[turn]!);
    }
  }

  /**
   * A beam search for a cheap plan: only the cheapest few partial plans go on to the next turn. If it finds none, the
   * old plan stays.
   */
  private plan(start: ColourState): boolean {
    const { states } = this.colourSolver;
    const turns = states.schedule.turnsFrom(states.turn(start));
    // Many narrow beams do more than a few wide ones, but some plans are only found by a wide one.
    const narrow = this.standing.length > HUGE_PUZZLE ? 2 : 8;
    const width = narrow * (++this.attempts % 64 === 0 ? 16 : this.attempts % 8 === 0 ? 3 : 1);
    let beam: PartialPlan[] = [{ state: start, cost: 0, cell: UNPLANNED, before: undefined }];
    for (const turn of turns) {
      beam = this.extend(beam, turn, width);
      if (beam.length === 0) return false;
    }
    let partial = beam[0]!;
    for (const turn of turns.reverse()) {
      this.cellOfTurn[turn] = partial.cell;
      partial = partial.before!;
    }
    return true;
  }

  /** Extends the partial plans by one turn, and keeps the cheapest of those that do not strand the colour. */
  private extend(beam: readonly PartialPlan[], turn: number, width: number): PartialPlan[] {
    const { colourSolver, freed, gathered, stayCost, cells } = this;
    const { states } = colourSolver;
    this.priceStaying(turn);
    this.candidates = withRoom(this.candidates, 2 * beam.length * cells);
    if (this.order.length < beam.length * cells) this.order = new Float64Array(2 * beam.length * cells);
    // Each candidate's cost and index share one number, so that a plain sort ranks them.
    const { candidates, order } = this;
    const slots = order.length;
    let count = 0;
    for (let from = 0; from < beam.length; from++) {
      if (!colourSolver.canContinue(1 + (cells >> 3))) return [];
      const { state, cost } = beam[from]!;
      const ifAllStay = cost + this.priceMerges(state);
      // The larger the board, the harder it is to bring a stray stack back.
      const strayCost = states.count(state) > 0 ? cells : 0;
      const last = states.lastMove(state);
      for (let move = states.firstMove(state); move <= last; move += MOVE_STEP) {
        if (colourSolver.isKnownToStrand(move)) continue;
        const cell = states.target(move);
        const placing =
          this.standing[turn * cells + cell]! * this.clashCost(turn, cell) + this.random.below(NOISE);
        const staying =
          ifAllStay - freed[cell]! + (gathered[cell]! < colourSolver.puzzle.threshold ? stayCost[cell]! : 0);
        candidates[2 * count] = from;
        candidates[2 * count + 1] = move;
        order[count] = (placing + staying + (states.isStray(move) ? strayCost : 0)) * slots + count;
        count++;
      }
    }
    const kept: PartialPlan[] = [];
    const seen = new Set<ColourState>();
    for (const rank of order.subarray(0, count).sort()) {
      if (!colourSolver.canContinue(0)) return [];
      const at = rank % slots;
      const before = beam[candidates[2 * at]!]!;
      const move = candidates[2 * at + 1]!;
      const state = states.after(before.state, move);
      if (seen.has(state) || colourSolver.isStranded(state, NODES_FOR_STRANDED_TEST)) continue;
      seen.add(state);
      if (kept.push({ state, cost: (rank - at) / slots, cell: states.target(move), before }) === width) break;
    }
    return kept;
  }

  /** Sets what it costs to stand on each cell from this turn to the colour's next. */
  private priceStaying(turn: number): void {
    const { following, end } = this.colourSolver.states.schedule;
    this.stayCost.fill(STANDING_COST);
    for (let later = turn + 1; later < Math.min(following[turn]!, end); later++) {
      const cell = this.cellOfTurn[later]!;
      if (cell !== UNPLANNED) this.stayCost[cell]! += this.clashCost(later, cell);
    }
  }

  /**
   * For a move on each cell, sets the cost that its merge saves (`freed`) and the height that it reaches (`gathered`).
   * Returns the cost of leaving all the colour's stacks where they are.
   */
  private priceMerges(state: ColourState): number {
    const { states, puzzle } = this.colourSolver;
    let cost = 0;
    this.freed.fill(0);
    this.gathered.fill(states.schedule.height[states.turn(state)]!);
    for (let index = states.count(state) - 1; index >= 0; index--) {
      const cell = states.cell(state, index);
      cost += this.stayCost[cell]!;
      for (const other of puzzle.board.neighbours[cell]!) {
        this.freed[other]! += this.stayCost[cell]!;
        this.gathered[other]! += states.height(state, index);
      }
    }
    return cost;
  }

  private clashCost(turn: number, cell: Cell): number {
    return CLASH_COST + this.turnPenalty[turn]! + this.cellPenalty[turn * this.cells + cell]!;
  }
}
