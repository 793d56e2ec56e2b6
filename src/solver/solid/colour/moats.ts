import type { Cell } from "../../../rules/board.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import { filled } from "../../tables/arrays.js";
import type { Schedule } from "../schedule.js";

const OUTSIDE = -1;

/**
 * Tells whether a colour's stacks stand too far apart to be cleared in the turns that it has left.
 *
 * Stacks that vanish together lie on connected cells. So if a region of the board holds a stack and cannot reach the
 * threshold by itself, some stack must go on the ring of cells around it. That ring is the region's *moat*, and
 * crossing it costs a turn.
 *
 * Each standing stack starts a region. A region that has to cross its moat grows by it, and regions that touch become
 * one. No two moats share a cell, so each costs a turn of its own, and the turns spent in other regions' moats cannot
 * add to a region's height. With more moats than turns, the colour cannot be cleared.
 */
export class Moats {
  private readonly regionOf: number[];
  /** Cells whose neighbours are all in some region. */
  private readonly isInterior: boolean[];
  /** By region: the height of its standing stacks together, or 0 once it has joined another region. */
  private readonly heights: number[] = [];
  /** By region: how many moats it has crossed. */
  private readonly moats: number[] = [];
  private readonly order: number[] = [];
  private readonly ring: Cell[];
  private readonly tallestSums = new Map<number, number[]>();
  private regions = 0;

  constructor(
    private readonly puzzle: Puzzle,
    private readonly schedule: Schedule,
  ) {
    this.regionOf = filled(puzzle.board.neighbours.length, OUTSIDE);
    this.isInterior = filled(puzzle.board.neighbours.length, false);
    this.ring = filled(puzzle.board.neighbours.length, 0);
  }

  tooFarApart(turn: number, cells: ArrayLike<Cell>, standing: ArrayLike<number>, count: number): boolean {
    const { regionOf, isInterior, heights, moats } = this;
    const tallestSum = this.tallestSum(turn);
    for (let cell = 0; cell < regionOf.length; cell++) {
      regionOf[cell] = OUTSIDE;
      isInterior[cell] = false;
    }
    // Narrow moats go first, since a wide one would cover them and count once for all.
    const { order } = this;
    const { neighbours } = this.puzzle.board;
    for (let index = 0; index < count; index++) {
      const width = neighbours[cells[index]!]!.length;
      let at = index;
      for (; at > 0 && neighbours[cells[order[at - 1]!]!]!.length > width; at--) order[at] = order[at - 1]!;
      order[at] = index;
    }
    for (let region = 0; region < count; region++) {
      regionOf[cells[order[region]!]!] = region;
      heights[region] = standing[order[region]!]!;
      moats[region] = 0;
    }
    this.regions = count;
    let spareTurns = this.schedule.left[turn]!;
    for (let grew = true; grew; ) {
      grew = false;
      for (let region = 0; region < count; region++) {
        if (heights[region] === 0) continue;
        const ownTurns = moats[region] === 0 ? 0 : moats[region]! + spareTurns;
        if (heights[region]! + tallestSum[ownTurns]! >= this.puzzle.threshold) continue;
        if (--spareTurns < 0 || !this.crossMoat(region)) return true;
        grew = true;
      }
    }
    return false;
  }

  /** False if the region has no cell around it. */
  private crossMoat(region: number): boolean {
    const { regionOf, isInterior, ring } = this;
    const { neighbours } = this.puzzle.board;
    let size = 0;
    for (let cell = 0; cell < regionOf.length; cell++) {
      if (regionOf[cell] !== region || isInterior[cell]) continue;
      isInterior[cell] = true;
      for (const other of neighbours[cell]!) {
        if (regionOf[other] !== OUTSIDE) continue;
        // The cell joins the region only after this loop, which would otherwise go on to its neighbours.
        regionOf[other] = OUTSIDE - 1;
        ring[size++] = other;
      }
    }
    this.moats[region]!++;
    for (let at = 0; at < size; at++) regionOf[ring[at]!] = region;
    for (let at = 0; at < size && this.regions > 1; at++) {
      for (const other of neighbours[ring[at]!]!) {
        if (regionOf[other] !== OUTSIDE && regionOf[other] !== region) this.join(region, regionOf[other]!);
      }
    }
    return size > 0;
  }

  private join(region: number, other: number): void {
    const { regionOf, heights, moats } = this;
    for (let cell = 0; cell < regionOf.length; cell++) if (regionOf[cell] === other) regionOf[cell] = region;
    heights[region]! += heights[other]!;
    moats[region]! += moats[other]!;
    heights[other] = 0;
    this.regions--;
  }

  /** For each k, the height of the colour's k tallest coming stacks. */
  private tallestSum(turn: number): number[] {
    let sums = this.tallestSums.get(turn);
    if (!sums) {
      const coming = this.schedule.turnsFrom(turn).map((later) => this.schedule.height[later]!);
      let sum = 0;
      sums = [0];
      for (const height of coming.sort((a, b) => b - a)) {
        sum += height;
        sums.push(sum);
      }
      this.tallestSums.set(turn, sums);
    }
    return sums;
  }
}
