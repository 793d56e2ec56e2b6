import type { Cell } from "../game/board.js";
import { cellName } from "../game/cellName.js";
import type { Point } from "./layout/geometry.js";
import type { Layout } from "./layout/layout.js";
import { fillBox, fillWith, HEX_REACH, strokeWith, traceHexagon } from "./shapes.js";
import { type Box, cachedSprite, type Pen, type Sprite } from "./sprite.js";
import { drawText } from "./text.js";
import { type Rgb, THEME } from "./theme.js";

/** A board's layout, fitted into a part of a picture. */
export interface Floor {
  readonly layout: Layout;
  readonly area: Box;
  /** From the middle of a hex cell to that of its neighbour, in pixels. */
  readonly pitch: number;
}

/** In pitches: a cell's width and its thickness. */
export const CELL_WIDTH = 0.95;
const CELL_DEPTH = 0.08;

/** In pitches: the room that the outermost cells need, with their stacks and marks. */
const SIDE_ROOM = 0.56;
const HEAD_ROOM = 0.72;
const FOOT_ROOM = HEX_REACH + 0.1;

const LARGEST_PITCH = 150;

/** In pitches. */
export function floorSize({ width, height }: Layout): { width: number; height: number } {
  return { width: width + 2 * SIDE_ROOM, height: height + HEAD_ROOM + FOOT_ROOM };
}

export function fitFloor(layout: Layout, area: Box): Floor {
  const { width, height } = floorSize(layout);
  const pitch = Math.min(LARGEST_PITCH, area.width / width, area.height / height);
  // Few different pitches let boards share their sprites.
  return { layout, area, pitch: Math.max(2, 2 * Math.floor(pitch / 2)) };
}

function toPixels({ layout, area, pitch }: Floor, { x, y }: Point): Point {
  return {
    x: area.left + Math.round(area.width / 2 + (x - layout.width / 2) * pitch),
    y: area.top + Math.round(area.height / 2 + (y - (layout.height - HEAD_ROOM + FOOT_ROOM) / 2) * pitch),
  };
}

export function centreOf(floor: Floor, cell: Cell): Point {
  return toPixels(floor, floor.layout.cells[cell]!);
}

/** The bare board with its edges and letters. The anchor is the corner of its area. */
export function floorSprite({ layout, area: { width, height }, pitch }: Floor): Sprite {
  const area = { left: 0, top: 0, width, height };
  const floor = { layout, area, pitch };
  return cachedSprite(`floor ${layout.key} ${width} ${height}`, area, (pen) => {
    fillBox(pen, area, 0, THEME.backdrop);
    drawLinks(pen, floor);
    const centres = layout.cells.map((_, cell) => centreOf(floor, cell));
    for (const { x, y } of centres) {
      traceHexagon(pen, x, y, pitch * CELL_WIDTH, pitch * CELL_DEPTH);
      fillWith(pen, THEME.cellSide);
    }
    centres.forEach(({ x, y }, cell) => {
      traceHexagon(pen, x, y, pitch * CELL_WIDTH);
      fillWith(pen, THEME.cellRim);
      traceHexagon(pen, x, y, pitch * (CELL_WIDTH - 0.06));
      fillWith(pen, THEME.cell);
      drawCellLetter(pen, cell, { x, y }, pitch, THEME.muted);
    });
  });
}

export function drawCellLetter(pen: Pen, cell: Cell, { x, y }: Point, pitch: number, colour: Rgb): void {
  drawText(pen, cellName(cell), x, y, { size: pitch * 0.4, colour, maxWidth: pitch * 0.6 });
}

function drawLinks(pen: Pen, floor: Floor): void {
  const { links, cells } = floor.layout;
  const crowding = Math.max(1, links.length / cells.length / 1.5);
  const width = Math.max(1.5, (floor.pitch * 0.1) / crowding);
  for (const { from, to, bend } of links) {
    const start = centreOf(floor, from);
    const end = centreOf(floor, to);
    const control = bend ? toPixels(floor, bend) : start;
    pen.beginPath();
    pen.moveTo(start.x, start.y);
    pen.quadraticCurveTo(control.x, control.y, end.x, end.y);
    // A dark seam shows that crossing edges do not meet. In a thick web it would only erase them.
    if (crowding < 4) strokeWith(pen, THEME.backdrop, width * 1.8);
    strokeWith(pen, THEME.link, width);
  }
}
