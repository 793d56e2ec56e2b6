import { expect, test } from "vitest";
import { stringify } from "yaml";
import { PLAY_LIMITS } from "../../src/puzzle-file/limits.js";
import { positionFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { moveOf } from "../../src/rules/move.js";
import { isLayered } from "../../src/rules/puzzle.js";
import { json, read, refusal } from "./examples.js";

const layers = (...list) => ({ layers: list });
const CLEAN = {
  goal: "empty",
  threshold: 10,
  hand: 3,
  sight: 2,
  board: { rows: [" o o", "o o o", " o o"] },
  start: { A: ["red", 5], E: layers(["blue", 4], ["red", 2]) },
  stacks: [layers(["red", 3], ["blue", 3]), ["blue", 3], ["red", 1]],
  played: ["2G", "3F"],
};
const file = (changes) => JSON.stringify({ ...CLEAN, ...changes });
const firstStack = (stack) => ({ stacks: CLEAN.stacks.with(0, stack) });
const striped = (count) => Array.from({ length: count }, (_, index) => [index % 2 ? "blue" : "red", 1]);

test("the clean form gives the puzzle and the moves", () => {
  const { puzzle, played } = read(file({}));
  expect(puzzle).toMatchObject({ hand: 3, sight: 2, colours: ["red", "blue"] });
  expect(puzzle.stacks[0]).toEqual({ colour: 0, height: 3, under: { colour: 1, height: 3 } });
  expect(puzzle.start[4]).toEqual({ colour: 1, height: 4, under: { colour: 0, height: 2 } });
  expect(played).toEqual([moveOf(6, 1), moveOf(5, 1)]);
});

test.each([
  firstStack("red 3 on blue 3"),
  firstStack(" RED 3  ON Blue 3 "),
  firstStack("ＲＥＤ ３ ｏｎ ｂｌｕｅ ３"),
  firstStack("red 3, on top of blue 3"),
  firstStack("red 1 on red 2 over blue 3"),
  firstStack({ " Layers": ["red 3", { color: "blue", height: "3" }], comment: "mine" }),
  firstStack({ layers: "red 3, blue 3" }),
  firstStack({ layers: "red 3 on blue 3" }),
  firstStack(layers({ red: 3 }, ...Array(3).fill("blue 1"))),
  { stacks: "red 3 on blue 3, blue 3; red 1" },
  { stacks: "red 3\n on blue 3\nblue 3\nred 1" },
  { stacks: CLEAN.stacks.with(1, layers(["blue", 3])) },
  { start: { " e": "blue 4 on red 2", a: { red: 5 }, B: null, comment: "two" } },
  { start: [{ A: "red 5" }, "E: blue 4 on red 2"] },
  { start: "A red 5, E blue 4 on red 2" },
  { hand: " 3", sight: "2.0" },
  { played: "2g 3f" },
  { played: "#2 G, #3 F" },
  { played: ["2 G", "３Ｆ"] },
])("%j reads the same, in JSON and in YAML", (change) => {
  expect(read(file(change))).toEqual(positionFromFile(CLEAN));
  expect(read(stringify({ ...CLEAN, ...change }))).toEqual(positionFromFile(CLEAN));
});

test("each addition works without the others, and empty ones change nothing", () => {
  for (const change of [{ hand: 2 }, { start: { A: "blue 1" } }, { stacks: ["red 1 on blue 1"] }])
    expect(isLayered(read(json(change)).puzzle)).toBe(true);
  expect(read(json({ hand: 1, start: {}, sight: null }))).toEqual(read(json({})));
  expect(read(json({ sight: 0 })).puzzle.sight).toBe(0);
  expect(read(file({ played: ["G", "F"] })).played).toEqual([6, 5]);
  expect(read(json({ played: ["1A"] })).played).toEqual([0]);
  expect(read(json({ board: { vertices: 2 }, start: { 1: "red 1" } })).puzzle.start[1].height).toBe(1);
});

test("colours keep names that sound like layers", () => {
  const stacks = ["black on white 3", { layers: 4 }, "on 2", ["red", 1], ["red on blue", 1]];
  const { puzzle } = read(json({ stacks }));
  expect(puzzle.colours).toEqual(["black on white", "layers", "on", "red", "red on blue"]);
  expect(isLayered(puzzle)).toBe(false);
});

test.each([
  [firstStack("red 3 on blue"), "stack 1, layer 2: must be a colour and a height"],
  [firstStack("red 3 on"), "stack 1, layer 2: must be a colour and a height"],
  [firstStack("red 3 on blue 0"), `stack 1, layer 2: the height must be a whole number from 1, not "0"`],
  [firstStack("red on blue 3"), `stack 1: each layer of "red on blue" needs a height`],
  [firstStack("red 3 under blue 3"), `or layers as "red 3 on blue 3"`],
  [firstStack(striped(2)), "stack 1: this may be several stacks or one"],
  [firstStack(["red 3", "blue 3"]), "stack 1: this may be several stacks or one"],
  [firstStack({ red: 3, blue: 3 }), "stack 1: keys have no order"],
  [firstStack(layers()), "stack 1: there must be at least one layer"],
  [firstStack({ layer: striped(2) }), `stack 1: unknown key "layer"; did you mean "layers"?`],
  [firstStack({ layers: striped(2), height: 2 }), `stack 1: unknown key "height"`],
  [firstStack({ layers: { red: 3 } }), "stack 1, layers: must be a list"],
  [firstStack(layers(layers("red 1"))), "stack 1, layer 1: "],
  [firstStack({ layers: striped(9) }), "stack 1: 9 layers are too many; the limit is 8"],
  [{ hand: 4 }, `hand: must be a whole number from 1 to 3, not "4"`],
  [{ hand: 0 }, "hand: must be a whole number from 1 to 3"],
  [{ hand: ["red 1"] }, "hand: must be a whole number from 1 to 3, not a list"],
  [{ sight: 7 }, `sight: must be a whole number from 0 to 6, not "7"`],
  [{ sight: -1 }, "sight: must be a whole number from 0 to 6"],
  [{ start: { H: "red 1" } }, `start: there is no cell "H"; the cells are A to G`],
  [{ start: { 1: "red 1" } }, `start: there is no cell "1"`],
  [{ start: { A: "red 1", a: "blue 1" } }, "start: cell A is given twice"],
  [{ start: { A: "red" } }, "start, cell A: must be a colour and a height"],
  [{ start: { A: "red on blue 1" } }, "start, cell A: each layer"],
  [{ start: ["red 5"] }, "start: must give a stack for a cell's letter"],
  [
    { start: { A: "red 1", B: "red 1 on blue 1", E: "red 2" } },
    `start: A, B and E touch and have "red" on top`,
  ],
  [
    { start: { A: "red 6 on red 4", G: "blue 12" } },
    "start: the top layer on A and G reaches the threshold of 10",
  ],
  [{ played: ["2G", "2F"] }, "played, move 2: stack 2 is not in the hand, which by then holds 1 and 3"],
  [{ played: ["0G"] }, "stack 0 is not in the hand"],
  [{ played: ["G2"] }, `must be a stack's number and a cell's letter, such as "2G", not "G2"`],
  [{ played: ["1A"] }, "played, move 1: cell A is occupied"],
])("%j: %s", (change, message) => expect(refusal(file(change)).message).toContain(message));

test("standing stacks count toward the limit of colours", () => {
  const stacks = Array.from({ length: PLAY_LIMITS.colours }, (_, index) => `c${index} 1`);
  expect(read(json({ stacks, start: { A: "c0 1" } }), PLAY_LIMITS).puzzle.colours).toHaveLength(16);
  expect(refusal(json({ stacks, start: { A: "c0 1 on red 1" } }), PLAY_LIMITS).code).toBe("over-limit");
});

test("the most layers that can be played are read in the longest form", () => {
  const stack = () => ({ layers: striped(8).map(([colour, height]) => ({ colour, height })) });
  const start = Object.fromEntries(Array.from({ length: 61 }, (_, cell) => [cell, stack()]));
  const stacks = Array.from({ length: PLAY_LIMITS.stacks }, stack);
  const text = stringify({ goal: "empty", threshold: 9, board: { vertices: 61 }, start, stacks });
  expect(read(text, PLAY_LIMITS).puzzle.stacks).toHaveLength(200);
});
