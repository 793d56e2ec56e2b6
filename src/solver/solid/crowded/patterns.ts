import type { Cell } from "../../../rules/board.js";
import { mustClear } from "../../../rules/goals.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import { cellsOf, colourAloneIn, heightsOf } from "../../colourAlone.js";
import type { Resumable } from "./resumable.js";

/** The number of patterns grows with the factorial of the number of piles. Up to this many are listed in full. */
const MOST_PATTERNS = 1000;
const MOST_PARTIALS = 2000;
const LIKELY_PARTIALS = 150;
const OPENING_PILES = 5;
const MOST_PILES = 12;

/**
 * A *pile* is what stands on a cell after one move: the new stack with all that it took. Its *fate* is the index of
 * the later pile that takes it, its own index if it vanishes at once, or the number of piles if it stays for good.
 * A *pattern* gives each pile of a colour a fate, and follows from the heights alone.
 */
export type Pattern = readonly number[];

/** One colour's future. Turns are counted from the position: the next one is 1, and standing stacks have turn 0. */
export interface ColourPatterns {
  /** The cells of the first piles, which already stand. */
  readonly standing: readonly Cell[];
  /** By pile. */
  readonly turns: readonly number[];
  /** By fate: the turn after the last one on which a pile with that fate holds its cell. */
  readonly ends: readonly number[];
  readonly patterns: readonly Pattern[];
}

/**
 * Which patterns to list:
 * - `all` that meet the goal;
 * - the `likely` ones among them, which free their cells soonest. A win with these is a win;
 * - all for the `opening`, the first few piles, whatever comes after. A loss with these is a loss.
 */
type PatternSelection = "all" | "likely" | "opening";

/** A pattern as far as some pile. */
interface PartialPattern {
  readonly fates: readonly number[];
  /** The piles that stand. */
  readonly left: readonly { readonly pile: number; readonly height: number }[];
  /** The turns for which its piles hold their cells, added up until the next pile comes. */
  readonly turnsHeld: number;
}

/** Returns undefined if there are too many patterns. */
export function* patternsOf(
  position: Position,
  colour: Colour,
  selection: PatternSelection,
): Resumable<ColourPatterns | undefined> {
  const { puzzle, played } = position;
  const alone = colourAloneIn(position, colour);
  const standing = cellsOf(alone);
  const heights = heightsOf(alone);
  const coming = alone.coming.map((turn) => 1 + turn - played.length);
  const turns = [...standing.map(() => 0), ...coming, puzzle.stacks.length - played.length];
  const piles = Math.min(
    heights.length,
    selection === "opening" ? Math.max(OPENING_PILES, standing.length) : Infinity,
  );
  if (piles > MOST_PILES) return undefined;

  const mostTaken = Math.max(...puzzle.board.neighbours.map((around) => around.length));
  const left = standing.map((_, pile) => ({ pile, height: heights[pile]! }));
  let partials: PartialPattern[] = [{ fates: heights.slice(0, piles).fill(piles), left, turnsHeld: 0 }];
  for (let pile = standing.length; pile < piles; pile++) {
    const takesAll = mustClear(puzzle) && pile === heights.length - 1;
    const next: PartialPattern[] = [];
    for (const partial of partials) {
      // Each bit tells whether one of the standing piles is taken. A pile that clears the colour takes them all.
      const every = (1 << partial.left.length) - 1;
      for (let taken = takesAll ? every : 0; taken <= every; taken++) {
        const kept = partial.left.filter((_, at) => !(taken & (1 << at)));
        if (partial.left.length - kept.length > mostTaken) continue;
        const fates = [...partial.fates];
        let height = heights[pile]!;
        for (const other of partial.left) {
          if (kept.includes(other)) continue;
          height += other.height;
          fates[other.pile] = pile;
        }
        if (height < puzzle.threshold) kept.push({ pile, height });
        else fates[pile] = pile;
        next.push({
          fates,
          left: kept,
          turnsHeld: partial.turnsHeld + kept.length * (turns[pile + 1]! - turns[pile]!),
        });
      }
      if (next.length > (selection === "likely" ? 5 : 1) * MOST_PARTIALS) return undefined;
      yield takesAll ? 1 : 1 + every;
    }
    partials =
      selection === "likely"
        ? next.sort((a, b) => a.turnsHeld - b.turnsHeld).slice(0, LIKELY_PARTIALS)
        : next;
  }
  const mayStay = !mustClear(puzzle) || piles < heights.length;
  const patterns = partials
    .filter((partial) => mayStay || partial.left.length === 0)
    .map(({ fates }) => fates);
  if (patterns.length > MOST_PATTERNS) return undefined;
  return {
    standing,
    turns: turns.slice(0, piles),
    ends: turns.slice(0, piles + 1).map((turn) => turn + 1),
    patterns,
  };
}
