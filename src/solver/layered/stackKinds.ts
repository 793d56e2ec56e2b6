import type { Colour, Puzzle, Stack } from "../../rules/puzzle.js";

/** The kind of an empty cell, and of what lies under a solid stack. */
export const NOTHING = 0;

/**
 * Numbers the stacks of a puzzle. A stack's *kind* is all of it but the height of its top layer. Play only raises a top
 * or lifts it off, so every stack that can ever stand is of a kind that is part of a stack in the puzzle.
 */
export class StackKinds {
  /** By kind. */
  readonly colour: Colour[] = [-1];
  readonly under: number[] = [NOTHING];
  readonly underHeight: number[] = [0];
  /** The colours of all its layers, each once. */
  readonly colours: Colour[][] = [[]];
  /** The tiles of the top's colour that lie further down. */
  readonly buried: number[] = [0];
  /** By the index of a stack in the puzzle's list. */
  readonly dealt: number[] = [];
  readonly dealtHeight: number[] = [];
  /** The number of layers in the whole puzzle. */
  readonly layers: number = 0;
  private readonly numbers = new Map<number, number>();

  constructor(private readonly puzzle: Puzzle) {
    for (const stack of puzzle.stacks) {
      this.dealt.push(this.of(stack));
      this.dealtHeight.push(stack.height);
    }
    for (const top of this.dealt.concat((puzzle.start ?? []).map((stack) => this.of(stack)))) {
      for (let kind = top; kind !== NOTHING; kind = this.under[kind]!) this.layers++;
    }
  }

  of(stack: Stack | null | undefined): number {
    if (!stack) return NOTHING;
    const { colours, threshold } = this.puzzle;
    const under = this.of(stack.under);
    const underHeight = stack.under?.height ?? 0;
    const name = (under * (threshold + 1) + underHeight) * colours.length + stack.colour;
    let kind = this.numbers.get(name);
    if (kind === undefined) {
      kind = this.colour.length;
      this.numbers.set(name, kind);
      this.colour.push(stack.colour);
      this.under.push(under);
      this.underHeight.push(underHeight);
      const below = this.colours[under]!;
      this.colours.push(below.includes(stack.colour) ? below : below.concat(stack.colour));
      this.buried.push(this.tiles(under, underHeight, stack.colour));
    }
    return kind;
  }

  /** How many tiles of the colour a stack holds. */
  tiles(kind: number, height: number, colour: Colour): number {
    if (kind === NOTHING) return 0;
    if (this.colour[kind] === colour) return height + this.buried[kind]!;
    return this.tiles(this.under[kind]!, this.underHeight[kind]!, colour);
  }
}
