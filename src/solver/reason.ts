import { type Cell, cellCount } from "../game/board.js";
import { cellName } from "../game/cellName.js";
import type { Marks } from "../game/explanation.js";
import { counted, listed } from "../game/grammar.js";
import { type Colour, colourName, type Puzzle } from "../game/puzzle.js";

/** Why a position is lost; each is proven. A `turn` is an index into the puzzle's stacks. */
export type Reason =
  /** The colour has no stack to come, and stands on these cells. */
  | { kind: "left-over"; colour: Colour; cells: Cell[] }
  /** All that can still reach the colour's last stack makes only `total`. */
  | { kind: "too-low"; colour: Colour; total: number }
  /** The colour's one coming stack must take all these cells, and no cell touches them all. */
  | { kind: "out-of-reach"; colour: Colour; cells: Cell[] }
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

/** Longer lists are cut, so that a reason fits in a message. */
const MOST_LISTED = 8;

/** A lower-case clause without a full stop: "red can no longer reach 10: it has only 8 left". */
export function describeReason(puzzle: Puzzle, reason: Reason): string {
  const name = (colour: Colour): string => colourName(puzzle, colour);
  const stack = (turn: number): string => {
    const { colour, height } = puzzle.stacks[turn]!;
    return `stack ${turn + 1} (${name(colour)} ${height})`;
  };
  switch (reason.kind) {
    case "left-over":
      return `${name(reason.colour)} is left on ${cells(reason.cells)}, with no more of it to come`;
    case "too-low":
      return `${name(reason.colour)} can no longer reach ${puzzle.threshold}: it has only ${reason.total} left to merge`;
    case "out-of-reach":
      return `the last ${name(reason.colour)} stack has to take ${cells(reason.cells)}, and no cell touches ${
        ["it", "both"][reason.cells.length - 1] ?? "them all"
      }`;
    case "three-merge": {
      const [first, second, last] = reason.heights;
      return (
        `${name(reason.colour)} ${first} and ${second} would vanish without the last ${last}, ` +
        "so they must stand apart with one cell touching both, and there is no such place"
      );
    }
    case "four-merge":
      return (
        `${name(reason.colour)} ${shortList(reason.heights.map(String))} must vanish as two pairs of a tall and a low ` +
        "stack, or all four at once, and there is no place for either"
      );
    case "stranded":
      return reason.cells.length === 0
        ? `${name(reason.colour)} cannot be cleared, even with the board to itself`
        : `${name(reason.colour)}, now on ${cells(reason.cells)}, can no longer be cleared, even with the board to itself`;
    case "blocked": {
      const needed = reason.holders.map(({ cell }) => cellName(cell));
      const holders = [...new Set(reason.holders.map(({ colour }) => name(colour)))];
      return (
        `${stack(reason.turn)} has to go on ${shortList(needed, "or")} to clear ${name(puzzle.stacks[reason.turn]!.colour)}, ` +
        `but ${shortList(holders)} cannot leave before then`
      );
    }
    case "in-the-way":
      return (
        `${shortList(reason.colours.map(name))} are in each other's way: ` +
        `they cannot ${reason.colours.length === 2 ? "both" : "all"} be cleared, wherever they go`
      );
    case "crowded":
      return (
        `there will be no room for ${stack(reason.turn)}: of ${counted(cellCount(puzzle.board), "cell")}, at least ` +
        `${shortList(
          reason.standing.map(({ colour, count }) => `${count} will hold ${name(colour)}`),
          "and",
          "other colour",
        )}` +
        (puzzle.goal === "empty" ? ", if each colour is to be cleared" : "")
      );
    case "no-room":
      if (reason.stuck.length === cellCount(puzzle.board)) {
        return `the board is full, so there is no room for ${stack(reason.turn)}`;
      }
      return `however you play, the board fills up before ${stack(reason.turn)} can be placed${
        reason.stuck.length > 0 ? `, and ${cells(reason.stuck)} cannot be freed by then` : ""
      }`;
    case "every-line-loses":
      return "no way of placing the remaining stacks clears the board";
  }
}

function cells(chosen: readonly Cell[]): string {
  return shortList(chosen.map(cellName));
}

/** As `listed`, but a long list is cut. */
export function shortList(items: readonly string[], conjunction = "and", rest = "other"): string {
  const isLong = items.length > MOST_LISTED + 1;
  return listed(
    isLong ? [...items.slice(0, MOST_LISTED), counted(items.length - MOST_LISTED, rest)] : items,
    conjunction,
  );
}

/** What the words of a reason point at. */
export function reasonMarks(reason: Reason): Marks {
  const stacks = "turn" in reason ? [reason.turn] : [];
  if (reason.kind === "blocked") return { cells: reason.holders.map(({ cell }) => cell), stacks };
  if (reason.kind === "no-room") return { cells: reason.stuck, stacks };
  return { cells: "cells" in reason ? reason.cells : [], stacks };
}
