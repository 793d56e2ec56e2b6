import { ABSENT, KeyTable } from "./keyTable.js";

/** A bounded set of lost positions. When it is full, it forgets those that have gone unused the longest. */
export class LostTable {
  private recent: KeyTable;
  private older: KeyTable | undefined;
  private readonly generationBytes: number;

  constructor(maxBytes: number) {
    this.generationBytes = maxBytes / 2;
    this.recent = new KeyTable(0, this.generationBytes);
  }

  get isEmpty(): boolean {
    return this.recent.bytes === 0 && !this.older;
  }

  has(key: Int32Array, length: number): boolean {
    if (this.recent.find(key, length) !== ABSENT) return true;
    if (!this.older || this.older.find(key, length) === ABSENT) return false;
    this.add(key, length);
    return true;
  }

  add(key: Int32Array, length: number): void {
    this.recent.intern(key, length);
    if (this.recent.bytes < this.generationBytes) return;
    const emptied = this.older ?? new KeyTable(0, this.generationBytes);
    emptied.clear();
    this.older = this.recent;
    this.recent = emptied;
  }
}
