import type { Cell } from "./board.js";
import type { Colour } from "./puzzle.js";

// What the solver finds out, in no language. Logs store these shapes, so they only ever gain members. A `turn` is an
// index into the puzzle's stacks. A field that holds cells or turns says so at the end of its name: see `CELL_FIELD`.

export type Fact = LossFact | WalkFact | AdviceFact;

/** Why a position is lost, from the proof alone: it takes no looking ahead. */
export type Reason =
  /** The colour has no stack to come, and stands on these cells. */
  | { kind: "left-over"; colour: Colour; cells: Cell[] }
  /** All that can still reach the colour's last stack makes only `total`. */
  | { kind: "too-low"; colour: Colour; total: number }
  /** The colour's one coming stack must take all these cells, and no cell touches them all. */
  | { kind: "out-of-reach"; colour: Colour; cells: Cell[]; turn?: number }
  /** The paper's forced merges, with the heights that stand or are to come; the board has no place for them. */
  | { kind: "three-merge" | "four-merge"; colour: Colour; heights: number[] }
  /** The colour, standing on these cells, cannot be cleared even with the board to itself. */
  | { kind: "stranded"; colour: Colour; cells: Cell[] }
  /** The stack of this turn strands its colour unless it goes on one of the cells, which others hold till later. */
  | { kind: "blocked"; turn: number; holders: { cell: Cell; colour: Colour }[] }
  /** These two or three colours cannot all be cleared even with the board to themselves. */
  | { kind: "in-the-way"; colours: Colour[] }
  /** On any line that might win, so many stacks of each colour stand when this turn comes: a full board. */
  | { kind: "crowded"; turn: number; standing: { colour: Colour; count: number }[] }
  /** No line places the stack of this turn. The stacks on `stuck` cannot move before it. */
  | { kind: "no-room"; turn: number; stuck: Cell[] }
  /** Goal `empty`: the loss is proven, but no simple reason for it. */
  | { kind: "every-line-loses" };

export type LossFact =
  | Reason
  /** All that is left of the colour, on the board and to come, is below the threshold. */
  | ({ kind: "too-few"; colour: Colour; total: number } & Places)
  | NoGoodCell
  /** No cell is free for any stack in hand. */
  | { kind: "board-full"; turns: number[] }
  | RunsOutOfRoom
  /** The stack can get only these cells, each of which strands its colour. */
  | { kind: "only-bad-cells"; turn: number; colour: Colour; cells: Cell[] }
  /** What it needs differs from line to line, but these colours hold it. `cells` is empty if they are many. */
  | ({ kind: "cells-held"; colours: Colour[] } & Need)
  /** It needs one of `cells`, from which it would take `joinedCells`. */
  | ({ kind: "needs-cells"; joinedCells: Cell[]; obstacles: Obstacle[] } & Need)
  /** Layered, as are the next four: every stack is placed, and these cells are not empty. */
  | { kind: "out-of-stacks"; cells: Cell[] }
  | { kind: "fills-up"; span: Span; freeCells: Cell[] }
  | { kind: "never-emptied"; span: Span; cells: Cell[] }
  /** One of the colours clears and leaves too little of itself. */
  | { kind: "clears-short"; span: Span; colours: Colour[]; orFillsUp: boolean }
  | { kind: "some-left"; span: Span; colours: Colour[]; orFillsUp: boolean; now?: Places }
  /** There was no budget to look into it. Without a span, a colour is stranded already. */
  | { kind: "general"; span?: Span }
  /** The position before it was proven lost. */
  | { kind: "already-lost" };

export interface Places {
  cells: Cell[];
  turns: number[];
}

/** The next moves, and the stacks that can be played in them. */
export interface Span {
  moves: number;
  turns: number[];
}

/** A move, by its stack and its cell, so that it can be named without the position. */
export interface Placed {
  turn: number;
  cell: Cell;
}

/**
 * A solid colour stands on `cells`. Wherever `turns` go, it clears early and leaves too little, or `lastTurn` cannot
 * touch all that stands. Without `lastTurn` it is always the first.
 */
