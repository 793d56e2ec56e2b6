import { readFileSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { choosePuzzle, GAMES_WITHOUT_A_REPEAT } from "../../src/features/practice/choosePuzzle.js";
import { DIFFICULTIES } from "../../src/features/practice/levels.js";
import { bankPath, formatEntry, readBank } from "../../src/generate/bank/bankFile.js";
import { BATCHES, makeForBank } from "../../src/generate/bank/batches.js";
import { gradeOf } from "../../src/generate/bank/grade.js";
import { BudgetedSolver } from "../../src/generate/measure/budgetedSolver.js";
import { FAIR_MISTAKES, mistakesBySight } from "../../src/generate/measure/luck.js";
import { MISTAKE_KINDS } from "../../src/rules/mistakeKind.js";
import { startPosition, winsFrom } from "../../src/rules/position.js";
import { isLayered } from "../../src/rules/puzzle.js";
import { seededRandom } from "../../src/rules/random.js";

const SAMPLE = process.env.FULL_SUITE ? 40 : 4;

const batchNamed = (name) => BATCHES.find((batch) => batch.name === name);

function expectFair(puzzle, random, label) {
  const { greedy, bySight } = mistakesBySight(
    new BudgetedSolver(puzzle),
    { games: 100, random },
    puzzle.sight,
  );
  expect(bySight[puzzle.sight], label).toBeLessThanOrEqual(FAIR_MISTAKES);
  expect(bySight[puzzle.sight - 1] ?? greedy, label).toBeGreaterThan(0.15);
}

test("the bank is below 1 MB", () => {
  expect(statSync(bankPath("solid")).size + statSync(bankPath("layered")).size).toBeLessThan(1_000_000);
});

test("the default seed makes a shipped solid puzzle again", () => {
  const generated = makeForBank("hexasort", batchNamed("plain"), 0);
  const entry = formatEntry(generated, gradeOf(generated.puzzle));
  expect(readFileSync(bankPath("solid"), "utf8")).toContain(entry);
});

test.each(["short one", "layered gentle"])("a new puzzle of the batch %s is fair", (name) => {
  const { puzzle, line } = makeForBank("test", batchNamed(name), 0);
  expect(winsFrom(startPosition(puzzle), line)).toBe(true);
  expectFair(puzzle, seededRandom("new"), name);
});

describe.each(["solid", "layered"])("the %s bank", async (stacks) => {
  const bank = await readBank(stacks);

  test("every line wins, and no puzzle is another with its board turned or its colours changed", () => {
    const deals = bank.map((entry) => {
      const { puzzle, line } = entry.unpack();
      expect([isLayered(puzzle), winsFrom(startPosition(puzzle), line)]).toEqual([
        stacks === "layered",
        true,
      ]);
      // Colours are numbered as they appear.
      return JSON.stringify(puzzle.stacks);
    });
    expect(new Set(deals).size).toBe(bank.length);
  });

  test("a sample is fair: its sight is enough, and less is not", () => {
    const random = seededRandom("sample");
    for (const { id, unpack } of random.shuffled(bank).slice(0, SAMPLE))
      expectFair(unpack().puzzle, random, id);
  });

  test("a sample is written and graded as it was when the bank was made", () => {
    const text = readFileSync(bankPath(stacks), "utf8");
    for (const entry of bank.slice(0, SAMPLE)) {
      const generated = entry.unpack();
      expect(text).toContain(formatEntry(generated, gradeOf(generated.puzzle)));
    }
  });

  test.each([...DIFFICULTIES.map((level) => [level, 1200]), ["auto", 400], ["auto", 2600]])(
    "at the level %s and a rating of %i, none comes twice within 300 games, and it never runs out",
    (level, rating) => {
      const random = seededRandom(level);
      const history = [];
      for (let game = 0; game < 350; game++) {
        const { id } = choosePuzzle(bank, { level, rating, history }, random);
        expect(history.slice(0, GAMES_WITHOUT_A_REPEAT).some((earlier) => earlier.puzzleId === id)).toBe(
          false,
        );
        history.unshift({ puzzleId: id, isRated: level === "auto" });
      }
    },
  );

  test("it has puzzles for each kind of mistake that its stacks allow", () => {
    const kinds = MISTAKE_KINDS.filter(
      (kind) => bank.filter(({ mistakeKinds }) => mistakeKinds.includes(kind)).length >= 20,
    );
    expect(kinds).toEqual(MISTAKE_KINDS.filter((kind) => stacks === "solid" || kind !== "blocked"));
  });
});
