import { layersOf, type Stack } from "../rules/puzzle.js";
import type { Context2D } from "./canvas.js";
import { LAYERED_SLANT } from "./cellShape.js";
import type { ColourScheme } from "./colourSchemes.js";
import { HEX_HALF_HEIGHT, SLANT } from "./layout/hexagon.js";
import { drawSymbol, fillBox, fillWith, strokeWith, traceHexagon } from "./shapes.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { drawText, textWidth } from "./text.js";
import { THEME } from "./theme.js";
import { type TileStyle, tileStyleKey } from "./tileStyles.js";

interface SolidStyle {
  /** Of a tile, in pixels. */
  readonly width: number;
  /** How far the face of the tallest stack is above its base. */
  readonly rise: number;
  /** How wide a long number may be. */
  readonly room: number;
  readonly threshold: number;
}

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

/** Up to this threshold each tile is drawn; above it the tiles show the share of the threshold. */
const MOST_TILES = 10;
const FEWEST_TILES = 6;
/** A number with more digits goes on a plate in front of the face. */
export const DIGITS_ON_FACE = 2;
const PLATE_TEXT = 22;
/** In tile widths: the sizes of a one-digit number and of its symbol. A layered stack's face is flatter. */
const ONE_DIGIT = { solid: [0.6, 0.33], layered: [0.54, 0.31] } as const;
const TWO_DIGITS = { solid: [0.46, 0.26], layered: [0.44, 0.26] } as const;
/** From the centre of a layered stack's face to its top corner, in tile widths. */
const LAYERED_HALF_HEIGHT = LAYERED_SLANT / Math.sqrt(3);
/** The most tiles that the side of a top layer shows above other layers. */
const TILES_ON_LAYERS = 3;

/** A solid stack with its symbol and height. The anchor is the centre of its base. */
export function solidSprite(tileStyle: TileStyle, height: number, style: SolidStyle): Sprite {
  const { width, rise, room, threshold } = style;
  const reach = width * HEX_HALF_HEIGHT + 3;
  const span = Math.max(width, room) + 6;
  const box = { left: -span / 2, top: -rise - reach, width: span, height: rise + 2 * reach };
  return cachedSprite(
    `stack ${tileStyleKey(tileStyle)} ${height} ${width} ${rise} ${room} ${threshold}`,
    box,
    (ctx) => {
      const steps = Math.min(threshold, MOST_TILES);
      const tiles = Math.ceil((height * steps) / threshold);
      const thickness = rise / Math.max(steps, FEWEST_TILES);
      ctx.translate(0, -tiles * thickness);
      drawTiles(ctx, tileStyle.scheme, width, tiles, thickness);
      const label = String(height);
      if (label.length > DIGITS_ON_FACE) drawPlate(ctx, tileStyle, label, style);
      else drawShortLabel(ctx, tileStyle, label, width, "solid");
    },
  );
}

function topTiles({ height, under }: Stack, { threshold, solidTiles }: LayeredStyle): number {
  const most = under ? TILES_ON_LAYERS : solidTiles;
  return Math.min(most, height, Math.ceil((height * most) / threshold));
}

/** In pixels, from the top corner to the bottom one. */
export function layeredHeight(stack: Stack, style: LayeredStyle): number {
  const { width, band, tile } = style;
  return (
    2 * LAYERED_HALF_HEIGHT * width + topTiles(stack, style) * tile + (layersOf(stack).length - 1) * band
  );
}

/** The top layer as a face, and a band below it for each buried one. The anchor is the middle of the whole. */
export function layeredSprite(stack: Stack, tileStyles: readonly TileStyle[], style: LayeredStyle): Sprite {
  const { width, band, tile, solidTiles, threshold } = style;
  const layers = layersOf(stack);
  const names = layers.map(({ colour, height }) => `${tileStyleKey(tileStyles[colour]!)} ${height}`);
  const total = layeredHeight(stack, style);
  const key = `layered ${names} ${width} ${band} ${tile} ${solidTiles} ${threshold}`;
  return cachedSprite(key, centredBox(width + 8, total + 8), (ctx) => {
    ctx.translate(0, total / 2 - LAYERED_HALF_HEIGHT * width);
    for (const { colour, height } of layers.slice(1).reverse()) {
      ctx.translate(0, -band);
      drawBand(ctx, tileStyles[colour]!, String(height), style);
    }
    const tileStyle = tileStyles[stack.colour]!;
    const tiles = topTiles(stack, style);
    ctx.translate(0, -tiles * tile);
    drawTiles(ctx, tileStyle.scheme, width, tiles, tile, LAYERED_SLANT);
    const label = String(stack.height);
    if (label.length > DIGITS_ON_FACE) drawLongLabel(ctx, tileStyle, label, width);
    else drawShortLabel(ctx, tileStyle, label, width, "layered");
  });
}

