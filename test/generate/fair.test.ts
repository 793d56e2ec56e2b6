import { expect, test } from "vitest";
import { BruteForce, successors } from "../../bench/ladder/bruteForce.js";
import { generateDaily } from "../../src/generate/daily.js";
import { deal } from "../../src/generate/deal.js";
import { Fates, WINNABLE } from "../../src/generate/fair/fates.js";
import { runTrial } from "../../src/generate/fair/trial.js";
import { Varier } from "../../src/generate/fair/vary.js";
import { WEEK } from "../../src/generate/fair/week.js";
import { fairDaily, quickDaily, quickPractice } from "../../src/generate/fair.js";
import { Judge } from "../../src/generate/judge.js";
import { measureLuck, mistakesBySight } from "../../src/generate/luck.js";
import { meanMistakes } from "../../src/generate/players.js";
import { buttonShape } from "../../src/generate/shapes.js";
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
  const random = seededRandom("fates");
  const fates = new Fates();
  const seen = new Set();
  for (let round = 0; round < 24; round++) {
    const goal = round % 2 ? "empty" : "fitting";
    const board = buttonShape(random, goal === "empty" ? random.int(6, 10) : 6);
    const puzzle = deal(random, board, {
      goal,
      colours: goal === "empty" ? 3 : 7,
      stacks: goal === "empty" ? [9, 10] : [14, 15],
    });
    const [judge, brute] = [new Judge(puzzle), new BruteForce(puzzle)];
    let [position, spot] = [startPosition(puzzle), fates.load(puzzle)];
    while (nextStack(position) && successors(position).length > 0) {
      const cell = random.pick(emptyCells(position));
      [position, spot] = [place(position, cell), fates.after(spot, cell)];
      const fate = fates.fateOf(spot);
      expect([fate === WINNABLE, fate <= 3 ? fate : null]).toEqual([
        judge.isWinnable(position),
        brute.sightOf(position, 3),
      ]);
      seen.add(fate);
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining([0, 1, 2, 3, WINNABLE]));
});

test("a deal can grow even if no colour has room for two more stacks", () => {
  const stacks = Array.from({ length: 18 }, (_, at) => ({ colour: at % 6, height: 4 }));
  expect(new Varier(seededRandom("grow"), WEEK[6]).grown(stacks)).toHaveLength(20);
});

test("luck is measured at every sight, as players with that sight have it", () => {
  const luck = measureLuck(LESSON, {});
  expect(luck).toMatchObject({ enough: 2, suggested: 2 });
  const judge = new Judge(LESSON);
  const crowd = { games: 256, random: seededRandom("luck") };
  const played = [0, 1, 2].map((sight) =>
    meanMistakes(startPosition(LESSON), judge.playerWithSight(sight), judge.isWinnable, crowd),
  );
  const fates = new Fates();
  const trial = runTrial(fates, { ...LESSON, sight: 2 }, fates.load(LESSON), { games: 256 });
  for (const means of [
    luck.bySight.slice(0, 3),
    played,
    [trial.withTwoLess, trial.withOneLess, trial.withSight],
  ]) {
    expect(means).toEqual([1, 0.5, 0].map((mean) => expect.closeTo(mean)));
  }
  expect([luck.greedy, trial.greedy]).toEqual([expect.closeTo(2), expect.closeTo(2)]);
});

test("there is no measure of luck without a win, or past the budget", () => {
  expect(measureLuck({ ...LESSON, threshold: 20 }, {})).toBeUndefined();
  expect(measureLuck(LESSON, { nodes: 5 })).toBeUndefined();
});

test("an easy daily is a fair Monday's, whatever the weekday", () => {
  const { puzzle, line, difficulty } = fairDaily("test", "2027-01-10", { easy: true });
  const { greedy, bySight } = mistakesBySight(
    new Judge(puzzle),
    { games: 50, random: seededRandom("easy") },
    0,
  );
  expect([puzzle.sight, difficulty, winsFrom(startPosition(puzzle), line)]).toEqual([0, "easy", true]);
  expect(bySight[0]).toBeLessThanOrEqual(0.25);
  expect(greedy).toBeGreaterThanOrEqual(1.5);
  expect(greedy).toBeLessThan(4.5);
});

test("the stand-ins are the quick dealer's puzzles with the day's sight", () => {
  expect(quickDaily("test", "2027-01-05").puzzle).toEqual({
    ...generateDaily("test", "2027-01-05").puzzle,
    sight: 1,
  });
  expect(quickDaily("test", "2027-01-10", { easy: true })).toMatchObject({
    difficulty: "easy",
    puzzle: { sight: 0 },
  });
  expect(quickPractice("test", "easy").puzzle.sight).toBeLessThan(2);
});

test.each([6, 7, 8, 9, 10])("boards of %i cells fit four rows of five buttons, gaps included", (cells) => {
  const random = seededRandom("buttons");
  for (let draw = 0; draw < 50; draw++) {
    const rows = hexRows(buttonShape(random, cells).hex);
    expect(rows.length).toBeLessThanOrEqual(4);
    expect(Math.max(...rows.map((row) => (row.trim().length + 1) / 2))).toBeLessThanOrEqual(5);
  }
});
