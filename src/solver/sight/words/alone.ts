import type { Cell } from "../../../game/board.js";
import type { Position } from "../../../game/position.js";
import type { Colour, Puzzle } from "../../../game/puzzle.js";
import { shortList } from "../../reason.js";
import type { Pointer } from "./pointer.js";

/** One solid colour with the board to itself. */
export interface Alone {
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
  readonly after: Alone;
}

export function aloneIn({ puzzle, cells, played }: Position, colour: Colour): Alone {
  const standing = cells.flatMap((stack, cell) =>
    stack?.colour === colour ? [{ cell, height: stack.height }] : [],
  );
  const coming = puzzle.stacks.flatMap((stack, turn) =>
    turn >= played.length && stack.colour === colour ? [turn] : [],
  );
  return { puzzle, colour, standing, coming };
}

export function cellsOf({ standing }: Alone): Cell[] {
  return standing.map(({ cell }) => cell);
}

export function loneMoves(alone: Alone): LoneMove[] {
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

export function isTooLow({ puzzle, standing, coming }: Alone): boolean {
  const stacks = [...standing, ...coming.map((turn) => puzzle.stacks[turn]!)];
  return stacks.reduce((sum, { height }) => sum + height, 0) < puzzle.threshold;
}

/**
 * Why a stranded colour is so. Its last stack must take all that stands and reach the threshold, so every line ends
 * with too little of it, or with stacks that no one cell touches.
 */
export function strandedWords(alone: Alone, point: Pointer): string {
  const { puzzle, colour, coming } = alone;
  const name = point.colour(colour);
  const cells = cellsOf(alone);
  if (coming.length === 0) return `${name} is left on ${point.cells(cells)}, with no more ${name} to come`;
  if (isTooLow(alone)) return tooLowWords(alone, point);
  const last = (): string => `the last ${name} (${point.label(coming.at(-1)!)})`;
  if (coming.length === 1) {
    const all = ["it", "both"][cells.length - 1] ?? "them all";
    return `${last()} has to take ${point.cells(cells)}, and no cell touches ${all}`;
  }

  const now = cells.length > 0 ? `with ${name} on ${point.cells(cells)}, ` : "";
  const tooLittle = `leaves ${name} short of ${puzzle.threshold}`;
  const apart = (): string => `${last()} cannot touch every ${name} stack`;
  if (coming.length > 2) {
    return `${now}wherever ${point.stacks(coming.slice(0, -1))} go, either a merge vanishes and ${tooLittle}, or ${apart()}`;
  }
  const next = point.stack(coming[0]!);
  const moves = loneMoves(alone);
  const early = moves.filter(({ after }) => isTooLow(after)).map(({ cell }) => cell);
  if (early.length === 0) return `${now}wherever ${next} goes, ${apart()}`;
  if (early.length === moves.length) return `${now}wherever ${next} goes, it vanishes and ${tooLittle}`;
  return `${now}${next} has no good cell: on ${point.cells(early, "or")} it vanishes and ${tooLittle}; anywhere else, ${apart()}`;
}

function tooLowWords({ puzzle, colour, standing, coming }: Alone, point: Pointer): string {
  const parts = [
    ...standing.map(({ cell, height }) => `${height} (on ${point.cells([cell])})`),
    ...coming.map((turn) => `${puzzle.stacks[turn]!.height} (${point.label(turn)})`),
  ];
  return `${point.colour(colour)} can no longer reach ${puzzle.threshold}: all that is left of it is ${shortList(parts)}`;
}
