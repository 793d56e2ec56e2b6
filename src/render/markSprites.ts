import type { Cell } from "../rules/board.js";
import { cellName } from "../rules/cellName.js";
import type { Say } from "../text/say.js";
import type { Context2D } from "./canvas.js";
import { type CellShape, cellHalfHeight, SOLID_SHAPE } from "./cellShape.js";
import { drawCellLetter } from "./cells.js";
import type { ColourScheme } from "./colourSchemes.js";
import type { Point } from "./layout/geometry.js";
import { CELL_WIDTH } from "./layout/hexagon.js";
import { drawSymbol, fillBox, fillWith, strokeWith, traceArrow, traceCell } from "./shapes.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { drawText, textWidth } from "./text.js";
import { mix, type Rgb, THEME } from "./theme.js";

const ORIGIN = { x: 0, y: 0 };

function cellMark(
  key: string,
  pitch: number,
  { stretch }: CellShape,
  draw: (ctx: Context2D) => void,
): Sprite {
  return cachedSprite(`${key} ${pitch} ${stretch}`, centredBox(pitch * 1.16, pitch * (1.16 + stretch)), draw);
}

function tintCell(ctx: Context2D, pitch: number, shape: CellShape, colour: Rgb): void {
  traceCell(ctx, ORIGIN, pitch, shape, CELL_WIDTH - 0.04);
  fillWith(ctx, colour);
}

/** The rim of the cell on which the last stack was put. If that is empty again, pass it, so that its letter is drawn. */
export function landingMark(pitch: number, shape: CellShape, emptyCell?: Cell): Sprite {
  return cellMark(`landing ${emptyCell}`, pitch, shape, (ctx) => {
    tintCell(ctx, pitch, shape, THEME.cellRim);
    strokeWith(ctx, THEME.white, pitch * 0.055);
    if (emptyCell !== undefined) drawCellLetter(ctx, emptyCell, ORIGIN, pitch, THEME.white);
  });
}

/** A cell whose top layer has just moved away. */
export function vacatedMark(scheme: ColourScheme, pitch: number, shape: CellShape): Sprite {
  return cellMark(`vacated ${scheme.name}`, pitch, shape, (ctx) => {
    traceCell(ctx, ORIGIN, pitch, shape, 0.76);
    ctx.setLineDash([pitch * 0.07, pitch * 0.085]);
    strokeWith(ctx, scheme.glow, pitch * 0.04);
  });
}

/** A cell on which a top layer has just cleared. */
export function burstMark(cell: Cell, scheme: ColourScheme, pitch: number, shape: CellShape): Sprite {
  return cellMark(`burst ${cell} ${scheme.name}`, pitch, shape, (ctx) => {
    tintCell(ctx, pitch, shape, mix(scheme.glow, THEME.cell, 0.75));
    strokeWith(ctx, THEME.white, pitch * 0.055);
    const rays = 12;
    for (let ray = 0; ray < rays; ray++) {
      const [x, y] = [Math.sin((2 * Math.PI * ray) / rays), 0.92 * Math.cos((2 * Math.PI * ray) / rays)];
      const reach = ray % 2 === 0 ? 0.37 : 0.32;
      ctx.beginPath();
      ctx.moveTo(x * pitch * 0.27, y * pitch * 0.27);
      ctx.lineTo(x * pitch * reach, y * pitch * reach);
      strokeWith(ctx, scheme.glow, pitch * 0.05);
    }
    drawSparks(ctx, pitch, shape);
    drawCellLetter(ctx, cell, ORIGIN, pitch, THEME.white);
  });
}

/** The sparks of `burstMark` alone, to draw in front of a layer that the clear uncovered. */
export function sparksMark(pitch: number, shape: CellShape): Sprite {
  return cellMark("sparks", pitch, shape, (ctx) => drawSparks(ctx, pitch, shape));
}

function drawSparks(ctx: Context2D, pitch: number, shape: CellShape): void {
  const height = pitch * (0.36 + cellHalfHeight(shape) - cellHalfHeight(SOLID_SHAPE));
  drawSymbol(ctx, "spark", pitch * 0.36, -height, pitch * 0.3, THEME.white);
  drawSymbol(ctx, "spark", -pitch * 0.4, height, pitch * 0.2, THEME.white);
}

