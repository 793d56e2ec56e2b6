import type { Board, Cell } from "../../rules/board.js";

/** A board is packed into two words of five cells, six bits each. */
export const MOST_CELLS = 10;
const CELLS_IN_A_WORD = 5;
const CELL_BITS = 6;
const CELL_MASK = (1 << CELL_BITS) - 1;

/** Where one colour stands, after some of its stacks. Equal parts are one object. */
export interface Part {
  readonly placed: number;
  /** A bit for each cell that it holds. */
  readonly held: number;
  /** A bit for each cell that touches those. */
  readonly touched: number;
  readonly count: number;
  /** The heights, packed. */
  readonly low: number;
  readonly high: number;
  /** Packed likewise, with a 1 in place of each height. */
  readonly lowOnes: number;
  readonly highOnes: number;
  readonly next: (Part | undefined)[];
  clearable: boolean | undefined;
}

/** One colour with a small board to itself. A change to a deal leaves most colours alone, and their work is kept. */
export class LoneColour {
  readonly start: Part;
  private readonly parts = new Map<number, Part>();

  constructor(
    private readonly board: Board,
    private readonly threshold: number,
    private readonly heights: readonly number[],
  ) {
    this.start = this.partOf(0, 0, 0);
  }

  after(part: Part, cell: Cell): Part {
    let next = part.next[cell];
    if (!next) {
      let { low, high } = part;
      let height = this.heights[part.placed]!;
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
      next = part.next[cell] = this.partOf(part.placed + 1, low, high);
    }
    return next;
  }

  isClearable(part: Part): boolean {
    part.clearable ??= this.findClearing(part);
    return part.clearable;
  }

  private findClearing(part: Part): boolean {
    if (part.placed === this.heights.length) return part.count === 0;
    for (let cell = 0; cell < part.next.length; cell++) {
      if (!(part.held & (1 << cell)) && this.isClearable(this.after(part, cell))) return true;
    }
    return false;
  }

  private partOf(placed: number, low: number, high: number): Part {
    const cells = this.board.neighbours.length;
    let key = placed;
    for (let cell = 0; cell < cells; cell++) key = key * this.threshold + heightOn(cell, low, high);
    const known = this.parts.get(key);
    if (known) return known;

    let [held, touched, count, lowOnes, highOnes] = [0, 0, 0, 0, 0];
    for (let cell = 0; cell < cells; cell++) {
      if (heightOn(cell, low, high) === 0) continue;
      held |= 1 << cell;
      for (const other of this.board.neighbours[cell]!) touched |= 1 << other;
      count++;
      if (cell < CELLS_IN_A_WORD) lowOnes |= 1 << shiftOf(cell);
      else highOnes |= 1 << shiftOf(cell);
    }
    const next = new Array<Part | undefined>(cells).fill(undefined);
    const part = { placed, held, touched, count, low, high, lowOnes, highOnes, next, clearable: undefined };
    this.parts.set(key, part);
    return part;
  }
}

function shiftOf(cell: Cell): number {
  return (cell % CELLS_IN_A_WORD) * CELL_BITS;
}

function heightOn(cell: Cell, low: number, high: number): number {
  return ((cell < CELLS_IN_A_WORD ? low : high) >> shiftOf(cell)) & CELL_MASK;
}
