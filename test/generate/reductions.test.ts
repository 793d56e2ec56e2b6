import { expect, test } from "vitest";
import { readCorpus } from "../../bench/solver/corpus.js";
import { drawPartition, drawThreePartition } from "../../bench/solver/numbers.js";
import {
  GADGET_SHAPES,
  partitionPuzzle,
  ReductionError,
  spiderPuzzle,
  threePartitionPuzzle,
  toFitting,
} from "../../src/generate/reductions.js";
import { startPosition, winsFrom } from "../../src/rules/position.js";
import { seededRandom } from "../../src/rules/random.js";
import { Solver } from "../../src/solver/solver.js";
import { drawPuzzle, isLost, puzzleOf, times } from "../solver/draws.js";

function isWinnable(puzzle) {
  const verdict = new Solver(puzzle).solve(startPosition(puzzle), {});
  return verdict.kind === "solvable" && winsFrom(startPosition(puzzle), verdict.moves);
}

test.each([true, false])("both Partition puzzles have the numbers' answer: %s", (answer) => {
  const random = seededRandom("partition");
  for (let round = 0; round < 20; round++) {
    const numbers = drawPartition(random, random.int(4, 12), random.pick([12, 60]), answer);
    const puzzles = [partitionPuzzle(numbers), spiderPuzzle(numbers)];
    expect([...puzzles, ...puzzles.map(toFitting)].map(isWinnable)).toEqual(Array(4).fill(answer));
  }
});

test.each(GADGET_SHAPES)("3-Partition as a %s has the numbers' answer", (shape) => {
  const random = seededRandom(shape);
  for (const answer of [true, false]) {
    expect(isWinnable(threePartitionPuzzle(drawThreePartition(random, 2, answer), shape))).toBe(answer);
  }
});

test("the constructions are those of the corpus", () => {
  const black = ({ colours, stacks }) =>
    stacks.filter(({ colour }) => colours[colour] === "black").map(({ height }) => height);
  const [edges, spider] = readCorpus("partition").map(({ position }) => position.puzzle);
  const gadgets = readCorpus("three-partition").at(-1).position.puzzle;
  expect(partitionPuzzle(black(edges))).toMatchObject(edges);
  expect(spiderPuzzle(black(spider))).toMatchObject(spider);
  expect(threePartitionPuzzle(black(gadgets).slice(0, 9), "path")).toMatchObject(gadgets);
});

test("the star has bounded height and the path bounded degree", () => {
  const [star, path] = ["star", "path"].map((shape) => threePartitionPuzzle(Array(30).fill(5), shape).board);
  expect(star.neighbours[1]).toEqual(times(10, (gadget) => (gadget === 0 ? 0 : 10 * gadget + 1)));
  expect(Math.max(...path.neighbours.map((cells) => cells.length))).toBe(5);
});

test("Empty to Fitting keeps the answer", () => {
  const random = seededRandom("to fitting");
  for (const puzzle of times(200, () => drawPuzzle(random, { goal: "empty", mostCells: 4, mostStacks: 6 }))) {
    const lost = isLost(startPosition(puzzle));
    expect([isLost(startPosition(toFitting(puzzle))), isWinnable(toFitting(puzzle))]).toEqual([lost, !lost]);
  }
});

test("the added stacks have new colours and stay on the board, even with t = 1", () => {
  expect(toFitting(puzzleOf("empty", 1, 2, [], "filler1 1"))).toMatchObject({
    threshold: 2,
    colours: ["filler1", "filler2", "filler3"],
    stacks: [{ height: 2 }, { height: 1 }, { height: 1 }],
  });
});

test.each([
  [partitionPuzzle, [], "no numbers"],
  [partitionPuzzle, [2, 0, 2], "0 is not a positive"],
  [partitionPuzzle, [2, 1.5, 2], "1.5 is not a positive"],
  [partitionPuzzle, [2, 2, 3], "must be even"],
  [spiderPuzzle, [1, 3, 2], "less than half the sum (3), and 3 is not"],
  [spiderPuzzle, [1, 2, 2, 1], "the first 2 numbers"],
  [threePartitionPuzzle, [4, 4, 4, 4], "multiple of 3"],
  [threePartitionPuzzle, [4, 4, 4, 4, 4, 5], "among 2 triplets"],
  [threePartitionPuzzle, [3, 4, 5], "and 3 is not"],
  [threePartitionPuzzle, [10, 6, 6, 6, 6, 6], "and 10 is not"],
])("%o refuses %j", (reduce, numbers, cause) => {
  expect(() => reduce(numbers)).toThrow(ReductionError);
  expect(() => reduce(numbers)).toThrow(cause);
});
