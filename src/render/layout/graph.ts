import { type Board, type Cell, edgesOf } from "../../rules/board.js";
import { stepsFrom } from "../../rules/settle.js";
import type { Link } from "./geometry.js";

/** A connected part as a board of its own; `members` are its cells on the whole board. */
export interface Component {
  readonly members: readonly Cell[];
  readonly part: Board;
}

export function linksOf(board: Board): Link[] {
  return edgesOf(board).map(([from, to]) => ({ from, to }));
}

/** The cells of a connected board in depth-first order, which follows a path or a cycle. */
export function walkOrder({ neighbours }: Board): Cell[] {
  const seen = new Set<Cell>();
  const visit = (cell: Cell): void => {
    seen.add(cell);
    for (const next of neighbours[cell]!) if (!seen.has(next)) visit(next);
  };
  const leaf = neighbours.findIndex((cells) => cells.length === 1);
  visit(Math.max(0, leaf));
  return [...seen];
}

export function componentsOf(board: Board): Component[] {
  const seen = new Set<Cell>();
  return board.neighbours.flatMap((_, start) => {
    if (seen.has(start)) return [];
    const members = stepsFrom(board, start).flatMap((steps, cell) => (steps === undefined ? [] : cell));
    const local = new Map(members.map((cell, index) => [cell, index]));
    for (const cell of members) seen.add(cell);
    const neighbours = members.map((cell) => board.neighbours[cell]!.map((next) => local.get(next)!));
    return [{ members, part: { neighbours } }];
  });
}
