import { mustClear } from "../../src/rules/goals.js";
import {
  isWon,
  legalMoves,
  nextStack,
  type Position,
  place,
  positionKey,
  stacksToCome,
} from "../../src/rules/position.js";
import type { Stack } from "../../src/rules/puzzle.js";
import type { Answer } from "../../src/solver/verdict.js";

// The layered game's definitions, written directly on the move rule of src/rules. They are kept plain, as the reference
// for tests and the baseline for benchmarks, and share no code with the solver.

/** Goal `empty`: a colour has some tiles but fewer than the threshold, or tiles are left with no stack to come. */
export function isPlainlyLost(position: Position): boolean {
  const { puzzle, cells } = position;
  if (!mustClear(puzzle)) return false;
  if (!nextStack(position)) return !isWon(position);
  const tiles = puzzle.colours.map(() => 0);
  for (const stack of [...cells, ...stacksToCome(position).map((index) => puzzle.stacks[index])]) {
    for (let layer: Stack | null | undefined = stack; layer; layer = layer.under) {
      tiles[layer.colour]! += layer.height;
    }
  }
  return tiles.some((count) => count > 0 && count < puzzle.threshold);
}

export function referenceLostWithin(position: Position, sight: number): boolean {
  if (isPlainlyLost(position)) return true;
  if (sight === 0 || !nextStack(position)) return false;
  return legalMoves(position).every((move) => referenceLostWithin(place(position, move), sight - 1));
}

/** A depth-first search that stops at plain losses, and remembers the positions that it has been to. */
export function layeredReferenceVerdict(start: Position, maxPositions = Infinity): Answer {
  const seen = new Set<string>();
  const search = (position: Position): Answer => {
    if (isWon(position)) return "solvable";
    const key = positionKey(position);
    if (seen.has(key) || isPlainlyLost(position)) return "unsolvable";
    if (seen.size >= maxPositions) return "unknown";
    seen.add(key);
    for (const move of legalMoves(position)) {
      const answer = search(place(position, move));
      if (answer !== "unsolvable") return answer;
    }
    return "unsolvable";
  };
  return search(start);
}
