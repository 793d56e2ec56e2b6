import type { Context2D } from "./canvas.js";
import type { CellShape } from "./cellShape.js";
import type { Point } from "./layout/geometry.js";
import { SLANT } from "./layout/hexagon.js";
import { type Box, cachedSprite, type Sprite } from "./sprite.js";
import { ICONS, SYMBOLS } from "./symbolShapes.js";
import { css, type Rgb } from "./theme.js";

/** The outline of a hexagon with soft corners, and of the sides that hang `depth` below it. */
export function traceHexagon(
  ctx: Context2D,
  x: number,
  y: number,
  width: number,
  depth = 0,
  slant = SLANT,
): void {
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
  ctx.beginPath();
  ctx.moveTo(x + half / 2, y - reach * 0.75);
  corners.forEach(([cornerX, cornerY], index) => {
    const [nextX, nextY] = corners[(index + 1) % corners.length]!;
    ctx.arcTo(cornerX, cornerY, nextX, nextY, width * 0.12);
  });
  ctx.closePath();
}

/** The outline of a cell around a point. `share` is its width in pitches, and `depth` its thickness in pixels. */
export function traceCell(
  ctx: Context2D,
  at: Point,
  pitch: number,
  shape: CellShape,
  share: number,
  depth = 0,
): void {
  const stretch = shape.stretch * pitch;
  traceHexagon(ctx, at.x, at.y - stretch / 2, pitch * share, stretch + depth, shape.slant);
}

export function fillWith(ctx: Context2D, colour: Rgb): void {
  ctx.fillStyle = css(colour);
  ctx.fill();
}

export function strokeWith(ctx: Context2D, colour: Rgb, width: number): void {
  ctx.strokeStyle = css(colour);
  ctx.lineWidth = width;
  ctx.stroke();
}

export function fillBox(
  ctx: Context2D,
  { left, top, width, height }: Box,
  radius: number,
  colour: Rgb,
): void {
  ctx.beginPath();
  ctx.roundRect(left, top, width, height, radius);
  fillWith(ctx, colour);
}

/** An arrow that points right, with its middle at the origin. */
export function traceArrow(ctx: Context2D, length: number): void {
  ctx.beginPath();
  for (const [x, y] of [
    [-0.5, -0.14],
    [0.02, -0.14],
    [0.02, -0.38],
    [0.5, 0],
    [0.02, 0.38],
    [0.02, 0.14],
    [-0.5, 0.14],
  ] as const) {
    ctx.lineTo(x * length, y * length);
  }
  ctx.closePath();
}

/** A box with round corners. */
export function boxSprite(box: Box, radius: number, colour: Rgb): Sprite {
  const key = `box ${box.left} ${box.top} ${box.width} ${box.height} ${radius} ${colour}`;
  return cachedSprite(key, box, (ctx) => fillBox(ctx, box, radius, colour));
}

const OUTLINES = { ...SYMBOLS, ...ICONS };
export type DrawableSymbol = keyof typeof OUTLINES;

export function drawSymbol(
  ctx: Context2D,
  name: DrawableSymbol,
  x: number,
  y: number,
  size: number,
  colour: Rgb,
): void {
  ctx.save();
  ctx.translate(x, y);
  ctx.scale(size / 2, size / 2);
  ctx.beginPath();
  OUTLINES[name](ctx);
  fillWith(ctx, colour);
  ctx.restore();
}
