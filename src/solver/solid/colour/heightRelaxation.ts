import type { Puzzle } from "../../../rules/puzzle.js";
import type { BudgetTracker } from "../../budgetTracker.js";
import { ABSENT, KeyTable } from "../../tables/keyTable.js";
import type { Schedule } from "../schedule.js";

/**
 * A lower bound on how many stacks of a colour stand after each of its coming turns. Each turn takes `FORECAST_BITS`,
 * with the first turn in the lowest bits. 0 is always a valid bound, and is used where nothing is known.
 */
export type Forecast = number;
export const FORECAST_BITS = 4;
export const FORECAST_MASK = (1 << FORECAST_BITS) - 1;
/** Returned in place of a forecast if the colour has to be cleared and some stack will be left over. */
export const CANNOT_CLEAR = -1;

/** Standing and coming stacks together. The work grows with the ways to group them, so larger colours are skipped. */
const MOST_STACKS = 7;
/** Scratch space. For each number of turns left, a key: the turn, then the standing heights in ascending order. */
const KEYS = Array.from({ length: MOST_STACKS + 1 }, () => new Int32Array(MOST_STACKS + 1));

/**
 * Plays one colour without a board: a new stack may merge with any of the standing ones, up to as many as a cell has
 * neighbours. Every real move is also a move here, so what cannot be done here cannot be done on the board.
 */
export class HeightRelaxation {
  readonly table: KeyTable;
  private readonly mostMerged: number;

  constructor(
    private readonly puzzle: Puzzle,
    private readonly schedule: Schedule,
    private readonly budget: BudgetTracker,
    maxBytes: number,
  ) {
    this.table = new KeyTable(1, maxBytes);
    this.mostMerged = puzzle.board.neighbours.reduce((most, cells) => Math.max(most, cells.length), 0);
  }

  forecast(turn: number, heights: ArrayLike<number>, count: number): Forecast {
    const left = this.schedule.left[turn]!;
    if (left + count <= MOST_STACKS) {
      const key = KEYS[left]!;
      key[0] = turn;
      for (let at = 0; at < count; at++) insertSorted(key, at + 1, heights[at]!);
      return this.play(key, count);
    }
    let standing = 0;
    for (let at = 0; at < count; at++) standing += heights[at]!;
    return this.fallsShort(turn, standing) ? CANNOT_CLEAR : 0;
  }

  /**
   * The paper's quick "no": the last stack must vanish, so the stacks that can reach it must add up to the threshold.
   */
  private fallsShort(turn: number, standing: number): boolean {
    if (!this.schedule.mustClear[this.schedule.colour[turn]!]) return false;
    if (turn >= this.schedule.end) return standing > 0;
    return standing + this.schedule.usable[turn]! < this.puzzle.threshold;
  }

  private play(key: Int32Array, count: number): Forecast {
    const { schedule, table } = this;
    const turn = key[0]!;
    let standing = 0;
    for (let at = 1; at <= count; at++) standing += key[at]!;
    if (this.fallsShort(turn, standing)) return CANNOT_CLEAR;
    if (turn >= schedule.end) return 0;
    const known = table.find(key, count + 1);
    if (known !== ABSENT) return table.words[known]!;

    this.budget.spend(1);
    const next = KEYS[schedule.left[turn]! - 1]!;
    next[0] = schedule.following[turn]!;
    let best = CANNOT_CLEAR;
    for (let taken = 0; taken < 1 << count; taken++) {
      let height = schedule.height[turn]!;
      let kept = 0;
      for (let at = 0; at < count; at++) {
        if (taken & (1 << at)) height += key[at + 1]!;
        else next[++kept] = key[at + 1]!;
      }
      if (count - kept > this.mostMerged) continue;
      if (height < this.puzzle.threshold) insertSorted(next, ++kept, height);
      const later = this.play(next, kept);
      if (later !== CANNOT_CLEAR) best = fewestOfBoth(best, (later << FORECAST_BITS) | kept);
    }
    const entry = table.intern(key, count + 1);
    table.words[entry] = best;
    return best;
  }
}

/** Inserts a height into the sorted entries from index 1 to `last`, of which `last` is still free. */
function insertSorted(key: Int32Array, last: number, height: number): void {
  let at = last;
  for (; at > 1 && key[at - 1]! > height; at--) key[at] = key[at - 1]!;
  key[at] = height;
}

function fewestOfBoth(a: Forecast, b: Forecast): Forecast {
  if (a === CANNOT_CLEAR) return b;
  let fewest = 0;
  for (let shift = 0; shift < MOST_STACKS * FORECAST_BITS; shift += FORECAST_BITS) {
    fewest |= Math.min((a >> shift) & FORECAST_MASK, (b >> shift) & FORECAST_MASK) << shift;
  }
  return fewest;
}
