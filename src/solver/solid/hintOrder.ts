import type { Cell } from "../../rules/board.js";
import { emptyCells, moveEffect, nextStack, type Position } from "../../rules/position.js";

/**
 * Ranks cells as people do: first those that clear a stack, then those that merge the most. Among equals, it leaves
 * room for the colour's next stack, or stays out of the way if there is none.
 */
export function solidHintOrder(position: Position): Cell[] {
  const { puzzle, cells, played } = position;
  const colour = nextStack(position)!.colour;
  const comesAgain = puzzle.stacks.findLastIndex((stack) => stack.colour === colour) > played.length;
  const ranked = emptyCells(position).map((cell) => {
    const { vanishes, merged, height } = moveEffect(position, cell);
    const freeNeighbours = puzzle.board.neighbours[cell]!.filter((other) => !cells[other]).length;
    return {
      cell,
      vanishes,
      merged: merged.length,
      height,
      room: comesAgain ? freeNeighbours : -freeNeighbours,
    };
  });
  ranked.sort(
    (a, b) =>
      Number(b.vanishes) - Number(a.vanishes) ||
      b.merged - a.merged ||
      b.height - a.height ||
      b.room - a.room,
  );
  return ranked.map(({ cell }) => cell);
}
