import { readFileSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { choose, GAMES_WITHOUT_A_REPEAT } from "../../src/features/practice/choice.js";
import { DIFFICULTIES } from "../../src/features/practice/levels.js";
import { bankPath, entryText, readBank } from "../../src/generate/bank/entries.js";
import { gradeOf } from "../../src/generate/bank/grade.js";
import { LayeredTrial } from "../../src/generate/bank/layeredTrial.js";
import { BANK_SEED, BATCHES, makeForBank, withLine } from "../../src/generate/bank/recipes.js";
import { Judge } from "../../src/generate/judge.js";
import { FAIR_MISTAKES, mistakesBySight } from "../../src/generate/luck.js";
import { MISTAKE_KINDS } from "../../src/rules/mistakeKind.js";
import { startPosition, winsFrom } from "../../src/rules/position.js";
import { isLayered } from "../../src/rules/puzzle.js";
import { seededRandom } from "../../src/rules/random.js";

const SAMPLE = process.env.FULL_SUITE ? 40 : 4;

test("the bank is below 1 MB", () => {
  expect(statSync(bankPath("solid")).size + statSync(bankPath("layered")).size).toBeLessThan(1_000_000);
});

test("the search's quick trial of a layered puzzle agrees with the simple players", async () => {
  for (const entry of (await readBank("layered")).slice(0, SAMPLE)) {
    const { puzzle } = entry.unpack();
    const { greedy } = mistakesBySight(new Judge(puzzle), { games: 300, random: seededRandom("other") }, 0);
    expect(Math.abs(new LayeredTrial(puzzle).run(300, () => false).greedy - greedy)).toBeLessThan(0.3);
  }
});

describe.each([
  ["solid", "plain"],
  ["layered", "layered gentle"],
])("the %s bank", async (stacks, quickBatch) => {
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
    for (const entry of random.shuffled(bank).slice(0, SAMPLE)) {
      const { puzzle } = entry.unpack();
      const { greedy, bySight } = mistakesBySight(new Judge(puzzle), { games: 100, random }, puzzle.sight);
      expect(bySight[puzzle.sight], entry.id).toBeLessThanOrEqual(FAIR_MISTAKES);
      expect(bySight[puzzle.sight - 1] ?? greedy, entry.id).toBeGreaterThan(0.15);
    }
  });

  test("the seed makes its puzzles again", () => {
    const batch = BATCHES.find(({ name }) => name === quickBatch);
    const puzzle = makeForBank(BANK_SEED, batch, 0);
    expect(readFileSync(bankPath(stacks), "utf8")).toContain(
      entryText(withLine(puzzle, batch), gradeOf(puzzle)),
    );
  });

  test.each([...DIFFICULTIES.map((level) => [level, 1200]), ["auto", 400], ["auto", 2600]])(
    "at the level %s and a rating of %i, none comes twice within 300 games, and it never runs out",
    (level, rating) => {
      const random = seededRandom(level);
      const met = [];
      for (let game = 0; game < 350; game++) {
        const { id } = choose(bank, { level, rating, met }, random);
        expect(met.slice(0, GAMES_WITHOUT_A_REPEAT).some((earlier) => earlier.id === id)).toBe(false);
        met.unshift({ id, isRated: level === "auto" });
      }
    },
  );

  test("it has puzzles that turn on each kind of mistake that its stacks allow", () => {
    const kinds = MISTAKE_KINDS.filter(
      (kind) => bank.filter(({ traps }) => traps.includes(kind)).length >= 20,
    );
    expect(kinds).toEqual(MISTAKE_KINDS.filter((kind) => stacks === "solid" || kind !== "blocked"));
  });
});
