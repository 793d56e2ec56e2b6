import { forceLink, forceManyBody, forceSimulation } from "d3-force";
import type { Board, Cell } from "../../game/board.js";
import { CLEARANCE, cross, distance, distanceToSegment, type Link, type Point, SPACING } from "./geometry.js";
import { linksOf } from "./graph.js";

const TICKS = 120;
const UNTANGLING_ROUNDS = 14;
const DIRECTIONS = 8;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Lets edges pull and cells push, starting from a sketch. d3 seeds its own random source with a constant. */
export function relax(board: Board, sketch: readonly Point[]): Point[] {
  const links = linksOf(board);
  const scale = 30 / meanLength(sketch, links);
  const nodes = sketch.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
  forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.02 ** (1 / TICKS))
    .force("pull", forceLink(links.map(({ from, to }) => ({ source: from, target: to }))).iterations(2))
    .force(
      "push",
      forceManyBody()
        .strength(-60)
        .theta(nodes.length > 16 ? 0.9 : 0),
    )
    .tick(TICKS);
  return nodes.map(({ x, y }) => ({ x, y }));
}

function meanLength(cells: readonly Point[], links: readonly Link[]): number {
  return links.reduce((sum, { from, to }) => sum + distance(cells[from]!, cells[to]!), 0) / links.length;
}

/** Moves one cell at a time, by ever smaller steps, out of the way of other cells and edges. */
export function untangle(board: Board, sketch: readonly Point[], edgeLength: number): Point[] {
  const links = linksOf(board);
  const scale = edgeLength / meanLength(sketch, links);
  const cells = sketch.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
  for (let round = 0; round < UNTANGLING_ROUNDS; round++) {
    const step = 2 * 0.8 ** round;
    cells.forEach((start, cell) => {
      let least = trouble(board, links, cells, cell, start, Number.POSITIVE_INFINITY);
      for (let direction = 0; direction < DIRECTIONS && least > 0; direction++) {
        const angle = round * GOLDEN_ANGLE + (2 * Math.PI * direction) / DIRECTIONS;
        const tried = { x: start.x + step * Math.cos(angle), y: start.y + step * Math.sin(angle) };
        const cost = trouble(board, links, cells, cell, tried, least);
        if (cost < least) [cells[cell], least] = [tried, cost];
      }
    });
  }
  return cells;
}

/** How badly the cell would crowd others at this point. It stops counting at `enough`. */
function trouble(
  { neighbours }: Board,
  links: readonly Link[],
  cells: readonly Point[],
  cell: Cell,
  at: Point,
  enough: number,
): number {
  const shortfall = (room: number, needed: number): number =>
    room < needed ? 30 * (1 - room / needed) ** 2 : 0;
  const apart = links.filter(({ from, to }) => from !== cell && to !== cell);
  let cost = 0;
  for (let other = 0; other < cells.length; other++) {
    if (other !== cell) cost += shortfall(distance(at, cells[other]!), SPACING);
  }
  for (const { from, to } of apart)
    cost += shortfall(distanceToSegment(at, cells[from]!, cells[to]!), CLEARANCE);
  for (const neighbour of neighbours[cell]!) {
    if (cost >= enough) break;
    const end = cells[neighbour]!;
    for (let other = 0; other < cells.length; other++) {
      if (other !== cell && other !== neighbour)
        cost += shortfall(distanceToSegment(cells[other]!, at, end), CLEARANCE);
    }
    for (const { from, to } of apart) if (cross(at, end, cells[from]!, cells[to]!)) cost += 0.3;
  }
  return cost;
}
