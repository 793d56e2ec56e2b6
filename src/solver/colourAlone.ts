import type { Cell } from "../rules/board.js";
import type { Position } from "../rules/position.js";
import type { Colour, Puzzle } from "../rules/puzzle.js";

/** One colour of a solid puzzle with the board to itself: the stacks of all other colours are taken away. */
export interface ColourAlone {
  readonly puzzle: Puzzle;
  readonly colour: Colour;
  readonly standing: readonly { readonly cell: Cell; readonly height: number }[];
  /** Indexes into the puzzle's stacks. */
  readonly coming: readonly number[];
}

/** What happens if the colour's next stack goes on one cell. `taken` are the cells whose stacks it merges with. */
export interface LoneMove {
  readonly cell: Cell;
  readonly taken: readonly Cell[];
  readonly height: number;
  readonly after: ColourAlone;
}

export function colourAloneIn({ puzzle, cells, played }: Position, colour: Colour): ColourAlone {
  const standing = cells.flatMap((stack, cell) =>
    stack?.colour === colour ? [{ cell, height: stack.height }] : [],
  );
  const coming = puzzle.stacks.flatMap((stack, turn) =>
    turn >= played.length && stack.colour === colour ? [turn] : [],
  );
  return { puzzle, colour, standing, coming };
}

export function cellsOf({ standing }: ColourAlone): Cell[] {
  return standing.map(({ cell }) => cell);
}

export function loneMoves(alone: ColourAlone): LoneMove[] {
  const { puzzle, standing, coming } = alone;
  return puzzle.board.neighbours.flatMap((neighbours, cell) => {
    if (cellsOf(alone).includes(cell)) return [];
    const merged = standing.filter((stack) => neighbours.includes(stack.cell));
    const height = merged.reduce((sum, stack) => sum + stack.height, puzzle.stacks[coming[0]!]!.height);
    const left = standing.filter((stack) => !merged.includes(stack));
    if (height < puzzle.threshold) left.push({ cell, height });
    const after = { ...alone, standing: left, coming: coming.slice(1) };
    return [{ cell, taken: merged.map((stack) => stack.cell), height, after }];
  });
}

/** The heights of the stacks that stand, and then of those to come. */
export function heightsOf({ puzzle, standing, coming }: ColourAlone): number[] {
  return [...standing, ...coming.map((turn) => puzzle.stacks[turn]!)].map(({ height }) => height);
}

export function totalHeight(alone: ColourAlone): number {
  return heightsOf(alone).reduce((sum, height) => sum + height, 0);
}

export function isTooLow(alone: ColourAlone): boolean {
  return totalHeight(alone) < alone.puzzle.threshold;
}
