import { describe, expect, it } from "vitest";
import { spiderPuzzle } from "../../src/generate/reductions.js";
import { countCrossings, distance } from "../../src/render/layout/geometry.js";
import { graphBoard, hexBoard } from "../../src/rules/board.js";
import { completeEdges, FLOWER, layoutOf, range } from "./support.js";
import { expectWellDrawn } from "./wellDrawn.js";

describe("a layout", () => {
  it.each([3, 4, 5, 6, 7, 8, 9, 12, 20])(
    "keeps cells apart and edges clear of them in the complete graph of %i",
    (count) => {
      expectWellDrawn(graphBoard(count, completeEdges(count)));
    },
  );

  it("draws a small tree without crossings", () => {
    const { board } = spiderPuzzle([3, 4, 5, 6]);
    expectWellDrawn(board);
    expect(countCrossings(layoutOf(board))).toBe(0);
  });

  it("counts the one crossing of a square with its diagonals", () => {
    expect(countCrossings(layoutOf(graphBoard(4, completeEdges(4))))).toBe(1);
  });

  it("lets hex cells touch exactly where they are neighbours", () => {
    const board = hexBoard(FLOWER.rows);
    const { cells } = layoutOf(board);
    const touching = cells.map((a) => range(7).filter((b) => a !== cells[b] && distance(a, cells[b]) < 1.01));
    expect(touching).toEqual(board.neighbours);
  });

  it("packs single cells into a block", () => {
    const { width, height } = layoutOf(graphBoard(61, []));
    expect(width * height).toBeLessThan(61 * 1.5 ** 2);
    expect(width / height).toBeLessThan(2.5);
  });
});
