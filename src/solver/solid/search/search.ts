import type { Cell } from "../../../rules/board.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import { filled } from "../../tables/arrays.js";
import { LostTable } from "../../tables/lostTable.js";
import type { Answer } from "../../verdict.js";
import type { ColourSolver } from "../colour/colourSolver.js";
import { type ColourState, MOVE_STEP } from "../colour/colourStates.js";
import { FREE, NO_TURN, Occupancy } from "./occupancy.js";
import { PositionKeys } from "./positionKeys.js";

const TURNS_LOOKED_AHEAD = 2;

/**
 * An exact depth-first search on some of a puzzle's colours, with the others taken away. A run that was cut short
 * resumes where it stopped if it is given the same position again.
 *
 * The keys of lost positions leave out colours whose next turn is later than any that a proof has looked at (see
 * `PositionKeys`). So a rule that uses anything about a later turn must report that turn with `lookAt`.
 */
export class SolidSearch {
  /** After a win, the cell of each turn that was played. */
  readonly cellOfTurn: Cell[];
  private readonly occupancy: Occupancy;
  private readonly keys: PositionKeys;
  private readonly lost: LostTable;
  private readonly isPlayed: Uint8Array;
  /** More than 1 for a puzzle so large that a visit takes that much longer. */
  private readonly nodesPerVisit: number;
  private root: Position | undefined;
  /**
   * Where an interrupted run resumes. On each earlier turn, the moves listed before its `cellOfTurn` are known to lose.
   */
  private pathEnd = 0;
  /** A line is given up once the board is sure to be full on this turn or an earlier one. */
  private farthest: number;

  constructor(
    private readonly colourSolver: ColourSolver,
    private readonly colours: readonly Colour[],
    tableBytes: number,
  ) {
    const { schedule } = colourSolver.states;
    const { following, end } = schedule;
    this.isPlayed = new Uint8Array(end);
    for (const colour of colours) {
      for (let turn = schedule.nextTurn(colour, 0); turn < end; turn = following[turn]!)
        this.isPlayed[turn] = 1;
    }
    this.farthest = end;
    this.cellOfTurn = filled(end, 0);
    this.nodesPerVisit = 1 + (colourSolver.puzzle.board.neighbours.length >> 5) + (end >> 7);
    this.occupancy = new Occupancy(colourSolver);
    this.keys = new PositionKeys(colourSolver, this.occupancy, this.isPlayed);
    this.lost = new LostTable(tableBytes);
  }

  run(position: Position): Answer {
    if (position !== this.root) this.pathEnd = 0;
    this.root = position;
    for (;;) {
      this.colourSolver.clearIfFull();
      const answer = this.start(position);
      // The search also stops when the colours' states fill their memory. It then clears them and resumes.
      if (answer !== "unknown" || !this.colourSolver.budget.spend(1)) return answer;
    }
  }

  /**
   * The first turn whose stack no line can place, or undefined if the position is won or undecided. It follows each
   * line while that may get further than all earlier ones. The search must be new, and no colour may need clearing.
   */
  firstUnplaceable(position: Position): number | undefined {
    this.farthest = position.played.length;
    return this.run(position) === "unsolvable" ? this.farthest : undefined;
  }

  private isFullTooSoon(fullTurn: number): boolean {
    return fullTurn !== NO_TURN && fullTurn <= this.farthest;
  }

  private start(position: Position): Answer {
    const { colourSolver, occupancy } = this;
    occupancy.clear();
    for (const colour of this.colours) {
      if (!colourSolver.canContinue(0)) return "unknown";
      const fullTurn = occupancy.add(position, colour);
      if (this.isFullTooSoon(fullTurn) || colourSolver.isStranded(occupancy.current[colour]!))
        return "unsolvable";
    }
    return this.visit(position.played.length);
  }

