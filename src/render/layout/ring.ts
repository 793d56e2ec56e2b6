import type { Board } from "../../rules/board.js";
import { CLEARANCE, type Drawing, distance, type Point, SPACING } from "./geometry.js";
import { linksOf, walkOrder } from "./graph.js";

/** Cells on a circle, with edges that bow inward to clear the cells they pass. It works for any graph. */
export function ringLayout(board: Board): Drawing {
  const order = walkOrder(board);
  const step = (2 * Math.PI) / order.length;
  const radius = SPACING / (2 * Math.sin(step / 2));
  const cells: Point[] = [];
  order.forEach((cell, place) => {
    const angle = (place - 0.5) * step;
    cells[cell] = { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
  const straightIsClear = radius * (1 - Math.cos(step)) >= CLEARANCE;

  const links = linksOf(board).map((link) => {
    const [from, to] = [cells[link.from]!, cells[link.to]!];
    const length = distance(from, to);
    if (straightIsClear || length < SPACING * 1.01) return link;
    // The curve leaves its cell at about 45 degrees to the circle, or more steeply.
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    const depth = Math.hypot(middle.x, middle.y);
    const pull = Math.min(1, ((length / 2) * (depth / radius) ** 2) / Math.max(depth, 1e-9));
    return { ...link, bend: { x: middle.x * (1 - pull), y: middle.y * (1 - pull) } };
  });
  return { cells, links };
}
