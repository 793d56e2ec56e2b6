import type { Reason } from "../rules/facts.js";
import type { Move } from "../rules/move.js";
import type { Position } from "../rules/position.js";
import type { Puzzle } from "../rules/puzzle.js";
import type { BudgetTracker } from "./budgetTracker.js";
import type { Lookahead } from "./explain/lookahead.js";
import type { Budget } from "./verdict.js";

/** The moves of a win, a proven loss, or neither because the budget ran out. */
export type SearchResult = Move[] | "unsolvable" | "unknown";

/** Decides the positions of one puzzle. `Solver` starts the engine's budget tracker before each call. */
export interface Engine {
  /** All the work that it has done, in the unit of `Budget.nodes`. */
  readonly nodes: number;
  /** Once a win is known, how many nodes a hint may spend on more natural moves: on each, and on all together. */
  readonly hintNodes: { readonly forOne: number; readonly forAll: number };
  run(position: Position): SearchResult;
  /** The simplest reason that it can find for a loss that is already proven. */
  reasonFor(lost: Position): Reason;
  /** The legal moves, with those that a person would try first at the front. */
  hintOrder(position: Position): Move[];
  lookahead(limits: Budget): Lookahead;
}

export type EngineClass = new (puzzle: Puzzle, budget: BudgetTracker, tableBytes: number) => Engine;
