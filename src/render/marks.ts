import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import type { Say } from "../text/say.js";
import type { Pen } from "./canvas.js";
import { drawCellLetter } from "./floor.js";
import { type CellForm, reachOf, SOLID_FORM } from "./form.js";
import type { Point } from "./layout/geometry.js";
import { CELL_WIDTH } from "./layout/hexagon.js";
import type { Paint } from "./paints.js";
import { drawSymbol, fillBox, fillWith, strokeWith, traceArrow, traceCell } from "./shapes.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { drawText, textWidth } from "./text.js";
import { mix, type Rgb, THEME } from "./theme.js";

const ORIGIN = { x: 0, y: 0 };

function cellMark(key: string, pitch: number, { stretch }: CellForm, draw: (pen: Pen) => void): Sprite {
  return cachedSprite(`${key} ${pitch} ${stretch}`, centredBox(pitch * 1.16, pitch * (1.16 + stretch)), draw);
}

function tintCell(pen: Pen, pitch: number, form: CellForm, colour: Rgb): void {
  traceCell(pen, ORIGIN, pitch, form, CELL_WIDTH - 0.04);
  fillWith(pen, colour);
}

/** The rim of the cell on which the last stack was put. Give the cell if it is empty again, for its letter. */
export function landingMark(pitch: number, form: CellForm, bare?: Cell): Sprite {
  return cellMark(`landing ${bare}`, pitch, form, (pen) => {
    tintCell(pen, pitch, form, THEME.cellRim);
    strokeWith(pen, THEME.white, pitch * 0.055);
    if (bare !== undefined) drawCellLetter(pen, bare, ORIGIN, pitch, THEME.white);
  });
}

/** A cell whose top layer has just moved away. */
export function vacatedMark(paint: Paint, pitch: number, form: CellForm): Sprite {
  return cellMark(`vacated ${paint.name}`, pitch, form, (pen) => {
    traceCell(pen, ORIGIN, pitch, form, 0.76);
    pen.setLineDash([pitch * 0.07, pitch * 0.085]);
    strokeWith(pen, paint.glow, pitch * 0.04);
  });
}

/** A cell on which a top layer has just vanished. */
export function burstMark(cell: Cell, paint: Paint, pitch: number, form: CellForm): Sprite {
  return cellMark(`burst ${cell} ${paint.name}`, pitch, form, (pen) => {
    tintCell(pen, pitch, form, mix(paint.glow, THEME.cell, 0.75));
    strokeWith(pen, THEME.white, pitch * 0.055);
    const rays = 12;
    for (let ray = 0; ray < rays; ray++) {
      const [x, y] = [Math.sin((2 * Math.PI * ray) / rays), 0.92 * Math.cos((2 * Math.PI * ray) / rays)];
      const reach = ray % 2 === 0 ? 0.37 : 0.32;
      pen.beginPath();
      pen.moveTo(x * pitch * 0.27, y * pitch * 0.27);
      pen.lineTo(x * pitch * reach, y * pitch * reach);
      strokeWith(pen, paint.glow, pitch * 0.05);
    }
    drawSparks(pen, pitch, form);
    drawCellLetter(pen, cell, ORIGIN, pitch, THEME.white);
  });
}

/** The part of a burst that shows in front of what it uncovered. */
export function sparksMark(pitch: number, form: CellForm): Sprite {
  return cellMark("sparks", pitch, form, (pen) => drawSparks(pen, pitch, form));
}

function drawSparks(pen: Pen, pitch: number, form: CellForm): void {
  const height = pitch * (0.36 + reachOf(form) - reachOf(SOLID_FORM));
  drawSymbol(pen, "spark", pitch * 0.36, -height, pitch * 0.3, THEME.white);
  drawSymbol(pen, "spark", -pitch * 0.4, height, pitch * 0.2, THEME.white);
}

