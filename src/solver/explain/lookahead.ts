import { mustClear } from "../../rules/goals.js";
import { legalMoves, nextStack, type Position, place, positionKey } from "../../rules/position.js";
import type { Colour } from "../../rules/puzzle.js";
import type { BudgetTracker } from "../budgetTracker.js";

export class OutOfBudget extends Error {}

/** Runs the work, and returns undefined if it throws `OutOfBudget`. */
export function withinBudget<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined;
    throw error;
  }
}

/** Whether the colour alone makes the position plainly lost. It may throw `OutOfBudget`. */
type StrandedTest = (position: Position, colour: Colour) => boolean;

/**
 * What a player sees by looking some stacks ahead. A position is *plainly lost*, or lost within sight 0, if a colour is
 * stranded. It is lost within sight d if a stack is to come and every move, of which there may be none, leads to a
 * position that is lost within sight d − 1. Each method throws `OutOfBudget` when the budget runs out.
 */
export class Lookahead {
  constructor(
    readonly budget: BudgetTracker,
    private readonly isStranded: StrandedTest,
  ) {}

  /** A lookahead in which only a full board ends a line. */
  ignoringStranded(): Lookahead {
    return new Lookahead(this.budget, () => false);
  }

  /** The least sight that shows a loss; null if `deepest` shows none. */
  sightOf(position: Position, deepest: number): number | null {
    const known = new Map<string, number>();
    const sight = this.stranded(position).length > 0 ? 0 : this.sightNeeded(position, deepest, known);
    return sight <= deepest ? sight : null;
  }

  stranded(position: Position): Colour[] {
    this.spend();
    if (!mustClear(position.puzzle)) return [];
    return [...position.puzzle.colours.keys()].filter((colour) => this.isStranded(position, colour));
  }

  /** The same as `stranded`, given that no colour was stranded before the move. */
  strandedBy(before: Position, after: Position): Colour[] {
    this.spend();
    if (!mustClear(before.puzzle)) return [];
    // A solid stack changes nothing for the other colours.
    const { colour } = nextStack(before)!;
    return this.isStranded(after, colour) ? [colour] : [];
  }

  private spend(): void {
    if (!this.budget.spend(1)) throw new OutOfBudget();
  }

  /**
   * The least sight that shows the loss of a position that is not plainly lost. Infinity if some line wins or lasts for
   * `deepest` moves.
   */
  private sightNeeded(position: Position, deepest: number, known: Map<string, number>): number {
    if (deepest === 0 || !nextStack(position)) return Infinity;
    const key = deepest > 2 ? positionKey(position) : undefined;
    if (key && known.has(key)) return known.get(key)!;
    let longest = 0;
    for (const move of legalMoves(position)) {
      const after = place(position, move);
      if (this.strandedBy(position, after).length > 0) continue;
      longest = Math.max(longest, this.sightNeeded(after, deepest - 1, known));
      if (longest === Infinity) break;
    }
    if (key) known.set(key, longest + 1);
    return longest + 1;
  }
}
