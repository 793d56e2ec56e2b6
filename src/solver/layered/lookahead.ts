import { nextStack, type Position } from "../../rules/position.js";
import type { Colour } from "../../rules/puzzle.js";
import type { BudgetTracker } from "../budgetTracker.js";
import { Lookahead, OutOfBudget } from "../explain/lookahead.js";
import { tilesLeft } from "../explain/tiles.js";

/** A hand multiplies the moves to try, so this leaves the search for a sight to the engine's much faster mover. */
export class LayeredLookahead extends Lookahead {
  constructor(
    budget: BudgetTracker,
    /** Returns undefined if the budget runs out. */
    private readonly isLostWithin: (position: Position, sight: number) => boolean | undefined,
  ) {
    super(budget, isStrandedByCount);
  }

  override sightOf(position: Position, deepest: number): number | null {
    for (let sight = 0; sight <= deepest; sight++) {
      const isLost = this.isLostWithin(position, sight);
      if (isLost === undefined) throw new OutOfBudget();
      if (isLost) return sight;
    }
    return null;
  }

  /** A chain can strand any colour, and not only the one that was played. */
  override strandedBy(_before: Position, after: Position): Colour[] {
    return this.stranded(after);
  }
}

/** Whether the colour has tiles left that can never clear: they are too few, or no stack is to come. */
function isStrandedByCount(position: Position, colour: Colour): boolean {
  const tiles = tilesLeft(position, colour);
  return tiles > 0 && (tiles < position.puzzle.threshold || !nextStack(position));
}
