import { describe, expect, it } from "vitest";
import { threePartitionPuzzle } from "../../src/generate/reductions.js";
import { countCrossings } from "../../src/render/layout/geometry.js";
import { graphBoard } from "../../src/rules/board.js";
import { seededRandom } from "../../src/rules/random.js";
import { completeEdges, layoutOf, range } from "./support.js";
import { expectWellDrawn } from "./wellDrawn.js";

describe("a layout", () => {
  it("keeps cells apart and edges clear of them in random graphs", () => {
    const random = seededRandom("graphs");
    for (const count of [...range(40).map((index) => 1 + (index % 14)), 25, 40, 61]) {
      const edges = random.shuffled(completeEdges(count)).slice(0, random.int(0, 3 * count));
      expectWellDrawn(graphBoard(count, edges));
    }
  });

  it("does so in the complete graph of 61", () => expectWellDrawn(graphBoard(61, completeEdges(61))));

  it("draws trees and forests without crossings", () => {
    const random = seededRandom("forests");
    const parents = [
      (cell) => random.int(0, cell - 1),
      (cell) => random.int(Math.max(0, cell - 3), cell - 1),
      (cell) => random.int(0, Math.min(2, cell - 1)),
      (cell) => Math.min(cell - 1, 20),
      (cell) => cell - 1,
      () => 0,
    ];
    const boards = parents.flatMap((parent) =>
      [5, 13, 30, 61].map((count) => {
        const edges = range(count)
          .slice(1)
          .map((cell) => [cell, parent(cell)]);
        return graphBoard(count, count === 30 ? edges.filter(() => random.int(0, 5) > 0) : edges);
      }),
    );
    for (const board of [...boards, threePartitionPuzzle([15, 16, 13]).board]) {
      expectWellDrawn(board);
      expect(countCrossings(layoutOf(board))).toBe(0);
    }
  });
});
