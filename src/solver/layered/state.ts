import type { Cell } from "../../rules/board.js";
import { mustClear } from "../../rules/goals.js";
import { handOf, type Position, stacksToCome } from "../../rules/position.js";
import type { Colour, Puzzle } from "../../rules/puzzle.js";
import { NOTHING, StackKinds } from "./stackKinds.js";
import { UndoableArray } from "./undoableArray.js";

/** The first words of a state. */
const TURN = 0;
const HAND = 1;
const FREE_CELLS = 2;
const LAYERS_LEFT = 3;
const SHORT_COLOURS = 4;
const FIRST_IN_HAND = 5;
const FIRST_CELL = 6;

/** The words of a colour. Its tiles may pass 32 bits, so they take two. */
const TILES_HIGH = 0;
const TILES_LOW = 1;
/** In the low half, how many stacks to come hold the colour. In the high half, the exclusive or of their indexes. */
const TO_COME = 2;
const HOLDERS = 3;
const COLOUR_WORDS = 4;

/**
 * Sizes the undo trail. In a whole game a layer is put down once and lifted once, which changes fewer words than this.
 */
const CHANGES_FOR_A_LAYER = 20;

/**
 * One position with the counts that searches ask for, in a flat array: a copy of `words` is a saved position. A search
 * changes it in place and undoes that. The move rule is in `mover.ts`.
 */
export class LayeredState extends UndoableArray {
  readonly kinds: StackKinds;
  readonly cells: number;
  readonly handSize: number;
  // Puzzles come in many shapes of object, which makes reading them in an inner loop slow.
  readonly turns: number;
  readonly colours: number;
  readonly threshold: number;
  readonly mustClear: boolean;
  private readonly firstColour: number;

  constructor(readonly puzzle: Puzzle) {
    const kinds = new StackKinds(puzzle);
    const firstColour = FIRST_CELL + 2 * puzzle.board.neighbours.length;
    super(firstColour + COLOUR_WORDS * puzzle.colours.length, CHANGES_FOR_A_LAYER * kinds.layers);
    this.kinds = kinds;
    this.firstColour = firstColour;
    this.cells = puzzle.board.neighbours.length;
    this.handSize = puzzle.hand ?? 1;
    this.turns = puzzle.stacks.length;
    this.colours = puzzle.colours.length;
    this.threshold = puzzle.threshold;
    this.mustClear = mustClear(puzzle);
  }

  /** How many stacks have been placed. */
  get turn(): number {
    return this.words[TURN]!;
  }

  /** A bit for each *slot* of the hand that still holds its stack. The first slot holds stack `firstInHand`. */
  get hand(): number {
    return this.words[HAND]!;
  }

  get firstInHand(): number {
    return this.words[FIRST_IN_HAND]!;
  }

  get freeCells(): number {
    return this.words[FREE_CELLS]!;
  }

  /** On the board and to come. */
  get layersLeft(): number {
    return this.words[LAYERS_LEFT]!;
  }

  get isWon(): boolean {
    return this.hand === 0 && (!this.mustClear || this.layersLeft === 0);
  }

  /**
   * Tiles clear only in groups of at least the threshold, and only when a stack is placed. So a colour with fewer tiles
   * left can never clear, and nothing can once the stacks have run out.
   */
  get isPlainlyLost(): boolean {
    if (!this.mustClear) return false;
    return this.words[SHORT_COLOURS]! > 0 || (this.hand === 0 && this.layersLeft > 0);
  }

  kind(cell: Cell): number {
    return this.words[FIRST_CELL + 2 * cell]!;
  }

  height(cell: Cell): number {
    return this.words[FIRST_CELL + 2 * cell + 1]!;
  }

  /** On the board and to come. */
  tiles(colour: Colour): number {
    const at = this.wordOf(colour);
    return this.words[at + TILES_HIGH]! * 0x10000 + this.words[at + TILES_LOW]!;
  }

  /** How many of the stacks to come hold the colour. */
  stacksToCome(colour: Colour): number {
    return this.words[this.wordOf(colour) + TO_COME]! & 0xffff;
  }

  /** The index of the stack to come that holds the colour, if there is just one. */
  onlyStack(colour: Colour): number {
    return this.words[this.wordOf(colour) + TO_COME]! >>> 16;
  }

  /** A bit for each cell that holds the colour in any layer. It means nothing on a board of more than 32 cells. */
  holders(colour: Colour): number {
    return this.words[this.wordOf(colour) + HOLDERS]!;
  }

