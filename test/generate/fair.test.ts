import { expect, test } from "vitest";
import { BruteForce, successors } from "../../bench/reference/bruteForce.js";
import { fairDaily } from "../../src/generate/fair.js";
import { BudgetedSolver } from "../../src/generate/measure/budgetedSolver.js";
import { measureLuck, mistakesBySight } from "../../src/generate/measure/luck.js";
import { playerWithSight } from "../../src/generate/measure/simplePlayers.js";
import { meanMistakes } from "../../src/generate/measure/simulation.js";
import { randomDeal } from "../../src/generate/quick/randomDeal.js";
import { buttonShape } from "../../src/generate/shapes.js";
import { ExhaustiveSearch, WINNABLE } from "../../src/generate/solid/exhaustiveSearch.js";
import { simulateGames } from "../../src/generate/solid/simulation.js";
import { StackMutator } from "../../src/generate/solid/stackMutator.js";
import { SOLID_WEEK } from "../../src/generate/solid/week.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { hexRows } from "../../src/rules/board.js";
import { emptyCells, nextStack, place, startPosition, winsFrom } from "../../src/rules/position.js";
import { seededRandom } from "../../src/rules/random.js";

const LESSON = puzzleFromFile({
  goal: "empty",
  threshold: 10,
  board: { rows: ["o o o o"] },
  stacks: [
    ["red", 6],
    ["blue", 7],
    ["red", 6],
    ["red", 3],
    ["blue", 3],
  ],
});

test("the generator's own search agrees with the solver and with brute force, deal after deal", () => {
  const random = seededRandom("exhaustive");
  const search = new ExhaustiveSearch();
  const seen = new Set();
  for (let round = 0; round < 24; round++) {
    const goal = round % 2 ? "empty" : "fitting";
    const board = buttonShape(random, goal === "empty" ? random.int(6, 10) : 6);
    const puzzle = randomDeal(random, board, {
      goal,
      colours: goal === "empty" ? 3 : 7,
      stacks: goal === "empty" ? [9, 10] : [14, 15],
    });
    const [solver, brute] = [new BudgetedSolver(puzzle), new BruteForce(puzzle)];
    let [position, packed] = [startPosition(puzzle), search.load(puzzle)];
    while (nextStack(position) && successors(position).length > 0) {
      const cell = random.pick(emptyCells(position));
      [position, packed] = [place(position, cell), search.after(packed, cell)];
      const depth = search.lossDepth(packed);
      expect([depth === WINNABLE, depth <= 3 ? depth : null]).toEqual([
        solver.isWinnable(position),
        brute.sightOf(position, 3),
      ]);
      seen.add(depth);
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining([0, 1, 2, 3, WINNABLE]));
});

test("a deal can grow even if no colour has room for two more stacks", () => {
  const stacks = Array.from({ length: 18 }, (_, at) => ({ colour: at % 6, height: 4 }));
  expect(new StackMutator(seededRandom("grow"), SOLID_WEEK[6]).addTwo(stacks)).toHaveLength(20);
});

test("luck is measured at every sight, as players with that sight have it", () => {
  const luck = measureLuck(LESSON, {});
  expect(luck).toMatchObject({ enough: 2, suggested: 2 });
  const solver = new BudgetedSolver(LESSON);
  const simulation = { games: 256, random: seededRandom("luck") };
  const played = [0, 1, 2].map((sight) => meanMistakes(solver, playerWithSight(solver, sight), simulation));
  const search = new ExhaustiveSearch();
  const simulated = simulateGames(search, { ...LESSON, sight: 2 }, search.load(LESSON), { games: 256 });
  for (const means of [
    luck.bySight.slice(0, 3),
    played,
    [simulated.atSightMinus2, simulated.atSightMinus1, simulated.atSight],
  ]) {
    expect(means).toEqual([1, 0.5, 0].map((mean) => expect.closeTo(mean)));
  }
  expect([luck.greedy, simulated.greedy]).toEqual([expect.closeTo(2), expect.closeTo(2)]);
});

test("there is no measure of luck without a win, or past the budget", () => {
  expect(measureLuck({ ...LESSON, threshold: 20 }, {})).toBeUndefined();
  expect(measureLuck(LESSON, { nodes: 5 })).toBeUndefined();
});

test("an easy daily is a fair Monday's, whatever the weekday", () => {
  const { puzzle, line, difficulty } = fairDaily("test", "2027-01-10", { easy: true });
  const { greedy, bySight } = mistakesBySight(
    new BudgetedSolver(puzzle),
    { games: 50, random: seededRandom("easy") },
    0,
  );
  expect([puzzle.sight, difficulty, winsFrom(startPosition(puzzle), line)]).toEqual([0, "easy", true]);
  expect(bySight[0]).toBeLessThanOrEqual(0.25);
  expect(greedy).toBeGreaterThanOrEqual(1.5);
  expect(greedy).toBeLessThan(4.5);
});

test.each([6, 7, 8, 9, 10])("boards of %i cells fit four rows of five buttons, gaps included", (cells) => {
  const random = seededRandom("buttons");
  for (let draw = 0; draw < 50; draw++) {
    const rows = hexRows(buttonShape(random, cells).hex);
    expect(rows.length).toBeLessThanOrEqual(4);
    expect(Math.max(...rows.map((row) => (row.trim().length + 1) / 2))).toBeLessThanOrEqual(5);
  }
});
