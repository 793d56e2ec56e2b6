import type { Cell } from "../../../rules/board.js";
import type { Position } from "../../../rules/position.js";
import type { Colour, Puzzle } from "../../../rules/puzzle.js";
import { ints, withRoom } from "../../tables/arrays.js";
import { ABSENT, KeyTable } from "../../tables/keyTable.js";
import type { Schedule } from "../schedule.js";

/**
 * One colour's part of a position: its next turn (see `Schedule`) and its standing stacks. Equal parts have equal
 * numbers.
 */
export type ColourState = number;
/** A cell on which a state's next stack may go, as far as its own colour is concerned. */
export type ColourMove = number;

/** The fields in which `ColourSolver` stores what it knows about each state. */
export const STATUS = 0;
export const FORECAST = 1;
export const ONLY_CELL = 2;
const FIRST_MOVE = 3;
const TURN = 4;
const STACKS = 5;

/**
 * A state's moves are this far apart in `moves`, from its `firstMove` to its `lastMove`. A move takes two words: its
 * merit packed with its cell, and the state that it leads to.
 */
export const MOVE_STEP = 2;

const HEIGHT_BITS = 20;
const HEIGHT_MASK = (1 << HEIGHT_BITS) - 1;
const CELL_BITS = 8;
const CELL_MASK = (1 << CELL_BITS) - 1;
const ROW_WORDS = (1 << CELL_BITS) / 32;

/**
 * The move rule, for one colour at a time. Solid colours affect each other only by occupying cells. So a position is a
 * state for each colour, and what is worked out about a state holds in every position that has it.
 */
export class ColourStates {
  private readonly table: KeyTable;
  private moves: Int32Array = ints(256);
  private movesUsed = 0;
  private readonly key: Int32Array;
  private readonly cells: number;
  /** By cell, and then by 32 other cells: a bit for each that it touches. */
  private readonly touching: Int32Array;
  private readonly byDegree: Cell[];
  private readonly ranking: Int32Array;
  private readonly taken: Int32Array;
  private readonly gathered: Int32Array;

  constructor(
    readonly puzzle: Puzzle,
    readonly schedule: Schedule,
    private readonly maxBytes: number,
  ) {
    this.table = new KeyTable(TURN, maxBytes);
    const { neighbours } = puzzle.board;
    this.cells = neighbours.length;
    this.key = new Int32Array(this.cells + 1);
    this.byDegree = [...neighbours.keys()].sort((a, b) => neighbours[a]!.length - neighbours[b]!.length);
    this.ranking = new Int32Array(this.cells);
    this.taken = new Int32Array(this.cells);
    this.gathered = new Int32Array(this.cells);
    this.touching = ints(this.cells * ROW_WORDS);
    for (let cell = 0; cell < this.cells; cell++) {
      for (const other of neighbours[cell]!) this.touching[cell * ROW_WORDS + (other >> 5)]! |= 1 << other;
    }
  }

  get bytes(): number {
    return this.table.bytes + 4 * this.movesUsed;
  }

  /** Every state and move returned so far becomes invalid. */
  clear(): void {
    this.table.clear();
    this.movesUsed = 0;
  }

  stateIn({ cells, played }: Position, colour: Colour): ColourState {
    let length = 1;
    this.key[0] = this.schedule.nextTurn(colour, played.length);
    for (let cell = 0; cell < cells.length; cell++) {
      if (cells[cell]?.colour === colour) this.key[length++] = (cell << HEIGHT_BITS) | cells[cell]!.height;
    }
    return this.internKey(length);
  }

  turn(state: ColourState): number {
    return this.table.words[state + TURN]!;
  }

  count(state: ColourState): number {
    return this.table.keyLength(state) - 1;
  }

  cell(state: ColourState, index: number): Cell {
    return this.table.words[state + STACKS + index]! >> HEIGHT_BITS;
  }

  height(state: ColourState, index: number): number {
    return this.table.words[state + STACKS + index]! & HEIGHT_MASK;
  }

  note(state: ColourState, field: number): number {
    return this.table.words[state + field]!;
  }

  setNote(state: ColourState, field: number, value: number): void {
    this.table.words[state + field] = value;
  }

  /** The most promising move comes first. */
  firstMove(state: ColourState): ColourMove {
    return this.note(state, FIRST_MOVE) || this.listMoves(state);
  }

  lastMove(state: ColourState): ColourMove {
    return this.firstMove(state) + MOVE_STEP * (this.cells - this.count(state) - 1);
  }

