import { describe, expect, it } from "vitest";
import { edgesOf, graphBoard, hexBoard } from "../../src/game/board.js";
import { seededRandom } from "../../src/game/random.js";
import { spiderPuzzle, threePartitionPuzzle } from "../../src/puzzles/reductions.js";
import { countCrossings, distance } from "../../src/render/layout/geometry.js";
import { layoutOf } from "../../src/render/layout/layout.js";
import { completeEdges, FLOWER, range } from "./support.js";

function pointsAlong({ from, to, bend }, cells) {
  const [a, b] = [cells[from], cells[to]];
  const control = bend ?? { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  const steps = Math.ceil(distance(a, b) * 5);
  return range(steps).map((step) => {
    const t = step / steps;
    const at = (axis) => (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * b[axis];
    return { x: at("x"), y: at("y") };
  });
}

function expectWellDrawn(board) {
  const { cells, links, width, height } = layoutOf(board);
  expect(links.map(({ from, to }) => `${from},${to}`).sort()).toEqual(edgesOf(board).map(String).sort());
  expect(cells.filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height)).toHaveLength(
    board.neighbours.length,
  );
  const gaps = completeEdges(cells.length).map(([a, b]) => distance(cells[a], cells[b]));
  expect(Math.min(...gaps)).toBeGreaterThan(1.4);
  let clearance = Number.POSITIVE_INFINITY;
  for (const link of links) {
    const others = cells.filter((_, cell) => cell !== link.from && cell !== link.to);
    for (const point of pointsAlong(link, cells)) {
      for (const other of others) clearance = Math.min(clearance, distance(point, other));
    }
  }
  expect(clearance).toBeGreaterThan(0.7);
  expect(Math.max(width, height)).toBeLessThan(45);
}

describe("a layout", () => {
  it("keeps cells apart and edges clear of them in random graphs", () => {
    const random = seededRandom("graphs");
    for (const count of [...range(40).map((index) => 1 + (index % 14)), 25, 40, 61]) {
      const edges = random.shuffled(completeEdges(count)).slice(0, random.int(0, 3 * count));
      expectWellDrawn(graphBoard(count, edges));
    }
  });

  it.each([3, 4, 5, 6, 7, 8, 9, 12, 20, 61])("does so in the complete graph of %i", (count) => {
    expectWellDrawn(graphBoard(count, completeEdges(count)));
  });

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
    for (const board of [
      ...boards,
      spiderPuzzle([3, 4, 5, 6]).board,
      threePartitionPuzzle([15, 16, 13]).board,
    ]) {
      expectWellDrawn(board);
      expect(countCrossings(layoutOf(board))).toBe(0);
    }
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
