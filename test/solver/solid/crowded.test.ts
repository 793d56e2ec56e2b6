import { expect, test } from "vitest";
import { readCorpus } from "../../../bench/solver/corpus.js";
import { emptyCells, isWon, place, startPosition, winsFrom } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { BudgetTracker } from "../../../src/solver/budgetTracker.js";
import { CrowdedSolver } from "../../../src/solver/solid/crowded/crowdedSolver.js";
import { Negotiation } from "../../../src/solver/solid/crowded/negotiation.js";
import { patternsOf } from "../../../src/solver/solid/crowded/patterns.js";
import { IMPOSSIBLE, PlanFinder } from "../../../src/solver/solid/crowded/planFinder.js";
import { PriceProof } from "../../../src/solver/solid/crowded/priceProof.js";
import { decideBySat } from "../../../src/solver/solid/crowded/sat/encoding.js";
import { SatSolver } from "../../../src/solver/solid/crowded/sat/satSolver.js";
import { SlotPrices } from "../../../src/solver/solid/crowded/slotPrices.js";
import {
  drawPositions,
  finish,
  isLost,
  keepColours,
  partsOf,
  puzzleOf,
  sampleSize,
  times,
} from "../draws.js";

const daily = readCorpus("positions")
  .filter((_, index) => index % 3 === 0)
  .slice(0, sampleSize(100));
const cases = [
  ...drawPositions("plans", sampleSize(300)).map((position) => ({ position, lost: isLost(position) })),
  ...daily.map(({ position, answer }) => ({ position, lost: answer === "unsolvable" })),
].flatMap((one) => (partsOf(one.position) ? [{ ...one, ...partsOf(one.position) }] : []));

/** The least that any line pays for the slots that it holds, by playing them all. */
function cheapestByPlay(position, prices, turn) {
  const priceOf = (cell) => prices[turn * position.cells.length + cell];
  const rent = position.cells.reduce((sum, stack, cell) => sum + (stack ? priceOf(cell) : 0), 0);
  if (turn === 0) return rent + cheapestByPlay(position, prices, 1);
  if (turn > position.puzzle.stacks.length) return isWon(position) ? 0 : Infinity;
  const costs = emptyCells(position).map(
    (cell) => priceOf(cell) + cheapestByPlay(place(position, cell), prices, turn + 1),
  );
  return rent + Math.min(...costs);
}

test("a colour's cheapest plan costs what the cheapest line does", () => {
  const random = seededRandom("prices");
  const costs = drawPositions("cheapest", sampleSize(250), { mostCells: 6, mostStacks: 6 }).flatMap(
    (whole) => {
      const position = keepColours(whole, [0]);
      const { board, stacks } = position.puzzle;
      if (stacks.length > 4) return [];
      const prices = new SlotPrices(position.cells.length, stacks.length + 1);
      prices.bySlot.set(prices.bySlot.map(() => random.int(0, 9)));
      prices.addUp();
      const finder = new PlanFinder(board, finish(patternsOf(position, 0, "all")));
      prices.charge(finder);
      const cost = finder.cheapest();
      expect(cost).toBe(Math.min(IMPOSSIBLE, cheapestByPlay(position, prices.bySlot, 0)));
      return cost;
    },
  );
  expect(costs.filter((cost) => cost > 0 && cost < IMPOSSIBLE).length).toBeGreaterThan(sampleSize(80));
});

test("negotiation finds wins, and only wins", () => {
  const wins = cases.filter(({ position, finders, cells, turns }) => {
    const moves = finish(new Negotiation(finders(), cells, turns).run(), 1000);
    if (moves) expect(winsFrom(position, moves)).toBe(true);
    return moves;
  });
  expect(wins.length).toBeGreaterThan(0.9 * cases.filter(({ lost }) => !lost).length);
});

test("what prices prove lost is lost", () => {
  const proven = cases.filter(({ finders, cells, turns }) =>
    finish(new PriceProof(finders(), cells, turns).run()),
  );
  expect(proven.filter(({ lost }) => !lost)).toEqual([]);
  const byPrices = proven.filter(({ finders }) =>
    finders().every((finder) => finder.cheapest() < IMPOSSIBLE),
  );
  expect(byPrices.length).toBeGreaterThan(sampleSize(20));
});

test("a proof that splits gives back the patterns that it forbade", () => {
  const { finders, cells, turns } = partsOf(readCorpus("crowded")[97].position);
  const used = finders();
  const forbids = () => used.some(({ allowed }) => allowed.includes(0));
  const work = new PriceProof(used, cells, turns).run(3);
  let hasSplit = false;
  let step = work.next();
  for (; !step.done; step = work.next()) hasSplit ||= forbids();
  expect([step.value, hasSplit, forbids()]).toEqual([true, true, false]);
});

test("a long colour's opening holds nothing after its next turn, and need not be cleared", () => {
  const puzzle = puzzleOf(
    "empty",
    10,
    2,
    [[0, 1]],
    "red 1, red 1, red 1, red 1, red 1, red 5, blue 5, blue 5",
  );
  const { finders, cells, turns } = partsOf(startPosition(puzzle), "opening");
  expect(finders()[0].colour.ends).toEqual([2, 3, 4, 5, 6, 7]);
  expect(finish(new PriceProof(finders(), cells, turns).run())).toBe(false);
});

test("a win that needs an unlikely pattern is not taken for a loss", () => {
  const stacks = ["red 99", ...times(9, () => "red 5"), "red 1"].join(", ");
  const path = times(5, (at) => [at, at + 1]);
  const position = startPosition(puzzleOf("empty", 100, 6, [...path, [3, 5]], stacks));
  expect(winsFrom(position, [0, 2, 3, 2, 3, 2, 3, 2, 3, 2, 1])).toBe(true);
  expect(partsOf(position, "likely").colours[0].patterns).toEqual([]);
  expect(new CrowdedSolver(position, new BudgetTracker()).run(50_000)).toBeUndefined();
});

test("the SAT encoding gives the right answer", () => {
  for (const { position, colours, lost } of cases) {
    const found = finish(decideBySat(position.puzzle.board, colours));
    expect(found === "unsolvable").toBe(lost);
    if (!lost) expect(winsFrom(position, found)).toBe(true);
  }
});

test("clause learning never loses a planted solution, however much it forgets", () => {
  const random = seededRandom("planted");
  for (let round = 0; round < sampleSize(25); round++) {
    const variables = times(90, (variable) => variable);
    const planted = variables.map((variable) => 2 * variable + random.int(0, 1));
    const draw = () =>
      [...new Set(times(3, () => random.pick(variables)))].map((at) => 2 * at + random.int(0, 1));
    // Clauses that the opposite of the solution also meets do not give it away.
    const clauses = times(520, draw).filter(
      (clause) => new Set(clause.map((one) => planted.includes(one))).size === 2,
    );
    const search = new SatSolver(variables.length, 10);
    for (const clause of clauses) search.add(clause);
    expect(finish(search.run())).toBe(true);
    expect(clauses.every((clause) => clause.some((literal) => search.isTrue(literal)))).toBe(true);
  }
});
