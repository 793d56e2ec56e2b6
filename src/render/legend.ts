import type { Puzzle } from "../rules/puzzle.js";
import { type Look, lookKey } from "./looks.js";
import type { Raster } from "./raster.js";
import { drawSymbol, fillWith, strokeWith, traceHexagon } from "./shapes.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import type { Steps } from "./steps.js";
import { printable, shortened, stampText, textWidth } from "./text.js";
import { THEME } from "./theme.js";

interface Entry {
  readonly look: Look;
  readonly name: string;
  readonly width: number;
}

/** The names of the colours that cannot be told from their paint. */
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

export function planLegend({ colours }: Puzzle, looks: readonly Look[], width: number): Legend {
  const rows: Entry[][] = [];
  looks.forEach((look, colour) => {
    if (look.evident) return;
    const name = shortened(printable(colours[colour]!, String(colour + 1)), TEXT_SIZE, LONGEST_NAME);
    const entry = { look, name, width: SWATCH + 6 + textWidth(name, TEXT_SIZE) + GAP };
    const row = rows.at(-1);
    if (row && widthOf(row) + entry.width <= width) row.push(entry);
    else rows.push([entry]);
  });
  return { rows, height: rows.length > 0 ? rows.length * ROW_HEIGHT + 4 : 0 };
}

export function* legendSteps(raster: Raster, { rows }: Legend, top: number): Steps {
  for (const [index, row] of rows.entries()) {
    yield;
    const y = top + (index + 0.5) * ROW_HEIGHT;
    let x = (raster.width - widthOf(row) + GAP) / 2;
    for (const { look, name, width } of row) {
      raster.stamp(swatchSprite(look), x + SWATCH / 2, y);
      stampText(raster, name, x + SWATCH + 6, y, { size: TEXT_SIZE, colour: THEME.muted, align: "left" });
      x += width;
    }
  }
}

/** One small tile with its symbol. */
export function swatchSprite(look: Look): Sprite {
  return cachedSprite(`swatch ${lookKey(look)}`, centredBox(SWATCH + 4, SWATCH + 4), (pen) => {
    traceHexagon(pen, 0, 0, SWATCH);
    strokeWith(pen, look.paint.outline, 3);
    fillWith(pen, look.paint.face);
    drawSymbol(pen, look.symbol, 0, 0, SWATCH * 0.52, look.paint.ink);
  });
}
