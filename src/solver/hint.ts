import type { Move } from "../rules/move.js";
import { nextStack, type Position, place } from "../rules/position.js";
import type { Puzzle } from "../rules/puzzle.js";
import { Meter } from "./meter.js";
import type { Budget } from "./verdict.js";

const TABLE_BYTES = 24 * 1024 * 1024;

type Engine = { run(position: Position): readonly Move[] | string };

/**
 * The first move in this order that is proven to win. It starts from empty tables and counts nodes to make each choice,
 * so the clock and earlier calls can at most take the hint away, and never change it.
 */
export function firstWinningMove(
  position: Position,
  budget: Budget,
  Engine: new (puzzle: Puzzle, meter: Meter, tableBytes: number) => Engine,
  inOrder: (position: Position) => Move[],
  nodes: { readonly forOne: number; readonly forAll: number },
): Move | undefined {
  if (!nextStack(position)) return undefined;
  const meter = new Meter();
  meter.start(budget);
  const engine = new Engine(position.puzzle, meter, TABLE_BYTES);
  const line = engine.run(position);
  if (typeof line === "string") return undefined;
  const wins = (move: Move): boolean =>
    move === line[0] ||
    (meter.spend(1) && Array.isArray(meter.share(nodes.forOne, () => engine.run(place(position, move)))));
  const move = meter.share(nodes.forAll, () => inOrder(position).find(wins));
  return meter.spend(0) ? move : undefined;
}
