import type { Move } from "../rules/move.js";
import { nextStack, type Position, place } from "../rules/position.js";
import { BudgetTracker } from "./budgetTracker.js";
import type { EngineClass } from "./engine.js";
import type { Budget } from "./verdict.js";

const TABLE_BYTES = 24 * 1024 * 1024;

/**
 * The first move in the engine's hint order that is proven to win. A new engine makes each choice by counting nodes, so
 * earlier calls cannot change the hint. Running out of time gives no hint, never a different one.
 */
export function naturalWinningMove(
  Engine: EngineClass,
  position: Position,
  limits: Budget,
): Move | undefined {
  if (!nextStack(position)) return undefined;
  const budget = new BudgetTracker();
  budget.start(limits);
  const engine = new Engine(position.puzzle, budget, TABLE_BYTES);
  const line = engine.run(position);
  if (typeof line === "string") return undefined;
  const { forOne, forAll } = engine.hintNodes;
  const wins = (move: Move): boolean =>
    move === line[0] ||
    (budget.spend(1) && Array.isArray(budget.share(forOne, () => engine.run(place(position, move)))));
  const move = budget.share(forAll, () => engine.hintOrder(position).find(wins));
  return budget.spend(0) ? move : undefined;
}
