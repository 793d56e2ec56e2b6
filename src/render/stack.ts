import type { Pen } from "./canvas.js";
import { HEX_REACH, SLANT } from "./layout/hexagon.js";
import { type Look, lookKey } from "./looks.js";
import type { Paint } from "./paints.js";
import { fillBox, fillWith, strokeWith, traceHexagon } from "./shapes.js";
import { cachedSprite, type Sprite } from "./sprite.js";
import { drawSymbol } from "./symbols.js";
import { drawText, textWidth } from "./text.js";
import { THEME } from "./theme.js";

export interface StackStyle {
  /** Of a tile, in pixels. */
  readonly width: number;
  /** How far the face of the tallest stack is above its foot. */
  readonly rise: number;
  /** How wide a long number may be. */
  readonly room: number;
  readonly threshold: number;
}

/** Up to this threshold each tile is drawn; above it the tiles show the share of the threshold. */
const MOST_TILES = 10;
const FEWEST_STEPS = 6;
/** A number with more digits goes on a plate in front of the face. */
export const DIGITS_ON_FACE = 2;
const PLATE_TEXT = 22;

/** A pile of tiles with its symbol and height. The anchor is the middle of its foot. */
export function stackSprite(look: Look, height: number, style: StackStyle): Sprite {
  const { width, rise, room, threshold } = style;
  const reach = width * HEX_REACH + 3;
  const span = Math.max(width, room) + 6;
  const box = { left: -span / 2, top: -rise - reach, width: span, height: rise + 2 * reach };
  return cachedSprite(
    `stack ${lookKey(look)} ${height} ${width} ${rise} ${room} ${threshold}`,
    box,
    (pen) => {
      const steps = Math.min(threshold, MOST_TILES);
      const tiles = Math.ceil((height * steps) / threshold);
      const thickness = rise / Math.max(steps, FEWEST_STEPS);
      pen.translate(0, -tiles * thickness);
      drawTiles(pen, look.paint, width, tiles, thickness);
      drawLabel(pen, look, String(height), style);
    },
  );
}

/** The top tile's face is at the origin. */
export function drawTiles(
  pen: Pen,
  paint: Paint,
  width: number,
  tiles: number,
  thickness: number,
  slant = SLANT,
): void {
  const depth = tiles * thickness;
  const reach = width * (slant / Math.sqrt(3));
  const line = Math.max(1.5, width / 48);
  traceHexagon(pen, 0, 0, width, depth, slant);
  strokeWith(pen, paint.outline, 2 * line);
  fillWith(pen, paint.litSide);

  pen.save();
  pen.clip();
  fillBox(pen, { left: 0, top: 0, width, height: width + depth }, 0, paint.shadedSide);
  for (let tile = 1; tile < tiles; tile++) {
    const corner = tile * thickness + reach;
    pen.beginPath();
    pen.moveTo(-width / 2, corner - reach / 2);
    pen.arcTo(0, corner, width / 2, corner - reach / 2, width * 0.12);
    pen.lineTo(width / 2, corner - reach / 2);
    strokeWith(pen, paint.outline, thickness * 0.26);
  }
  pen.restore();

  traceHexagon(pen, 0, 0, width, 0, slant);
  fillWith(pen, paint.shine);
  traceHexagon(pen, 0, 0, width - 3 * line, 0, slant);
  fillWith(pen, paint.face);
}

function drawLabel(pen: Pen, { paint, symbol }: Look, label: string, { width, room }: StackStyle): void {
  if (label.length <= DIGITS_ON_FACE) {
    const [size, symbolSize] =
      label.length === 1 ? [width * 0.6, width * 0.33] : [width * 0.46, width * 0.26];
    const gap = width * 0.04;
    const left = -(symbolSize + gap + textWidth(label, size)) / 2;
    drawSymbol(pen, symbol, left + symbolSize / 2, 0, symbolSize, paint.ink);
    drawText(pen, label, left + symbolSize + gap, 0, { size, colour: paint.ink, align: "left" });
    return;
  }
  const size = Math.min(Math.max(PLATE_TEXT, width * 0.34), width * 0.44, (room - 10) / textWidth(label, 1));
  const plate = textWidth(label, size) + 8;
  const top = -width * 0.06;
  drawSymbol(pen, symbol, 0, -width * 0.24, width * 0.28, paint.ink);
  fillBox(pen, { left: -plate / 2, top, width: plate, height: size }, size * 0.3, THEME.ink);
  strokeWith(pen, paint.glow, 1.5);
  drawText(pen, label, 0, top + size / 2, { size, colour: THEME.white });
}
