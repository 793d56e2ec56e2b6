const SLAB_WORDS = 1 << 13;
const MOST_WORDS_FROM_SLAB = 1 << 10;
/** V8 allocates arrays up to this length on its own heap, which is already quick. */
const MOST_WORDS_ON_HEAP = 16;
const WORDS_BEFORE_LEAPS = 1 << 15;

let slab = new ArrayBuffer(0);
let slabUsed = SLAB_WORDS;

/**
 * A new array of zeros. Short ones are cut from a shared buffer, because allocating a few dozen buffers takes as long
 * as solving a position of a daily.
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

/**
 * Returns the same array if it is long enough, and otherwise a larger copy. Copying megabytes would overrun a short
 * budget, so a large array grows towards `maxBytes` in a few big steps. Pages that are never written take no memory.
 */
export function withRoom(words: Int32Array, length: number, maxBytes = 0): Int32Array {
  if (length <= words.length) return words;
  const leap = words.length < WORDS_BEFORE_LEAPS ? 0 : Math.min(16 * words.length, Math.ceil(maxBytes / 4));
  const larger = ints(Math.max(length, leap > length ? leap : 2 * words.length));
  larger.set(words);
  return larger;
}

/**
 * Use this in place of `map` for arrays that inner loops read. Once V8 has optimised its caller, `map` returns another
 * internal kind of array, which deoptimises every function that reads it.
 */
export function filled<T>(length: number, value: T): T[] {
  return new Array<T>(length).fill(value);
}
