import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import type { Context2D } from "./canvas.js";
import { type CellShape, cellHalfHeight, SOLID_SHAPE } from "./cellShape.js";
import type { Point } from "./layout/geometry.js";
import { CELL_WIDTH, HEX_HALF_HEIGHT } from "./layout/hexagon.js";
import type { CachedLayout } from "./layout/layout.js";
import type { Pausable } from "./pausable.js";
import { fillBox, fillWith, strokeWith, traceCell } from "./shapes.js";
import { type Box, largeSprite, type Sprite } from "./sprite.js";
import { drawText } from "./text.js";
import { type Rgb, THEME } from "./theme.js";

/** A board's layout, fitted into a part of a picture. */
export interface CellGrid {
  readonly layout: CachedLayout;
  readonly area: Box;
  /** The distance between the centres of two neighbouring hex cells, in pixels. */
  readonly pitch: number;
  readonly shape: CellShape;
}

/** In pitches: a cell's thickness. */
const CELL_DEPTH = 0.08;

/** In pitches: the room that the outermost cells need, with their stacks and marks. */
const SIDE_ROOM = 0.56;
const HEAD_ROOM = 0.72;
const FOOT_ROOM = HEX_HALF_HEIGHT + 0.1;

const LARGEST_PITCH = 150;

/** The factor by which stretched cells spread the layout's rows apart. */
function rowScale({ links }: CachedLayout, shape: CellShape): number {
  if (shape.stretch === 0) return 1;
  // Hex cells interlock, while a graph's cells stand clear of each other.
  const reach = shape.slant / Math.sqrt(3);
  return links.length === 0
    ? (1.5 * reach + shape.stretch) / (1.5 * HEX_HALF_HEIGHT)
    : cellHalfHeight(shape) / HEX_HALF_HEIGHT;
}

/** In pitches: the room above the top cells' middles, and below the bottom ones'. */
function roomAround(shape: CellShape): { head: number; foot: number } {
  if (shape.stretch === 0) return { head: HEAD_ROOM, foot: FOOT_ROOM };
  return { head: cellHalfHeight(shape) + 0.08, foot: cellHalfHeight(shape) + 0.1 };
}

/** In pitches. */
export function gridSize(layout: CachedLayout, shape: CellShape): { width: number; height: number } {
  const { head, foot } = roomAround(shape);
  return {
    width: layout.width + 2 * SIDE_ROOM,
    height: layout.height * rowScale(layout, shape) + head + foot,
  };
}

export function fitGrid(layout: CachedLayout, area: Box, shape = SOLID_SHAPE): CellGrid {
  const { width, height } = gridSize(layout, shape);
  const pitch = Math.min(LARGEST_PITCH, area.width / width, area.height / height);
  // Rounding to an even pitch lets more boards share their sprites.
  return { layout, area, shape, pitch: Math.max(2, 2 * Math.floor(pitch / 2)) };
}

/** Where a point of the layout lies in the picture. */
export function pixelsAt({ layout, area, pitch, shape }: CellGrid, { x, y }: Point): Point {
  const { head, foot } = roomAround(shape);
  const scale = rowScale(layout, shape);
  return {
    x: area.left + Math.round(area.width / 2 + (x - layout.width / 2) * pitch),
    y:
      area.top +
      Math.round(area.height / 2 + (y * scale - (layout.height * scale - head + foot) / 2) * pitch),
  };
}

export function cellCentre(grid: CellGrid, cell: Cell): Point {
  return pixelsAt(grid, grid.layout.cells[cell]!);
}

/** The empty board with its edges and letters. The anchor is the top left corner of its area. */
export function emptyCellsSprite({
  layout,
  area: { width, height },
  pitch,
  shape,
}: CellGrid): Pausable<Sprite> {
  const area = { left: 0, top: 0, width, height };
  const grid = { layout, area, pitch, shape };
  const key = `cells ${layout.key} ${width} ${height} ${shape.stretch}`;
  return largeSprite(key, width, height, function* (ctx, top, bottom) {
    const margin = pitch * (cellHalfHeight(shape) + 2 * CELL_DEPTH);
    const shows = (...points: Point[]): boolean =>
      points.some(({ y }) => y > top - margin) && points.some(({ y }) => y < bottom + margin);
    yield fillBox(ctx, area, 0, THEME.backdrop);
    yield* drawLinks(ctx, grid, shows);
    const cells = layout.cells
      .map((_, cell) => ({ cell, centre: cellCentre(grid, cell) }))
      .filter(({ centre }) => shows(centre));
    for (const { centre } of cells) {
      traceCell(ctx, centre, pitch, shape, CELL_WIDTH, pitch * CELL_DEPTH);
      yield fillWith(ctx, THEME.cellSide);
    }
    for (const { cell, centre } of cells) {
      traceCell(ctx, centre, pitch, shape, CELL_WIDTH);
      fillWith(ctx, THEME.cellRim);
      traceCell(ctx, centre, pitch, shape, CELL_WIDTH - 0.06);
      fillWith(ctx, THEME.cell);
      yield drawCellLetter(ctx, cell, centre, pitch, THEME.muted);
    }
  });
}

export function drawCellLetter(
  ctx: Context2D,
  cell: Cell,
  { x, y }: Point,
  pitch: number,
  colour: Rgb,
): void {
  drawText(ctx, cellName(cell), x, y, { size: pitch * 0.4, colour, maxWidth: pitch * 0.6 });
}

function* drawLinks(ctx: Context2D, grid: CellGrid, shows: (...points: Point[]) => boolean): Pausable {
  const { links, cells } = grid.layout;
  const crowding = Math.max(1, links.length / cells.length / 1.5);
  const width = Math.max(1.5, (grid.pitch * 0.1) / crowding);
  for (const { from, to, bend } of links) {
    const start = cellCentre(grid, from);
    const end = cellCentre(grid, to);
    const control = bend ? pixelsAt(grid, bend) : start;
    if (!shows(start, control, end)) continue;
    ctx.beginPath();
    ctx.moveTo(start.x, start.y);
    ctx.quadraticCurveTo(control.x, control.y, end.x, end.y);
    // A dark border shows that crossing edges do not meet. Among very many edges it would erase the others.
    if (crowding < 4) strokeWith(ctx, THEME.backdrop, width * 1.8);
    yield strokeWith(ctx, THEME.link, width);
  }
}