  load(position: Position): void {
    const { words, kinds } = this;
    words.fill(0);
    words[TURN] = position.played.length;
    words[FIRST_IN_HAND] = this.turn - (this.turn % this.handSize);
    words[FREE_CELLS] = this.cells;
    for (const index of handOf(position)) words[HAND]! |= 1 << (index % this.handSize);
    for (const index of stacksToCome(position)) {
      this.countLayers(kinds.dealt[index]!, kinds.dealtHeight[index]!);
      this.changeStacksToCome(index, 1);
      this.mark = 0;
    }
    for (const [cell, stack] of position.cells.entries()) {
      if (!stack) continue;
      const kind = kinds.of(stack);
      this.countLayers(kind, stack.height);
      this.stand(cell, kind, stack.height);
      this.mark = 0;
    }
  }

  /** Moves a stack from the hand to an empty cell, and deals the next hand if it was the last. */
  putDown(slot: number, cell: Cell): void {
    const index = this.firstInHand + slot;
    const turn = this.turn + 1;
    const left = this.hand ^ (1 << slot);
    this.set(HAND, left || (1 << Math.min(this.handSize, this.turns - turn)) - 1);
    if (turn === this.firstInHand + this.handSize) this.set(FIRST_IN_HAND, turn);
    this.set(TURN, turn);
    this.changeStacksToCome(index, -1);
    this.stand(cell, this.kinds.dealt[index]!, this.kinds.dealtHeight[index]!);
  }

  raise(cell: Cell, tiles: number): void {
    this.add(FIRST_CELL + 2 * cell + 1, tiles);
  }

  /** Takes the top layer off, and gives its height. */
  lift(cell: Cell): number {
    const { kinds } = this;
    const kind = this.kind(cell);
    const height = this.height(cell);
    this.set(FIRST_CELL + 2 * cell, kinds.under[kind]!);
    this.set(FIRST_CELL + 2 * cell + 1, kinds.underHeight[kind]!);
    this.add(LAYERS_LEFT, -1);
    if (kinds.under[kind] === NOTHING) this.add(FREE_CELLS, 1);
    if (kinds.buried[kind] === 0) this.flipHolder(kinds.colour[kind]!, cell);
    return height;
  }

  /** Takes the top layer out of the game. */
  clear(cell: Cell): void {
    const colour = this.kinds.colour[this.kind(cell)]!;
    this.addTiles(colour, -this.lift(cell));
  }

  private countLayers(top: number, topHeight: number): void {
    const { kinds } = this;
    for (let kind = top, height = topHeight; kind !== NOTHING; kind = kinds.under[kind]!) {
      this.add(LAYERS_LEFT, 1);
      this.addTiles(kinds.colour[kind]!, height);
      height = kinds.underHeight[kind]!;
    }
  }

  /** Adds a stack to those to come, or takes it from them. */
  private changeStacksToCome(index: number, sign: 1 | -1): void {
    const colours = this.kinds.colours[this.kinds.dealt[index]!]!;
    for (let at = 0; at < colours.length; at++) {
      const word = this.wordOf(colours[at]!) + TO_COME;
      this.set(word, (this.words[word]! + sign) ^ (index << 16));
    }
  }

  private stand(cell: Cell, kind: number, height: number): void {
    this.set(FIRST_CELL + 2 * cell, kind);
    this.set(FIRST_CELL + 2 * cell + 1, height);
    this.add(FREE_CELLS, -1);
    const colours = this.kinds.colours[kind]!;
    for (let at = 0; at < colours.length; at++) this.flipHolder(colours[at]!, cell);
  }

  private addTiles(colour: Colour, change: number): void {
    const { threshold } = this;
    const before = this.tiles(colour);
    const after = before + change;
    const low = this.words[this.wordOf(colour) + TILES_LOW]! + change;
    this.add(this.wordOf(colour) + TILES_HIGH, low >> 16);
    this.set(this.wordOf(colour) + TILES_LOW, low & 0xffff);
    this.add(
      SHORT_COLOURS,
      Number(after > 0 && after < threshold) - Number(before > 0 && before < threshold),
    );
  }

  private flipHolder(colour: Colour, cell: Cell): void {
    this.set(this.wordOf(colour) + HOLDERS, this.holders(colour) ^ (1 << cell));
  }

  private wordOf(colour: Colour): number {
    return this.firstColour + COLOUR_WORDS * colour;
  }
}
