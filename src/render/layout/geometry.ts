import type { Cell } from "../../rules/board.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An edge as it is drawn: straight, or a quadratic curve that is pulled toward `bend`. */
export interface Link {
  readonly from: Cell;
  readonly to: Cell;
  readonly bend?: Point;
}

/** Lengths are in pitches. A pitch is the distance between the centres of two neighbouring hex cells. */
export interface Drawing {
  readonly cells: readonly Point[];
  readonly links: readonly Link[];
}

/** A drawing whose cells' centres span the box from the origin to (width, height). */
export interface BoardLayout extends Drawing {
  readonly width: number;
  readonly height: number;
}

/** The least distance between two cells' centres, so that an edge shows between their stacks. */
export const SPACING = 1.45;
/** The least distance between an edge and the centre of a cell that it passes. */
export const CLEARANCE = 0.72;

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function meanLength(cells: readonly Point[], links: readonly Link[]): number {
  return links.reduce((sum, { from, to }) => sum + distance(cells[from]!, cells[to]!), 0) / links.length;
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.sqrt((from.x + share * dx - point.x) ** 2 + (from.y + share * dy - point.y) ** 2);
}

function turn(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** Segments that only share an end, or lie on one line, do not cross. */
export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < -1e-9 && turn(c, d, a) * turn(c, d, b) < -1e-9;
}

export function countCrossings({ cells, links }: Drawing): number {
  let crossings = 0;
  links.forEach((one, index) => {
    for (let later = index + 1; later < links.length; later++) {
      const other = links[later]!;
      if (cross(cells[one.from]!, cells[one.to]!, cells[other.from]!, cells[other.to]!)) crossings++;
    }
  });
  return crossings;
}

export function transformed({ cells, links }: Drawing, move: (point: Point) => Point): Drawing {
  return {
    cells: cells.map(move),
    links: links.map((link) => (link.bend ? { ...link, bend: move(link.bend) } : link)),
  };
}

export function withBounds(drawing: Drawing): BoardLayout {
  const xs = drawing.cells.map(({ x }) => x);
  const ys = drawing.cells.map(({ y }) => y);
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return {
    ...transformed(drawing, ({ x, y }) => ({ x: x - left, y: y - top })),
    width: Math.max(...xs) - left,
    height: Math.max(...ys) - top,
  };
}

/** Scales a drawing with straight edges until its tightest spot has just the room it needs, if any scale does. */
export function spread(drawing: Drawing): Drawing | undefined {
  const { cells, links } = drawing;
  let scale = 0;
  cells.forEach((point, cell) => {
    for (let other = 0; other < cell; other++)
      scale = Math.max(scale, SPACING / distance(point, cells[other]!));
    for (const { from, to } of links) {
      if (from === cell || to === cell) continue;
      scale = Math.max(scale, CLEARANCE / distanceToSegment(point, cells[from]!, cells[to]!));
    }
  });
  return scale < 1e6 ? transformed(drawing, ({ x, y }) => ({ x: x * scale, y: y * scale })) : undefined;
}

/** The board's part of a picture is about this many times wider than high. */
const ASPECT = 1.7;

/** The width of the picture that a drawing needs, in pitches. Area breaks ties. */
export function widthNeeded({ width, height }: Pick<BoardLayout, "width" | "height">): number {
  const [wide, high] = [width + SPACING, (height + SPACING) * ASPECT];
  return Math.max(wide, high) + 0.1 * Math.min(wide, high);
}

export function leastBy<T>(items: readonly T[], cost: (item: T) => number): T {
  const costs = items.map(cost);
  const least = Math.min(...costs);
  // Rounding must not decide between equals: the first wins.
  return items[costs.findIndex((value) => value <= least + 1e-6)]!;
}