/** The top tile's face is at the origin. */
export function drawTiles(
  ctx: Context2D,
  scheme: ColourScheme,
  width: number,
  tiles: number,
  thickness: number,
  slant = SLANT,
): void {
  const depth = tiles * thickness;
  const reach = width * (slant / Math.sqrt(3));
  const line = Math.max(1.5, width / 48);
  traceHexagon(ctx, 0, 0, width, depth, slant);
  strokeWith(ctx, scheme.outline, 2 * line);
  fillWith(ctx, scheme.litSide);

  ctx.save();
  ctx.clip();
  fillBox(ctx, { left: 0, top: 0, width, height: width + depth }, 0, scheme.shadedSide);
  for (let tile = 1; tile < tiles; tile++) {
    const corner = tile * thickness + reach;
    ctx.beginPath();
    ctx.moveTo(-width / 2, corner - reach / 2);
    ctx.arcTo(0, corner, width / 2, corner - reach / 2, width * 0.12);
    ctx.lineTo(width / 2, corner - reach / 2);
    strokeWith(ctx, scheme.outline, thickness * 0.26);
  }
  ctx.restore();

  traceHexagon(ctx, 0, 0, width, 0, slant);
  fillWith(ctx, scheme.shine);
  traceHexagon(ctx, 0, 0, width - 3 * line, 0, slant);
  fillWith(ctx, scheme.face);
}

/** The band's own face, which the next layer will cover, is at the origin. */
function drawBand(
  ctx: Context2D,
  { scheme, symbol }: TileStyle,
  label: string,
  { width, band }: LayeredStyle,
): void {
  traceHexagon(ctx, 0, 0, width, band, LAYERED_SLANT);
  strokeWith(ctx, scheme.outline, Math.max(3, width / 24));
  fillWith(ctx, scheme.face);
  ctx.save();
  ctx.clip();
  const isLong = label.length > DIGITS_ON_FACE;
  if (!isLong) fillBox(ctx, { left: 0, top: 0, width, height: width + band }, 0, scheme.litSide);
  ctx.restore();

  // The band is a shallow V. Each half of the label lies on the middle line of its own side.
  const middleAt = (x: number): number => LAYERED_HALF_HEIGHT * (width - Math.abs(x)) + band / 2;
  const symbolSize = band * 0.64;
  const size = band * (label.length > 1 ? 0.9 : 1.04);
  if (isLong) {
    const x = -width / 2 + symbolSize * 0.7;
    const room = width - symbolSize * 1.6;
    drawSymbol(ctx, symbol, x, middleAt(x), symbolSize * 0.85, scheme.ink);
    const style = { size: band * 0.72, colour: scheme.ink, maxWidth: Math.min(room, width * 0.62) };
    drawText(ctx, label, width * 0.04, middleAt(width * 0.16), style);
    return;
  }
  const symbolX = -(symbolSize / 2 + width * 0.05);
  const maxWidth = width * 0.42;
  const labelX = Math.min(maxWidth, textWidth(label, size)) / 2 + width * 0.04;
  drawSymbol(ctx, symbol, symbolX, middleAt(symbolX), symbolSize, scheme.ink);
  drawText(ctx, label, labelX, middleAt(labelX), { size, colour: scheme.ink, maxWidth });
}

/** The symbol and the number, side by side on a face. */
function drawShortLabel(
  ctx: Context2D,
  { scheme, symbol }: TileStyle,
  label: string,
  width: number,
  kind: "solid" | "layered",
): void {
  const [textShare, symbolShare] = (label.length === 1 ? ONE_DIGIT : TWO_DIGITS)[kind];
  const [size, symbolSize] = [width * textShare, width * symbolShare];
  const gap = width * 0.04;
  const left = -(symbolSize + gap + textWidth(label, size)) / 2;
  drawSymbol(ctx, symbol, left + symbolSize / 2, 0, symbolSize, scheme.ink);
  drawText(ctx, label, left + symbolSize + gap, 0, { size, colour: scheme.ink, align: "left" });
}

/** The symbol above the number, on a layered stack's face. */
function drawLongLabel(ctx: Context2D, { scheme, symbol }: TileStyle, label: string, width: number): void {
  drawSymbol(ctx, symbol, 0, -width * 0.19, width * 0.2, scheme.ink);
  drawText(ctx, label, 0, width * 0.06, { size: width * 0.3, colour: scheme.ink, maxWidth: width * 0.88 });
}

/** The symbol on a solid stack's face, and the number on a plate that may be wider than the stack. */
function drawPlate(
  ctx: Context2D,
  { scheme, symbol }: TileStyle,
  label: string,
  { width, room }: SolidStyle,
): void {
  const size = Math.min(Math.max(PLATE_TEXT, width * 0.34), width * 0.44, (room - 10) / textWidth(label, 1));
  const plate = textWidth(label, size) + 8;
  const top = -width * 0.06;
  drawSymbol(ctx, symbol, 0, -width * 0.24, width * 0.28, scheme.ink);
  fillBox(ctx, { left: -plate / 2, top, width: plate, height: size }, size * 0.3, THEME.ink);
  strokeWith(ctx, scheme.glow, 1.5);
  drawText(ctx, label, 0, top + size / 2, { size, colour: THEME.white });
}
