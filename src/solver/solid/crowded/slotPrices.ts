import type { PlanFinder } from "./planFinder.js";

/** A *slot* is one cell on one turn, numbered turn × cells + cell. In a win no two piles hold the same slot. */
export class SlotPrices {
  /** After a change, call `addUp`. */
  readonly bySlot: Int32Array;
  /** By slot: the prices of its cell on all earlier turns. */
  private readonly before: Int32Array;

  constructor(
    private readonly cells: number,
    turns: number,
  ) {
    this.bySlot = new Int32Array(turns * cells);
    this.before = new Int32Array((turns + 1) * cells);
  }

  /** Returns the price of all slots together. */
  addUp(): number {
    const { bySlot, before, cells } = this;
    let total = 0;
    for (let slot = 0; slot < bySlot.length; slot++) {
      before[slot + cells] = before[slot]! + bySlot[slot]!;
      total += bySlot[slot]!;
    }
    return total;
  }

  /** Sets the finder's costs, so that each plan costs the sum of the prices of its slots. */
  charge({ colour: { turns, ends }, placing, holding }: PlanFinder): void {
    const { bySlot, before, cells } = this;
    for (let pile = 0; pile < turns.length; pile++) {
      const row = turns[pile]! * cells;
      for (let cell = 0; cell < cells; cell++) placing[pile * cells + cell] = bySlot[row + cell]!;
    }
    for (let fate = 0; fate < ends.length; fate++) {
      const row = ends[fate]! * cells;
      for (let cell = 0; cell < cells; cell++) holding[fate * cells + cell] = before[row + cell]!;
    }
  }
}
