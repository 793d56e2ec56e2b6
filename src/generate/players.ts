import type { Move } from "../rules/move.js";
import { legalMoves, nextStack, type Position, place, positionKey } from "../rules/position.js";
import type { Colour, Stack } from "../rules/puzzle.js";
import type { Random } from "../rules/random.js";

/**
 * A simple player. It tries first the moves that leave the fewest layers, ties at random, and undoes each mistake.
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
  /** Those mistakes, each with the chance that it is made. */
  readonly slips: readonly { readonly after: Position; readonly chance: number }[];
  /** Where it may end up, all equally likely, in the order of their moves. */
  readonly outcomes: readonly Position[];
}

export interface Crowd {
  readonly games: number;
  readonly random: Random;
}

/** The position must be winnable and have a stack to place. */
export function takeTurn(position: Position, player: Player, isWinnable: IsWinnable): Turn {
  const inHand = nextStack(position)!.colour;
  const tiers = byLayersLeft(legalMoves(position).map((move) => place(position, move)));
  const slips: Turn["slips"][number][] = [];
  let mistakes = 0;
  for (const shunned of [false, true]) {
    for (const tier of tiers) {
      const tried = tier.filter((after) => player.shuns(after, inHand) === shunned);
      const outcomes = tried.filter(isWinnable);
      // In a random order, a losing move comes before all w winning ones once in w + 1 times.
      const chance = 1 / (outcomes.length + 1);
      mistakes += (tried.length - outcomes.length) / (outcomes.length + 1);
      for (const after of tried) if (!outcomes.includes(after)) slips.push({ after, chance });
      if (outcomes.length > 0) return { mistakes, slips, outcomes };
    }
  }
  throw new Error("a winnable position has no winning move");
}

function byLayersLeft(positions: readonly Position[]): Position[][] {
  const layersIn = (stack: Stack | null | undefined): number => (stack ? 1 + layersIn(stack.under) : 0);
  const tiers: Position[][] = [];
  for (const position of positions) {
    const layers = position.cells.reduce((count, stack) => count + layersIn(stack), 0);
    tiers[layers] ??= [];
    tiers[layers].push(position);
  }
  return tiers.filter((tier) => tier.length > 0);
}

/**
 * Each turn of a crowd of games, with the number of games that take it. Games in one position are played as one and
 * spread evenly over its outcomes, so chance enters only through the remainders, and the error is far below that of
 * as many separate games.
 */
export function* turnsOfCrowd(
  start: Position,
  player: Player,
  isWinnable: IsWinnable,
  { games, random }: Crowd,
): Generator<[turn: Turn, games: number]> {
  let crowd = [{ position: start, count: games }];
  for (let move = start.played.length; move < start.puzzle.stacks.length; move++) {
    const next = new Map<string, { position: Position; count: number }>();
    for (const { position, count } of crowd) {
      const turn = takeTurn(position, player, isWinnable);
      yield [turn, count];
      const { outcomes } = turn;
      for (const [index, outcome] of random.shuffled(outcomes).slice(0, count).entries()) {
        const key = positionKey(outcome);
        const share = Math.ceil((count - index) / outcomes.length);
        next.set(key, { position: outcome, count: share + (next.get(key)?.count ?? 0) });
      }
    }
    crowd = [...next.values()];
  }
}

export function meanMistakes(start: Position, player: Player, isWinnable: IsWinnable, crowd: Crowd): number {
  let total = 0;
  for (const [{ mistakes }, count] of turnsOfCrowd(start, player, isWinnable, crowd))
    total += count * mistakes;
  return total / crowd.games;
}

/** The greedy player's moves, without its mistakes. */
export function greedyLine(start: Position, isWinnable: IsWinnable): Move[] {
  let position = start;
  while (nextStack(position)) position = takeTurn(position, GREEDY, isWinnable).outcomes[0]!;
  return [...position.played];
}
