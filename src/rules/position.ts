import type { Cell } from "./board.js";
import { cellName } from "./cellName.js";
import { GOALS } from "./goals.js";
import { cellOf, type Move, moveOf, pickOf } from "./move.js";
import type { Cells, Puzzle, Stack } from "./puzzle.js";
import { type ChainStep, settle } from "./settle.js";

export interface Position {
  readonly puzzle: Puzzle;
  readonly cells: Cells;
  /** The moves that led here. */
  readonly played: readonly Move[];
}

/** All that a move sets off. */
export interface Chain {
  readonly cell: Cell;
  readonly stack: Stack;
  /** The stack's index in the puzzle's list. */
  readonly index: number;
  /** The board with the stack put down, before the first step. */
  readonly placed: Cells;
  readonly steps: readonly ChainStep[];
}

/** What a move does at once to the placed stack's top layer. With solid stacks that is all it does. */
export interface MoveEffect {
  readonly cell: Cell;
  readonly stack: Stack;
  /** The neighbouring top layers that it merges with. */
  readonly merged: readonly { readonly cell: Cell; readonly height: number }[];
  /** The placed layer and the merged ones together; it may pass the threshold. */
  readonly height: number;
  readonly vanishes: boolean;
}

export type MoveProblem = "no-stack-left" | "not-in-hand" | "unknown-cell" | "occupied-cell";

export class IllegalMove extends Error {
  constructor(
    readonly problem: MoveProblem,
    readonly cell: Cell,
  ) {
    super(`cannot play ${cellName(cell)}: ${problem.replaceAll("-", " ")}`);
  }
}

export function startPosition(puzzle: Puzzle): Position {
  return { puzzle, cells: puzzle.start ?? puzzle.board.neighbours.map(() => null), played: [] };
}

/** The stacks that can be played now, as indexes into the puzzle's list. A move's pick is a place in this. */
export function handOf({ puzzle: { stacks, hand = 1 }, played }: Position): number[] {
  const first = played.length - (played.length % hand);
  const left: number[] = [];
  for (let index = first; index < Math.min(first + hand, stacks.length); index++) left.push(index);
  for (let turn = first; turn < played.length; turn++) left.splice(pickOf(played[turn] ?? 0), 1);
  return left;
}

/** The indexes of all stacks that are still to be placed, the hand first. */
export function stacksToCome(position: Position): number[] {
  const { stacks, hand = 1 } = position.puzzle;
  const dealt = position.played.length - (position.played.length % hand) + hand;
  return [...handOf(position), ...[...stacks.keys()].slice(dealt)];
}

/** The first stack in hand, unless another is picked. */
export function nextStack(position: Position, pick = 0): Stack | undefined {
  const { puzzle, played } = position;
  if (!puzzle.hand) return pick === 0 ? puzzle.stacks[played.length] : undefined;
  return puzzle.stacks[handOf(position)[pick] ?? -1];
}

export function emptyCells(position: Position): Cell[] {
  return position.cells.flatMap((stack, cell) => (stack ? [] : [cell]));
}

/** Each stack in hand on each empty cell. */
export function legalMoves(position: Position): Move[] {
  const cells = emptyCells(position);
  return handOf(position).flatMap((_, pick) => cells.map((cell) => moveOf(cell, pick)));
}

function putDown(position: Position, move: Move): (Stack | null)[] {
  const cell = cellOf(move);
  const stack = nextStack(position, pickOf(move));
  if (!stack) throw new IllegalMove(nextStack(position) ? "not-in-hand" : "no-stack-left", cell);
  if (position.cells[cell] === undefined) throw new IllegalMove("unknown-cell", cell);
  if (position.cells[cell]) throw new IllegalMove("occupied-cell", cell);
  return position.cells.with(cell, stack);
}

/** Throws `IllegalMove`. */
export function place(position: Position, move: Move): Position {
  const cells = putDown(position, move);
  settle(position.puzzle, cells, cellOf(move));
  return { puzzle: position.puzzle, cells, played: [...position.played, move] };
}

/** The same move as `place`, step by step. Throws `IllegalMove`. */
export function chainOf(position: Position, move: Move): Chain {
  const cell = cellOf(move);
  const placed = putDown(position, move);
  const steps: ChainStep[] = [];
  settle(position.puzzle, [...placed], cell, steps);
  return { cell, stack: placed[cell] as Stack, index: handOf(position)[pickOf(move)] ?? 0, placed, steps };
}

/** Throws `IllegalMove`. */
export function moveEffect(position: Position, move: Move): MoveEffect {
  const { cell, stack, placed, steps } = chainOf(position, move);
  const gathering = steps[0]?.kind === "merge" ? steps[0].gatherings[0] : undefined;
  const merged = (gathering ? [gathering, ...gathering.sources] : [])
    .filter((top) => top.cell !== cell)
    .map((top) => ({ cell: top.cell, height: placed[top.cell]?.height ?? 0 }));
  const height = gathering?.height ?? stack.height;
  return { cell, stack, merged, height, vanishes: height >= position.puzzle.threshold };
}

export function playAll(position: Position, moves: readonly Move[]): Position {
  return moves.reduce(place, position);
}

export function positionAfter(puzzle: Puzzle, moves: readonly Move[]): Position {
  return playAll(startPosition(puzzle), moves);
}

/** A board's text, picture and description each ask for it, and finding it replays the game. */
const positionsBefore = new WeakMap<Position, Position>();

/** The position before the last move. The start is its own. */
export function positionBefore(position: Position): Position {
  const before =
    positionsBefore.get(position) ?? positionAfter(position.puzzle, position.played.slice(0, -1));
  positionsBefore.set(position, before);
  return before;
}

function ofLastMove<T>(position: Position, read: (before: Position, move: Move) => T): T | undefined {
  const move = position.played.at(-1);
  return move === undefined ? undefined : read(positionBefore(position), move);
}

export function lastEffect(position: Position): MoveEffect | undefined {
  return ofLastMove(position, moveEffect);
}

export function lastChain(position: Position): Chain | undefined {
  return ofLastMove(position, chainOf);
}

export function isWon({ puzzle, cells, played }: Position): boolean {
  return GOALS[puzzle.goal].isWon(cells, puzzle.stacks.length - played.length);
}

/** Whether the moves are legal from here and end in a win. */
export function winsFrom(position: Position, moves: readonly Move[]): boolean {
  try {
    return isWon(playAll(position, moves));
  } catch (error) {
    if (error instanceof IllegalMove) return false;
    throw error;
  }
}

function stackKey(stack: Stack | null | undefined): string {
  if (!stack) return "";
  return `${stack.colour}:${stack.height}${stack.under ? `/${stackKey(stack.under)}` : ""}`;
}

/** Equal for two positions of one puzzle exactly when the same stacks stand and the same ones are to come. */
export function positionKey(position: Position): string {
  const key = `${position.played.length}|${position.cells.map(stackKey).join()}`;
  return position.puzzle.hand ? `${key}|${handOf(position)}` : key;
}