  private visit(from: number): Answer {
    const { colourSolver, occupancy, keys } = this;
    const { states } = colourSolver;
    let turn = from;
    while (turn < states.schedule.end && !this.isPlayed[turn]) turn++;
    // Nothing is left to check: a colour that must be cleared and still stands was found stranded on its last move.
    if (turn === states.schedule.end) return "solvable";
    // Retracing the path of an interrupted run is free, or a small budget would never get past it.
    const isResumed = turn < this.pathEnd;
    if (!colourSolver.canContinue(isResumed ? 0 : this.nodesPerVisit)) return "unknown";
    this.lookAt(turn);
    if (turn > this.farthest) this.farthest = turn;
    if (!this.lost.isEmpty && this.lost.has(keys.pack(turn), keys.length)) return "unsolvable";

    const colour = states.schedule.colour[turn]!;
    const state = occupancy.current[colour]!;
    const last = states.lastMove(state);
    let first = states.firstMove(state);
    while (isResumed && states.target(first) !== this.cellOfTurn[turn]) first += MOVE_STEP;
    let previous = state;
    for (let move = first; move <= last; move += MOVE_STEP) {
      const cell = states.target(move);
      if (occupancy.heldUntil[cell] !== FREE) continue;
      if (!isResumed || move !== first) this.pathEnd = turn + 1;
      this.cellOfTurn[turn] = cell;
      if (!colourSolver.canContinue(0)) return "unknown";
      const next = states.after(state, move);
      if (next === previous || colourSolver.isStranded(next)) continue;
      previous = next;
      colourSolver.budget.spend(turn + 1 < this.pathEnd ? 0 : 1);
      const fullTurn = occupancy.replace(colour, state, next, 1);
      if (this.isFullTooSoon(fullTurn)) this.lookAt(fullTurn);
      else if (!this.blocksAColour(turn, cell, next)) {
        const answer = this.visit(turn + 1);
        if (answer !== "unsolvable") return answer;
      }
      occupancy.replace(colour, state, next, -1);
      // This move removed the colour for good and still lost. Any other move leaves the same board or a fuller one.
      if (states.count(next) === 0 && states.turn(next) >= states.schedule.end) break;
    }
    const key = keys.pack(turn);
    // A key includes the cells that sleepers are known to claim. That matches what the proof used only if both were
    // worked out in the same run, with budget to spare.
    if (!isResumed && colourSolver.canContinue(0)) this.lost.add(key, keys.length);
    return "unsolvable";
  }

  /**
   * Whether the move leaves a colour with no way to be cleared: its own, or one whose turn comes before the new stack
   * can leave its cell.
   */
  private blocksAColour(turn: number, cell: Cell, moved: ColourState): boolean {
    const { colourSolver, occupancy } = this;
    const mover = colourSolver.states.schedule.colour[turn]!;
    if (!colourSolver.states.schedule.mustClear[mover] || colourSolver.states.count(moved) === 0)
      return false;
    if (occupancy.isBlocked(moved, TURNS_LOOKED_AHEAD)) return true;
    if (colourSolver.waste.isTooGreat(moved, occupancy.heldUntil)) return true;
    const nextTurn = occupancy.heldUntil[cell]!;
    if (nextTurn === FREE) return false;
    const departure = occupancy.earliestDeparture(cell);
    // The stack has to be cleared, but no neighbouring cell is free in time for a merge.
    if (departure >= colourSolver.states.schedule.end) return true;
    occupancy.heldUntil[cell] = departure;
    const blocks = this.blocksAnother(turn, cell, mover);
    occupancy.heldUntil[cell] = nextTurn;
    return blocks;
  }

  private blocksAnother(turn: number, cell: Cell, mover: Colour): boolean {
    const { colourSolver, occupancy } = this;
    const { states } = colourSolver;
    for (let later = turn + 1, until = occupancy.heldUntil[cell]!; later < until; later++) {
      const colour = states.schedule.colour[later]!;
      if (!this.isPlayed[later] || colour === mover) continue;
      const state = occupancy.current[colour]!;
      if (states.turn(state) !== later || states.count(state) === 0) continue;
      const isPastHorizon = later > this.keys.horizon;
      if (!occupancy.isBlocked(state, isPastHorizon ? 1 : TURNS_LOOKED_AHEAD)) continue;
      // For a sleeper, the key records only its one claimed cell. Any other block depends on more, and moves the
      // horizon.
      if (isPastHorizon && !occupancy.isHeldBy(colourSolver.onlyCell(state), mover)) this.lookAt(later);
      return true;
    }
    return false;
  }

  /** Notes that a proof depends on this turn. */
  private lookAt(turn: number): void {
    if (turn > this.keys.horizon) this.keys.horizon = turn;
  }
}
