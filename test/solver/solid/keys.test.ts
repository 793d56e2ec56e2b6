import { expect, test } from "vitest";
import { threePartitionPuzzle } from "../../../src/generate/reductions.js";
import { edgesOf, graphBoard, hexBoard } from "../../../src/rules/board.js";
import { positionAfter } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { automorphisms } from "../../../src/solver/solid/search/automorphisms.js";
import { Occupancy } from "../../../src/solver/solid/search/occupancy.js";
import { PositionKeys } from "../../../src/solver/solid/search/positionKeys.js";
import { Symmetry } from "../../../src/solver/solid/search/symmetry.js";
import { ABSENT, hashOf, KeyTable } from "../../../src/solver/tables/keyTable.js";
import { LostTable } from "../../../src/solver/tables/lostTable.js";
import { colourSolverOf, drawBoard, pairs, puzzleOf, sampleSize, times } from "../draws.js";

function normalised(board, labels) {
  const copy = Int32Array.from(labels);
  new Symmetry(board).normalise(copy);
  return [...copy];
}

function keyOf(puzzle, moves, horizon) {
  const colourSolver = colourSolverOf(puzzle);
  const occupancy = new Occupancy(colourSolver);
  occupancy.clear();
  for (const colour of puzzle.colours.keys()) occupancy.add(positionAfter(puzzle, moves), colour);
  const keys = new PositionKeys(colourSolver, occupancy, new Uint8Array(puzzle.stacks.length).fill(1));
  keys.horizon = horizon;
  return keys.pack(moves.length).join();
}

test("normalising only ever applies a symmetry of the board", () => {
  const random = seededRandom("symmetry");
  let moved = 0;
  for (const board of times(sampleSize(600), () => drawBoard(random, random.int(1, 12)))) {
    const labels = random.shuffled([...board.neighbours.keys()]);
    const source = normalised(board, labels).map((label) => labels.indexOf(label));
    expect(new Set(source).size).toBe(labels.length);
    expect(edgesOf(board).every(([a, b]) => board.neighbours[source[a]].includes(source[b]))).toBe(true);
    if (source.some((from, cell) => from !== cell)) moved++;
  }
  expect(moved).toBeGreaterThan(sampleSize(200));
});

test.each([
  ["a hexagon", hexBoard([" o o", "o o o", " o o"]), [0, 1], [5, 6]],
  ["isolated cells", graphBoard(40, []), [3, 7], [30, 2]],
  ["a complete graph", graphBoard(9, pairs(9)), [0, 1], [8, 4]],
  ["two joined gadgets", threePartitionPuzzle([4, 4, 5, 4, 4, 5], "path").board, [2, 5], [18, 13]],
])("symmetric positions on %s become one", (_, board, ...placements) => {
  const [first, second] = placements.map((cells) =>
    normalised(
      board,
      board.neighbours.map((_, cell) => cells.indexOf(cell) + 1),
    ),
  );
  expect(first).toEqual(second);
});

test("a hexagon has twelve symmetries, and a complete graph too many to list", () => {
  expect(automorphisms(hexBoard([" o o", "o o o", " o o"]))).toHaveLength(12);
  expect(automorphisms(graphBoard(9, pairs(9)))).toBeUndefined();
});

test("in Fitting, stacks on isolated cells are not told apart", () => {
  const puzzle = puzzleOf("fitting", 10, 4, [[2, 3]], "red 4, blue 7, red 6, blue 3");
  expect(keyOf(puzzle, [0, 1], 3)).toBe(keyOf(puzzle, [1, 0], 3));
  expect(keyOf(puzzle, [2, 3], 3)).not.toBe(keyOf(puzzle, [3, 2], 3));
});

test("sleeping colours are alike until the horizon reaches them", () => {
  const puzzle = puzzleOf("empty", 10, 5, pairs(5), "red 4, blue 7, green 5, green 5, red 6, blue 3");
  expect(keyOf(puzzle, [0, 1], 3)).toBe(keyOf(puzzle, [1, 0], 3));
  expect(keyOf(puzzle, [0, 1], 4)).not.toBe(keyOf(puzzle, [1, 0], 4));
});

test("keys keep the cell that a sleeper claims", () => {
  const path = times(6, (cell) => [cell, cell + 1]);
  const puzzle = puzzleOf("empty", 10, 7, path, "red 5, red 5, blue 5, green 10, red 5, blue 5");
  // The walls are the same. Red on A and C needs B; red on C and E needs D.
  expect(keyOf(puzzle, [0, 2, 4], 3)).not.toBe(keyOf(puzzle, [2, 4, 0], 3));
});

test("keys keep which turns come before a sleeper wakes", () => {
  const puzzle = puzzleOf("empty", 10, 5, pairs(5), "red 5, blue 5, green 5, red 5, green 5, blue 5");
  expect(keyOf(puzzle, [0, 1], 2)).not.toBe(keyOf(puzzle, [1, 0], 2));
});

test("keys with the same hash stay apart", () => {
  const random = seededRandom("collision");
  const byHash = new Map();
  let key = Int32Array.of(0, 0);
  while (!byHash.has(hashOf(key, 2))) {
    byHash.set(hashOf(key, 2), key);
    key = Int32Array.of(byHash.size, random.int(0, 2 ** 30));
  }
  const table = new KeyTable(0, 1000);
  const first = table.intern(byHash.get(hashOf(key, 2)), 2);
  expect(table.find(key, 2)).toBe(ABSENT);
  expect(table.intern(key, 2)).not.toBe(first);
});

test("a full table forgets what is unused, keeps what is used, and invents nothing", () => {
  const table = new LostTable(40_000);
  const has = (number) => table.has(Int32Array.of(number), 1);
  for (let number = 0; number < 5000; number++) {
    table.add(Int32Array.of(number), 1);
    has(0);
  }
  expect([0, 1, 4999, 5000].map(has)).toEqual([true, false, true, false]);
});
