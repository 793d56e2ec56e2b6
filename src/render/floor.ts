import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import type { Pen } from "./canvas.js";
import { type CellForm, reachOf, SOLID_FORM } from "./form.js";
import type { Point } from "./layout/geometry.js";
import { CELL_WIDTH, HEX_REACH } from "./layout/hexagon.js";
import type { Layout } from "./layout/layout.js";
import { fillBox, fillWith, strokeWith, traceCell } from "./shapes.js";
import { type Box, largeSprite, type Sprite } from "./sprite.js";
import type { Steps } from "./steps.js";
import { drawText } from "./text.js";
import { type Rgb, THEME } from "./theme.js";

/** A board's layout, fitted into a part of a picture. */
export interface Floor {
  readonly layout: Layout;
  readonly area: Box;
  /** From the middle of a hex cell to that of its neighbour, in pixels. */
  readonly pitch: number;
  readonly form: CellForm;
}

/** In pitches: a cell's thickness. */
const CELL_DEPTH = 0.08;

/** In pitches: the room that the outermost cells need, with their stacks and marks. */
const SIDE_ROOM = 0.56;
const HEAD_ROOM = 0.72;
const FOOT_ROOM = HEX_REACH + 0.1;

const LARGEST_PITCH = 150;

/** In pitches: from one row to the next, for a unit of the layout's height. */
function rowScale({ links }: Layout, form: CellForm): number {
  if (form.stretch === 0) return 1;
  // Hex cells interlock, while a graph's cells stand clear of each other.
  const reach = form.slant / Math.sqrt(3);
  return links.length === 0 ? (1.5 * reach + form.stretch) / (1.5 * HEX_REACH) : reachOf(form) / HEX_REACH;
}

/** In pitches: the room above the top cells' middles, and below the bottom ones'. */
function roomAround(form: CellForm): { head: number; foot: number } {
  if (form.stretch === 0) return { head: HEAD_ROOM, foot: FOOT_ROOM };
  return { head: reachOf(form) + 0.08, foot: reachOf(form) + 0.1 };
}

/** In pitches. */
export function floorSize(layout: Layout, form: CellForm): { width: number; height: number } {
  const { head, foot } = roomAround(form);
  return {
    width: layout.width + 2 * SIDE_ROOM,
    height: layout.height * rowScale(layout, form) + head + foot,
  };
}

export function fitFloor(layout: Layout, area: Box, form = SOLID_FORM): Floor {
  const { width, height } = floorSize(layout, form);
  const pitch = Math.min(LARGEST_PITCH, area.width / width, area.height / height);
  // Few different pitches let boards share their sprites.
  return { layout, area, form, pitch: Math.max(2, 2 * Math.floor(pitch / 2)) };
}

/** Where a point of the layout lies in the picture. */
export function pixelsAt({ layout, area, pitch, form }: Floor, { x, y }: Point): Point {
  const { head, foot } = roomAround(form);
  const scale = rowScale(layout, form);
  return {
    x: area.left + Math.round(area.width / 2 + (x - layout.width / 2) * pitch),
    y:
      area.top +
      Math.round(area.height / 2 + (y * scale - (layout.height * scale - head + foot) / 2) * pitch),
  };
}

export function centreOf(floor: Floor, cell: Cell): Point {
  return pixelsAt(floor, floor.layout.cells[cell]!);
}

/** The bare board with its edges and letters. The anchor is the corner of its area. */
export function floorSteps({ layout, area: { width, height }, pitch, form }: Floor): Steps<Sprite> {
  const area = { left: 0, top: 0, width, height };
  const floor = { layout, area, pitch, form };
  const key = `floor ${layout.key} ${width} ${height} ${form.stretch}`;
  return largeSprite(key, width, height, function* (pen, top, bottom) {
    const margin = pitch * (reachOf(form) + 2 * CELL_DEPTH);
    const shows = (...points: Point[]): boolean =>
      points.some(({ y }) => y > top - margin) && points.some(({ y }) => y < bottom + margin);
    yield fillBox(pen, area, 0, THEME.backdrop);
    yield* drawLinks(pen, floor, shows);
    const cells = layout.cells
      .map((_, cell) => ({ cell, centre: centreOf(floor, cell) }))
      .filter(({ centre }) => shows(centre));
    for (const { centre } of cells) {
      traceCell(pen, centre, pitch, form, CELL_WIDTH, pitch * CELL_DEPTH);
      yield fillWith(pen, THEME.cellSide);
    }
    for (const { cell, centre } of cells) {
      traceCell(pen, centre, pitch, form, CELL_WIDTH);
      fillWith(pen, THEME.cellRim);
      traceCell(pen, centre, pitch, form, CELL_WIDTH - 0.06);
      fillWith(pen, THEME.cell);
      yield drawCellLetter(pen, cell, centre, pitch, THEME.muted);
    }
  });
}

export function drawCellLetter(pen: Pen, cell: Cell, { x, y }: Point, pitch: number, colour: Rgb): void {
  drawText(pen, cellName(cell), x, y, { size: pitch * 0.4, colour, maxWidth: pitch * 0.6 });
}

function* drawLinks(pen: Pen, floor: Floor, shows: (...points: Point[]) => boolean): Steps {
  const { links, cells } = floor.layout;
  const crowding = Math.max(1, links.length / cells.length / 1.5);
  const width = Math.max(1.5, (floor.pitch * 0.1) / crowding);
  for (const { from, to, bend } of links) {
    const start = centreOf(floor, from);
    const end = centreOf(floor, to);
    const control = bend ? pixelsAt(floor, bend) : start;
    if (!shows(start, control, end)) continue;
    pen.beginPath();
    pen.moveTo(start.x, start.y);
    pen.quadraticCurveTo(control.x, control.y, end.x, end.y);
    // A dark seam shows that crossing edges do not meet. In a thick web it would only erase them.
    if (crowding < 4) strokeWith(pen, THEME.backdrop, width * 1.8);
    yield strokeWith(pen, THEME.link, width);
  }
}
