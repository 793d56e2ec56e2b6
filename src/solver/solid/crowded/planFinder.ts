import type { Board } from "../../../rules/board.js";
import type { ColourPatterns } from "./patterns.js";

/** The cost of what cannot be done. Every real plan must cost less, and 16 times this must fit a 32-bit integer. */
export const IMPOSSIBLE = 1 << 26;

/** A pile with its fate and all that it took. Patterns that have a part in common share the work on it. */
interface Part {
  readonly pile: number;
  readonly fate: number;
  /** Whether no other pile takes it. */
  readonly isFinal: boolean;
  /** The parts that it took, which are listed before it. */
  readonly taken: readonly number[];
}

/**
 * Finds a colour's cheapest *plan*: a `Pattern` and a cell for each pile, which the rules allow with the board to
 * itself.
 *
 * A pile must touch the pile that takes it. These links form trees, so dynamic programming from the leaves up finds the
 * cheapest cells. That ignores one rule: a pile must not touch others of its colour that are placed while it stands. So
 * its cost serves as the lower bound for a branch-and-bound search that keeps this rule too.
 */
export class PlanFinder {
  /** Set by the caller. By pile and cell: the cost of putting it there. */
  readonly placing: Int32Array;
  /** Set by the caller. By fate and cell: the cost of holding the cell on all turns before that fate's end. */
  readonly holding: Int32Array;
  /** Set by the caller. By pattern: 0 if it may not be used. */
  readonly allowed: Uint8Array;
  /** The plan that was last found. */
  pattern = 0;
  readonly cellOfPile: Int32Array;

  private readonly cells: number;
  /** Each two cells that touch, in both orders. */
  private readonly links: Int32Array;
  /** For each two cells, 1 if they touch or are the same. */
  private readonly isNear: Uint8Array;
  private readonly parts: Part[] = [];
  /** By pattern and pile. */
  private readonly partOf: Int32Array;
  /** By part and cell: its least cost there, and its least cost next to there (anywhere, if it is final). */
  private readonly costOn: Int32Array;
  private readonly costBeside: Int32Array;
  private readonly bounds: Int32Array;
  private readonly trial: Int32Array;
  private best = IMPOSSIBLE;
  private steps = 0;

  constructor(
    private readonly board: Board,
    readonly colour: ColourPatterns,
  ) {
    const { patterns, turns } = colour;
    const cells = board.neighbours.length;
    const piles = turns.length;
    this.cells = cells;
    this.links = Int32Array.from(
      board.neighbours.flatMap((around, cell) => around.flatMap((to) => [cell, to])),
    );
    this.isNear = new Uint8Array(cells * cells);
    for (const [cell, around] of board.neighbours.entries()) {
      for (const other of [cell, ...around]) this.isNear[cell * cells + other] = 1;
    }
    this.partOf = new Int32Array(patterns.length * piles);
    const known = new Map<string, number>();
    for (const [index, fates] of patterns.entries()) {
      const taken = turns.map((): number[] => []);
      for (const [pile, fate] of fates.entries()) {
        const key = `${pile} ${fate} ${taken[pile]}`;
        const isFinal = fate === pile || fate === piles;
        if (!known.has(key))
          known.set(key, this.parts.push({ pile, fate, isFinal, taken: taken[pile]! }) - 1);
        this.partOf[index * piles + pile] = known.get(key)!;
        if (!isFinal) taken[fate]!.push(known.get(key)!);
      }
    }
    this.placing = new Int32Array(piles * cells);
    this.holding = new Int32Array((piles + 1) * cells);
    this.allowed = new Uint8Array(patterns.length).fill(1);
    this.cellOfPile = new Int32Array(piles);
    this.trial = new Int32Array(piles);
    this.costOn = new Int32Array(this.parts.length * cells);
    this.costBeside = new Int32Array(this.parts.length * cells);
    this.bounds = new Int32Array(patterns.length);
  }

  /** The work of the last call of `cheapest`. */
  get nodes(): number {
    return 2 + ((this.parts.length * (this.links.length + 4 * this.cells)) >> 9) + (this.steps >> 2);
  }

