import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { positionFromFile, positionToFile } from "../../src/puzzle-file/puzzleFile.js";
import { cellName } from "../../src/rules/cellName.js";
import { lineNames, parseMoveName } from "../../src/rules/moveName.js";
import {
  handOf,
  isWon,
  lastChain,
  legalMoves,
  positionKey,
  stacksToCome,
  startPosition,
} from "../../src/rules/position.js";
import { isLayered, layersOf } from "../../src/rules/puzzle.js";
import { english } from "../../src/text/english.js";
import { stackPhrase } from "../../src/text/game.js";

const on = (...layers) => ({ layers });
const position = (rest) =>
  positionFromFile({ goal: "empty", threshold: 10, board: { rows: ["o o o o"] }, ...rest });
const standing = ({ cells, puzzle }) =>
  cells.map((stack) => (stack ? english().value(stackPhrase(puzzle, stack)) : ""));

describe("layers", () => {
  test("all 200 positions of the corpus stand as given, and survive their file", () => {
    const lines = readFileSync("bench/corpus/layered-moves.jsonl", "utf8").trim().split("\n");
    expect(lines).toHaveLength(200);
    for (const { puzzle: file, cells } of lines.map((line) => JSON.parse(line))) {
      const reached = positionFromFile(file);
      const named = (stack) =>
        layersOf(stack).map(({ colour, height }) => [reached.puzzle.colours[colour], height]);
      const found = reached.cells.flatMap((stack, cell) => (stack ? [[cellName(cell), named(stack)]] : []));
      expect(Object.fromEntries(found)).toEqual(cells);
      expect(positionFromFile(positionToFile(reached))).toEqual(reached);
    }
  });

  test("tops gather on a solid stack, and what they uncover merges before anything clears", () => {
    const after = position({
      start: { A: ["red", 7], C: ["blue", 6] },
      stacks: [on(["red", 3], ["blue", 4])],
      played: ["B"],
    });
    expect(lastChain(after).steps).toMatchObject([
      { kind: "merge", gatherings: [{ cell: 0, height: 10, sources: [{ cell: 1, height: 3 }] }] },
      { kind: "merge", gatherings: [{ cell: 1, height: 10, sources: [{ cell: 2, height: 6 }] }] },
      { kind: "clear", cleared: [{ cell: 0 }, { cell: 1 }] },
    ]);
    expect(isWon(after)).toBe(true);
  });

  test("of two solid stacks at one distance, the first by letter gathers", () => {
    const after = position({
      start: { A: ["red", 1], C: ["red", 2] },
      stacks: [on(["red", 3], ["blue", 4])],
      played: ["B"],
    });
    expect(standing(after)).toEqual(["red 6", "blue 4", "", ""]);
  });

  test("neighbouring layers of one colour are one, which leaves the paper's game", () => {
    const { puzzle } = position({ hand: 1, start: {}, stacks: [on(["red", 3], ["red", 4])] });
    expect(puzzle.stacks).toEqual([{ colour: 0, height: 7 }]);
    expect(isLayered(puzzle)).toBe(false);
  });
});

describe("the hand", () => {
  const stacks = ["red", "blue", "green", "pink"].map((colour) => [colour, 10]);
  const after = (...played) => position({ hand: 3, stacks, played });

  test("is played in any order, and the next comes when it is used up", () => {
    expect(legalMoves(after())).toHaveLength(12);
    expect(handOf(after("2A"))).toEqual([0, 2]);
    expect(stacksToCome(after("2A"))).toEqual([0, 2, 3]);
    expect(handOf(after("2A", "3A", "A"))).toEqual([3]);
    expect(() => after("4A")).toThrow("not in hand");
    expect(() => after("2A", "2B")).toThrow("not in hand");
  });

  test("belongs to a position's key", () => {
    expect(positionKey(after("1A"))).not.toBe(positionKey(after("2A")));
    expect(positionKey(after("1A", "2A"))).toBe(positionKey(after("2B", "1C")));
  });

  test("gives moves the number of their stack", () => {
    const { puzzle, played } = after("3b", "A", "#2 D", "C");
    expect(lineNames(startPosition(puzzle), played)).toEqual(["3B", "1A", "2D", "4C"]);
    expect(["2", "G2", ""].map(parseMoveName)).toEqual([undefined, undefined, undefined]);
  });
});
