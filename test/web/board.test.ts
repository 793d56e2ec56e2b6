import fc from "fast-check";
import { expect, test } from "vitest";
import { pageSizes } from "../../bench/page/sizes.js";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { honeycombLayout } from "../../src/render/layout/honeycomb.js";
import { hexBoard } from "../../src/rules/board.js";
import { chainOf, legalMoves, place, startPosition } from "../../src/rules/position.js";
import { layersOf } from "../../src/rules/puzzle.js";
import { cellAt, cellToward } from "../../src/web/page/board/geometry.js";
import { moveTimeline } from "../../src/web/page/board/timeline.js";

const rows = [" o o", "o o o", " o o"];
const tiles = (cells) =>
  cells.flatMap((stack) => (stack ? layersOf(stack) : [])).reduce((sum, { height }) => sum + height, 0);

test("played out tile by tile, a move ends as the rule says, and never shows more tiles than there are", () => {
  const layer = fc.tuple(fc.constantFrom("red", "blue", "green"), fc.integer({ min: 1, max: 7 }));
  const stacks = fc.array(fc.array(layer, { minLength: 1, maxLength: 3 }), { minLength: 12, maxLength: 12 });
  let longChains = 0;
  const property = fc.property(stacks, fc.constantFrom(1, 997), fc.nat(), (drawn, scale, luck) => {
    const scaled = drawn.map((layers) => ({
      layers: layers.map(([name, height]) => [name, height * scale]),
    }));
    const threshold = 10 * scale;
    let position = startPosition(
      puzzleFromFile({ goal: "empty", threshold, board: { rows }, stacks: scaled }),
    );
    for (let moves = legalMoves(position); moves.length > 0; moves = legalMoves(position)) {
      const move = moves[luck % moves.length];
      const chain = chainOf(position, move);
      let cells = chain.placed;
      for (const { change } of moveTimeline(chain, threshold)) {
        if (change) cells = cells.with(...change);
        expect(tiles(cells)).toBeLessThanOrEqual(tiles(chain.placed));
      }
      position = place(position, move);
      expect(cells).toEqual(position.cells);
      if (chain.steps.length > 2) longChains++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
  expect(longChains).toBeGreaterThan(10);
});

test("a tap on a tall stack is no tap on the empty cell behind it", () => {
  const layout = honeycombLayout(hexBoard(rows).hex);
  const emptyCells = layout.cells.map(() => null);
  const behindD = { x: layout.cells[3].x - 0.15, y: layout.cells[3].y - 0.6 };
  expect(cellAt(layout, emptyCells, 10, behindD)).toBe(0);
  expect(cellAt(layout, emptyCells.with(3, { colour: 0, height: 9 }), 10, behindD)).toBe(3);
  expect(cellAt(layout, emptyCells, 10, { x: -1, y: 0 })).toBeUndefined();

  const full = emptyCells.map(() => ({ colour: 0, height: 9 }));
  for (const [cell, centre] of layout.cells.entries()) expect(cellAt(layout, full, 10, centre)).toBe(cell);
});

test("arrows lead along the letters, and up and down the rows", () => {
  const layout = honeycombLayout(hexBoard(rows).hex);
  const from = (cell) =>
    [
      [-1, 0],
      [1, 0],
      [0, -1],
      [0, 1],
    ].map(([x, y]) => cellToward(layout, cell, { x, y }));
  expect(from(2)).toEqual([1, 3, 0, 5]);
  expect(from(0).slice(0, 3)).toEqual([0, 1, 0]);
});

test("the page stays within 60 KB gzipped in any language, and its code within 100 with the editor or Discord's SDK", () => {
  const { board, words, editor, activity } = pageSizes();
  expect(Math.min(board, editor, activity)).toBeGreaterThan(5000);
  expect(board + words).toBeLessThanOrEqual(60_000);
  expect(board + Math.max(editor, activity)).toBeLessThanOrEqual(100_000);
});
