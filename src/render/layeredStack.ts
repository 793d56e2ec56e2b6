import { layersOf, type Stack } from "../rules/puzzle.js";
import type { Pen } from "./canvas.js";
import { LAYERED_SLANT } from "./form.js";
import { type Look, lookKey } from "./looks.js";
import { fillBox, fillWith, strokeWith, traceHexagon } from "./shapes.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { DIGITS_ON_FACE, drawTiles } from "./stack.js";
import { drawSymbol } from "./symbols.js";
import { drawText, textWidth } from "./text.js";

export interface LayeredStyle {
  /** Of a tile, in pixels. */
  readonly width: number;
  /** The height of a buried layer. It is the same for all, so that even a single tile has room for its label. */
  readonly band: number;
  /** The thickness of one of the top layer's tiles. */
  readonly tile: number;
  /** The most tiles that the side of a solid stack shows. */
  readonly solidTiles: number;
  readonly threshold: number;
}

const REACH = LAYERED_SLANT / Math.sqrt(3);
/** The most tiles that the side of a top layer shows above other layers. */
const TILES_ON_LAYERS = 3;

function topTiles({ height, under }: Stack, { threshold, solidTiles }: LayeredStyle): number {
  const most = under ? TILES_ON_LAYERS : solidTiles;
  return Math.min(most, height, Math.ceil((height * most) / threshold));
}

/** In pixels, from the top corner to the bottom one. */
export function layeredHeight(stack: Stack, style: LayeredStyle): number {
  const { width, band, tile } = style;
  return 2 * REACH * width + topTiles(stack, style) * tile + (layersOf(stack).length - 1) * band;
}

/** The top layer as a face, and a band below it for each buried one. The anchor is the middle of the whole. */
export function layeredSprite(stack: Stack, looks: readonly Look[], style: LayeredStyle): Sprite {
  const { width, band, tile, solidTiles, threshold } = style;
  const layers = layersOf(stack);
  const names = layers.map(({ colour, height }) => `${lookKey(looks[colour]!)} ${height}`);
  const total = layeredHeight(stack, style);
  const key = `layered ${names} ${width} ${band} ${tile} ${solidTiles} ${threshold}`;
  return cachedSprite(key, centredBox(width + 8, total + 8), (pen) => {
    pen.translate(0, total / 2 - REACH * width);
    for (const { colour, height } of layers.slice(1).reverse()) {
      pen.translate(0, -band);
      drawBand(pen, looks[colour]!, String(height), style);
    }
    const look = looks[stack.colour]!;
    const tiles = topTiles(stack, style);
    pen.translate(0, -tiles * tile);
    drawTiles(pen, look.paint, width, tiles, tile, LAYERED_SLANT);
    drawFaceLabel(pen, look, String(stack.height), width);
  });
}

/** The band's own face, which the next layer will cover, is at the origin. */
function drawBand(pen: Pen, { paint, symbol }: Look, label: string, { width, band }: LayeredStyle): void {
  traceHexagon(pen, 0, 0, width, band, LAYERED_SLANT);
  strokeWith(pen, paint.outline, Math.max(3, width / 24));
  fillWith(pen, paint.face);
  pen.save();
  pen.clip();
  const isLong = label.length > DIGITS_ON_FACE;
  if (!isLong) fillBox(pen, { left: 0, top: 0, width, height: width + band }, 0, paint.litSide);
  pen.restore();

  // The band is a shallow V. Each half of the label lies on the middle line of its own side.
  const middleAt = (x: number): number => REACH * (width - Math.abs(x)) + band / 2;
  const symbolSize = band * 0.64;
  const size = band * (label.length > 1 ? 0.9 : 1.04);
  if (isLong) {
    const x = -width / 2 + symbolSize * 0.7;
    const room = width - symbolSize * 1.6;
    drawSymbol(pen, symbol, x, middleAt(x), symbolSize * 0.85, paint.ink);
    const style = { size: band * 0.72, colour: paint.ink, maxWidth: Math.min(room, width * 0.62) };
    drawText(pen, label, width * 0.04, middleAt(width * 0.16), style);
    return;
  }
  const symbolX = -(symbolSize / 2 + width * 0.05);
  const maxWidth = width * 0.42;
  const labelX = Math.min(maxWidth, textWidth(label, size)) / 2 + width * 0.04;
  drawSymbol(pen, symbol, symbolX, middleAt(symbolX), symbolSize, paint.ink);
  drawText(pen, label, labelX, middleAt(labelX), { size, colour: paint.ink, maxWidth });
}

function drawFaceLabel(pen: Pen, { paint, symbol }: Look, label: string, width: number): void {
  if (label.length > DIGITS_ON_FACE) {
    drawSymbol(pen, symbol, 0, -width * 0.19, width * 0.2, paint.ink);
    drawText(pen, label, 0, width * 0.06, { size: width * 0.3, colour: paint.ink, maxWidth: width * 0.88 });
    return;
  }
  const [size, symbolSize] = label.length === 1 ? [width * 0.54, width * 0.31] : [width * 0.44, width * 0.26];
  const gap = width * 0.04;
  const left = -(symbolSize + gap + textWidth(label, size)) / 2;
  drawSymbol(pen, symbol, left + symbolSize / 2, 0, symbolSize, paint.ink);
  drawText(pen, label, left + symbolSize + gap, 0, { size, colour: paint.ink, align: "left" });
}
