import type { Cell } from "../../rules/board.js";
import { emptyCells, moveEffect, nextStack, type Position } from "../../rules/position.js";
import { Engine } from "./engine.js";
import { firstWinningMove } from "../hint.js";
import type { Budget } from "../verdict.js";

/** Once a win is known, how long to look for a more natural one: for each cell, and for all together. */
const NODES = { forOne: 20_000, forAll: 60_000 };

export function naturalWinningMove(position: Position, budget: Budget): Cell | undefined {
  return firstWinningMove(position, budget, Engine, inNaturalOrder, NODES);
}

/** As people choose: clear a stack, else merge the most, else go where the next of this colour can reach. */
function inNaturalOrder(position: Position): Cell[] {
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
