import { mustClear } from "../../src/rules/goals.js";
import type { Position } from "../../src/rules/position.js";
import type { Puzzle, Stack } from "../../src/rules/puzzle.js";
import type { Answer } from "../../src/solver/verdict.js";

/** A number for each cell: 0 if it is empty, else colour × threshold + height. */
type Configuration = number[];

/**
 * The paper's dynamic program: all configurations that can be reached, one stack at a time. It is kept plain, as
 * the reference for tests and the baseline for benchmarks, and shares no code with the solver.
 */
export function referenceVerdict({ puzzle, cells, played }: Position, maxStates = Infinity): Answer {
  const start = cells.map((stack) => (stack ? stack.colour * puzzle.threshold + stack.height : 0));
  let layer = new Set([toText(start)]);
  let states = 0;
  for (const stack of puzzle.stacks.slice(played.length)) {
    const reached = new Set<string>();
    for (const text of layer) {
      const before = fromText(text);
      for (let cell = 0; cell < before.length; cell++) {
        if (before[cell] === 0) reached.add(toText(placed(puzzle, before, stack, cell)));
      }
      if (states + reached.size > maxStates) return "unknown";
    }
    states += reached.size;
    layer = reached;
  }
  const isWon = mustClear(puzzle) ? layer.has(toText(start.fill(0))) : layer.size > 0;
  return isWon ? "solvable" : "unsolvable";
}

function placed(
  { board, threshold }: Puzzle,
  before: Configuration,
  stack: Stack,
  cell: number,
): Configuration {
  const after = before.slice();
  const base = stack.colour * threshold;
  let height = stack.height;
  for (const other of board.neighbours[cell]!) {
    const standing = before[other]! - base;
    if (standing <= 0 || standing >= threshold) continue;
    height += standing;
    after[other] = 0;
  }
  after[cell] = height < threshold ? base + height : 0;
  return after;
}

/** Two characters a cell, so that a `Set` compares configurations by value. */
function toText(configuration: Configuration): string {
  const codes: number[] = [];
  for (const value of configuration) codes.push(value >>> 16, value & 0xffff);
  return String.fromCharCode(...codes);
}

function fromText(text: string): Configuration {
  const configuration: Configuration = [];
  for (let at = 0; at < text.length; at += 2) {
    configuration.push((text.charCodeAt(at) << 16) | text.charCodeAt(at + 1));
  }
  return configuration;
}
