import { expect, test } from "vitest";
import { LAYERED_WEEK } from "../../src/generate/layered/week.js";
import { outlineOf } from "../../src/generate/outline.js";
import { asymmetricShapes, buttonShape } from "../../src/generate/shapes.js";
import { SOLID_WEEK } from "../../src/generate/solid/week.js";
import { hexBoard } from "../../src/rules/board.js";
import { seededRandom } from "../../src/rules/random.js";

const STEPS = [
  [0, 2],
  [0, -2],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

function withOneMoreCell({ hex }) {
  return hex
    .flatMap((from) =>
      STEPS.map(([down, across]) => ({ row: from.row + down, column: from.column + across })),
    )
    .filter((added) => !hex.some(({ row, column }) => row === added.row && column === added.column))
    .map((added) => ({ hex: [...hex, added] }));
}

test.each(["o", " o"])("there are as many outlines as there are free polyhexes, grown from %j", (row) => {
  let boards = [hexBoard([row])];
  for (const count of [1, 3, 7, 22, 82]) {
    boards = [...new Map(boards.flatMap(withOneMoreCell).map((board) => [outlineOf(board), board])).values()];
    expect(boards).toHaveLength(count);
  }
});

test("a year of both kinds never runs out of boards that the last 14 days have not had", () => {
  const random = seededRandom("a year");
  const outlines = [];
  for (let day = 0; day < 365; day++) {
    for (const [week, maxRows] of [
      [SOLID_WEEK, 4],
      [LAYERED_WEEK, 3],
    ] as const) {
      const recent = outlines.slice(Math.max(0, 2 * (day - 14)));
      const outline = outlineOf(buttonShape(random, random.int(...week[day % 7].cells), maxRows, recent));
      expect(recent).not.toContain(outline);
      outlines.push(outline);
    }
  }
});

test("even the smallest size has boards to spare, if each day before and after could have taken one", () => {
  const smallDays = [...SOLID_WEEK, ...LAYERED_WEEK].filter(({ cells }) => cells[0] === 6).length;
  // Four weeks, and the rest of the day itself.
  expect(new Set(asymmetricShapes(6).map(outlineOf)).size).toBeGreaterThan(4 * smallDays + 2);
});
