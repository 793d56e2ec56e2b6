import { expect, test } from "vitest";
import { SHORTCUT_PUZZLES } from "../../../bench/solver/extremes.js";
import { edgesOf, graphBoard } from "../../../src/rules/board.js";
import { startPosition, winsFrom } from "../../../src/rules/position.js";
import { seededRandom } from "../../../src/rules/random.js";
import { hubLine, isolatedLine, matchingLine } from "../../../src/solver/solid/shortcuts/fitting.js";
import { findMatching } from "../../../src/solver/solid/shortcuts/matching.js";
import { shortcutLine } from "../../../src/solver/solid/shortcuts/shortcutLine.js";
import { spiderLine } from "../../../src/solver/solid/shortcuts/spiders.js";
import { drawPuzzle, isLost, pairs, puzzleOf, sampleSize, times } from "../draws.js";

const spider = (at) => [0, 0, 2, 0, 4].map((parent, leg) => [at + parent, at + leg + 1]);

test.each([
  ["a matching", matchingLine, "fitting"],
  ["a hub", hubLine, "fitting"],
  ["isolated cells", isolatedLine, "fitting"],
  ["spiders", spiderLine, "empty"],
])("each line by %s replays", (name, shortcut, goal) => {
  const random = seededRandom(name);
  const puzzles = times(sampleSize(1500), () => drawPuzzle(random, { goal, mostCells: 14, mostStacks: 10 }));
  const won = puzzles.filter((puzzle) => shortcut(puzzle));
  expect(won.length).toBeGreaterThan(sampleSize(50));
  expect(won.filter((puzzle) => !winsFrom(startPosition(puzzle), shortcut(puzzle)))).toEqual([]);
});

test("on a spider, the line is found exactly when the reference wins", () => {
  const random = seededRandom("one spider");
  for (let round = 0; round < 200; round++) {
    const stacks = times(random.int(1, 5), () => `red ${random.pick([1, 2, 3, 5, 6, 6])}`).join(", ");
    const puzzle = puzzleOf("empty", 6, 6, spider(0), stacks);
    const line = shortcutLine(puzzle);
    expect(line ? winsFrom(startPosition(puzzle), line) : isLost(startPosition(puzzle))).toBe(true);
  }
});

test("a spider has to be induced, and each colour needs its own", () => {
  const stacks = "red 6, blue 6, red 6, blue 6, red 3, blue 3";
  expect(shortcutLine(puzzleOf("empty", 10, 6, pairs(6), "red 6, red 6, red 3"))).toBeUndefined();
  expect(shortcutLine(puzzleOf("empty", 10, 12, spider(0), stacks))).toBeUndefined();
  expect(shortcutLine(puzzleOf("empty", 10, 12, [...spider(0), ...spider(6), [1, 7]], stacks))).toHaveLength(
    6,
  );
});

test("on a tree made of spiders, every one is found", () => {
  const random = seededRandom("tree of spiders");
  for (let round = 0; round < 30; round++) {
    const names = random.shuffled(times(120, (cell) => cell));
    const joins = times(19, (at) => [random.int(0, 6 * at + 5), 6 * at + random.int(6, 11)]);
    const edges = [...times(20, (at) => spider(6 * at)).flat(), ...joins].map(([a, b]) => [
      names[a],
      names[b],
    ]);
    const puzzle = puzzleOf("empty", 10, 120, edges, times(60, (at) => `c${at % 20} 6`).join(", "));
    expect(winsFrom(startPosition(puzzle), shortcutLine(puzzle))).toBe(true);
  }
});

test("the matching is as large as any", () => {
  const largest = ([edge, ...rest]) =>
    edge
      ? Math.max(
          largest(rest),
          1 + largest(rest.filter((other) => !other.some((cell) => edge.includes(cell)))),
        )
      : 0;
  const random = seededRandom("matching");
  for (let round = 0; round < sampleSize(1500); round++) {
    const board = graphBoard(12, random.shuffled(pairs(12)).slice(0, random.int(12, 20)));
    const size = largest(edgesOf(board));
    const matching = findMatching(board, size);
    expect(new Set(matching.flat()).size).toBe(2 * size);
    expect(matching.every(([a, b]) => board.neighbours[a].includes(b))).toBe(true);
    expect(findMatching(board, size + 1)).toBeUndefined();
  }
});

test.each(Object.keys(SHORTCUT_PUZZLES))("256 cells and 2,000 stacks: %s", (name) => {
  const puzzle = SHORTCUT_PUZZLES[name]();
  expect(winsFrom(startPosition(puzzle), shortcutLine(puzzle))).toBe(true);
});
