import { expect, test } from "vitest";
import { datesFrom, weekdayOf } from "../../src/generate/calendar.js";
import { generateDaily } from "../../src/generate/quick/quickDealer.js";
import { QUICK_RECIPES } from "../../src/generate/quick/quickRecipes.js";
import { allShapes, familyOf, randomShape } from "../../src/generate/shapes.js";
import { cellCount, hexBoard, hexRows } from "../../src/rules/board.js";
import { seededRandom } from "../../src/rules/random.js";

test.each(QUICK_RECIPES)(
  "weekday %# is small, with too many colours for an edge or a spider each",
  ({ goal, cells, colours, stacks }) => {
    expect(cells[1]).toBeLessThanOrEqual(12);
    expect(stacks[1]).toBeLessThanOrEqual(26);
    expect(colours * (goal === "fitting" ? 2 : 6)).toBeGreaterThan(cells[1]);
  },
);

test("dates", () => {
  expect(datesFrom("2028-02-28", 3).map((date) => `${weekdayOf(date)} ${date}`)).toEqual([
    "0 2028-02-28",
    "1 2028-02-29",
    "2 2028-03-01",
  ]);
  for (const date of ["2027-02-29", "2027-01", "2027-01-04T10:00", ""]) {
    expect(() => generateDaily("test", date)).toThrow("YYYY-MM-DD");
  }
});

test.each([7, 8, 9, 10])("boards of %i cells are connected and wide, and of every family", (cells) => {
  for (const board of allShapes(cells)) {
    const reached = new Set([0]);
    for (const cell of reached) for (const next of board.neighbours[cell]) reached.add(next);
    expect([cellCount(board), reached.size]).toEqual([cells, cells]);
    const rows = hexRows(board.hex);
    expect((Math.max(...rows.map((row) => row.length)) + 1) / 2).toBeGreaterThanOrEqual(rows.length);
  }
  const random = seededRandom("shapes");
  expect(new Set(Array.from({ length: 40 }, () => familyOf(randomShape(random, cells)))).size).toBe(4);
});

test.each([
  ["ring", " o o/o   o/ o o"],
  ["field", " o o/o o o/ o o"],
  ["bridge", "o o o/   o/o o o"],
  ["arms", "o     o/ o o o/o     o"],
])("%s: %s", (family, drawing) => expect(familyOf(hexBoard(drawing.split("/")))).toBe(family));
