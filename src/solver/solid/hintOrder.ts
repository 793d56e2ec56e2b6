import type { Cell } from "../../rules/board.js";
import { emptyCells, moveEffect, nextStack, type Position } from "../../rules/position.js";

/** As people choose: clear a stack, else merge the most, else go where the next of this colour can reach. */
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
