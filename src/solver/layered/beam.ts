import { LARGEST_HAND } from "../../rules/puzzle.js";
import type { BudgetTracker } from "../budgetTracker.js";
import { hashOf } from "../tables/keyTable.js";
import { Heuristic } from "./heuristic.js";
import type { Islands } from "./islands.js";
import type { LayeredKeys } from "./keys.js";
import type { LongGameHeuristic } from "./longGameHeuristic.js";
import type { Mover, SlotMove } from "./mover.js";
import type { LayeredState } from "./state.js";

/** Costs are rounded to this many steps for each layer, so that they sort as integers. */
const STEPS_IN_A_LAYER = 64;
/** Up to this much noise, in layers, is added to each cost, so that each sweep finds other lines. */
const NOISE = 2;
/** With the goal `empty` a loss shows late, so the beam must not fill up with the children of one doomed position. */
const MOST_CHILDREN = 2;

/** For each position kept at a turn, which one of the turn before it came from, and by which move. */
interface Turn {
  readonly parents: number[];
  readonly moves: SlotMove[];
}

/**
 * A beam search for a win on a large board, where a depth-first search would never get back to an early mistake. It
 * goes turn by turn, and keeps only the positions with the lowest heuristic cost. It never proves a loss.
 */
export class Beam {
  private readonly heuristic: Heuristic | LongGameHeuristic;
  private readonly movesOfOne: number;
  private readonly widest: number;
  /** The words of the positions that are kept, and of those being chosen for the next turn. */
  private kept = new Int32Array(0);
  private next = new Int32Array(0);
  /** The moves from the kept positions, `movesOfOne` apart. */
  private moves = new Int32Array(0);
  /** For each move that does not plainly lose, its cost and its index in `moves`, packed into one number to sort by. */
  private ranking = new Float64Array(0);
  private noise = 1;

  constructor(
    private readonly state: LayeredState,
    private readonly mover: Mover,
    private readonly keys: LayeredKeys,
    private readonly islands: Islands,
    private readonly budget: BudgetTracker,
    maxBytes: number,
    private readonly longGame?: LongGameHeuristic,
  ) {
    this.heuristic = longGame ?? new Heuristic(state);
    this.movesOfOne = state.handSize * state.cells;
    const words = 2 * state.words.length + 3 * this.movesOfOne + 4 * state.puzzle.stacks.length + 8;
    this.widest = Math.max(1, Math.floor(maxBytes / (4 * words)));
  }

  /** Keeps `wanted` positions a turn, or as many as the memory allows. It leaves the state as it found it. */
  run(wanted: number): SlotMove[] | undefined {
    const { words } = this.state;
    const start = words.slice();
    const width = Math.min(wanted, this.widest);
    if (this.kept.length < width * words.length) {
      this.kept = new Int32Array(width * words.length);
      this.next = new Int32Array(width * words.length);
      this.moves = new Int32Array(width * this.movesOfOne);
      this.ranking = new Float64Array(width * this.movesOfOne);
    }
    this.kept.set(start);
    const line = this.sweep(width);
    words.set(start);
    return line;
  }

  private sweep(width: number): SlotMove[] | undefined {
    const turns: Turn[] = [];
    for (let count = 1; count > 0; ) {
      const ranked = this.rank(count);
      if (!ranked) return undefined;
      const turn = this.choose(ranked, count, width);
      turns.push(turn);
      count = turn.moves.length;
      [this.kept, this.next] = [this.next, this.kept];
      this.restore(0);
      // After the last turn, every position that is not plainly lost is won, so the first one will do.
      if (count > 0 && this.state.isWon) return lineToFirst(turns);
    }
    return undefined;
  }

  /** Undefined if the budget runs out. */
  private rank(count: number): Float64Array | undefined {
    const { state, mover, moves, ranking, longGame, islands } = this;
    let ranked = 0;
    for (let parent = 0; parent < count; parent++) {
      if (!this.budget.spend(1)) return undefined;
      this.restore(parent);
      const start = parent * this.movesOfOne;
      const end = mover.list(moves, start);
      const before = longGame?.measure() ?? 0;
      // Called for its side effect: it works out where `forbid` lets each stack go.
      if (longGame) islands.areCutOff();
      const mayStand = state.freeCells > 1 && state.turn < state.turns - 1;
      for (let at = start; at < end; at++) {
        const move = moves[at]!;
        if (longGame && islands.forbid(move)) continue;
        const measure =
          longGame && mayStand && mover.isQuiet(move)
            ? before + longGame.changeBy(move)
            : this.measureAfter(move);
        if (measure === Infinity) continue;
        const cost = Math.max(0, measure + NOISE * this.nextNoise());
        ranking[ranked++] = Math.round(cost * STEPS_IN_A_LAYER) * moves.length + at;
      }
    }
    return ranking.subarray(0, ranked).sort();
  }

  /** Infinite if the move plainly loses. */
  private measureAfter(move: SlotMove): number {
    const { state } = this;
    const { mark } = state;
    this.mover.play(move);
    const isAlive = !state.isPlainlyLost && (state.freeCells > 0 || state.isWon);
    const measure = isAlive ? this.heuristic.measure() : Infinity;
    state.undo(mark);
    return measure;
  }

  /**
   * Chooses the positions for the next turn. The heuristic would always put an awkward stack off until it is too late.
   * So each set of stacks that can remain in hand gets an equal part of the beam.
   */
  private choose(ranked: Float64Array, count: number, width: number): Turn {
    const { state, keys, moves } = this;
    const { mark, words, handSize } = state;
    const turn: Turn = { parents: [], moves: [] };
    const mostChildren = state.mustClear ? Math.max(MOST_CHILDREN, Math.ceil(width / count)) : width;
    const children = new Int32Array(count);
    const withHand = new Int32Array(1 << LARGEST_HAND);
    // A hash collision only drops a position from the beam, so it cannot cause a wrong verdict.
    const seen = new Set<number>();
    for (let rank = 0; rank < ranked.length && turn.moves.length < width && this.budget.spend(0); rank++) {
      const at = ranked[rank]! % moves.length;
      const parent = Math.floor(at / this.movesOfOne);
      if (children[parent]! >= mostChildren) continue;
      this.restore(parent);
      this.mover.play(moves[at]!);
      const hash = hashOf(keys.key, keys.write()) >> 1;
      const hasRoom = state.turn % handSize === 0 || withHand[state.hand]! * handSize < width;
      if (hasRoom && !seen.has(hash) && !this.islands.areCutOff()) {
        seen.add(hash);
        children[parent]!++;
        withHand[state.hand]!++;
        this.next.set(words, turn.moves.length * words.length);
        turn.parents.push(parent);
        turn.moves.push(moves[at]!);
      }
      state.undo(mark);
    }
    return turn;
  }

  private restore(position: number): void {
    const { kept } = this;
    const { words } = this.state;
    for (let at = 0, from = position * words.length; at < words.length; at++) words[at] = kept[from + at]!;
  }

  /** From 0 to 1, and the same on any machine. */
  private nextNoise(): number {
    this.noise = (Math.imul(this.noise, 1664525) + 1013904223) | 0;
    return (this.noise >>> 8) / 2 ** 24;
  }
}

function lineToFirst(turns: readonly Turn[]): SlotMove[] {
  const line: SlotMove[] = [];
  let position = 0;
  for (const { parents, moves } of turns.toReversed()) {
    line.unshift(moves[position]!);
    position = parents[position]!;
  }
  return line;
}
