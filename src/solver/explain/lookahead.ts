import { mustClear } from "../../rules/goals.js";
import { legalMoves, nextStack, type Position, place, positionKey } from "../../rules/position.js";
import { type Colour, isLayered } from "../../rules/puzzle.js";
import type { Meter } from "../meter.js";

export class OutOfBudget extends Error {}

/** Gives `undefined` in place of `OutOfBudget`. */
export function withinBudget<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined;
    throw error;
  }
}

/** Whether the colour alone makes the position plainly lost. It may throw `OutOfBudget`. */
export type StrandedTest = (position: Position, colour: Colour) => boolean;

/**
 * What a player sees by looking some stacks ahead. A position is lost within sight 0 if a colour is stranded, and
 * within sight d if every move, of which there may be none, leads to one that is lost within d − 1.
 * Each method throws `OutOfBudget` when the meter runs out.
 */
export class Lookahead {
  constructor(
    readonly budget: Meter,
    private readonly isStranded: StrandedTest,
  ) {}

  /** One for which only a full board ends a line. */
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
    const { puzzle } = before;
    if (!mustClear(puzzle) || isLayered(puzzle)) return this.stranded(after);
    this.spend();
    // A solid stack changes nothing for the other colours.
    const { colour } = nextStack(before)!;
    return this.isStranded(after, colour) ? [colour] : [];
  }

  private spend(): void {
    if (!this.budget.spend(1)) throw new OutOfBudget();
  }

  /** For a position that is not plainly lost. Infinity if some line lasts for `deepest` moves, or wins. */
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
