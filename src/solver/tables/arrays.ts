const SLAB_WORDS = 1 << 13;
const MOST_WORDS_FROM_SLAB = 1 << 10;
/** V8 keeps arrays up to this length on its own heap, which is quick. */
const MOST_WORDS_ON_HEAP = 16;

let slab = new ArrayBuffer(0);
let slabUsed = SLAB_WORDS;

/**
 * A new array of zeros. Short ones are cut from a shared buffer: a daily position is solved in the time that it
 * takes to ask the system for a few dozen buffers of their own.
 */
export function ints(length: number): Int32Array {
  if (length <= MOST_WORDS_ON_HEAP || length > MOST_WORDS_FROM_SLAB) return new Int32Array(length);
  if (slabUsed + length > SLAB_WORDS) {
    slab = new ArrayBuffer(4 * SLAB_WORDS);
    slabUsed = 0;
  }
  slabUsed += length;
  return new Int32Array(slab, 4 * (slabUsed - length), length);
}
