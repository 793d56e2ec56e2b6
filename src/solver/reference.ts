import { emptyCells, isWon, nextStack, type Position, place, positionKey } from "../game/position.js";
import type { Verdict } from "./verdict.js";

/**
 * The paper's dynamic program: all configurations that can be reached, one stack at a time. It is kept plain,
 * as the reference for tests and the baseline for benchmarks.
 */
export function referenceVerdict(start: Position, maxStates = Infinity): Verdict["kind"] {
  let layer = [start];
  let states = 0;
  while (layer[0] && nextStack(layer[0])) {
    const reached = new Map<string, Position>();
    for (const position of layer) {
      for (const cell of emptyCells(position)) {
        const next = place(position, cell);
        reached.set(positionKey(next), next);
      }
      if (states + reached.size > maxStates) return "unknown";
    }
    states += reached.size;
    layer = [...reached.values()];
  }
  return layer.some(isWon) ? "solvable" : "unsolvable";
}
