import type { Cell } from "../../rules/board.js";
import { cellOf } from "../../rules/move.js";
import { placed } from "../../rules/moveName.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { stackPhrase } from "../../text/game.js";
import { namesIn } from "../../text/names.js";
import { phrase, type Say } from "../../text/say.js";
import type { ReviewedMove } from "./moves.js";
import { FEWEST_OTHERS, type MoveCount, type Others } from "./others.js";

const CHOICES_NAMED = 3;

/** What the others played in one of the reviewer's positions. It names nobody. */
export interface WordedOthers {
  readonly text: string;
  /** How many chose each cell, with whichever stack. Empty if nobody else got there. */
  readonly counts: readonly (readonly [Cell, number])[];
  /** The cells on which all of them lost. */
  readonly losingCells: readonly Cell[];
}

export function wordedOthers(
  say: Say,
  { position, traps }: ReviewedMove,
  found: readonly MoveCount[],
): WordedOthers {
  // A loss that was undecided in their game may be known to this review.
  const tallies = found.map((tally) => ({
    ...tally,
    loses: tally.loses || traps.some(({ move }) => move === tally.move),
  }));
  const total = (some: readonly MoveCount[]): number => some.reduce((sum, { count }) => sum + count, 0);
  const players = total(tallies);
  const commonestTrap = tallies.find(({ loses }) => loses);
  const named = tallies.filter((tally, rank) => rank < CHOICES_NAMED || tally === commonestTrap);
  const choices = named.map(({ move, count, loses }) =>
    phrase(loses ? "server-others-fell" : "server-others-chose", {
      count,
      players,
      move: namesIn(position).move(placed(position, move)),
    }),
  );
  if (named.length < tallies.length)
    choices.push(phrase("server-others-rest", { count: players - total(named) }));

  const on = (cell: Cell): MoveCount[] => tallies.filter(({ move }) => cellOf(move) === cell);
  const cells = [...new Set(tallies.map(({ move }) => cellOf(move)))];
  return {
    text: players > 0 ? say("server-others-here", { choices }) : say("server-others-none-here"),
    counts: cells.map((cell) => [cell, total(on(cell))]),
    losingCells: cells.filter((cell) => on(cell).every(({ loses }) => loses)),
  };
}

/** For the summary of a game that is on the server's board. */
export function hardestWords(say: Say, puzzle: Puzzle, others: Others | undefined): string {
  if (!others) return say("server-others-too-few", { players: FEWEST_OTHERS });
  if (!others.hardest) return say("server-others-no-hardest");
  const { turn, fell, reached } = others.hardest;
  // With a hand, players place different stacks on the same move.
  const stack = puzzle.hand ? undefined : puzzle.stacks[turn];
  const values = { number: turn + 1, count: fell, players: reached };
  return stack
    ? say("server-others-hardest-stack", { ...values, stack: stackPhrase(puzzle, stack) })
    : say("server-others-hardest", values);
}
