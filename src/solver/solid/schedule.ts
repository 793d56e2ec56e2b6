import { mustClear } from "../../rules/goals.js";
import type { Colour, Puzzle } from "../../rules/puzzle.js";
import { filled } from "../tables/arrays.js";

/**
 * The stacks of a puzzle, indexed for search. A stack's index is its turn. After the real turns comes one more
 * for each colour, on which it has no stack left, so that a turn always tells both a colour and its future.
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
  /** The part of that total which can reach the colour's last stack: any other of full height vanishes first. */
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
 * The last turn on which colours that have not yet made t, and so still stand, take all cells but the one for the
 * new stack. A colour that is over by then has to be gone, even in Fitting. -1 if there is no such turn.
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