  target(move: ColourMove): Cell {
    return this.moves[move]! & CELL_MASK;
  }

  /** Whether the move merges nothing, and lands where no later stack could merge it with another. */
  isStray(move: ColourMove): boolean {
    return this.moves[move]! >> CELL_BITS === 0;
  }

  /** `ABSENT` until `after` has worked it out. */
  knownResult(move: ColourMove): ColourState {
    return this.moves[move + 1]!;
  }

  after(state: ColourState, move: ColourMove): ColourState {
    if (this.moves[move + 1] === ABSENT) this.moves[move + 1] = this.place(state, this.target(move));
    return this.moves[move + 1]!;
  }

  place(state: ColourState, cell: Cell): ColourState {
    const { key, touching } = this;
    const { words } = this.table;
    const turn = this.turn(state);
    let height = this.schedule.height[turn]!;
    let length = 1;
    for (let at = state + STACKS, end = at + this.count(state); at < end; at++) {
      const stack = words[at]!;
      const other = stack >> HEIGHT_BITS;
      if (touching[cell * ROW_WORDS + (other >> 5)]! & (1 << other)) height += stack & HEIGHT_MASK;
      else key[length++] = stack;
    }
    if (height < this.puzzle.threshold) {
      const stack = (cell << HEIGHT_BITS) | height;
      let at = length++;
      for (; at > 1 && key[at - 1]! > stack; at--) key[at] = key[at - 1]!;
      key[at] = stack;
    }
    key[0] = this.schedule.following[turn]!;
    return this.internKey(length);
  }

  /**
   * Makes heights equal where no coming merge can tell them apart, so that more positions share a state. A stack that
   * vanishes even with the lowest stack to come is capped at the least height that does so. If the whole colour cannot
   * reach the threshold, its heights do not matter at all.
   */
  private internKey(length: number): ColourState {
    const { key, schedule } = this;
    const { threshold } = this.puzzle;
    let total = schedule.total[key[0]!]!;
    for (let at = 1; at < length; at++) total += key[at]! & HEIGHT_MASK;
    const tallest = total < threshold ? 1 : Math.max(1, threshold - schedule.lowest[key[0]!]!);
    for (let at = 1; at < length; at++) key[at]! -= Math.max(0, (key[at]! & HEIGHT_MASK) - tallest);
    return this.table.intern(key, length);
  }

  /** While moves are listed: whether a neighbour of this cell touches a standing stack. */
  private isTwoAway(cell: Cell): boolean {
    for (const other of this.puzzle.board.neighbours[cell]!) if (this.taken[other]! > 0) return true;
    return false;
  }

  private listMoves(state: ColourState): ColourMove {
    const { ranking, taken, gathered, cells } = this;
    const { neighbours } = this.puzzle.board;
    for (let cell = 0; cell < cells; cell++) taken[cell] = gathered[cell] = 0;
    for (let index = 0; index < this.count(state); index++) {
      taken[this.cell(state, index)] = -1;
      for (const other of neighbours[this.cell(state, index)]!) {
        taken[other]!++;
        gathered[other]! += this.height(state, index);
      }
    }
    const turn = this.turn(state);
    const missing = this.puzzle.threshold - this.schedule.height[turn]!;
    // A colour's last stack is best placed out of the way. Any other needs neighbours from which to merge later.
    const isLast = this.schedule.left[turn] === 1;
    let count = 0;
    for (let place = 0; place < cells; place++) {
      const cell = this.byDegree[isLast ? place : cells - 1 - place]!;
      if (taken[cell]! < 0) continue;
      const freed = taken[cell]! + (gathered[cell]! >= missing ? 1 : 0);
      const merit = freed > 0 ? 1 + freed : !isLast && this.count(state) > 0 && this.isTwoAway(cell) ? 1 : 0;
      let at = count++;
      for (; at > 0 && ranking[at - 1]! >> CELL_BITS < merit; at--) ranking[at] = ranking[at - 1]!;
      ranking[at] = (merit << CELL_BITS) | cell;
    }
    // Address 0 is kept for "not listed yet".
    const first = this.movesUsed + 1;
    this.movesUsed += MOVE_STEP * count;
    this.moves = withRoom(this.moves, this.movesUsed + 1, this.maxBytes);
    for (let at = 0; at < count; at++) {
      this.moves[first + MOVE_STEP * at] = ranking[at]!;
      this.moves[first + MOVE_STEP * at + 1] = ABSENT;
    }
    this.setNote(state, FIRST_MOVE, first);
    return first;
  }
}
