import type { Meter } from "../meter.js";
import { hashOf } from "../tables/keyTable.js";
import { Islands } from "./islands.js";
import type { Keys } from "./keys.js";
import type { Mover, SlotMove } from "./mover.js";
import type { State } from "./state.js";

/**
 * Looks for a win on a large board, where a depth-first search would drown in the consequences of an early move. It
 * goes turn by turn, and keeps only the most promising positions of each. It never proves a loss.
 */
export class Beam {
  /** The widest beam that fits the memory. */
  readonly widest: number;
  private readonly islands: Islands;
  private readonly moves: Int32Array;

  constructor(
    private readonly state: State,
    private readonly mover: Mover,
    private readonly keys: Keys,
    private readonly meter: Meter,
    maxBytes: number,
  ) {
    this.islands = new Islands(state);
    this.moves = new Int32Array(state.handSize * state.cells);
    const words = 2 * state.words.length + 2 * state.puzzle.stacks.length + 3 * this.moves.length + 4;
    this.widest = Math.max(1, Math.floor(maxBytes / (4 * words)));
  }

  /** Leaves the state as it found it. */
  run(width: number): SlotMove[] | undefined {
    const start = this.state.words.slice();
    const line = this.sweep(width);
    this.state.words.set(start);
    return line;
  }

  private sweep(width: number): SlotMove[] | undefined {
    const { state, mover, moves, keys, meter } = this;
    const { words, mark } = state;
    const size = words.length;
    const most = moves.length;
    let kept = new Int32Array(width * size);
    let next = new Int32Array(width * size);
    const tried = new Int32Array(width * most);
    const order = new Float64Array(width * most);
    const history: { parents: Int32Array; moves: Int32Array }[] = [];
    const restore = (parent: number): void => {
      for (let at = 0, from = parent * size; at < size; at++) words[at] = kept[from + at]!;
    };
    kept.set(words);
    for (let count = 1; count > 0; ) {
      let candidates = 0;
      for (let parent = 0; parent < count; parent++) {
        if (!meter.spend(1)) return undefined;
        restore(parent);
        const end = mover.list(moves, 0);
        for (let at = 0; at < end; at++) {
          mover.play(moves[at]!);
          if (state.isWon) {
            state.undo(mark);
            const line = [moves[at]!];
            for (const step of history.reverse()) {
              line.push(step.moves[parent]!);
              parent = step.parents[parent]!;
            }
            return line.reverse();
          }
          if (!state.isPlainlyLost && state.freeCells > 0) {
            tried[parent * most + at] = moves[at]!;
            order[candidates++] =
              (state.layersLeft + state.cells - state.freeCells) * tried.length + parent * most + at;
          }
          state.undo(mark);
        }
      }
      const step = { parents: new Int32Array(width), moves: new Int32Array(width) };
      const seen = new Set<number>();
      count = 0;
      for (const entry of order.subarray(0, candidates).sort()) {
        const index = entry % tried.length;
        const parent = Math.floor(index / most);
        restore(parent);
        mover.play(tried[index]!);
        const hash = hashOf(keys.key, keys.write()) >> 1;
        if (!seen.has(hash) && !this.islands.areCutOff) {
          seen.add(hash);
          step.parents[count] = parent;
          step.moves[count] = tried[index]!;
          next.set(words, count++ * size);
        }
        state.undo(mark);
        if (count === width) break;
      }
      history.push(step);
      [kept, next] = [next, kept];
    }
    return undefined;
  }
}
