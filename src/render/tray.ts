import type { Position } from "../game/position.js";
import type { Puzzle } from "../game/puzzle.js";
import type { Look } from "./looks.js";
import type { Raster } from "./raster.js";
import { fillBox, fillWith, traceHexagon } from "./shapes.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { DIGITS_ON_FACE, stackSprite } from "./stack.js";
import { drawSymbol } from "./symbols.js";
import { drawText, textSprite } from "./text.js";
import { THEME } from "./theme.js";

/** The grid of all stacks. Each keeps its slot through the game, so a player's plan stays where it was. */
export interface Tray {
  readonly columns: number;
  readonly slotWidth: number;
  readonly height: number;
}

const PADDING = 7;
const SLOT_HEIGHT = 90;
const NARROWEST_SLOT = 60;
const WIDEST_SLOT = 72;
const DIGIT_WIDTH = 14;
const TILE_WIDTH = 51;
/** From the top of a slot. */
const FOOT = 39;
const CAPTION = 74;

export function planTray({ stacks }: Puzzle, width: number): Tray {
  const digits = String(Math.max(1, ...stacks.map(({ height }) => height))).length;
  const needed = Math.max(NARROWEST_SLOT, digits > DIGITS_ON_FACE ? 14 + digits * DIGIT_WIDTH : 0);
  const room = width - 2 * PADDING;
  const rows = Math.max(1, Math.ceil(stacks.length / Math.floor(room / needed)));
  const columns = Math.max(1, Math.ceil(stacks.length / rows));
  const slotWidth = Math.min(Math.max(needed, WIDEST_SLOT), Math.floor(room / columns));
  return { columns, slotWidth, height: rows * SLOT_HEIGHT + 2 * PADDING };
}

/** The tray lies along the bottom of the picture. */
export function drawTray(
  raster: Raster,
  tray: Tray,
  { puzzle, played }: Position,
  looks: readonly Look[],
): void {
  const { columns, slotWidth } = tray;
  const top = raster.height - tray.height;
  const left = (raster.width - columns * slotWidth) / 2;
  const style = { width: TILE_WIDTH, rise: 13, room: slotWidth - 4, threshold: puzzle.threshold };
  raster.fillRows(top, raster.height, THEME.tray);
  puzzle.stacks.forEach(({ colour, height }, index) => {
    const x = left + ((index % columns) + 0.5) * slotWidth;
    const y = top + PADDING + Math.floor(index / columns) * SLOT_HEIGHT;
    if (index === played.length) raster.stamp(nextCard(slotWidth), x, y);
    else {
      const style = { size: 20, colour: index < played.length ? THEME.cellRim : THEME.muted };
      raster.stamp(textSprite(`#${index + 1}`, { ...style, maxWidth: slotWidth - 4 }), x, y + CAPTION);
    }
    raster.stamp(
      index < played.length ? spentSlot() : stackSprite(looks[colour]!, height, style),
      x,
      y + FOOT,
    );
  });
}

function nextCard(slotWidth: number): Sprite {
  const width = slotWidth + 4;
  const box = { left: -width / 2, top: -2, width, height: SLOT_HEIGHT };
  return cachedSprite(`next ${width}`, box, (pen) => {
    fillBox(pen, box, 12, THEME.white);
    drawText(pen, "NEXT", 0, CAPTION + 1, { size: 20, colour: THEME.ink });
  });
}

function spentSlot(): Sprite {
  return cachedSprite("spent", centredBox(TILE_WIDTH, TILE_WIDTH), (pen) => {
    traceHexagon(pen, 0, 0, TILE_WIDTH - 6);
    fillWith(pen, THEME.backdrop);
    drawSymbol(pen, "tick", 0, 0, 16, THEME.cell);
  });
}