/** With a hand, the hint also names a stack by its number. */
export function hintMark(
  cell: Cell,
  pitch: number,
  form: CellForm,
  stack: number | undefined,
  say: Say,
): Sprite {
  const text = say("picture-hint") + (stack === undefined ? "" : ` #${stack}`);
  return cellMark(`hint ${cell} ${text}`, pitch, form, (pen) => {
    tintCell(pen, pitch, form, mix(THEME.gold, THEME.backdrop, 4 / 6));
    strokeWith(pen, THEME.gold, pitch * 0.075);
    drawCellLetter(pen, cell, { x: 0, y: pitch * 0.1 }, pitch, THEME.white);
    // Stacks in front hide a cell's lower corners, so the word is at the top.
    const width = pitch * (stack === undefined ? 0.72 : 0.98);
    fillBox(
      pen,
      { left: -width / 2, top: -pitch * 0.4, width, height: pitch * 0.27 },
      pitch * 0.12,
      THEME.gold,
    );
    const style = { size: pitch * 0.23, colour: THEME.ink, maxWidth: width * 0.92 };
    drawText(pen, text, 0, -pitch * 0.265, style);
  });
}

/** The rim of a cell that an explanation speaks of. */
export function concernMark(pitch: number, form: CellForm): Sprite {
  return cellMark("concern", pitch, form, (pen) => {
    traceCell(pen, ORIGIN, pitch, form, CELL_WIDTH - 0.04);
    strokeWith(pen, THEME.bad, pitch * 0.085);
  });
}

/** Stands in front of the stacks, which may hide much of a rim, and needs no colour vision. */
export function concernBadge(pitch: number): Sprite {
  const size = Math.round(Math.max(24, pitch * 0.27));
  return cachedSprite(`concern badge ${size}`, centredBox(size + 6, size + 6), (pen) => {
    fillBox(pen, centredBox(size, size), size / 2, THEME.bad);
    strokeWith(pen, THEME.ink, 3);
    drawText(pen, "!", 0, 0, { size: size * 0.86, colour: THEME.ink });
  });
}

/** How many players chose a cell. */
export function countBadge(count: number, pitch: number): Sprite {
  const text = `${count}×`;
  const size = Math.round(Math.max(16, pitch * 0.21));
  const box = centredBox(textWidth(text, size) + size * 0.7, size * 1.25);
  return cachedSprite(`count ${text} ${size}`, centredBox(box.width + 6, box.height + 6), (pen) => {
    fillBox(pen, box, box.height / 2, THEME.gold);
    strokeWith(pen, THEME.ink, 3);
    drawText(pen, text, 0, 0, { size, colour: THEME.ink });
  });
}

export function arrowMark(direction: Point, paint: Paint, pitch: number): Sprite {
  const degrees = Math.round((Math.atan2(direction.y, direction.x) * 180) / Math.PI / 3) * 3;
  const length = pitch * 0.3;
  return cachedSprite(
    `arrow ${degrees} ${paint.name} ${pitch}`,
    centredBox(length * 1.5, length * 1.5),
    (pen) => {
      pen.rotate((degrees * Math.PI) / 180);
      traceArrow(pen, length);
      strokeWith(pen, THEME.ink, pitch * 0.05);
      fillWith(pen, paint.glow);
    },
  );
}

/** The letter of a cell that a stack covers. Its rim has the stack's paint, to show whose it is. */
export function letterTag(cell: Cell, paint: Paint, pitch: number): Sprite {
  const name = cellName(cell);
  const size = Math.round(Math.max(pitch * 0.22, Math.min(23, pitch * (name.length > 1 ? 0.23 : 0.28))));
  const height = size * 1.2;

  return cachedSprite(
    `tag ${name} ${paint.name} ${size}`,
    centredBox(size * (name.length + 1), height + 4),
    (pen) => {
      fillBox(
        pen,
        centredBox(Math.max(height, textWidth(name, size) + size * 0.4), height),
        height / 2,
        THEME.ink,
      );
      strokeWith(pen, paint.glow, size / 11);
      drawText(pen, name, 0, 0, { size, colour: THEME.white });
    },
  );
}
