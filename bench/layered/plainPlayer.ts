import {
  legalMoves,
  nextStack,
  type Position,
  place,
  positionKey,
  startPosition,
} from "../../src/rules/position.js";
import { layersOf, type Puzzle } from "../../src/rules/puzzle.js";
import type { Random } from "../../src/rules/random.js";
import { referenceLostWithin } from "../reference/layered.js";

/**
 * The mean number of mistakes of the greedy player, who with `sight` avoids the losses within it. It plays whole games
 * with the reference solver, and shares no code with the generator's players.
 */
export function playedMistakes(
  puzzle: Puzzle,
  isWinnable: (position: Position) => boolean,
  { games, random, sight }: { games: number; random: Random; sight?: number },
): number {
  const known = new Map<string, { after: Position; layers: number }[]>();
  const optionsIn = (position: Position) => {
    const key = positionKey(position);
    const options =
      known.get(key) ??
      legalMoves(position)
        .map((move) => place(position, move))
        .filter((after) => sight === undefined || !referenceLostWithin(after, sight))
        .map((after) => ({
          after,
          layers: after.cells.flatMap((stack) => (stack ? layersOf(stack) : [])).length,
        }));
    known.set(key, options);
    return options;
  };
  let mistakes = 0;
  for (let game = 0; game < games; game++) {
    for (let position = startPosition(puzzle); nextStack(position); ) {
      const tries = random.shuffled(optionsIn(position)).sort((a, b) => a.layers - b.layers);
      const undone = tries.findIndex(({ after }) => isWinnable(after));
      mistakes += undone;
      position = tries[undone]!.after;
    }
  }
  return mistakes / games;
}
