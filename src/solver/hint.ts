import type { Cell } from "../game/board.js";
import { emptyCells, moveEffect, nextStack, type Position, place } from "../game/position.js";
import { Engine } from "./engine.js";
import { Meter } from "./meter.js";
import type { Budget } from "./verdict.js";

const TABLE_BYTES = 24 * 1024 * 1024;
/** Once a win is known, how long to look for a more natural one: for each cell, and for all together. */
const NODES_FOR_A_CELL = 20_000;
const NODES_FOR_ALL_CELLS = 60_000;

/**
 * It starts from empty tables and counts nodes to make each choice, so the clock and earlier calls can at most
 * take the hint away, and never change it.
 */
export function naturalWinningMove(position: Position, budget: Budget): Cell | undefined {
  if (!nextStack(position)) return undefined;
  const meter = new Meter();
  meter.start(budget);
  const engine = new Engine(position.puzzle, meter, TABLE_BYTES);
  const line = engine.run(position);
  if (typeof line === "string") return undefined;
  const wins = (cell: Cell): boolean =>
    cell === line[0] ||
    (meter.spend(1) && Array.isArray(meter.share(NODES_FOR_A_CELL, () => engine.run(place(position, cell)))));
  const cell = meter.share(NODES_FOR_ALL_CELLS, () => inNaturalOrder(position).find(wins));
  return meter.spend(0) ? cell : undefined;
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
