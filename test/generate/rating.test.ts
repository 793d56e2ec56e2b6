import { expect, test } from "vitest";
import { BudgetedSolver } from "../../src/generate/measure/budgetedSolver.js";
import { ratePuzzle } from "../../src/generate/measure/rating.js";
import { planner, waryPlanner } from "../../src/generate/measure/simplePlayers.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import {
  emptyCells,
  isWon,
  nextStack,
  place,
  positionAfter,
  positionKey,
  startPosition,
} from "../../src/rules/position.js";
import { seededRandom } from "../../src/rules/random.js";
import { isStranded } from "../../src/solver/solid/stranded.js";

const puzzleOf = (rows, stacks, goal = "empty") =>
  puzzleFromFile({
    goal,
    threshold: 10,
    board: { rows },
    stacks: stacks.split(" ").map(([colour, height]) => [colour, Number(height)]),
  });

const TANGLED = puzzleOf(["o o o", " o o o"], "r6 b5 r6 g7 b6 r3 g2 b2 g2");

/** One game at a time, with real undos and no solver. */
function playedOut(puzzle, mayTry, games) {
  const known = new Map();
  const winnable = (position) => {
    const key = positionKey(position);
    if (!known.has(key)) {
      const moves = nextStack(position) ? emptyCells(position) : [];
      known.set(key, isWon(position) || moves.some((cell) => winnable(place(position, cell))));
    }
    return known.get(key);
  };
  const random = seededRandom("games");
  let mistakes = 0;
  for (let game = 0; game < games; game++) {
    for (let position = startPosition(puzzle); nextStack(position); ) {
      const { colour } = nextStack(position);
      const tries = random
        .shuffled(emptyCells(position).map((cell) => place(position, cell)))
        .sort((a, b) => emptyCells(b).length - emptyCells(a).length)
        .filter((after) => mayTry(after, colour));
      mistakes += tries.findIndex(winnable);
      position = tries.find(winnable);
    }
  }
  return mistakes / games;
}

test("a rating worked out on paper", () => {
  // The middle is a bad start once in three; then the merge beside the first six is always tried, and loses.
  const { greedy, ...rest } = ratePuzzle(puzzleOf(["o o o"], "r6 r6 r3"), {});
  expect(greedy).toBeCloseTo(1 / 3 + 1);
  expect(rest).toEqual({ planner: 0, difficulty: "easy" });
});

test("the ratings are what players who really undo make", () => {
  const { greedy, planner } = ratePuzzle(TANGLED, {});
  expect(planner).toBeGreaterThan(0.5);
  expect(Math.abs(greedy - playedOut(TANGLED, () => true, 1500))).toBeLessThan(0.2);
  const keepsColour = (after, colour) => !isStranded(after, colour);
  expect(Math.abs(planner - playedOut(TANGLED, keepsColour, 400))).toBeLessThan(0.2);
});

test("a puzzle of one colour is rated by the greedy player", () => {
  expect(ratePuzzle(puzzleOf(["o o o o"], "r6 r6 r4 r4"), {})).toMatchObject({
    planner: 0,
    difficulty: "medium",
  });
});

test("only the wary planner takes another colour for a wall", () => {
  const puzzle = puzzleOf(["o o o o"], "b5 r5 b5 r5");
  const solver = new BudgetedSolver(puzzle);
  const corneredRed = positionAfter(puzzle, [1, 0]);
  expect([planner(solver).avoids(corneredRed, 1), waryPlanner(solver).avoids(corneredRed, 1)]).toEqual([
    false,
    true,
  ]);
  expect(waryPlanner(solver).avoids(positionAfter(puzzle, [0, 3]), 1)).toBe(false);
});

test("there is no rating without a win, or past the budget", () => {
  expect(ratePuzzle(puzzleOf(["o o"], "r6 r6 r3"), {})).toBeUndefined();
  expect(ratePuzzle(TANGLED, { nodes: 20 })).toBeUndefined();
  expect(ratePuzzle(TANGLED, { ms: 0 })).toBeUndefined();
  expect(ratePuzzle(TANGLED, { nodes: 1e9 })).toEqual(ratePuzzle(TANGLED, {}));
});
