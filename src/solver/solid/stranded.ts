import { mustClear } from "../../rules/goals.js";
import type { Position } from "../../rules/position.js";
import type { Colour, Puzzle } from "../../rules/puzzle.js";
import { BudgetTracker } from "../budgetTracker.js";
import { OutOfBudget } from "../explain/lookahead.js";
import { ColourSolver } from "./colour/colourSolver.js";
import { SolidSearch } from "./search/search.js";

const STATE_TABLE_BYTES = 16 * 1024 * 1024;
const SEARCH_TABLE_BYTES = 4 * 1024 * 1024;
/** After this many nodes of `ColourSolver`'s plain search, `SolidSearch` takes over, which can use symmetries. */
const NODES_FOR_A_PLAIN_SEARCH = 5000;

/** Callers ask about many positions of one puzzle, and those share most of their states. */
const colourSolvers = new WeakMap<Puzzle, ColourSolver>();

/**
 * For solid stacks: whether this colour has to be cleared and cannot be, even with the board to itself. It is exact and
 * has no budget, so it is for puzzles of a size that people play.
 */
export function isStranded(position: Position, colour: Colour): boolean {
  if (!mustClear(position.puzzle)) return false;
  let colourSolver = colourSolvers.get(position.puzzle);
  if (!colourSolver) {
    colourSolver = new ColourSolver(position.puzzle, new BudgetTracker(), STATE_TABLE_BYTES);
    colourSolvers.set(position.puzzle, colourSolver);
  }
  return isStrandedAlone(colourSolver, position, colour);
}

/** The same test within the colour solver's budget. Throws `OutOfBudget`. */
export function isStrandedAlone(colourSolver: ColourSolver, position: Position, colour: Colour): boolean {
  colourSolver.clearIfFull();
  const state = colourSolver.states.stateIn(position, colour);
  if (colourSolver.isStranded(state, NODES_FOR_A_PLAIN_SEARCH)) return true;
  if (colourSolver.isSafe(state)) return false;
  const answer = new SolidSearch(colourSolver, [colour], SEARCH_TABLE_BYTES).run(position);
  if (answer === "unknown") throw new OutOfBudget();
  return answer === "unsolvable";
}
