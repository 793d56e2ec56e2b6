import type { Board, Cell } from "../../rules/board.js";

/** A board is packed into two words of five cells, six bits each. */
export const MAX_PACKED_CELLS = 10;
const CELLS_IN_A_WORD = 5;
const CELL_BITS = 6;
const CELL_MASK = (1 << CELL_BITS) - 1;

/** One colour's stacks on the board. Equal positions are the same object, so each caches its results. */
export interface ColourPosition {
  /** How many of the colour's stacks have been played. */
  readonly placed: number;
  /** A bit for each cell with a stack of this colour. */
  readonly occupied: number;
  /** A bit for each neighbour of those cells. */
  readonly adjacent: number;
  /** How many stacks stand. */
  readonly count: number;
  /** The packed heights of the first five cells, and of the other five. */
  readonly low: number;
  readonly high: number;
  /** Packed likewise, with a 1 in place of each height. */
  readonly lowOnes: number;
  readonly highOnes: number;
  /** The position after the next stack, by cell, once it has been worked out. */
  readonly next: (ColourPosition | undefined)[];
  clearable: boolean | undefined;
}

/** One colour with a small board to itself. A change to a deal leaves most colours alone, so their results are reused. */
export class SingleColour {
  readonly start: ColourPosition;
  private readonly positions = new Map<number, ColourPosition>();

  constructor(
    private readonly board: Board,
    private readonly threshold: number,
    private readonly heights: readonly number[],
  ) {
    this.start = this.positionOf(0, 0, 0);
  }

  after(position: ColourPosition, cell: Cell): ColourPosition {
    let next = position.next[cell];
    if (!next) {
      let { low, high } = position;
      let height = this.heights[position.placed]!;
      for (const other of this.board.neighbours[cell]!) {
        const merged = heightOn(other, low, high);
        height += merged;
        if (other < CELLS_IN_A_WORD) low -= merged << shiftOf(other);
        else high -= merged << shiftOf(other);
      }
      if (height < this.threshold) {
        if (cell < CELLS_IN_A_WORD) low += height << shiftOf(cell);
        else high += height << shiftOf(cell);
      }
      next = position.next[cell] = this.positionOf(position.placed + 1, low, high);
    }
    return next;
  }

  isClearable(position: ColourPosition): boolean {
    position.clearable ??= this.canStillClear(position);
    return position.clearable;
  }

  private canStillClear(position: ColourPosition): boolean {
    if (position.placed === this.heights.length) return position.count === 0;
    for (let cell = 0; cell < position.next.length; cell++) {
      if (!(position.occupied & (1 << cell)) && this.isClearable(this.after(position, cell))) return true;
    }
    return false;
  }

  private positionOf(placed: number, low: number, high: number): ColourPosition {
    const cells = this.board.neighbours.length;
    let key = placed;
    for (let cell = 0; cell < cells; cell++) key = key * this.threshold + heightOn(cell, low, high);
    const known = this.positions.get(key);
    if (known) return known;

    let [occupied, adjacent, count, lowOnes, highOnes] = [0, 0, 0, 0, 0];
    for (let cell = 0; cell < cells; cell++) {
      if (heightOn(cell, low, high) === 0) continue;
      occupied |= 1 << cell;
      for (const other of this.board.neighbours[cell]!) adjacent |= 1 << other;
      count++;
      if (cell < CELLS_IN_A_WORD) lowOnes |= 1 << shiftOf(cell);
      else highOnes |= 1 << shiftOf(cell);
    }
    const next = new Array<ColourPosition | undefined>(cells).fill(undefined);
    const position = {
      placed,
      occupied,
      adjacent,
      count,
      low,
      high,
      lowOnes,
      highOnes,
      next,
      clearable: undefined,
    };
    this.positions.set(key, position);
    return position;
  }
}

function shiftOf(cell: Cell): number {
  return (cell % CELLS_IN_A_WORD) * CELL_BITS;
}

function heightOn(cell: Cell, low: number, high: number): number {
  return ((cell < CELLS_IN_A_WORD ? low : high) >> shiftOf(cell)) & CELL_MASK;
}