/** With a hand, the hint also names a stack by its number. */
export function hintMark(
  cell: Cell,
  pitch: number,
  shape: CellShape,
  stack: number | undefined,
  say: Say,
): Sprite {
  const text = say("picture-hint") + (stack === undefined ? "" : ` #${stack}`);
  return cellMark(`hint ${cell} ${text}`, pitch, shape, (ctx) => {
    tintCell(ctx, pitch, shape, mix(THEME.gold, THEME.backdrop, 4 / 6));
    strokeWith(ctx, THEME.gold, pitch * 0.075);
    drawCellLetter(ctx, cell, { x: 0, y: pitch * 0.1 }, pitch, THEME.white);
    // Stacks in front hide a cell's lower corners, so the word is at the top.
    const width = pitch * (stack === undefined ? 0.72 : 0.98);
    fillBox(
      ctx,
      { left: -width / 2, top: -pitch * 0.4, width, height: pitch * 0.27 },
      pitch * 0.12,
      THEME.gold,
    );
    const style = { size: pitch * 0.23, colour: THEME.ink, maxWidth: width * 0.92 };
    drawText(ctx, text, 0, -pitch * 0.265, style);
  });
}

/** The rim of a cell that an explanation speaks of. */
export function warningMark(pitch: number, shape: CellShape): Sprite {
  return cellMark("warning", pitch, shape, (ctx) => {
    traceCell(ctx, ORIGIN, pitch, shape, CELL_WIDTH - 0.04);
    strokeWith(ctx, THEME.bad, pitch * 0.085);
  });
}

/** Goes with `warningMark`, since stacks may hide that rim and some players cannot see its colour. */
export function warningBadge(pitch: number): Sprite {
  const size = Math.round(Math.max(24, pitch * 0.27));
  return cachedSprite(`warning badge ${size}`, centredBox(size + 6, size + 6), (ctx) => {
    fillBox(ctx, centredBox(size, size), size / 2, THEME.bad);
    strokeWith(ctx, THEME.ink, 3);
    drawText(ctx, "!", 0, 0, { size: size * 0.86, colour: THEME.ink });
  });
}

/** How many players chose a cell. */
export function playerCountBadge(count: number, pitch: number): Sprite {
  const text = `${count}×`;
  const size = Math.round(Math.max(16, pitch * 0.21));
  const box = centredBox(textWidth(text, size) + size * 0.7, size * 1.25);
  return cachedSprite(`count ${text} ${size}`, centredBox(box.width + 6, box.height + 6), (ctx) => {
    fillBox(ctx, box, box.height / 2, THEME.gold);
    strokeWith(ctx, THEME.ink, 3);
    drawText(ctx, text, 0, 0, { size, colour: THEME.ink });
  });
}

export function arrowMark(direction: Point, scheme: ColourScheme, pitch: number): Sprite {
  const degrees = Math.round((Math.atan2(direction.y, direction.x) * 180) / Math.PI / 3) * 3;
  const length = pitch * 0.3;
  return cachedSprite(
    `arrow ${degrees} ${scheme.name} ${pitch}`,
    centredBox(length * 1.5, length * 1.5),
    (ctx) => {
      ctx.rotate((degrees * Math.PI) / 180);
      traceArrow(ctx, length);
      strokeWith(ctx, THEME.ink, pitch * 0.05);
      fillWith(ctx, scheme.glow);
    },
  );
}

/** The letter of a cell that a stack covers. Its rim has the stack's colour, to show which stack it belongs to. */
export function letterTag(cell: Cell, scheme: ColourScheme, pitch: number): Sprite {
  const name = cellName(cell);
  const size = Math.round(Math.max(pitch * 0.22, Math.min(23, pitch * (name.length > 1 ? 0.23 : 0.28))));
  const height = size * 1.2;

  return cachedSprite(
    `tag ${name} ${scheme.name} ${size}`,
    centredBox(size * (name.length + 1), height + 4),
    (ctx) => {
      fillBox(
        ctx,
        centredBox(Math.max(height, textWidth(name, size) + size * 0.4), height),
        height / 2,
        THEME.ink,
      );
      strokeWith(ctx, scheme.glow, size / 11);
      drawText(ctx, name, 0, 0, { size, colour: THEME.white });
    },
  );
}
