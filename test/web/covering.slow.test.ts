import fc from "fast-check";
import { expect, test } from "vitest";
import { largeGame } from "../../bench/page/largeGame.js";
import { honeycombLayout } from "../../src/render/layout/honeycomb.js";
import { chainOf, legalMoves, place, positionAfter } from "../../src/rules/position.js";
import { MOST_LAYERS } from "../../src/rules/puzzle.js";
import { countBadge, placeBadges } from "../../src/web/page/board/badges.js";
import { previewShapes } from "../../src/web/page/board/preview.js";
import { letterShapes } from "../../src/web/page/board/stackShapes.js";
import { EIGHT_WEEKS } from "../support/eightWeeks.js";
import { covered } from "./covering.js";

const WIDTHS = [320, 390];

/** Each position on the way to each daily's win. */
const POSITIONS = EIGHT_WEEKS.flatMap(({ date, stacks, puzzle, line }) => {
  const layout = honeycombLayout(puzzle.board.hex);
  return line.map((_, turn) => ({
    name: `${date} ${stacks}, move ${turn + 1}`,
    position: positionAfter(puzzle, line.slice(0, turn)),
    board: { puzzle, layout, marked: [...layout.cells.keys()] },
  }));
});

const faults = (name, state, badges = []) =>
  WIDTHS.flatMap((width) => covered(state, badges, width).map((fault) => `${name}, ${width} px: ${fault}`));

test("the measure finds a letter that lies on a neighbour's number", () => {
  const { board, position } = POSITIONS.find(({ position }) => position.cells[0]);
  const { x, y } = board.layout.cells[0];
  const letter = letterShapes("C", false).map((shape) => ({ ...shape, x: 100 * x + 25, y: 100 * y - 25 }));
  expect(covered({ ...board, cells: position.cells }, letter, 320)).toContainEqual(
    expect.stringMatching(/^\d of stack 0 is under badge/),
  );
});

test("in eight weeks of both kinds of daily, no move leads to a covered number, symbol or letter", () => {
  expect(EIGHT_WEEKS).toHaveLength(2 * 8 * 7);
  const found = POSITIONS.flatMap(({ name, position, board }) =>
    [position, ...legalMoves(position).map((move) => place(position, move))].flatMap(({ cells }) =>
      faults(name, { ...board, cells }),
    ),
  );
  expect(found.slice(0, 20)).toEqual([]);
});

test("nor does any move's preview cover one, and it has room for nearly all that it has to say", () => {
  let [wanted, shown] = [0, 0];
  const found = POSITIONS.flatMap(({ name, position, board }) =>
    legalMoves(position).flatMap((move) => {
      const chain = chainOf(position, move);
      const badges = previewShapes({ ...board, marked: [] }, chain);
      wanted += chain.steps.flatMap((step) => step.cleared ?? []).length;
      wanted += chain.steps.flatMap(
        (step) => step.gatherings?.flatMap(({ sources }) => sources) ?? [],
      ).length;
      shown += badges.filter(({ path, outline }) => outline && !path.includes("a")).length;
      return faults(`${name} ${move}`, { ...board, marked: [], cells: chain.placed }, badges);
    }),
  );
  expect(found.slice(0, 20)).toEqual([]);
  expect(shown / wanted).toBeGreaterThan(0.999);
});

test("a review's count fits on every cell", () => {
  const found = POSITIONS.flatMap(({ name, position: { cells }, board }) => {
    const state = { ...board, cells };
    const badges = placeBadges(
      state,
      [...cells.keys()].map((cell) => countBadge(state, cell, 12)),
    );
    expect(
      badges.filter(({ text }) => text),
      name,
    ).toHaveLength(cells.length);
    return faults(name, state, badges);
  });
  expect(found.slice(0, 20)).toEqual([]);
});

test("an admin's deepest stacks and longest numbers cover nothing on the largest board", () => {
  const { puzzle: large } = largeGame();
  const layout = honeycombLayout(large.board.hex);
  const colours = Array.from({ length: 16 }, (_, nth) => `colour ${nth}`);
  const boards = fc
    .tuple(fc.constantFrom(3, 10, 12, 100, 1000, 10_000, 1_000_000), fc.constantFrom(1, 3, MOST_LAYERS))
    .chain(([threshold, depth]) => {
      const layer = fc.record({ colour: fc.nat(15), height: fc.integer({ min: 1, max: threshold }) });
      const stack = fc
        .array(layer, { maxLength: depth })
        .map((layers) => layers.reduce((under, top) => (under ? { ...top, under } : top), null));
      return fc.array(stack, { minLength: 61, maxLength: 61 }).map((cells) => ({
        puzzle: { ...large, colours, threshold, start: depth > 1 ? cells : undefined },
        layout,
        cells,
        marked: [...cells.keys()],
      }));
    });
  // Such a board is played zoomed in.
  const property = fc.property(boards, (state) => void expect(covered(state, [], 1200)).toEqual([]));
  fc.assert(property, { seed: 1, numRuns: 30, endOnFailure: true });
});
