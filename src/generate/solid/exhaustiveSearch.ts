import { LRUCache } from "lru-cache";
import type { Cell } from "../../rules/board.js";
import { mustClear } from "../../rules/goals.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { type ColourPosition, MAX_PACKED_CELLS, SingleColour } from "./singleColour.js";

/** The least sight that shows a position to be lost, or `WINNABLE`. */
export type LossDepth = number;
export const WINNABLE = 255;

export interface PackedPosition {
  readonly turn: number;
  readonly byColour: ColourPosition[];
  /** A bit for each cell with a stack. */
  readonly occupied: number;
  /** A code for each cell's colour and height, packed like one colour's heights. With the turn, they are the table's key. */
  readonly low: number;
  readonly high: number;
}

export class TooMuchWork extends Error {}

const MAX_SLOT_BITS = 18;
const SLOT_WORDS = 4;
const LOW = 0;
const HIGH = 1;
const STAMP = 2;
const DEPTH = 3;
/** Keeps the table half empty. A deal that needs more is dropped: it is slow to measure, and its losses are hard to see. */
const MAX_POSITIONS = 1 << (MAX_SLOT_BITS - 1);
const CACHED_COLOURS = 64;

/**
 * Finds out exactly whether a position of a small solid puzzle is lost, and how far ahead that shows. The generator
 * measures thousands of deals that differ in a stack or two, so results for single colours are kept between deals.
 * It does not use the solver, so a change to the solver cannot change a daily.
 */
export class ExhaustiveSearch {
  /** Positions searched, over all deals. */
  work = 0;
  private readonly table = new Int32Array(SLOT_WORDS << MAX_SLOT_BITS);
  /** A deal with a low work limit uses only part of the table, which then fits in the processor's cache. */
  private slotBits = 0;
  private readonly colourCache = new LRUCache<string, SingleColour>({ max: CACHED_COLOURS });
  private singles: SingleColour[] = [];
  private colourOfTurn: number[] = [];
  private mustClear = false;
  private cells = 0;
  /** A standing stack is below the threshold, so each colour needs one code for each lower height. */
  private codesPerColour = 0;
  /** An entry's stamp is this plus its turn. Lower stamps are from earlier deals and count as free, so nothing is erased. */
  private firstStamp = 1;
  private workLimit = 0;
  private board: Puzzle["board"] | undefined;

  /** Switches to another deal, and returns its start. `lossDepth` then throws `TooMuchWork` after `work` positions. */
  load(puzzle: Puzzle, work = MAX_POSITIONS): PackedPosition {
    const { threshold, board, colours, stacks } = puzzle;
    this.cells = board.neighbours.length;
    this.codesPerColour = threshold - 1;
    if (this.cells > MAX_PACKED_CELLS || colours.length * this.codesPerColour > 63)
      throw new RangeError("too large to pack");
    if (board !== this.board) this.colourCache.clear();
    this.board = board;
    this.firstStamp += this.colourOfTurn.length + 1;
    const positions = Math.min(work, MAX_POSITIONS);
    this.workLimit = this.work + positions;
    this.slotBits = 33 - Math.clz32(positions - 1);
    this.mustClear = mustClear(puzzle);
    this.colourOfTurn = stacks.map(({ colour }) => colour);
    this.singles = colours.map((_, colour) => {
      const heights = stacks.filter((stack) => stack.colour === colour).map(({ height }) => height);
      const single = this.colourCache.get(heights.join()) ?? new SingleColour(board, threshold, heights);
      this.colourCache.set(heights.join(), single);
      return single;
    });
    return { turn: 0, byColour: this.singles.map(({ start }) => start), occupied: 0, low: 0, high: 0 };
  }

  /** What the next stack's colour becomes if it goes on this free cell. */
  colourAfter({ turn, byColour }: PackedPosition, cell: Cell): ColourPosition {
    const colour = this.colourOfTurn[turn]!;
    return this.singles[colour]!.after(byColour[colour]!, cell);
  }

  after(position: PackedPosition, cell: Cell): PackedPosition {
    const colour = this.colourOfTurn[position.turn]!;
    const from = position.byColour[colour]!;
    const to = this.colourAfter(position, cell);
    const code = colour * this.codesPerColour;
    const byColour = position.byColour.slice();
    byColour[colour] = to;
    return {
      turn: position.turn + 1,
      byColour,
      occupied: position.occupied ^ from.occupied ^ to.occupied,
      low: position.low + to.low - from.low + code * (to.lowOnes - from.lowOnes),
      high: position.high + to.high - from.high + code * (to.highOnes - from.highOnes),
    };
  }

  lossDepth({ turn, byColour, occupied, low, high }: PackedPosition): LossDepth {
    if (this.mustClear && byColour.some((position, colour) => !this.singles[colour]!.isClearable(position)))
      return 0;
    return this.search(turn, byColour, occupied, low, high);
  }

  /** The same number for equal positions of this deal, once `lossDepth` has been asked about them. */
  idOf({ turn, low, high }: PackedPosition): number {
    return this.slotOf(this.firstStamp + turn, low, high);
  }

  /** No colour may be stranded. `byColour` is changed during the search and then restored. */
  private search(
    turn: number,
    byColour: ColourPosition[],
    occupied: number,
    low: number,
    high: number,
  ): LossDepth {
    if (turn === this.colourOfTurn.length) return WINNABLE;
    const { table, cells } = this;
    const stamp = this.firstStamp + turn;
    const slot = this.slotOf(stamp, low, high);
    if (table[slot + STAMP] === stamp) return table[slot + DEPTH]!;
    if (++this.work > this.workLimit) throw new TooMuchWork();
    table[slot + LOW] = low;
    table[slot + HIGH] = high;
    table[slot + STAMP] = stamp;

    const colour = this.colourOfTurn[turn]!;
    const single = this.singles[colour]!;
    const from = byColour[colour]!;
    const code = colour * this.codesPerColour;
    let deepest = 0;
    // Merges come first, as they find a win soonest.
    for (let free = ~occupied & ((1 << cells) - 1); free !== 0 && deepest < WINNABLE; ) {
      const cell = 31 - Math.clz32(free & from.adjacent || free);
      free ^= 1 << cell;
      const to = from.next[cell] ?? single.after(from, cell);
      if (this.mustClear && !single.isClearable(to)) continue;
      byColour[colour] = to;
      const depth = this.search(
        turn + 1,
        byColour,
        occupied ^ from.occupied ^ to.occupied,
        low + to.low - from.low + code * (to.lowOnes - from.lowOnes),
        high + to.high - from.high + code * (to.highOnes - from.highOnes),
      );
      if (depth > deepest) deepest = depth;
    }
    byColour[colour] = from;
    table[slot + DEPTH] = deepest === WINNABLE ? WINNABLE : deepest + 1;
    return table[slot + DEPTH]!;
  }

  /** The position's slot, or the free one that it would take. */
  private slotOf(stamp: number, low: number, high: number): number {
    const { table, firstStamp, slotBits } = this;
    const mixed = Math.imul(low, 0x9e3779b1) ^ Math.imul(high + stamp - firstStamp, 0x85ebca6b);
    let slot = (Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> (32 - slotBits)) * SLOT_WORDS;
    while (table[slot + STAMP]! >= firstStamp) {
      if (table[slot + STAMP] === stamp && table[slot + LOW] === low && table[slot + HIGH] === high) break;
      slot = (slot + SLOT_WORDS) & ((SLOT_WORDS << slotBits) - 1);
    }
    return slot;
  }
}
