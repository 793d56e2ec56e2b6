import { emptyCells, nextStack, type Position, place, positionKey } from "../game/position.js";
import type { Colour } from "../game/puzzle.js";
import type { Random } from "../game/random.js";

/**
 * A simple player. It tries first the moves that leave the fewest stacks, ties at random, and undoes each mistake.
 * Moves that it shuns come after all the others.
 */
export interface Player {
  shuns(after: Position, inHand: Colour): boolean;
}

export const GREEDY: Player = { shuns: () => false };

export type IsWinnable = (position: Position) => boolean;

export interface Turn {
  /** The expected number before the player finds a move that keeps the win. */
  readonly mistakes: number;
  /** Where it may end up, all equally likely, in the order of their cells. */
  readonly outcomes: readonly Position[];
}

/** The position must be winnable and have a stack to place. */
export function takeTurn(position: Position, player: Player, isWinnable: IsWinnable): Turn {
  const inHand = nextStack(position)!.colour;
  const tiers = byStacksLeft(emptyCells(position).map((cell) => place(position, cell)));
  let mistakes = 0;
  for (const shunned of [false, true]) {
    for (const tier of tiers) {
      const tried = tier.filter((after) => player.shuns(after, inHand) === shunned);
      const outcomes = tried.filter(isWinnable);
      // In a random order, a losing move comes before all w winning ones once in w + 1 times.
      mistakes += (tried.length - outcomes.length) / (outcomes.length + 1);
      if (outcomes.length > 0) return { mistakes, outcomes };
    }
  }
  throw new Error("a winnable position has no winning move");
}

function byStacksLeft(positions: readonly Position[]): Position[][] {
  const tiers: Position[][] = [];
  for (const position of positions) {
    const stacks = position.cells.reduce((count, stack) => (stack ? count + 1 : count), 0);
    tiers[stacks] ??= [];
    tiers[stacks].push(position);
  }
  return tiers.filter((tier) => tier.length > 0);
}

/**
 * The mean over a crowd of games. Games in one position are played as one and spread evenly over its outcomes, so
 * chance enters only through the remainders, and the error is far below that of as many separate games.
 */
export function meanMistakes(
  start: Position,
  player: Player,
  isWinnable: IsWinnable,
  { games, random }: { games: number; random: Random },
): number {
  let crowd = [{ position: start, count: games }];
  let total = 0;
  for (let move = start.played.length; move < start.puzzle.stacks.length; move++) {
    const next = new Map<string, { position: Position; count: number }>();
    for (const { position, count } of crowd) {
      const { mistakes, outcomes } = takeTurn(position, player, isWinnable);
      total += count * mistakes;
      for (const [index, outcome] of random.shuffled(outcomes).slice(0, count).entries()) {
        const key = positionKey(outcome);
        const share = Math.ceil((count - index) / outcomes.length);
        next.set(key, { position: outcome, count: share + (next.get(key)?.count ?? 0) });
      }
    }
    crowd = [...next.values()];
  }
  return total / games;
}
