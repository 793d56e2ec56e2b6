import type { Cell } from "../game/board.js";
import { cellName } from "../game/cellName.js";
import { CELL_WIDTH, drawCellLetter } from "./floor.js";
import type { Point } from "./layout/geometry.js";
import type { Paint } from "./paints.js";
import { fillBox, fillWith, strokeWith, traceArrow, traceHexagon } from "./shapes.js";
import { cachedSprite, centredBox, type Pen, type Sprite } from "./sprite.js";
import { drawSymbol } from "./symbols.js";
import { drawText, textWidth } from "./text.js";
import { mix, type Rgb, THEME } from "./theme.js";

const ORIGIN = { x: 0, y: 0 };

function cellMark(key: string, pitch: number, draw: (pen: Pen) => void): Sprite {
  return cachedSprite(`${key} ${pitch}`, centredBox(pitch * 1.16, pitch * 1.16), draw);
}

function tintCell(pen: Pen, pitch: number, colour: Rgb): void {
  traceHexagon(pen, 0, 0, pitch * (CELL_WIDTH - 0.04));
  fillWith(pen, colour);
}

/** The rim of the cell on which the last stack was put. */
export function landingMark(pitch: number): Sprite {
  return cellMark("landing", pitch, (pen) => {
    tintCell(pen, pitch, THEME.cellRim);
    strokeWith(pen, THEME.white, pitch * 0.055);
  });
}

/** A cell whose stack has just moved away. */
export function vacatedMark(paint: Paint, pitch: number): Sprite {
  return cellMark(`vacated ${paint.name}`, pitch, (pen) => {
    traceHexagon(pen, 0, 0, pitch * 0.76);
    pen.setLineDash([pitch * 0.07, pitch * 0.085]);
    strokeWith(pen, paint.glow, pitch * 0.04);
  });
}

/** A cell on which a stack has just vanished. */
export function burstMark(cell: Cell, paint: Paint, pitch: number): Sprite {
  return cellMark(`burst ${cell} ${paint.name}`, pitch, (pen) => {
    tintCell(pen, pitch, mix(paint.glow, THEME.cell, 0.75));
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
    drawSymbol(pen, "spark", pitch * 0.36, -pitch * 0.36, pitch * 0.3, THEME.white);
    drawSymbol(pen, "spark", -pitch * 0.4, pitch * 0.36, pitch * 0.2, THEME.white);
    drawCellLetter(pen, cell, ORIGIN, pitch, THEME.white);
  });
}

export function hintMark(cell: Cell, pitch: number): Sprite {
  return cellMark(`hint ${cell}`, pitch, (pen) => {
    tintCell(pen, pitch, mix(THEME.gold, THEME.backdrop, 4 / 6));
    strokeWith(pen, THEME.gold, pitch * 0.075);
    drawCellLetter(pen, cell, ORIGIN, pitch, THEME.gold);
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

function tag(text: string, size: number, ground: Rgb, colour: Rgb): Sprite {
  const height = size * 1.2;
  const plate = () => centredBox(Math.max(height, textWidth(text, size) + size * 0.5), height);
  const box = () => centredBox(plate().width + 4, height + 4);
  return cachedSprite(`tag ${text} ${size} ${ground}`, box, (pen) => {
    fillBox(pen, plate(), height / 2, ground);
    strokeWith(pen, THEME.cellRim, 1.5);
    drawText(pen, text, 0, 0, { size, colour });
  });
}

/** The letter of a cell that a stack covers. */
export function letterTag(cell: Cell, pitch: number): Sprite {
  return tag(
    cellName(cell),
    Math.round(Math.max(pitch * 0.22, Math.min(22, pitch * 0.28))),
    THEME.ink,
    THEME.white,
  );
}

export function hintTag(pitch: number): Sprite {
  return tag("HINT", Math.round(Math.max(pitch * 0.19, Math.min(20, pitch * 0.24))), THEME.gold, THEME.ink);
}
