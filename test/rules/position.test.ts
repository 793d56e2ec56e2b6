import { describe, expect, test } from "vitest";
import { positionFromFile, positionToFile, puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { edgesOf, hexBoard } from "../../src/rules/board.js";
import { cellName, parseCellName } from "../../src/rules/cellName.js";
import { isWon, lastEffect, place, positionAfter, winsFrom } from "../../src/rules/position.js";

const row = (goal, ...stacks) =>
  puzzleFromFile({ goal, threshold: 10, board: { rows: ["o o o o"] }, stacks });

describe("the move rule", () => {
  test("neighbours of the colour move onto the placed stack, others stay", () => {
    const position = positionAfter(row("empty", ["red", 3], ["blue", 2], ["red", 4]), [0, 2, 1]);
    expect(position.cells).toEqual([null, { colour: 0, height: 7 }, { colour: 1, height: 2 }, null]);
  });

  test("three stacks merge at once and vanish past the threshold", () => {
    const position = positionAfter(row("empty", ["red", 6], ["red", 6], ["red", 3]), [0, 2, 1]);
    expect(lastEffect(position)).toMatchObject({ height: 15, vanishes: true });
    expect(isWon(position)).toBe(true);
  });

  test("a stack above the threshold counts as the threshold and takes its neighbours along", () => {
    const position = positionAfter(row("empty", ["red", 1], ["red", 99]), [0, 1]);
    expect(lastEffect(position)?.height).toBe(11);
    expect(isWon(position)).toBe(true);
  });

  test("only the goal `empty` minds what is left", () => {
    expect(isWon(positionAfter(row("fitting", ["red", 1]), [0]))).toBe(true);
    expect(isWon(positionAfter(row("empty", ["red", 1]), [0]))).toBe(false);
  });

  test("illegal moves name their problem", () => {
    const position = positionAfter(row("fitting", ["red", 1], ["red", 1]), [0]);
    expect(() => place(position, 0)).toThrow("occupied cell");
    expect(() => place(position, 4)).toThrow("unknown cell");
    expect(() => place(place(position, 1), 2)).toThrow("no stack left");
    expect(winsFrom(position, [0])).toBe(false);
  });
});

test("hex cells touch within a row and across neighbouring rows", () => {
  expect(edgesOf(hexBoard([" o.o", "o   o"])).join(" ")).toBe("0,1 0,2 1,3");
});

test("cells are lettered like spreadsheet columns and read as people type them", () => {
  expect([0, 25, 26, 27, 255].map(cellName)).toEqual(["A", "Z", "AA", "AB", "IV"]);
  expect(["c", " C ", "Ｃ", "iv", "3", ""].map(parseCellName)).toEqual([2, 2, 2, 255, undefined, undefined]);
});

test("a Cyrillic or Greek letter names the cell that it looks like, unless it looks like two or none", () => {
  const read = (letters) => [...letters].map((letter) => cellName(parseCellName(letter))).join("");
  for (const cyrillic of ["АВСЕНІЈКМОРЅТХУ", "авсеніјкморѕтху"])
    expect(read(cyrillic)).toBe("ABCEHIJKMOPSTXY");
  expect(read("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ")).toBe("ABEZHIKMNOPTYX");
  expect(read("αβεζικορτχ")).toBe("ABEZIKOPTX");
  expect(parseCellName("аB")).toBe(27);
  expect([..."ηµμνυБДФЬΓΔЁ"].filter((letter) => parseCellName(letter) !== undefined)).toEqual([]);
});

test("a position survives being written and read", () => {
  const file = {
    goal: "empty",
    threshold: 5,
    board: { rows: [" o", "", "o o"] },
    stacks: [["red", 2]],
    played: ["B"],
  };
  expect(positionToFile(positionFromFile(file))).toEqual(file);
});
