import { LARGEST_HAND } from "../../rules/puzzle.js";
import { ints } from "../tables/arrays.js";
import type { LayeredState } from "./state.js";

const bitsFor = (most: number): number => 32 - Math.clz32(most);

/**
 * Packs a whole position into a few words: the turn, the hand, and each cell's kind and height. Mirror images get keys
 * of their own, because the order of the cells can decide where a merge ends up.
 */
export class LayeredKeys {
  /** The last key written, with one word to spare. */
  readonly key: Int32Array;
  private readonly kindBits: number;
  private readonly heightBits: number;

  constructor(private readonly state: LayeredState) {
    this.kindBits = bitsFor(state.kinds.colour.length - 1);
    this.heightBits = bitsFor(state.puzzle.threshold - 1);
    this.key = ints(2 * state.cells + 3);
  }

  /** Gives the key's length, which is the same for all positions of a puzzle. */
  write(): number {
    const { state, key, kindBits, heightBits } = this;
    key[0] = (state.turn << LARGEST_HAND) | state.hand;
    let length = 1;
    let word = 0;
    let used = 0;
    for (let cell = 0; cell < state.cells; cell++) {
      if (used + kindBits > 32) {
        key[length++] = word;
        word = used = 0;
      }
      word |= state.kind(cell) << used;
      used += kindBits;
      if (used + heightBits > 32) {
        key[length++] = word;
        word = used = 0;
      }
      word |= state.height(cell) << used;
      used += heightBits;
    }
    key[length] = word;
    return length + 1;
  }
}
