import { expect } from "vitest";
import { distance } from "../../src/render/layout/geometry.js";
import { edgesOf } from "../../src/rules/board.js";
import { completeEdges, layoutOf, range } from "./support.js";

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

export function expectWellDrawn(board) {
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