export interface NoGoodCell extends Places {
  kind: "no-good-cell";
  colour: Colour;
  lastTurn?: number;
  /** With one turn and a `lastTurn`: where it clears early. */
  earlyCells?: Cell[];
}

/** Solid stacks: no line leaves a cell for the stack of this turn. */
export interface RunsOutOfRoom {
  kind: "runs-out";
  turn: number;
  freeCells: Cell[];
  /** It holds only of the lines that strand no colour. */
  ifAllCleared?: true;
  /** Stacks that cannot merge, and where their colours stand. */
  loners?: Places;
  /** Stacks that free at most so many cells between them. */
  freeing?: { turns: number[]; count: number };
  /** Stacks of which only so many can merge. */
  rivals?: { turns: number[]; count: number };
  /** The stacks before it, if nothing simpler can be said of them. */
  earlierTurns?: number[];
}

/** A solid stack that strands its colour on any cell but these, given that no colour is stranded before its turn. */
export interface Need {
  turn: number;
  colour: Colour;
  cells: Cell[];
  /** The colour's earlier stacks: here if each has just one cell, and else in `earlierTurns`. */
  forced: Placed[];
  earlierTurns: number[];
}

/** Why some of the needed cells cannot be had. */
export type Obstacle =
  | { kind: "stays"; colour: Colour; cells: Cell[] }
  | { kind: "bound-to-hold"; colours: Colour[]; cells: Cell[] }
  /** `each-takes`: each stack takes one of the cells. `some-take`: each cell is taken by one of the stacks. */
  | ({ kind: "each-takes" | "some-take" } & Places)
  | ({ kind: "last-free-cell" } & Placed)
  | ({ kind: "only-good-cell"; colour: Colour } & Placed);

/** A step of a walk may also be a bare `LossFact`. */
export type WalkFact =
  /** The rule that strands the colour. `wasted`: the last move cleared this many of it, more than it had to. */
  | { kind: "last-merge"; loss: LossFact; colour: Colour; wasted?: number }
  | TriedMove
  /** No walk is given, as the loss lies beyond any sight, or the budget ran out before that was known. */
  | { kind: "too-deep" | "out-of-time"; loss: Reason };

export interface TriedMove {
  kind: "tried";
  /** `only`: there is no other. `aside`: it replaces an earlier step. `imagined`: the cell or turn is not its own. */
  role: "best" | "only" | "aside" | "imagined";
  move: Placed;
  merge?: { cells: Cell[]; height: number };
  /** What is wrong after it. */
  loss: LossFact;
  noBetter: Placed[];
  /** Other moves, each of which strands one of the colours. */
  stranding?: { moves: Placed[]; colours: Colour[] };
}

/** It names one losing move at most, and never says which others win. */
export interface AdviceFact {
  kind: "advice";
  move: Placed;
  /** Only for a move that sets nothing off. */
  purpose?: Purpose;
  /** Without `loss`, that lies too deep to see. A tempting move leaves fewer layers standing than the hinted one. */
  warning?: { move: Placed; loss?: LossFact; isTempting?: boolean };
}

export type Purpose =
  /** From any of `gatheringCells`, a later stack takes all of `cells`. */
  | { kind: "keeps-apart"; colour: Colour; cells: Cell[]; gatheringCells: Cell[] }
  /** These cells beside it stay free, and the stack of this turn has its colour. */
  | { kind: "leaves-free"; cells: Cell[]; turn: number }
  /** It touches no free cell, or as few as any cell does. */
  | { kind: "walled-in" | "least-in-the-way" };

export const CELL_FIELD = /cells?$|^stuck$/i;
export const TURN_FIELD = /turns?$/i;

/** All numbers in the fields with such a name, at any depth. */
export function numbersIn(part: object, field: RegExp): number[] {
  const found = Object.entries(part).flatMap(([name, value]) => {
    if (field.test(name)) return value ?? [];
    return typeof value === "object" ? numbersIn(value, field) : [];
  });
  return [...new Set<number>(found)].sort((a, b) => a - b);
}
