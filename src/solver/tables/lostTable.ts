import { ABSENT, KeyTable } from "./keyTable.js";

/** A bounded set of lost positions. When it is full, it forgets those that have gone unused the longest. */
export class LostTable {
  private recent = new KeyTable(0);
  private older: KeyTable | undefined;

  constructor(private readonly maxBytes: number) {}

  has(key: Int32Array, length: number): boolean {
    if (this.recent.find(key, length) !== ABSENT) return true;
    if (!this.older || this.older.find(key, length) === ABSENT) return false;
    this.add(key, length);
    return true;
  }

  add(key: Int32Array, length: number): void {
    this.recent.intern(key, length);
    // Two generations, each with arrays of up to twice what its entries take.
    if (this.recent.bytes * 4 < this.maxBytes) return;
    const emptied = this.older ?? new KeyTable(0);
    emptied.clear();
    this.older = this.recent;
    this.recent = emptied;
  }
}
