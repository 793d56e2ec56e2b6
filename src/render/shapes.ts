import type { Pen } from "./canvas.js";
import type { CellForm } from "./form.js";
import type { Point } from "./layout/geometry.js";
import { SLANT } from "./layout/hexagon.js";
import { type Box, cachedSprite, type Sprite } from "./sprite.js";
import { ICONS, SYMBOLS } from "./symbolShapes.js";
import { css, type Rgb } from "./theme.js";

/** The outline of a hexagon with soft corners, and of the sides that hang `depth` below it. */
export function traceHexagon(pen: Pen, x: number, y: number, width: number, depth = 0, slant = SLANT): void {
  const half = width / 2;
  const reach = width * (slant / Math.sqrt(3));
  const corners = [
    [x + half, y - reach / 2],
    [x + half, y + reach / 2 + depth],
    [x, y + reach + depth],
    [x - half, y + reach / 2 + depth],
    [x - half, y - reach / 2],
    [x, y - reach],
  ] as const;
  pen.beginPath();
  pen.moveTo(x + half / 2, y - reach * 0.75);
  corners.forEach(([cornerX, cornerY], index) => {
    const [nextX, nextY] = corners[(index + 1) % corners.length]!;
    pen.arcTo(cornerX, cornerY, nextX, nextY, width * 0.12);
  });
  pen.closePath();
}

/** A cell of this form around a point. `share` is its width in pitches, and `depth` as for a hexagon. */
export function traceCell(
  pen: Pen,
  at: Point,
  pitch: number,
  form: CellForm,
  share: number,
  depth = 0,
): void {
  const stretch = form.stretch * pitch;
  traceHexagon(pen, at.x, at.y - stretch / 2, pitch * share, stretch + depth, form.slant);
}

export function fillWith(pen: Pen, colour: Rgb): void {
  pen.fillStyle = css(colour);
  pen.fill();
}

export function strokeWith(pen: Pen, colour: Rgb, width: number): void {
  pen.strokeStyle = css(colour);
  pen.lineWidth = width;
  pen.stroke();
}

export function fillBox(pen: Pen, { left, top, width, height }: Box, radius: number, colour: Rgb): void {
  pen.beginPath();
  pen.roundRect(left, top, width, height, radius);
  fillWith(pen, colour);
}

/** An arrow that points right, with its middle at the origin. */
export function traceArrow(pen: Pen, length: number): void {
  pen.beginPath();
  for (const [x, y] of [
    [-0.5, -0.14],
    [0.02, -0.14],
    [0.02, -0.38],
    [0.5, 0],
    [0.02, 0.38],
    [0.02, 0.14],
    [-0.5, 0.14],
  ] as const) {
    pen.lineTo(x * length, y * length);
  }
  pen.closePath();
}

/** A box with round corners. */
export function boxSprite(box: Box, radius: number, colour: Rgb): Sprite {
  const key = `box ${box.left} ${box.top} ${box.width} ${box.height} ${radius} ${colour}`;
  return cachedSprite(key, box, (pen) => fillBox(pen, box, radius, colour));
}

const OUTLINES = { ...SYMBOLS, ...ICONS };
export type DrawableSymbol = keyof typeof OUTLINES;

export function drawSymbol(
  pen: Pen,
  name: DrawableSymbol,
  x: number,
  y: number,
  size: number,
  colour: Rgb,
): void {
  pen.save();
  pen.translate(x, y);
  pen.scale(size / 2, size / 2);
  pen.beginPath();
  OUTLINES[name](pen);
  fillWith(pen, colour);
  pen.restore();
}
