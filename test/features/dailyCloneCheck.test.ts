import { expect, test } from "vitest";
import { copies } from "../../src/features/uploads/dailyCloneCheck.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { seededRandom } from "../../src/rules/random.js";

const BOARD = { rows: ["o o o", " o o o"] };
const random = seededRandom("copies");
const layer = (colours) => [random.pick(colours), random.int(2, 7)];
const solidStacks = (length) => Array.from({ length }, () => layer(["red", "blue", "green"]));
const layeredStacks = (length) =>
  Array.from({ length }, () => ({ layers: [layer(["red", "blue"]), layer(["green", "pink"])] }));
const puzzle = (stacks, rest = {}) =>
  puzzleFromFile({ goal: "empty", threshold: 10, board: BOARD, stacks, ...rest });
const mapped = (stacks, change) =>
  stacks.map((stack) => (stack.layers ? { layers: stack.layers.map(change) } : change(stack)));

test.each([
  ["solid", solidStacks(15), 1],
  ["layered", layeredStacks(9), 3],
])("a %s daily is known in disguise", (_, stacks, hand) => {
  const daily = puzzle(stacks, { hand });
  const graph = {
    vertices: 6,
    edges: daily.board.neighbours.flatMap((near, cell) =>
      near.filter((other) => other > cell).map((other) => [5 - cell, 5 - other]),
    ),
  };
  const handsReversed = stacks.map((_, index) => stacks[index - (index % hand) + hand - 1 - (index % hand)]);
  const disguises = {
    renamed: puzzle(
      mapped(stacks, ([colour, height]) => [`not ${colour}`, height]),
      { hand, title: "Mine", board: graph, sight: 6 },
    ),
    reordered: puzzle(handsReversed, { hand }),
    scaled: puzzle(
      mapped(stacks, ([colour, height]) => [colour, height * 10 + 1]),
      { hand, threshold: 100 },
    ),
    padded: puzzle([
      ["grey", 5],
      ["grey", 5],
      ...stacks.flatMap((stack) => [stack, ["white", 10]]),
      ["grey", 3],
    ]),
    "cut short": puzzle(stacks.slice(0, -1), { hand, goal: "fitting" }),
    "from a position": puzzle(stacks.slice(-3), { hand, board: graph, start: { A: ["red", 4] } }),
  };
  expect(
    Object.entries(disguises).flatMap(([name, upload]) => (copies(upload, daily) ? [] : [name])),
  ).toEqual([]);
});

test("puzzles that are merely of the same make are no copies", () => {
  const dailies = [puzzle(solidStacks(15)), puzzle(solidStacks(8)), puzzle(layeredStacks(9), { hand: 3 })];
  const uploads = Array.from({ length: 100 }, (_, index) =>
    puzzle(index % 2 ? solidStacks(random.int(4, 64)) : layeredStacks(12), { start: { A: ["red", 4] } }),
  );
  expect(uploads.filter((upload) => dailies.some((daily) => copies(upload, daily)))).toEqual([]);
});
