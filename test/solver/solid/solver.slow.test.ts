import { expect, test } from "vitest";
import { readCorpus } from "../../../bench/solver/corpus.js";
import { drawCrowded } from "../../../bench/solver/families.js";
import { emptyCells, place, positionAfter, startPosition, winsFrom } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { BudgetTracker } from "../../../src/solver/budgetTracker.js";
import { CrowdedSolver } from "../../../src/solver/solid/crowded/crowdedSolver.js";
import { PriceProof } from "../../../src/solver/solid/crowded/priceProof.js";
import { decideBySat } from "../../../src/solver/solid/crowded/sat/encoding.js";
import { SolidSearch } from "../../../src/solver/solid/search/search.js";
import { Solver } from "../../../src/solver/solver.js";
import { colourSolverOf, finish, isLost, partsOf, playAtRandom, puzzleOf, times } from "../draws.js";

test.each(["partition", "three-partition", "large"])("decides all of %s", (set) => {
  for (const { position, answer } of readCorpus(set)) {
    const verdict = new Solver(position.puzzle).solve(position, { nodes: 1_000_000 });
    expect(verdict.kind).toBe(answer === "open" ? "solvable" : answer);
    if (verdict.kind === "solvable") expect(winsFrom(position, verdict.moves)).toBe(true);
  }
});

test("decides nearly all of crowded", () => {
  const decided = readCorpus("crowded").filter(({ position }) => {
    const verdict = new Solver(position.puzzle).solve(position, { nodes: 1_000_000 });
    if (verdict.kind === "solvable") expect(winsFrom(position, verdict.moves)).toBe(true);
    return verdict.kind !== "unknown";
  });
  expect(decided.length).toBeGreaterThanOrEqual(96);
});

// These boards are too large for the reference, but the search shares no reasoning with prices and clauses.
test("prices and the SAT solver agree with the search in the middle of crowded games", () => {
  const random = seededRandom("crowded games");
  const seen = { solvable: 0, unsolvable: 0, unknown: 0, byPrices: 0 };
  for (let round = 0; round < 150; round++) {
    const puzzle = drawCrowded(random, random.pick(["empty", "fitting"]));
    const { moves } = new Solver(puzzle).solve(startPosition(puzzle), { nodes: 60_000 });
    if (!moves) continue;
    const before = positionAfter(puzzle, moves.slice(0, random.int(8, 16)));
    const position = place(before, random.pick(emptyCells(before)));
    const colourSolver = colourSolverOf(puzzle);
    colourSolver.budget.start({ nodes: 60_000 });
    const answer = new SolidSearch(colourSolver, [...puzzle.colours.keys()], 1 << 22).run(position);
    const { colours, finders, cells, turns } = partsOf(position);
    const byClauses = finish(decideBySat(puzzle.board, colours), 40_000);
    const byPrices = finish(new PriceProof(finders(), cells, turns).run(), 40_000);
    if (Array.isArray(byClauses)) expect(winsFrom(position, byClauses)).toBe(true);
    const isWon = answer === "solvable" || Array.isArray(byClauses);
    expect(isWon && (answer === "unsolvable" || byClauses === "unsolvable" || byPrices)).not.toBe(true);
    seen[answer]++;
    if (byPrices) seen.byPrices++;
  }
  expect(Math.min(seen.solvable, seen.unsolvable, seen.byPrices)).toBeGreaterThan(15);
});

test("the crowded solver is right on colours too long for all their patterns", () => {
  const random = seededRandom("long colours");
  const found = times(40, () => {
    const stacks = [
      ...times(9, () => `red ${random.int(1, 5)}`),
      ...times(6, (at) => `c${at % 3} ${random.int(4, 7)}`),
    ];
    const puzzle = puzzleOf(
      random.pick(["empty", "fitting"]),
      10,
      4,
      [
        [0, 1],
        [0, 2],
        [0, 3],
      ],
      random.shuffled(stacks).join(", "),
    );
    const position = playAtRandom(random, puzzle, 1);
    const budget = new BudgetTracker();
    budget.start({ nodes: 20_000 });
    const crowdedSolver = new CrowdedSolver(position, budget);
    const finding = crowdedSolver.run(4000);
    if (finding) expect(finding === "unsolvable" ? isLost(position) : winsFrom(position, finding)).toBe(true);
    return crowdedSolver.isExact ? undefined : finding;
  });
  expect(found.filter(Array.isArray).length).toBeGreaterThan(3);
  expect(found.filter((finding) => finding === "unsolvable").length).toBeGreaterThan(3);
});

test("a crowded board in mid-game is won by the crowded solver, after the same work each time", () => {
  const position = place(readCorpus("crowded")[9].position, 0);
  const [first, second] = times(2, () => new Solver(position.puzzle));
  expect(winsFrom(position, first.solve(position, { nodes: 200_000 }).moves)).toBe(true);
  expect(second.decide(position, { nodes: 200_000 })).toBe("solvable");
  expect(second.nodes).toBe(first.nodes);
  expect(first.nodes).toBeGreaterThan(42_000);
});
