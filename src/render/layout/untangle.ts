import type { Board, Cell } from "../../rules/board.js";
import type { Pausable } from "../pausable.js";
import {
  CLEARANCE,
  cross,
  distance,
  distanceToSegment,
  type Link,
  meanLength,
  type Point,
  SPACING,
} from "./geometry.js";
import { linksOf } from "./graph.js";

const DIRECTIONS = 7;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const LAST_STEP = 0.1;

/** Work is counted, not timed, so that a layout is the same on every machine. */
const WORK = 120_000;
const ROUNDS = { least: 6, most: 60 };

/** What each flaw costs. A tree can always do without a crossing. */
const COST = { crowding: 12, crossing: 0.8, treeCrossing: 100, squaredLength: 0.03 };

/** Moves one cell at a time, by ever smaller steps, to shorten its edges and get them out of the way. */
export function* untangle(board: Board, sketch: readonly Point[], edgeLength: number): Pausable<Point[]> {
  const links = linksOf(board);
  const scale = edgeLength / meanLength(sketch, links);
  const cells = sketch.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
  const rounds = Math.max(ROUNDS.least, Math.min(ROUNDS.most, Math.floor(WORK / links.length ** 2)));
  const firstStep = 2 * edgeLength;
  for (let round = 0; round < rounds; round++) {
    const step = firstStep * (LAST_STEP / firstStep) ** (round / (rounds - 1));
    for (const [cell, start] of cells.entries()) {
      yield;
      const costAt = costFunction(board, links, cells, cell);
      let least = costAt(start, Number.POSITIVE_INFINITY);
      for (let direction = 0; direction < DIRECTIONS; direction++) {
        const angle = round * GOLDEN_ANGLE + (2 * Math.PI * direction) / DIRECTIONS;
        const tried = { x: start.x + step * Math.cos(angle), y: start.y + step * Math.sin(angle) };
        const cost = costAt(tried, least);
        if (cost < least) [cells[cell], least] = [tried, cost];
      }
    }
  }
  return cells;
}

function crowding(room: number, needed: number): number {
  const lack = 1 - room / needed;
  return lack > 0 ? COST.crowding * lack * (1 + lack) : 0;
}

/** The cost of the flaws that the cell would have at a point. Counting stops at `enough`. */
function costFunction(
  { neighbours }: Board,
  links: readonly Link[],
  cells: readonly Point[],
  cell: Cell,
): (at: Point, enough: number) => number {
  const crossing = links.length < cells.length ? COST.treeCrossing : COST.crossing;
  const otherLinks = links.filter(({ from, to }) => from !== cell && to !== cell);
  const otherCells = cells.filter((_, other) => other !== cell);
  const ends = neighbours[cell]!.map((neighbour) => cells[neighbour]!);
  return (at, enough) => {
    let cost = 0;
    for (const end of ends) cost += COST.squaredLength * distance(at, end) ** 2;
    for (const other of otherCells) cost += crowding(distance(at, other), SPACING);
    if (cost >= enough) return cost;
    for (const { from, to } of otherLinks)
      cost += crowding(distanceToSegment(at, cells[from]!, cells[to]!), CLEARANCE);
    for (const end of ends) {
      if (cost >= enough) break;
      for (const other of otherCells)
        if (other !== end) cost += crowding(distanceToSegment(other, at, end), CLEARANCE);
      for (const { from, to } of otherLinks) if (cross(at, end, cells[from]!, cells[to]!)) cost += crossing;
    }
    return cost;
  };
}
