import type { Cell } from "../../rules/board.js";
import type { LossFact } from "../../rules/facts.js";
import type { Position } from "../../rules/position.js";
import type { Colour, Puzzle } from "../../rules/puzzle.js";
import { ascending } from "./lossTree.js";

/** One solid colour with the board to itself. */
export interface LoneColour {
  readonly puzzle: Puzzle;
  readonly colour: Colour;
  readonly standing: readonly { readonly cell: Cell; readonly height: number }[];
  /** Indexes into the puzzle's stacks. */
  readonly coming: readonly number[];
}

/** The colour's next stack on one cell. */
export interface LoneMove {
  readonly cell: Cell;
  readonly taken: readonly Cell[];
  readonly height: number;
  readonly after: LoneColour;
}

export function loneColourIn({ puzzle, cells, played }: Position, colour: Colour): LoneColour {
  const standing = cells.flatMap((stack, cell) =>
    stack?.colour === colour ? [{ cell, height: stack.height }] : [],
  );
  const coming = puzzle.stacks.flatMap((stack, turn) =>
    turn >= played.length && stack.colour === colour ? [turn] : [],
  );
  return { puzzle, colour, standing, coming };
}

export function cellsOf({ standing }: LoneColour): Cell[] {
  return standing.map(({ cell }) => cell);
}

export function loneMoves(alone: LoneColour): LoneMove[] {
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
export function heightsOf({ puzzle, standing, coming }: LoneColour): number[] {
  return [...standing, ...coming.map((turn) => puzzle.stacks[turn]!)].map(({ height }) => height);
}

function tilesOf(alone: LoneColour): number {
  return heightsOf(alone).reduce((sum, height) => sum + height, 0);
}

export function isTooLow(alone: LoneColour): boolean {
  return tilesOf(alone) < alone.puzzle.threshold;
}

/**
 * Why a stranded colour is so. Its last stack must take all that stands and reach the threshold, so every line ends
 * with too little of it, or with stacks that no one cell touches.
 */
export function strandedFact(alone: LoneColour): LossFact {
  const { colour, coming } = alone;
  const cells = ascending(cellsOf(alone));
  const lastTurn = coming.at(-1);
  if (lastTurn === undefined) return { kind: "left-over", colour, cells };
  if (isTooLow(alone)) return { kind: "too-few", colour, total: tilesOf(alone), cells, turns: [...coming] };
  if (coming.length === 1) return { kind: "out-of-reach", colour, cells, turn: lastTurn };

  const fact = { kind: "no-good-cell", colour, cells, turns: coming.slice(0, -1) } as const;
  if (coming.length > 2) return { ...fact, lastTurn };
  const moves = loneMoves(alone);
  const earlyCells = moves.filter(({ after }) => isTooLow(after)).map(({ cell }) => cell);
  return earlyCells.length > 0 && earlyCells.length === moves.length
    ? fact
    : { ...fact, lastTurn, earlyCells };
}
