import { expect, test } from "vitest";
import { referenceVerdict } from "../../../bench/reference/solid.js";
import { readCorpus } from "../../../bench/solver/corpus.js";
import { positionAfter, startPosition, winsFrom } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { RepairSearch } from "../../../src/solver/solid/repairSearch.js";
import { isStranded } from "../../../src/solver/solid/stranded.js";
import { Solver } from "../../../src/solver/solver.js";
import {
  colourSolverOf,
  drawPositions,
  drawPuzzle,
  isLost,
  keepColours,
  pairs,
  playAtRandom,
  puzzleOf,
  sampleSize,
  times,
} from "../draws.js";

const hard = readCorpus("three-partition").at(-1).position;

test("the reference gives the corpus's answers, and stops at its limit", () => {
  const cases = readCorpus("small").slice(0, 150);
  expect(cases.map(({ position }) => referenceVerdict(position))).toEqual(cases.map(({ answer }) => answer));
  expect(referenceVerdict(hard, 1000)).toBe("unknown");
});

test("agrees with the reference on positions that share a solver, with large and tiny tables", () => {
  const random = seededRandom("shared solver");
  const seen = { solvable: 0, unsolvable: 0 };
  for (let round = 0; round < sampleSize(300); round++) {
    const puzzle = drawPuzzle(random);
    const solver = new Solver(puzzle, { tableBytes: random.pick([1000, 1 << 24]) });
    for (const position of times(3, () => playAtRandom(random, puzzle))) {
      const verdict = solver.solve(position, {});
      expect(verdict.kind).toBe(referenceVerdict(position));
      expect(solver.decide(position, {})).toBe(verdict.kind);
      if (verdict.kind === "solvable") expect(winsFrom(position, verdict.moves)).toBe(true);
      seen[verdict.kind]++;
    }
  }
  expect(Math.min(seen.solvable, seen.unsolvable)).toBeGreaterThan(sampleSize(200));
});

test("a search that is cut short again and again still ends with the right answer", () => {
  let interruptions = 0;
  for (const { position, answer } of readCorpus("positions")) {
    const solver = new Solver(position.puzzle, { tableBytes: 1000 });
    let verdict = solver.decide(position, { nodes: 40 });
    for (; verdict === "unknown" && interruptions < 50_000; interruptions++)
      verdict = solver.decide(position, { nodes: 40 });
    expect(verdict).toBe(answer);
  }
  expect(interruptions).toBeGreaterThan(300);
});

test("wherever the budget ends, a win is not taken for a loss", () => {
  const won = readCorpus("positions").filter(({ answer }) => answer === "solvable");
  for (const { position } of won.slice(0, 40)) {
    for (let nodes = 1, answer = "unknown"; answer === "unknown" && nodes < 150; nodes++) {
      answer = new Solver(position.puzzle).decide(position, { nodes });
      expect(answer).not.toBe("unsolvable");
    }
  }
});

test("answers unknown when the budget ends, after the same work each time", () => {
  const [first, second] = times(2, () => new Solver(hard.puzzle));
  expect(first.solve(hard, { nodes: 9000 })).toEqual({ kind: "unknown" });
  expect(second.decide(hard, { nodes: 9000 })).toBe("unknown");
  expect(first.nodes).toBe(second.nodes);
  expect(first.nodes).toBeLessThan(9500);
  expect(new Solver(hard.puzzle).decide(hard, { ms: 0 })).toBe("unknown");
  expect(first.hint(hard, { nodes: 100 })).toBeUndefined();
});

test("a player who follows a line that was hard to find costs no more search, unlike one who leaves it", () => {
  const { position } = readCorpus("three-partition")[5];
  const solver = new Solver(position.puzzle);
  const { moves } = solver.solve(position, {});
  const later = positionAfter(position.puzzle, moves.slice(0, 5));
  expect(solver.solve(later, { nodes: 0 })).toEqual({ kind: "solvable", moves: moves.slice(5) });
  const aside = positionAfter(position.puzzle, [moves[1]]);
  expect(solver.decide(aside, { nodes: 0 })).toBe("unknown");
});

test.each([
  [2000, "solvable"],
  [1999, "unsolvable"],
])("%i stacks of one colour do not overflow the call stack", (count, answer) => {
  const puzzle = puzzleOf("empty", 1000, 2, [[0, 1]], times(count, () => "red 1").join(", "));
  expect(new Solver(puzzle).solve(startPosition(puzzle), {}).kind).toBe(answer);
});

test("a long colour that is stranded is found without playing the others", () => {
  const others = times(60, (at) => `c${at % 6} 5`);
  const red = times(13, () => "red 6");
  // On a complete graph each stack takes the one before it, so red vanishes in pairs and one is left.
  const puzzle = puzzleOf("empty", 10, 12, pairs(12), [...others, ...red].join(", "));
  const { reason } = new Solver(puzzle).solve(startPosition(puzzle), { nodes: 100_000 });
  expect(reason).toEqual({ kind: "stranded", colour: 6, cells: [] });
});

test("a puzzle past the limits is refused", () => {
  const puzzle = puzzleOf("empty", 2_000_000, 2, [[0, 1]], "red 1500000, red 500000");
  expect(() => new Solver(puzzle).decide(startPosition(puzzle), {})).toThrow("threshold of 1000000");
});

test("the repair search finds wins, and only wins", () => {
  let wins = 0;
  for (const position of drawPositions("planner", sampleSize(300))) {
    const colourSolver = colourSolverOf(position.puzzle);
    const repairSearch = new RepairSearch(colourSolver, position);
    colourSolver.budget.start({ nodes: 1500 });
    if (!repairSearch.run()) continue;
    expect(winsFrom(position, repairSearch.cellOfTurn.slice(position.played.length))).toBe(true);
    wins++;
  }
  expect(wins).toBeGreaterThan(sampleSize(100));
});

test("isStranded is the reference's answer for the colour alone", () => {
  const answers = drawPositions("stranded", sampleSize(300), { goal: "empty" }).flatMap((position) =>
    position.puzzle.colours.map((_, colour) => {
      expect(isStranded(position, colour)).toBe(isLost(keepColours(position, [colour])));
      return isStranded(position, colour);
    }),
  );
  expect(new Set(answers).size).toBe(2);
});
