import { ints, withRoom } from "./arrays.js";

/** No entry has this address. */
export const ABSENT = 0;

const HASH = -2;
const LENGTH = -1;
const HEADER_WORDS = 2;
const FIRST_SLOTS = 64;

/**
 * A hash set of short sequences of integers, in flat arrays. Keys are stored whole and compared whole, so a collision
 * costs time and never a wrong answer. An entry is an index into `words`. It points at `fields` words for the caller's
 * own use, which start as 0, and the key follows them.
 */
export class KeyTable {
  /** Replaced when the table grows: do not hold on to it across `intern`. */
  words: Int32Array = ints(FIRST_SLOTS * 4);
  private slots: Int32Array = ints(FIRST_SLOTS);
  private used = 0;
  private entries = 0;

  /** `maxBytes` only guides how the arrays grow. The caller must watch `bytes` and clear the table when it is full. */
  constructor(
    private readonly fields: number,
    private readonly maxBytes: number,
  ) {}

  /** What the entries take, with up to four slots each. */
  get bytes(): number {
    return 4 * (this.used + 4 * this.entries);
  }

  keyLength(entry: number): number {
    return this.words[entry + LENGTH]!;
  }

  find(key: Int32Array, length: number): number {
    return this.slots[this.slotOf(key, length, hashOf(key, length))]!;
  }

  /** The key's entry, which is made if there is none. */
  intern(key: Int32Array, length: number): number {
    const hash = hashOf(key, length);
    const slot = this.slotOf(key, length, hash);
    if (this.slots[slot] !== ABSENT) return this.slots[slot]!;

    const entry = this.used + HEADER_WORDS;
    this.used = entry + this.fields + length;
    this.words = withRoom(this.words, this.used, this.maxBytes);
    const { words, fields } = this;
    words[entry + HASH] = hash;
    words[entry + LENGTH] = length;
    for (let at = 0; at < length; at++) words[entry + fields + at] = key[at]!;
    this.slots[slot] = entry;
    if (++this.entries * 2 > this.slots.length) this.doubleSlots();
    return entry;
  }

  /** Keeps the arrays, so that a full table leaves no garbage. */
  clear(): void {
    this.words.fill(0, 0, this.used);
    this.slots.fill(ABSENT);
    this.used = this.entries = 0;
  }

  private slotOf(key: Int32Array, length: number, hash: number): number {
    const { words, slots, fields } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot]!;
      if (entry === ABSENT) return slot;
      if (words[entry + HASH] !== hash || words[entry + LENGTH] !== length) continue;
      let at = 0;
      while (at < length && words[entry + fields + at] === key[at]) at++;
      if (at === length) return slot;
    }
  }

  private doubleSlots(): void {
    const { words, fields, used } = this;
    const slots = ints(this.slots.length * 2);
    const mask = slots.length - 1;
    for (let entry = HEADER_WORDS; entry < used; entry += fields + words[entry + LENGTH]! + HEADER_WORDS) {
      let slot = words[entry + HASH]! & mask;
      while (slots[slot] !== ABSENT) slot = (slot + 1) & mask;
      slots[slot] = entry;
    }
    this.slots = slots;
  }
}

export function hashOf(key: Int32Array, length: number): number {
  let hash = length;
  for (let at = 0; at < length; at++) {
    hash = Math.imul(hash ^ key[at]!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
