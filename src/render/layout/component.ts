import { type Board, cellCount } from "../../rules/board.js";
import { stepsFrom } from "../../rules/settle.js";
import type { Pausable } from "../pausable.js";
import {
  type BoardLayout,
  countCrossings,
  type Drawing,
  leastBy,
  type Point,
  SPACING,
  spread,
  transformed,
  widthNeeded,
  withBounds,
} from "./geometry.js";
import { linksOf } from "./graph.js";
import { ringLayout } from "./ring.js";
import { relax } from "./springs.js";
import { treeSketches } from "./tree.js";
import { untangle } from "./untangle.js";

/** A graph with more edges per cell than this cannot be planar, and is drawn as a ring. */
const DENSE = 3;
const ROTATIONS = 24;
/** A regular drawing wins unless the force-directed one is smaller by this factor. */
const IRREGULAR_PENALTY = 1.25;

type Distances = ReturnType<typeof stepsFrom>;

interface Candidate {
  readonly drawing: BoardLayout;
  readonly cost: number;
}

/** Sketches a connected board in several ways, and takes the one with large cells and few crossings. */
export function* layOutComponent(board: Board): Pausable<BoardLayout> {
  const count = cellCount(board);
  const links = linksOf(board);
  if (count === 1) return withBounds({ cells: [{ x: 0, y: 0 }], links });
  yield;
  if (links.length > DENSE * count) return withBounds(ringLayout(board));

  const isTree = links.length === count - 1;
  const rate = (drawing: Drawing, rotations: number, penalty: number): Candidate[] => {
    const crossings = countCrossings(drawing);
    if (isTree && crossings > 0) return [];
    const best = bestRotation(drawing, rotations);
    return [
      { drawing: best, cost: widthNeeded(best) * penalty * (1 + 1.5 * Math.sqrt(crossings / links.length)) },
    ];
  };
  const rateSketch = (cells: Point[], rotations: number, penalty: number): Candidate[] => {
    const drawing = spread({ cells, links });
    return drawing ? rate(drawing, rotations, penalty) : [];
  };

  const sketches = isTree ? treeSketches(board) : [];
  const start = sketches.at(-1) ?? byDistances(board);
  const relaxed = yield* relax(board, start);
  // Springs may cross a tree's edges, which its sketch does not.
  const tangles: [Point[], number][] = isTree
    ? [
        [relaxed, 1.3],
        [start, 1.8],
      ]
    : [
        [relaxed, 1.3],
        [relaxed, 1.4 * Math.max(1.4, links.length / count)],
      ];
  const forceDirected = [relaxed];
  for (const [cells, length] of tangles) forceDirected.push(yield* untangle(board, cells, length * SPACING));

  const candidates = isTree ? [] : rate(ringLayout(board), 1, 1);
  for (const cells of sketches) {
    yield;
    candidates.push(...rateSketch(cells, 2, 1));
  }
  for (const [index, cells] of forceDirected.entries()) {
    yield;
    candidates.push(...rateSketch(cells, ROTATIONS, isTree || index > 0 ? IRREGULAR_PENALTY : 1.05));
  }
  return leastBy(candidates, ({ cost }) => cost).drawing;
}

/** Mirrors a drawing so that its letters run rightward and downward, as far as they can. */
function inReadingOrder(drawing: Drawing): Drawing {
  const middle = (drawing.cells.length - 1) / 2;
  const sign = (axis: keyof Point): number =>
    drawing.cells.reduce((sum, point, cell) => sum + point[axis] * (cell - middle), 0) < -1e-6 ? -1 : 1;
  const [across, down] = [sign("x"), sign("y")];
  return transformed(drawing, ({ x, y }) => ({ x: x * across, y: y * down }));
}

/** Tries this many rotations within half a circle, and returns the one that fits a picture best. */
function bestRotation(drawing: Drawing, rotations: number): BoardLayout {
  const choices = Array.from({ length: rotations }, (_, index) => {
    const [sin, cos] = [Math.sin((Math.PI * index) / rotations), Math.cos((Math.PI * index) / rotations)];
    return withBounds(transformed(drawing, ({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin })));
  });
  const best = leastBy(choices, widthNeeded);
  return rotations === ROTATIONS ? withBounds(inReadingOrder(best)) : best;
}

/** Places cells by their distances from four far-apart cells. This unfolds grids and rings before the springs act. */
function byDistances(board: Board): Point[] {
  const cells = board.neighbours.map((_, cell) => cell);
  const farthest = (...others: Distances[]): Distances => {
    const nearness = (cell: number): number => -Math.min(...others.map((steps) => steps[cell]!));
    return stepsFrom(board, leastBy(cells, nearness));
  };
  const west = farthest(stepsFrom(board, 0));
  const east = farthest(west);
  const north = farthest(west, east);
  const south = farthest(west, east, north);
  // The small offsets separate cells that are equally far from all four.
  return cells.map((cell) => ({
    x: west[cell]! - east[cell]! + 0.3 * Math.cos(cell),
    y: north[cell]! - south[cell]! + 0.3 * Math.sin(cell),
  }));
}
