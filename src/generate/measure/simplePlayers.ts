import type { Move } from "../../rules/move.js";
import { legalMoves, nextStack, type Position, place, startPosition } from "../../rules/position.js";
import type { Colour, Stack } from "../../rules/puzzle.js";
import type { BudgetedSolver } from "./budgetedSolver.js";

/**
 * A model of a player. It first tries the moves that leave the fewest layers, breaks ties at random, and undoes each
 * mistake. Moves that it avoids come after all the others.
 */
export interface SimplePlayer {
  avoids(after: Position, inHand: Colour): boolean;
}

export const GREEDY: SimplePlayer = { avoids: () => false };

/** Avoids positions that are lost within this sight. */
export function playerWithSight(solver: BudgetedSolver, sight: number): SimplePlayer {
  return { avoids: (after) => solver.sightOf(after, sight) !== null };
}

/** Avoids positions in which the colour just played could not be cleared even with the board to itself. */
export function planner(solver: BudgetedSolver): SimplePlayer {
  return { avoids: (after, inHand) => solver.isStranded(after, inHand, []) };
}

/** A planner that assumes that the other colours' stacks will never leave, and so avoids some good moves too. */
export function waryPlanner(solver: BudgetedSolver): SimplePlayer {
  return {
    avoids: (after, inHand) => {
      const walls = after.cells.flatMap((stack, cell) => (stack && stack.colour !== inHand ? [cell] : []));
      return solver.isStranded(after, inHand, walls);
    },
  };
}

interface PossibleMistake {
  readonly after: Position;
  readonly chance: number;
}

/** What may happen until a player has found a move that keeps the puzzle winnable. */
export interface SimulatedTurn {
  readonly expectedMistakes: number;
  readonly mistakes: readonly PossibleMistake[];
  /** The positions in which the turn may end, all equally likely, in the order of their moves. */
  readonly outcomes: readonly Position[];
}

/** The position must be winnable and have a stack to place. */
export function takeTurn(solver: BudgetedSolver, player: SimplePlayer, position: Position): SimulatedTurn {
  const inHand = nextStack(position)!.colour;
  const tiers = byLayersLeft(legalMoves(position).map((move) => place(position, move)));
  const mistakes: PossibleMistake[] = [];
  let expectedMistakes = 0;
  for (const avoided of [false, true]) {
    for (const tier of tiers) {
      const tried = tier.filter((after) => player.avoids(after, inHand) === avoided);
      const outcomes = tried.filter(solver.isWinnable);
      // In a random order, a losing move comes before all w winning ones once in w + 1 times.
      const chance = 1 / (outcomes.length + 1);
      expectedMistakes += (tried.length - outcomes.length) / (outcomes.length + 1);
      for (const after of tried) if (!outcomes.includes(after)) mistakes.push({ after, chance });
      if (outcomes.length > 0) return { expectedMistakes, mistakes, outcomes };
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

/** The greedy player's moves from the start, without its mistakes. */
export function greedyLine(solver: BudgetedSolver): Move[] {
  let position = startPosition(solver.puzzle);
  while (nextStack(position)) position = takeTurn(solver, GREEDY, position).outcomes[0]!;
  return [...position.played];
}
