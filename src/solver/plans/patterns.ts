import type { Cell } from "../../game/board.js";
import type { Position } from "../../game/position.js";
import type { Colour } from "../../game/puzzle.js";

/** The ways to group piles grow with the factorial of their number, so longer colours are left to the search. */
const MOST_PILES = 8;
const MOST_GROUPINGS = 6000;
const MOST_PATTERNS = 1000;

/**
 * A *pile* is what stands on a cell after one move: the new stack with all that it took. Its *fate* is the index of
 * the later pile that takes it, its own index if it vanishes at once, or the number of piles if it stays for good.
 * A *pattern* gives each pile of a colour a fate, and follows from the heights alone.
 */
export type Pattern = readonly number[];

/** One colour's future. Turns are counted from the position: the next one is 1, and what stands was put there on 0. */
export interface ColourPatterns {
  /** The cells of the first piles, which already stand. */
  readonly standing: readonly Cell[];
  /** By pile. */
  readonly turns: readonly number[];
  /** By fate: the turn after the last one on which a pile with that fate holds its cell. */
  readonly ends: readonly number[];
  /** All that meet the goal. */
  readonly patterns: readonly Pattern[];
}

/** Undefined if there are too many. */
export function patternsOf({ puzzle, cells, played }: Position, colour: Colour): ColourPatterns | undefined {
  const coming = puzzle.stacks.slice(played.length);
  const standing = [...cells.keys()].filter((cell) => cells[cell]?.colour === colour);
  const turns = standing.map(() => 0);
  const heights = standing.map((cell) => cells[cell]!.height);
  for (const [index, stack] of coming.entries()) {
    if (stack.colour !== colour) continue;
    turns.push(index + 1);
    heights.push(stack.height);
  }
  const piles = turns.length;
  if (piles > MOST_PILES) return undefined;

  const mostTaken = Math.max(...puzzle.board.neighbours.map((around) => around.length));
  const patterns: Pattern[] = [];
  const fates = turns.map(() => piles);
  let groupings = 0;
  const extend = (pile: number, left: readonly { pile: number; height: number }[]): void => {
    if (pile === piles) {
      groupings++;
      for (const stays of left) fates[stays.pile] = piles;
      if (puzzle.goal === "fitting" || left.length === 0) patterns.push([...fates]);
      return;
    }
    for (let chosen = 0; chosen < 1 << left.length && groupings <= MOST_GROUPINGS; chosen++) {
      const kept = left.filter((_, at) => !(chosen & (1 << at)));
      if (left.length - kept.length > mostTaken) continue;
      let height = heights[pile]!;
      for (const taken of left) {
        if (kept.includes(taken)) continue;
        height += taken.height;
        fates[taken.pile] = pile;
      }
      if (height < puzzle.threshold) kept.push({ pile, height });
      else fates[pile] = pile;
      extend(pile + 1, kept);
    }
  };
  extend(
    standing.length,
    standing.map((_, pile) => ({ pile, height: heights[pile]! })),
  );
  if (groupings > MOST_GROUPINGS || patterns.length > MOST_PATTERNS) return undefined;
  return { standing, turns, ends: [...turns, coming.length].map((turn) => turn + 1), patterns };
}
