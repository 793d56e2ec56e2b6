import type { Puzzle } from "../../rules/puzzle.js";
import { type ExhaustiveSearch, type LossDepth, type PackedPosition, WINNABLE } from "./exhaustiveSearch.js";

/** The mean number of mistakes in a game, for players who look more or less far ahead than the puzzle's sight. */
export interface SimulatedMistakes {
  /** This player can avoid its mistakes only by luck. */
  atSight: number;
  atSightMinus1: number;
  /** The same as `greedy` if the sight is below 2. */
  atSightMinus2: number;
  greedy: number;
  /** Of a player with the puzzle's sight who does not prefer merges, and takes any move that it cannot see to lose. */
  atRandom: number;
}

/** Simulating a turn takes about as long as searching this many positions. */
const WORK_PER_TURN = 5;

/** Games that are in the same position. */
interface Group {
  readonly position: PackedPosition;
  games: number;
}

interface Options {
  readonly games: number;
  /** Among the moves that leave the fewest stacks, the players first try the cells with the fewest neighbours. */
  readonly prefersRim?: boolean;
}

/**
 * Simulates games of the puzzle that `search` has loaded. It works like `measure/simulation.ts`, but on packed
 * positions, which is far faster. Undefined if the puzzle cannot be won, or as soon as `isHopeless` is true of the
 * mistakes so far. Throws `TooMuchWork`.
 */
export function simulateGames(
  search: ExhaustiveSearch,
  puzzle: Puzzle,
  start: PackedPosition,
  { games, prefersRim = false }: Options,
  isHopeless: (soFar: SimulatedMistakes) => boolean = () => false,
): SimulatedMistakes | undefined {
  if (search.lossDepth(start) !== WINNABLE) return undefined;
  const { neighbours } = puzzle.board;
  const tieBreaks = neighbours.map((cells) => (prefersRim ? cells.length / neighbours.length : 0));
  const mistakes = { atSight: 0, atSightMinus1: 0, atSightMinus2: 0, greedy: 0, atRandom: 0 };
  let groups: Iterable<Group> = [{ position: start, games }];
  let rotation = 0;
  for (let turn = 0; turn < puzzle.stacks.length; turn++) {
    const next = new Map<number, Group>();
    for (const group of groups) {
      search.work += WORK_PER_TURN;
      const outcomes = takeTurn(
        search,
        puzzle.sight!,
        tieBreaks,
        group.position,
        mistakes,
        group.games / games,
      );
      if (isHopeless(mistakes)) return undefined;
      // A pseudo-random offset decides which outcomes get the games that do not divide evenly.
      rotation = (Math.imul(rotation, 1103515245) + 12345) >>> 1;
      for (let index = 0; index < Math.min(outcomes.length, group.games); index++) {
        const position = outcomes[(index + (rotation >>> 8)) % outcomes.length]!;
        const share = Math.ceil((group.games - index) / outcomes.length);
        const known = next.get(search.idOf(position));
        if (known) known.games += share;
        else next.set(search.idOf(position), { position, games: share });
      }
    }
    groups = next.values();
  }
  return mistakes;
}

/**
 * Adds the turn's mistakes, and returns the positions after the best-ranked winning moves. A move's rank is the
 * number of stacks of its colour that it leaves, plus its cell's tie-break, which is below 1. Lower is better.
 */
function takeTurn(
  search: ExhaustiveSearch,
  sight: number,
  tieBreaks: readonly number[],
  position: PackedPosition,
  mistakes: SimulatedMistakes,
  weight: number,
): PackedPosition[] {
  const losses: { depth: LossDepth; rank: number }[] = [];
  let outcomes: PackedPosition[] = [];
  let bestRank = Infinity;
  let wins = 0;
  for (let cell = 0; cell < tieBreaks.length; cell++) {
    if (position.occupied & (1 << cell)) continue;
    const rank = search.colourAfter(position, cell).count + tieBreaks[cell]!;
    const after = search.after(position, cell);
    const depth = search.lossDepth(after);
    if (depth !== WINNABLE) {
      losses.push({ depth, rank });
      continue;
    }
    wins++;
    if (rank < bestRank) [bestRank, outcomes] = [rank, []];
    if (rank === bestRank) outcomes.push(after);
  }
  for (const { depth, rank } of losses) {
    if (depth > sight) mistakes.atRandom += weight / (wins + 1);
    if (rank > bestRank) continue;
    const mean = rank < bestRank ? weight : weight / (outcomes.length + 1);
    mistakes.greedy += mean;
    if (depth > sight) mistakes.atSight += mean;
    if (depth > sight - 1) mistakes.atSightMinus1 += mean;
    if (depth > sight - 2) mistakes.atSightMinus2 += mean;
  }
  return outcomes;
}