  /** The least cost of any plan, or `IMPOSSIBLE`. */
  cheapest(): number {
    const { bounds, parts, partOf, costBeside, cells } = this;
    const piles = this.trial.length;
    this.steps = 0;
    this.priceParts();
    for (let pattern = 0; pattern < bounds.length; pattern++) {
      let bound = this.allowed[pattern] ? 0 : IMPOSSIBLE;
      for (let at = pattern * piles; at < (pattern + 1) * piles; at++) {
        if (parts[partOf[at]!]!.isFinal) bound += costBeside[partOf[at]! * cells]!;
      }
      bounds[pattern] = bound;
    }
    this.best = IMPOSSIBLE;
    while (bounds.length > 0) {
      let next = 0;
      for (let pattern = 1; pattern < bounds.length; pattern++)
        if (bounds[pattern]! < bounds[next]!) next = pattern;
      if (bounds[next]! >= this.best) break;
      this.chooseCells(next, piles - 1, bounds[next]!);
      bounds[next] = IMPOSSIBLE;
    }
    return this.best;
  }

  private priceParts(): void {
    const { parts, placing, holding, costOn, costBeside, links, cells } = this;
    const { standing } = this.colour;
    for (let pile = 0; pile < standing.length; pile++) {
      for (let cell = 0; cell < cells; cell++)
        if (cell !== standing[pile]) placing[pile * cells + cell] = IMPOSSIBLE;
    }
    for (let index = 0; index < parts.length; index++) {
      const { pile, fate, isFinal, taken } = parts[index]!;
      const row = index * cells;
      let least = IMPOSSIBLE;
      for (let cell = 0, from = pile * cells, to = fate * cells; cell < cells; cell++) {
        let cost = (placing[from + cell]! + holding[to + cell]! - holding[from + cell]!) | 0;
        for (let at = 0; at < taken.length; at++) cost = (cost + costBeside[taken[at]! * cells + cell]!) | 0;
        costOn[row + cell] = cost;
        costBeside[row + cell] = IMPOSSIBLE;
        least = lesser(least, cost);
      }
      if (isFinal) costBeside[row] = least;
      else {
        for (let at = 0; at < links.length; at += 2) {
          const cell = row + links[at + 1]!;
          costBeside[cell] = lesser(costBeside[cell]!, costOn[row + links[at]!]!);
        }
      }
    }
  }

  /**
   * Chooses cells from the last pile to the first, cheapest first. `bound` is the cost so far plus the least possible
   * cost of the piles that have no cell yet.
   */
  private chooseCells(pattern: number, pile: number, bound: number): void {
    const { trial, costOn, cells } = this;
    if (pile < 0) {
      this.best = bound;
      this.pattern = pattern;
      for (let at = 0; at < trial.length; at++) this.cellOfPile[at] = trial[at]!;
      return;
    }
    const part = this.partOf[pattern * trial.length + pile]!;
    const { fate, isFinal } = this.parts[part]!;
    const row = part * cells;
    const others = bound - this.costBeside[isFinal ? row : row + trial[fate]!]!;
    const around = this.board.neighbours[isFinal ? 0 : trial[fate]!]!;
    const choices = isFinal ? cells : around.length;
    // Cells are tried in order of cost and then of place, so the last one tried tells which are left.
    for (let lastCost = -1, lastAt = 0; ; ) {
      let cost = this.best - others;
      let chosen = -1;
      for (let at = 0; at < choices; at++) {
        const cell = isFinal ? at : around[at]!;
        const here = costOn[row + cell]!;
        if (here >= cost || here < lastCost || (here === lastCost && at <= lastAt)) continue;
        if (this.isDisturbed(pile, fate, cell)) continue;
        cost = here;
        chosen = at;
      }
      if (chosen < 0) return;
      this.steps++;
      lastCost = cost;
      lastAt = chosen;
      trial[pile] = isFinal ? chosen : around[chosen]!;
      this.chooseCells(pattern, pile - 1, others + cost);
    }
  }

  /** Whether a pile that comes before this one's fate would land on it or take it. */
  private isDisturbed(pile: number, fate: number, cell: number): boolean {
    for (let later = pile + 1; later < fate; later++) {
      if (this.isNear[cell * this.cells + this.trial[later]!]) return true;
    }
    return false;
  }
}

/** The minimum without a branch, which the processor would mispredict half of the time. */
function lesser(a: number, b: number): number {
  const difference = (b - a) | 0;
  return (a + (difference & (difference >> 31))) | 0;
}
