import { LRUCache } from "lru-cache";
import type { Cell } from "../../rules/board.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { LoneColour, MOST_CELLS, type Part } from "./loneColour.js";

/** The least sight that shows a position to be lost, or `WINNABLE`. */
export type Fate = number;
export const WINNABLE = 255;

/** A position with all that is needed to go on from it. */
export interface Spot {
  readonly turn: number;
  /** By colour. */
  readonly parts: Part[];
  readonly held: number;
  /** Each cell's colour and height, packed as a part's heights are. With the turn, they are the position. */
  readonly low: number;
  readonly high: number;
}

export class TooMuchWork extends Error {}

const MOST_SLOT_BITS = 18;
const SLOT_WORDS = 4;
const LOW = 0;
const HIGH = 1;
const STAMP = 2;
const FATE = 3;
/** Deals that need more are dropped: they are slow to judge, and their losses lie deep. It keeps the table half empty. */
const MOST_POSITIONS = 1 << (MOST_SLOT_BITS - 1);
const COLOURS_KEPT = 64;

/**
 * The exact fate of positions of small solid puzzles on one board, by plain search. The generator judges thousands
 * of deals that differ in a stack or two, and so keeps what it can from one to the next. It asks the solver nothing,
 * so no change to that can change a daily.
 */
export class Fates {
  /** Positions searched, over all deals. */
  work = 0;
  private readonly table = new Int32Array(SLOT_WORDS << MOST_SLOT_BITS);
  /** A deal that is allowed little work uses little of the table, which then stays in the cache. */
  private slotBits = 0;
  private readonly colours = new LRUCache<string, LoneColour>({ max: COLOURS_KEPT });
  private lone: LoneColour[] = [];
  private colourOfTurn: number[] = [];
  private mustClear = false;
  private cells = 0;
  /** A standing stack is below the threshold, so this many codes serve for each colour. */
  private codes = 0;
  /** Entries of this deal are stamped with this plus their turn. Lower stamps mark free slots. */
  private firstStamp = 1;
  private lastWork = 0;
  private board: Puzzle["board"] | undefined;

  /** Turns to another deal, and gives its start. Its questions throw `TooMuchWork` after `work` positions. */
  load({ goal, threshold, board, colours, stacks }: Puzzle, work = MOST_POSITIONS): Spot {
    this.cells = board.neighbours.length;
    this.codes = threshold - 1;
    if (this.cells > MOST_CELLS || colours.length * this.codes > 63)
      throw new RangeError("too large to pack");
    if (board !== this.board) this.colours.clear();
    this.board = board;
    this.firstStamp += this.colourOfTurn.length + 1;
    const positions = Math.min(work, MOST_POSITIONS);
    this.lastWork = this.work + positions;
    this.slotBits = 33 - Math.clz32(positions - 1);
    this.mustClear = goal === "empty";
    this.colourOfTurn = stacks.map(({ colour }) => colour);
    this.lone = colours.map((_, colour) => {
      const heights = stacks.filter((stack) => stack.colour === colour).map(({ height }) => height);
      const lone = this.colours.get(heights.join()) ?? new LoneColour(board, threshold, heights);
      this.colours.set(heights.join(), lone);
      return lone;
    });
    return { turn: 0, parts: this.lone.map(({ start }) => start), held: 0, low: 0, high: 0 };
  }

  /** What the next stack's colour becomes if it goes on this free cell. */
  partAfter({ turn, parts }: Spot, cell: Cell): Part {
    const colour = this.colourOfTurn[turn]!;
    return this.lone[colour]!.after(parts[colour]!, cell);
  }

  after(spot: Spot, cell: Cell): Spot {
    const colour = this.colourOfTurn[spot.turn]!;
    const from = spot.parts[colour]!;
    const to = this.partAfter(spot, cell);
    const code = colour * this.codes;
    const parts = spot.parts.slice();
    parts[colour] = to;
    return {
      turn: spot.turn + 1,
      parts,
      held: spot.held ^ from.held ^ to.held,
      low: spot.low + to.low - from.low + code * (to.lowOnes - from.lowOnes),
      high: spot.high + to.high - from.high + code * (to.highOnes - from.highOnes),
    };
  }

  fateOf({ turn, parts, held, low, high }: Spot): Fate {
    if (this.mustClear && parts.some((part, colour) => !this.lone[colour]!.isClearable(part))) return 0;
    return this.search(turn, parts, held, low, high);
  }

  /** The same number for equal positions of this deal, once their fate is known. */
  idOf({ turn, low, high }: Spot): number {
    return this.slotOf(this.firstStamp + turn, low, high);
  }

  /** No colour is stranded. `parts` is changed on the way, and put back. */
  private search(turn: number, parts: Part[], held: number, low: number, high: number): Fate {
    if (turn === this.colourOfTurn.length) return WINNABLE;
    const { table, cells } = this;
    const stamp = this.firstStamp + turn;
    const slot = this.slotOf(stamp, low, high);
    if (table[slot + STAMP] === stamp) return table[slot + FATE]!;
    if (++this.work > this.lastWork) throw new TooMuchWork();
    table[slot + LOW] = low;
    table[slot + HIGH] = high;
    table[slot + STAMP] = stamp;

    const colour = this.colourOfTurn[turn]!;
    const lone = this.lone[colour]!;
    const from = parts[colour]!;
    const code = colour * this.codes;
    let longest = 0;
    // Merges come first, as they find a win soonest.
    for (let free = ~held & ((1 << cells) - 1); free !== 0 && longest < WINNABLE; ) {
      const cell = 31 - Math.clz32(free & from.touched || free);
      free ^= 1 << cell;
      const to = from.next[cell] ?? lone.after(from, cell);
      if (this.mustClear && !lone.isClearable(to)) continue;
      parts[colour] = to;
      const fate = this.search(
        turn + 1,
        parts,
        held ^ from.held ^ to.held,
        low + to.low - from.low + code * (to.lowOnes - from.lowOnes),
        high + to.high - from.high + code * (to.highOnes - from.highOnes),
      );
      if (fate > longest) longest = fate;
    }
    parts[colour] = from;
    table[slot + FATE] = longest === WINNABLE ? WINNABLE : longest + 1;
    return table[slot + FATE]!;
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
