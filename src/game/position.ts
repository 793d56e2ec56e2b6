import type { Cell } from "./board.js";
import { cellName } from "./cellName.js";
import type { Puzzle, Stack } from "./puzzle.js";

export interface Position {
  readonly puzzle: Puzzle;
  /** What stands on each cell. */
  readonly cells: readonly (Stack | null)[];
  /** The moves that led here. Its length is the index of the next stack. */
  readonly played: readonly Cell[];
}

/** What placing a stack on a cell does. */
export interface MoveEffect {
  readonly cell: Cell;
  readonly stack: Stack;
  /** The neighbouring stacks that move onto the cell. */
  readonly merged: readonly { readonly cell: Cell; readonly height: number }[];
  /** The placed stack and the merged ones together; it may pass the threshold. */
  readonly height: number;
  readonly vanishes: boolean;
}

export type MoveProblem = "no-stack-left" | "unknown-cell" | "occupied-cell";

export class IllegalMove extends Error {
  constructor(
    readonly problem: MoveProblem,
    readonly cell: Cell,
  ) {
    super(`cannot play ${cellName(cell)}: ${problem.replaceAll("-", " ")}`);
  }
}

export function startPosition(puzzle: Puzzle): Position {
  return { puzzle, cells: puzzle.board.neighbours.map(() => null), played: [] };
}

export function nextStack(position: Position): Stack | undefined {
  return position.puzzle.stacks[position.played.length];
}

export function emptyCells(position: Position): Cell[] {
  return position.cells.flatMap((stack, cell) => (stack ? [] : [cell]));
}

/** The move rule. Throws `IllegalMove`. */
export function moveEffect(position: Position, cell: Cell): MoveEffect {
  const stack = nextStack(position);
  const neighbours = position.puzzle.board.neighbours[cell];
  if (!stack) throw new IllegalMove("no-stack-left", cell);
  if (!neighbours) throw new IllegalMove("unknown-cell", cell);
  if (position.cells[cell]) throw new IllegalMove("occupied-cell", cell);

  const merged: { cell: Cell; height: number }[] = [];
  let height = stack.height;
  for (const neighbour of neighbours) {
    const standing = position.cells[neighbour];
    if (standing?.colour !== stack.colour) continue;
    merged.push({ cell: neighbour, height: standing.height });
    height += standing.height;
  }
  return { cell, stack, merged, height, vanishes: height >= position.puzzle.threshold };
}

export function place(position: Position, cell: Cell): Position {
  const { stack, merged, height, vanishes } = moveEffect(position, cell);
  const cells = [...position.cells];
  for (const source of merged) cells[source.cell] = null;
  cells[cell] = vanishes ? null : { colour: stack.colour, height };
  return { puzzle: position.puzzle, cells, played: [...position.played, cell] };
}

export function playAll(position: Position, moves: readonly Cell[]): Position {
  return moves.reduce(place, position);
}

export function positionAfter(puzzle: Puzzle, moves: readonly Cell[]): Position {
  return playAll(startPosition(puzzle), moves);
}

/** What the move that led to this position did. */
export function lastEffect({ puzzle, played }: Position): MoveEffect | undefined {
  const cell = played.at(-1);
  return cell === undefined ? undefined : moveEffect(positionAfter(puzzle, played.slice(0, -1)), cell);
}

export function isWon(position: Position): boolean {
  if (nextStack(position)) return false;
  return position.puzzle.goal === "fitting" || position.cells.every((stack) => !stack);
}

/** Whether the moves are legal from here and end in a win. */
export function winsFrom(position: Position, moves: readonly Cell[]): boolean {
  try {
    return isWon(playAll(position, moves));
  } catch (error) {
    if (error instanceof IllegalMove) return false;
    throw error;
  }
}

/** Equal for two positions of one puzzle exactly when the same stacks stand and the same ones are to come. */
export function positionKey({ cells, played }: Position): string {
  return `${played.length}|${cells.map((stack) => (stack ? `${stack.colour}:${stack.height}` : "")).join()}`;
}
