import type { Cell } from "../../../rules/board.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import type { Work } from "./resumable.js";

/** Patterns grow with the factorial of the piles. Up to this many are listed in full. */
const MOST_PATTERNS = 1000;
const MOST_DRAFTS = 2000;
const LIKELY_DRAFTS = 150;
const OPENING_PILES = 5;
const MOST_PILES = 12;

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
  readonly patterns: readonly Pattern[];
}

/**
 * Which patterns to list:
 * - `all` that meet the goal;
 * - the `likely` ones among them, which free their cells soonest. A win with these is a win;
 * - all for the `opening`, the first few piles, whatever comes after. A loss with these is a loss.
 */
export type Listing = "all" | "likely" | "opening";

/** A pattern as far as some pile. */
interface Draft {
  readonly fates: readonly number[];
  /** The piles that stand. */
  readonly left: readonly { readonly pile: number; readonly height: number }[];
  /** How long its piles stand, all told, up to the next one. */
  readonly turnsHeld: number;
}

/** Ends with undefined if there are too many. */
export function* patternsOf(
  position: Position,
  colour: Colour,
  listing: Listing,
): Work<ColourPatterns | undefined> {
  const { puzzle, cells, played } = position;
  const coming = puzzle.stacks.slice(played.length);
  const standing = [...cells.keys()].filter((cell) => cells[cell]?.colour === colour);
  const own = [...coming.keys()].filter((index) => coming[index]!.colour === colour);
  const heights = [...standing.map((cell) => cells[cell]!), ...own.map((index) => coming[index]!)].map(
    ({ height }) => height,
  );
  const turns = [...standing.map(() => 0), ...own.map((index) => index + 1), coming.length];
  const piles = Math.min(
    heights.length,
    listing === "opening" ? Math.max(OPENING_PILES, standing.length) : Infinity,
  );
  if (piles > MOST_PILES) return undefined;

  const mostTaken = Math.max(...puzzle.board.neighbours.map((around) => around.length));
  const left = standing.map((_, pile) => ({ pile, height: heights[pile]! }));
  let drafts: Draft[] = [{ fates: heights.slice(0, piles).fill(piles), left, turnsHeld: 0 }];
  for (let pile = standing.length; pile < piles; pile++) {
    const mustClear = puzzle.goal === "empty" && pile === heights.length - 1;
    const next: Draft[] = [];
    for (const draft of drafts) {
      // Each bit tells whether one of the standing piles is taken. A pile that clears the colour takes them all.
      const every = (1 << draft.left.length) - 1;
      for (let taken = mustClear ? every : 0; taken <= every; taken++) {
        const kept = draft.left.filter((_, at) => !(taken & (1 << at)));
        if (draft.left.length - kept.length > mostTaken) continue;
        const fates = [...draft.fates];
        let height = heights[pile]!;
        for (const other of draft.left) {
          if (kept.includes(other)) continue;
          height += other.height;
          fates[other.pile] = pile;
        }
        if (height < puzzle.threshold) kept.push({ pile, height });
        else fates[pile] = pile;
        next.push({
          fates,
          left: kept,
          turnsHeld: draft.turnsHeld + kept.length * (turns[pile + 1]! - turns[pile]!),
        });
      }
      if (next.length > (listing === "likely" ? 5 : 1) * MOST_DRAFTS) return undefined;
      yield mustClear ? 1 : 1 + every;
    }
    drafts =
      listing === "likely" ? next.sort((a, b) => a.turnsHeld - b.turnsHeld).slice(0, LIKELY_DRAFTS) : next;
  }
  const mayStay = puzzle.goal === "fitting" || piles < heights.length;
  const patterns = drafts.filter((draft) => mayStay || draft.left.length === 0).map(({ fates }) => fates);
  if (patterns.length > MOST_PATTERNS) return undefined;
  return {
    standing,
    turns: turns.slice(0, piles),
    ends: turns.slice(0, piles + 1).map((turn) => turn + 1),
    patterns,
  };
}
