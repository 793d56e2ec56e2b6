import type { ColourState, ColourStates } from "./colourStates.js";

/** With fewer turns left, the search decides just as fast without this rule. */
const FEWEST_TURNS = 5;
/** A colour that may waste more than this nearly always finds a sum that fits. */
const MOST_WASTE = 255;
const MOST_STANDING = 5;
/** Bounds the memory for the subset sums of all colours together. */
const MOST_SUMS = 2_500_000;

/**
 * When a merge goes past the threshold, the tiles above it are *wasted*. This rule finds colours that must waste more
 * than they can afford.
 *
 * One move clears at most the new stack and one stack from each neighbouring cell, each below the threshold. Where
 * cells have few usable neighbours, a colour therefore has to vanish in several groups. Each needs the threshold, which
 * leaves a known number of tiles to spare. So the colour is lost unless every standing stack belongs to some set of
 * stacks that reaches the threshold and exceeds it by no more than that number.
 */
export class Waste {
  /** By the colour's last turn. */
  private readonly sums = new Map<number, SubsetSums>();

  constructor(private readonly states: ColourStates) {}

  /** `heldUntil` gives for each cell a turn before which it is not emptied. */
  isTooGreat(state: ColourState, heldUntil: Int32Array): boolean {
    const { states } = this;
    const { schedule } = states;
    const { threshold } = states.puzzle;
    const turn = states.turn(state);
    const count = states.count(state);
    if (schedule.left[turn]! < FEWEST_TURNS || count === 0 || count > MOST_STANDING) return false;
    let total = schedule.total[turn]!;
    for (let index = 0; index < count; index++) total += states.height(state, index);
    const lastTurn = schedule.last[schedule.colour[turn]!]!;
    const largestGroup =
      schedule.tallest[turn]! + this.mostMerged(lastTurn, heldUntil, total) * (threshold - 1);
    const groups = Math.ceil(total / largestGroup);
    const spare = total - groups * threshold;
    if (spare < 0) return true;
    if (groups === 1 || spare > MOST_WASTE) return false;

    const sums = this.sumsFrom(turn, lastTurn);
    if (!sums) return false;
    let completed = 0;
    for (let chosen = 1; chosen < 1 << count; chosen++) {
      let missing = threshold;
      for (let index = 0; index < count; index++)
        if (chosen & (1 << index)) missing -= states.height(state, index);
      if (sums.hasBetween(turn, missing, missing + spare)) completed |= chosen;
    }
    return completed !== (1 << count) - 1;
  }

  /**
   * The most stacks that one move can merge with, up to the last turn. It stops counting once they could hold the
   * total.
   */
  private mostMerged(lastTurn: number, heldUntil: Int32Array, total: number): number {
    const { board, threshold } = this.states.puzzle;
    let most = 0;
    for (let cell = 0; cell < heldUntil.length && most * (threshold - 1) < total; cell++) {
      if (heldUntil[cell]! > lastTurn || board.neighbours[cell]!.length <= most) continue;
      let open = 0;
      for (const other of board.neighbours[cell]!) if (heldUntil[other]! <= lastTurn) open++;
      most = Math.max(most, open);
    }
    return most;
  }

  /** Each call adds at most one stack, so that no node takes long. Undefined until the sums reach back to this turn. */
  private sumsFrom(turn: number, lastTurn: number): SubsetSums | undefined {
    const { schedule, puzzle } = this.states;
    const size = puzzle.threshold + MOST_WASTE + 1;
    let sums = this.sums.get(lastTurn);
    if (!sums) {
      if ((this.sums.size + 1) * size > MOST_SUMS) return undefined;
      sums = new SubsetSums(size, schedule.end);
      this.sums.set(lastTurn, sums);
    }
    if (sums.firstTurn > turn) {
      const earlier = schedule.colour.lastIndexOf(schedule.colour[turn]!, sums.firstTurn - 1);
      sums.add(earlier, schedule.height[earlier]!);
    }
    return sums.firstTurn <= turn ? sums : undefined;
  }
}

/** The sums that a colour's stacks can make from each turn on. Stacks are added from the last to the first. */
class SubsetSums {
  private readonly bits: Int32Array;
  /** For each sum, one more than the latest turn from which it can be made. */
  private readonly madeBefore: Uint16Array;

  constructor(
    size: number,
    public firstTurn: number,
  ) {
    this.bits = new Int32Array(Math.ceil(size / 32));
    this.madeBefore = new Uint16Array(32 * this.bits.length);
    this.bits[0] = 1;
    this.madeBefore[0] = firstTurn + 1;
  }

  add(turn: number, height: number): void {
    const { bits, madeBefore } = this;
    const words = height >> 5;
    const shift = height & 31;
    for (let word = bits.length - 1; word >= words; word--) {
      const carried = shift > 0 && word > words ? bits[word - words - 1]! >>> (32 - shift) : 0;
      let fresh = ((bits[word - words]! << shift) | carried) & ~bits[word]!;
      bits[word]! |= fresh;
      for (; fresh !== 0; fresh &= fresh - 1)
        madeBefore[32 * word + 31 - Math.clz32(fresh & -fresh)] = turn + 1;
    }
    this.firstTurn = turn;
  }

  hasBetween(turn: number, least: number, most: number): boolean {
    for (let sum = Math.max(0, least); sum <= most; sum++) if (this.madeBefore[sum]! > turn) return true;
    return false;
  }
}
