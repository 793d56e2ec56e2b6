import type { BoardLayout, Point } from "../../../render/layout/geometry.js";
import { HEX_HALF_HEIGHT, SLANT } from "../../../render/layout/hexagon.js";
import type { Cell } from "../../../rules/board.js";
import { type Cells, layersOf, type Stack } from "../../../rules/puzzle.js";

// Lengths are in pitches, the distance between two neighbouring hex cells. The page's styles know it as --pitch.

/** SVG units to a pitch. */
export const UNIT = 100;
export const TILE_WIDTH = 0.76;
/** The room that the outermost cells need, with their stacks and marks. */
export const BOARD_MARGIN = { side: 0.56, head: 0.84, foot: 0.64 };

const TILE_THICKNESS = 0.04;
/** A taller stack would cut into the number behind it, so its tiles get thinner. */
const HIGHEST_RISE = 0.32;
/** Up to this threshold each tile is drawn; above it the tiles show the share of the threshold. */
const MOST_TILES = 12;

export function tilesOf(height: number, threshold: number): number {
  return Math.ceil((height * Math.min(threshold, MOST_TILES)) / threshold);
}

/** How far a stack's face is above its base, and how thick each tile is. */
export function stackSize(
  stack: Stack | null | undefined,
  threshold: number,
): { rise: number; thickness: number } {
  const layers = stack ? layersOf(stack) : [];
  const tiles = layers.reduce((sum, { height }) => sum + tilesOf(height, threshold), 0);
  const thickness = Math.min(TILE_THICKNESS, HIGHEST_RISE / tiles);
  return { rise: tiles * thickness, thickness };
}

export function units(pitches: number): number {
  return Math.round(pitches * UNIT * 10) / 10;
}

/** SVG path data for a hexagon with soft corners around the origin, and the sides that hang `depth` below it. */
export function hexagon(width: number, depth = 0, slant = SLANT): string {
  const [half, reach] = [width / 2, (width * slant) / Math.sqrt(3)];
  const corners: Point[] = [
    { x: 0, y: -reach },
    { x: half, y: -reach / 2 },
    { x: half, y: reach / 2 + depth },
    { x: 0, y: reach + depth },
    { x: -half, y: reach / 2 + depth },
    { x: -half, y: -reach / 2 },
  ];
  const bends = corners.map((corner, index) => {
    const toward = (other = corner): string => {
      const share = (width * 0.07) / Math.hypot(other.x - corner.x, other.y - corner.y);
      return `${units(corner.x + (other.x - corner.x) * share)} ${units(corner.y + (other.y - corner.y) * share)}`;
    };
    return `${toward(corners.at(index - 1))}Q${units(corner.x)} ${units(corner.y)} ${toward(corners.at(index - 5))}`;
  });
  return `M${bends.join("L")}Z`;
}

export function centreOf({ cells }: BoardLayout, cell: Cell): Point {
  return cells[cell] ?? { x: 0, y: 0 };
}

export function svgPlace({ x, y }: Point): string {
  return `translate(${units(x)} ${units(y)})`;
}

/** The board's lengths are not in em, so that the player's text size does not scale them. */
export function cssLength(pitches: number): string {
  return `calc(${pitches.toFixed(3)}*var(--pitch))`;
}

/** The cell under a point. A stack hides what is behind it, so that a tap on its face plays no cell there. */
export function cellAt(layout: BoardLayout, cells: Cells, threshold: number, point: Point): Cell | undefined {
  const covers = (cell: Cell, width: number, rise: number): boolean => {
    const { x, y } = centreOf(layout, cell);
    const across = Math.abs(point.x - x);
    const beyond = Math.max(point.y - y, y - rise - point.y);
    return across <= width / 2 && beyond <= HEX_HALF_HEIGHT * (width - across);
  };
  const frontToBack = [...layout.cells.keys()].sort((a, b) => centreOf(layout, b).y - centreOf(layout, a).y);
  return (
    frontToBack.find(
      (cell) => cells[cell] && covers(cell, TILE_WIDTH, stackSize(cells[cell], threshold).rise),
    ) ?? frontToBack.find((cell) => covers(cell, layout.links.length > 0 ? 1.25 : 1.01, 0))
  );
}

/** Where an arrow key leads: left and right through all cells by letter on a hex board, else to the nearest that way. */
export function cellToward(layout: BoardLayout, from: Cell, way: Point): Cell {
  const origin = centreOf(layout, from);
  const costs = layout.cells.map(({ x, y }) => {
    const along = (x - origin.x) * way.x + (y - origin.y) * way.y;
    const aside = Math.abs((x - origin.x) * way.y - (y - origin.y) * way.x);
    return along > 0.1 ? along + 2 * aside : Infinity;
  });
  const least = Math.min(...costs);
  const byLetter = way.x !== 0 && layout.links.length === 0;
  if (byLetter) return Math.max(0, Math.min(costs.length - 1, from + way.x));
  return least < Infinity ? costs.indexOf(least) : from;
}
