import { hierarchy, tree } from "d3-hierarchy";
import type { Board, Cell } from "../../rules/board.js";
import { stepsFrom } from "../../rules/settle.js";
import { leastBy, type Point } from "./geometry.js";
import { walkOrder } from "./graph.js";

/** Ways to set out a tree. In those with levels, edges never cross. */
export function treeSketches(board: Board): Point[][] {
  const { neighbours } = board;
  const cells = neighbours.map((_, cell) => cell);
  const height = (cell: Cell): number => Math.max(...stepsFrom(board, cell).map((steps) => steps ?? 0));
  const centre = leastBy(cells, (cell) => height(cell) - neighbours[cell]!.length / cells.length);
  const places = tidyPlaces(board, centre);
  const breadth = Math.max(...places.map(({ x }) => x)) + 1;
  const radial = places.map(({ x, y }) => {
    const angle = (2 * Math.PI * x) / breadth;
    return { x: y * Math.sin(angle), y: -y * Math.cos(angle) };
  });
  const levels = [1, 1.5, 2.5, 4, 8].map((drop) => places.map(({ x, y }) => ({ x, y: y * drop })));
  const isPath = neighbours.every((touching) => touching.length <= 2);
  return isPath ? snakes(walkOrder(board)) : [...levels, radial];
}

/** x runs from 0 with neighbours at least 1 apart; y is the depth. */
function tidyPlaces(board: Board, root: Cell): Point[] {
  const depth = stepsFrom(board, root);
  const childrenOf = (cell: Cell): Cell[] =>
    board.neighbours[cell]!.filter((next) => depth[next]! > depth[cell]!);
  const tidy = tree<Cell>()
    .nodeSize([1, 1])
    .separation(() => 1);
  const nodes = tidy(hierarchy(root, childrenOf));
  const left = Math.min(...nodes.descendants().map(({ x }) => x));
  const places: Point[] = [];
  for (const { data, x, y } of nodes) places[data] = { x: x - left, y };
  return places;
}

/** A path winds to and fro in rows. */
function snakes(order: readonly Cell[]): Point[][] {
  const mostRows = order.length <= 6 ? 1 : Math.ceil(Math.sqrt(order.length));
  return Array.from({ length: mostRows }, (_, extraRows) => {
    const columns = Math.ceil(order.length / (extraRows + 1));
    const places: Point[] = [];
    order.forEach((cell, index) => {
      const y = Math.floor(index / columns);
      places[cell] = { x: y % 2 === 0 ? index % columns : columns - 1 - (index % columns), y };
    });
    return places;
  });
}
