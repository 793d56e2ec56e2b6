import { expect, test } from "vitest";
import { nextStack, place, positionAfter } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { Solver } from "../../../src/solver/solver.js";
import { drawPositions, isLost, playAtRandom, puzzleOf, sampleSize, times } from "../draws.js";

test("a hint wins, whatever the solver was asked before; a lost position has none", () => {
  const random = seededRandom("earlier questions");
  let hints = 0;
  for (const position of drawPositions("hints", sampleSize(250)).filter((drawn) => nextStack(drawn))) {
    const used = new Solver(position.puzzle);
    times(3, () => used.solve(playAtRandom(random, position.puzzle), {}));
    const hint = used.hint(position, {});
    expect(hint).toBe(new Solver(position.puzzle).hint(position, {}));
    expect(isLost(hint === undefined ? position : place(position, hint))).toBe(hint === undefined);
    if (hint !== undefined) hints++;
  }
  expect(hints).toBeGreaterThan(sampleSize(80));
});

test.each([
  ["clears a stack if it can", "fitting", "red 2, red 7, red 3", [0, 5], 4],
  ["else makes the tallest merge", "fitting", "red 2, red 5, red 1, red 9", [5, 0], 1],
  ["passes over a merge that loses", "empty", "red 6, red 6, red 3", [0], 2],
  ["is missing once the game is over", "fitting", "red 1", [0], undefined],
])("a hint %s", (_, goal, stacks, played, cell) => {
  const path = times(5, (at) => [at, at + 1]);
  const puzzle = puzzleOf(goal, 10, 6, path, stacks);
  expect(new Solver(puzzle).hint(positionAfter(puzzle, played), {})).toBe(cell);
});
