import { layersOf, type Puzzle } from "../rules/puzzle.js";
import { mostLayers } from "./cellShape.js";
import type { Box } from "./sprite.js";
import { DIGITS_ON_FACE, type LayeredStyle } from "./stackSprites.js";

/** The grid of all stacks. Each keeps its slot through the game, so a player's plan stays where it was. */
export interface TrayLayout {
  readonly height: number;
  /** One for each stack, measured from the tray's top left corner. A hand is never split between rows. */
  readonly slots: readonly Box[];
  /** Only where a stack has layers. */
  readonly layered?: LayeredStyle;
}

const PADDING = 7;
const SOLID = { narrowest: 60, widest: 72, height: 90 };
const LAYERED = { narrowest: 66, widest: 92, margin: 12, tile: 2.5, solidTiles: 3 };
const DIGIT_WIDTH = 14;
const BETWEEN_HANDS = 14;
/** The strip at the foot of a slot that holds the stack's number. */
export const CAPTION_HEIGHT = 30;

function layeredStyle(slotWidth: number, threshold: number): LayeredStyle {
  const { margin, tile, solidTiles } = LAYERED;
  const width = slotWidth - margin;
  return { width, band: Math.round(Math.max(25, Math.min(29, width * 0.38))), tile, solidTiles, threshold };
}

export function planTray(puzzle: Puzzle, width: number): TrayLayout {
  const { stacks, threshold, hand = 1 } = puzzle;
  const hasLayers = mostLayers({ stacks }) > 1;
  const { narrowest, widest } = hasLayers ? LAYERED : SOLID;
  const digits = String(Math.max(1, ...stacks.flatMap(layersOf).map(({ height }) => height))).length;
  const forDigits = hasLayers
    ? 50 + digits * DIGIT_WIDTH
    : digits > DIGITS_ON_FACE
      ? 14 + digits * DIGIT_WIDTH
      : 0;
  const needed = Math.max(narrowest, forDigits);
  const gap = hand > 1 ? BETWEEN_HANDS : 0;
  const room = width - 2 * PADDING + gap;

  const hands = Math.ceil(stacks.length / hand);
  const rows = Math.max(1, Math.ceil(hands / Math.floor(room / (needed * hand + gap))));
  const handsInRow = Math.max(1, Math.ceil(hands / rows));
  const columns = handsInRow * hand;
  const slotWidth = Math.min(Math.max(needed, widest), Math.floor((room / handsInRow - gap) / hand));
  const layered = hasLayers ? layeredStyle(slotWidth, threshold) : undefined;
  const margin = (width - columns * slotWidth - (handsInRow - 1) * gap) / 2;

  const slots: Box[] = [];
  let top = PADDING + gap / 4;
  for (let first = 0; first < stacks.length; first += columns) {
    const row = stacks.slice(first, first + columns);
    const buried = mostLayers({ stacks: row }) - 1;
    const height = layered
      ? Math.ceil(layered.width * 0.72 + layered.solidTiles * layered.tile + buried * layered.band) +
        CAPTION_HEIGHT +
        8
      : SOLID.height;
    for (const column of row.keys()) {
      const left = margin + column * slotWidth + Math.floor(column / hand) * gap;
      slots.push({ left, top: Math.floor(top), width: slotWidth, height });
    }
    top += height + gap / 2;
  }
  return { height: Math.floor(top) + PADDING - Math.floor(gap / 2), slots, layered };
}
