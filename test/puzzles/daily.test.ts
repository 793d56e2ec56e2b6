import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { cellCount, hexBoard, hexRows } from "../../src/game/board.js";
import { PLAY_LIMITS } from "../../src/game/file/limits.js";
import { readPuzzleFile } from "../../src/game/file/read.js";
import { startPosition, winsFrom } from "../../src/game/position.js";
import { puzzleToFile } from "../../src/game/puzzleFile.js";
import { seededRandom } from "../../src/game/random.js";
import { safeOpenings } from "../../src/puzzles/audition.js";
import { datesFrom, rungOf } from "../../src/puzzles/calendar.js";
import { generateDaily, generatePractice } from "../../src/puzzles/daily.js";
import { Judge } from "../../src/puzzles/judge.js";
import { LADDER } from "../../src/puzzles/ladder.js";
import { ratePuzzle } from "../../src/puzzles/rating.js";
import { allShapes, familyOf, randomShape } from "../../src/puzzles/shapes.js";
import { shortcutLine } from "../../src/solver/shortcuts.js";

describe("a week", () => {
  const week = datesFrom("2027-01-04", 7).map((date) => generateDaily("test", date));

  test("each daily is a playable file whose line wins, and no shortcut does", () => {
    for (const { puzzle, line } of week) {
      expect(readPuzzleFile(JSON.stringify(puzzleToFile(puzzle)), PLAY_LIMITS).puzzle).toEqual(puzzle);
      expect(winsFrom(startPosition(puzzle), line)).toBe(true);
      expect(shortcutLine(puzzle)).toBeUndefined();
    }
  });

  test("climbs from a forgiving Monday to a hard Sunday", () => {
    const ratings = week.map(({ puzzle }) => ratePuzzle(puzzle, {}));
    const planner = ratings.map((rating) => rating.planner);
    expect(planner).toEqual(planner.toSorted((a, b) => a - b));
    expect(planner[0]).toBeLessThan(1);
    expect(planner[6]).toBeGreaterThan(4);
    expect(Math.min(...ratings.map(({ greedy }) => greedy))).toBeGreaterThan(1.5);
    expect(ratings.map(({ difficulty }) => difficulty)).toEqual(week.map(({ difficulty }) => difficulty));
    expect(safeOpenings(new Judge(week[0].puzzle))).toBeGreaterThanOrEqual(0.8);
  });

  // Only a change to the generator may change this digest; one to the solver or the machine may not.
  test("is the same everywhere", () => {
    const text = JSON.stringify(week.map(({ puzzle, line }) => [puzzleToFile(puzzle), line]));
    expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toMatchInlineSnapshot(
      `"14c6c36f99850320"`,
    );
  });

  test("differs from another seed's and from the next one", () => {
    expect(generateDaily("other", "2027-01-04")).not.toEqual(week[0]);
    expect(generateDaily("test", "2027-01-11")).not.toEqual(week[0]);
  });
});

test.each(["easy", "medium", "hard"])("a practice puzzle is %s as asked", (difficulty) => {
  const { puzzle, line, ...labelled } = generatePractice("test", difficulty);
  expect(winsFrom(startPosition(puzzle), line)).toBe(true);
  expect([labelled.difficulty, ratePuzzle(puzzle, {}).difficulty]).toEqual([difficulty, difficulty]);
});

test.each(LADDER)(
  "$day is small, with too many colours for an edge or a spider each",
  ({ goal, cells, colours, stacks }) => {
    expect(cells[1]).toBeLessThanOrEqual(12);
    expect(stacks[1]).toBeLessThanOrEqual(26);
    expect(colours * (goal === "fitting" ? 2 : 6)).toBeGreaterThan(cells[1]);
  },
);

test("dates", () => {
  expect(datesFrom("2028-02-28", 3).map((date) => `${rungOf(date).day} ${date}`)).toEqual([
    "Monday 2028-02-28",
    "Tuesday 2028-02-29",
    "Wednesday 2028-03-01",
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
