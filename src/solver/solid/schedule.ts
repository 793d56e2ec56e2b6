import { mustClear } from "../../rules/goals.js";
import type { Colour, Puzzle } from "../../rules/puzzle.js";
import { filled } from "../tables/arrays.js";

/**
 * The stacks of a puzzle, indexed for search. A stack's index is its *turn*, and the arrays are by turn unless they say
 * otherwise. After the real turns comes one extra turn for each colour, on which it has no stack left. So a turn always
 * identifies both a colour and the stacks that it has left.
 */
export class Schedule {
  /** The number of real turns. */
  readonly end: number;
  readonly colour: Colour[];
  readonly height: number[];
  /** The same colour's turn after this one. */
  readonly following: number[];
  /** How many stacks of the colour are to come, from this turn on. */
  readonly left: number[];
  /** The lowest and the tallest of those stacks. */
  readonly lowest: number[];
  readonly tallest: number[];
  /** Their heights together. */
  readonly total: number[];
  /**
   * The part of that total that can reach the colour's last stack. An earlier stack of full height vanishes at once.
   */
  readonly usable: number[];
  /** By colour. */
  readonly last: number[];
  /** By colour: whether every win leaves none of it standing. */
  readonly mustClear: boolean[];
  private readonly first: number[];

  constructor(puzzle: Puzzle) {
    const { stacks, colours, threshold } = puzzle;
    this.end = stacks.length;
    const turns = this.end + colours.length;
    this.colour = filled(turns, 0);
    this.height = filled(turns, 0);
    this.following = filled(turns, 0);
    this.left = filled(turns, 0);
    this.lowest = filled(turns, threshold);
    this.tallest = filled(turns, 0);
    this.total = filled(turns, 0);
    this.usable = filled(turns, 0);
    this.last = filled(colours.length, 0);
    this.first = filled(colours.length, 0);
    this.mustClear = filled(colours.length, true);
    for (const colour of colours.keys()) {
      this.first[colour] = this.end + colour;
      this.colour[this.end + colour] = colour;
    }
    for (let turn = this.end - 1; turn >= 0; turn--) {
      const { colour, height } = stacks[turn]!;
      const next = this.first[colour]!;
      this.first[colour] = turn;
      this.colour[turn] = colour;
      this.height[turn] = height;
      this.following[turn] = next;
      this.left[turn] = this.left[next]! + 1;
      this.lowest[turn] = Math.min(this.lowest[next]!, height);
      this.tallest[turn] = Math.max(this.tallest[next]!, height);
      this.last[colour] ||= turn;
      this.total[turn] = this.total[next]! + height;
      this.usable[turn] = this.usable[next]! + (height < threshold || next >= this.end ? height : 0);
    }
    if (mustClear(puzzle)) return;
    const tightTurn = lastTightTurn(puzzle);
    for (const colour of colours.keys()) {
      this.mustClear[colour] =
        this.last[colour]! < tightTurn && this.total[this.first[colour]!]! >= threshold;
    }
  }

  /** The colour's first turn that is not before `from`. */
  nextTurn(colour: Colour, from: number): number {
    let turn = this.first[colour]!;
    while (turn < from) turn = this.following[turn]!;
    return turn;
  }

  /** The colour's real turns from this one on. */
  turnsFrom(first: number): number[] {
    const turns: number[] = [];
    for (let turn = first; turn < this.end; turn = this.following[turn]!) turns.push(turn);
    return turns;
  }
}

/**
 * A colour cannot vanish before its stacks add up to the threshold, so until then it holds a cell. This finds the last
 * turn on which such colours hold all cells but the one that the new stack needs, or -1 if there is none. Every other
 * colour that has had its last stack must be gone by then, even if the goal does not ask for an empty board.
 */
function lastTightTurn({ board, colours, stacks, threshold }: Puzzle): number {
  const placed = colours.map(() => 0);
  let standing = 0;
  let tightTurn = -1;
  stacks.forEach(({ colour, height }, turn) => {
    if (standing === board.neighbours.length - 1) tightTurn = turn;
    if (placed[colour] === 0) standing++;
    if (placed[colour]! < threshold && placed[colour]! + height >= threshold) standing--;
    placed[colour]! += height;
  });
  return tightTurn;
}
