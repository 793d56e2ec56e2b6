import { ints } from "../tables/arrays.js";
/** An array of integers that records each change on a trail, so that changes can be undone cheaply. */
export class UndoableArray {
  readonly words: Int32Array;
  /** The length of the trail, to be handed to `undo`. */
  mark = 0;
  /** Pairs of a place in `words` and what it held. */
  private readonly trail: Int32Array;

  constructor(length: number, mostChanges: number) {
    this.words = ints(length);
    this.trail = ints(2 * mostChanges);
  }

  undo(mark: number): void {
    const { words, trail } = this;
    for (let at = this.mark - 2; at >= mark; at -= 2) words[trail[at]!] = trail[at + 1]!;
    this.mark = mark;
  }

  protected add(at: number, change: number): void {
    this.set(at, this.words[at]! + change);
  }

  protected set(at: number, value: number): void {
    const { words, trail, mark } = this;
    trail[mark] = at;
    trail[mark + 1] = words[at]!;
    this.mark = mark + 2;
    words[at] = value;
  }
}
