import { ABSENT, KeyTable } from "../tables/keyTable.js";
import type { LayeredKeys } from "./keys.js";
import type { Mover, SlotMove } from "./mover.js";
import type { LayeredState } from "./state.js";

/** A bounded table of won positions, each with a move that ends the game or leads to another one in the table. */
export class WinTable {
  private readonly table: KeyTable;

  constructor(
    private readonly state: LayeredState,
    private readonly mover: Mover,
    private readonly keys: LayeredKeys,
    private readonly maxBytes: number,
  ) {
    this.table = new KeyTable(1, maxBytes);
  }

  has(key: Int32Array, length: number): boolean {
    return this.table.bytes > 0 && this.table.find(key, length) !== ABSENT;
  }

  /** Takes moves that lead to the end of the game or to a known win, stores them, and returns the whole line. */
  complete(opening: readonly SlotMove[]): SlotMove[] {
    const { state, mover, keys, table } = this;
    const line = [...opening];
    const marks: number[] = [];
    while (!state.isWon) {
      line[marks.length] ??= table.words[table.find(keys.key, keys.write())]!;
      mover.play(line[marks.push(state.mark) - 1]!);
    }
    if (table.bytes >= this.maxBytes) table.clear();
    // The line is stored from its end, so that each entry's successor is there even if the table fills up on the way.
    for (let turn = line.length - 1; turn >= 0; turn--) {
      state.undo(marks[turn]!);
      if (table.bytes >= this.maxBytes) continue;
      const entry = table.intern(keys.key, keys.write());
      table.words[entry] = line[turn]!;
    }
    return line;
  }
}
