import type { Puzzle } from "../rules/puzzle.js";
import type { Pausable } from "./pausable.js";
import type { Raster } from "./raster.js";
import { drawSymbol, fillWith, strokeWith, traceHexagon } from "./shapes.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { printable, stampText, textWidth, truncateToWidth } from "./text.js";
import { THEME } from "./theme.js";
import { type TileStyle, tileStyleKey } from "./tileStyles.js";

interface Entry {
  readonly tileStyle: TileStyle;
  readonly name: string;
  readonly width: number;
}

/** The names of the colours that a player could not guess from their tiles. */
export interface Legend {
  readonly rows: readonly (readonly Entry[])[];
  readonly height: number;
}

const ROW_HEIGHT = 38;
const SWATCH = 30;
const TEXT_SIZE = 22;
const LONGEST_NAME = 170;
const GAP = 20;

const widthOf = (row: readonly Entry[]): number => row.reduce((sum, entry) => sum + entry.width, 0);

export function planLegend({ colours }: Puzzle, tileStyles: readonly TileStyle[], width: number): Legend {
  const rows: Entry[][] = [];
  tileStyles.forEach((tileStyle, colour) => {
    if (tileStyle.needsNoLegend) return;
    const name = truncateToWidth(printable(colours[colour]!, String(colour + 1)), TEXT_SIZE, LONGEST_NAME);
    const entry = { tileStyle, name, width: SWATCH + 6 + textWidth(name, TEXT_SIZE) + GAP };
    const row = rows.at(-1);
    if (row && widthOf(row) + entry.width <= width) row.push(entry);
    else rows.push([entry]);
  });
  return { rows, height: rows.length > 0 ? rows.length * ROW_HEIGHT + 4 : 0 };
}

export function* drawLegend(raster: Raster, { rows }: Legend, top: number): Pausable {
  for (const [index, row] of rows.entries()) {
    yield;
    const y = top + (index + 0.5) * ROW_HEIGHT;
    let x = (raster.width - widthOf(row) + GAP) / 2;
    for (const { tileStyle, name, width } of row) {
      raster.stamp(swatchSprite(tileStyle), x + SWATCH / 2, y);
      stampText(raster, name, x + SWATCH + 6, y, { size: TEXT_SIZE, colour: THEME.muted, align: "left" });
      x += width;
    }
  }
}

/** One small tile with its symbol. */
export function swatchSprite(tileStyle: TileStyle): Sprite {
  return cachedSprite(`swatch ${tileStyleKey(tileStyle)}`, centredBox(SWATCH + 4, SWATCH + 4), (ctx) => {
    traceHexagon(ctx, 0, 0, SWATCH);
    strokeWith(ctx, tileStyle.scheme.outline, 3);
    fillWith(ctx, tileStyle.scheme.face);
    drawSymbol(ctx, tileStyle.symbol, 0, 0, SWATCH * 0.52, tileStyle.scheme.ink);
  });
}
