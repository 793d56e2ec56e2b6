import type { Board, Cell } from "../../rules/board.js";
import { ints } from "../tables/arrays.js";

/** A bit for each cell. */
export type CellSet = number;

/** On a larger board the solver skips every rule and heuristic that needs a `CellSet`. */
export const MOST_CELLS_IN_A_SET = 32;

export const firstOf = (cells: CellSet): Cell => 31 - Math.clz32(cells & -cells);

export function sizeOf(cells: CellSet): number {
  const pairs = cells - ((cells >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Splits sets of cells into their connected parts. */
export class ConnectedParts {
  /** By cell: its neighbours. */
  readonly near: Int32Array;
  /** By part of the last set that was split: its cells, and all that touch one of them. */
  readonly cells = ints(MOST_CELLS_IN_A_SET);
  readonly reach = ints(MOST_CELLS_IN_A_SET);

  constructor({ neighbours }: Board) {
    this.near = ints(neighbours.length);
    for (const [cell, around] of neighbours.entries()) {
      this.near[cell] = around.reduce((cells, other) => cells | (1 << other), 0);
    }
  }

  /** Gives the number of parts. */
  split(set: CellSet): number {
    let count = 0;
    for (let left = set; left !== 0; count++) {
      const before = left;
      let reach = 0;
      for (let next = left; next !== 0; next = reach & left) {
        const cell = firstOf(next);
        left ^= 1 << cell;
        reach |= this.near[cell]!;
      }
      this.cells[count] = before ^ left;
      this.reach[count] = reach;
    }
    return count;
  }

  /**
   * Groups the parts just split so that one cell touches all of a group, and counts the groups. It overwrites `reach`.
   */
  clusters(parts: number): number {
    const { reach } = this;
    let clusters = 0;
    for (let part = 0; part < parts; part++) {
      let cluster = 0;
      while (cluster < clusters && !(reach[cluster]! & reach[part]!)) cluster++;
      if (cluster < clusters) reach[cluster]! &= reach[part]!;
      else reach[clusters++] = reach[part]!;
    }
    return clusters;
  }
}
