import { handOf, type Position, stacksToCome } from "../rules/position.js";
import type { Stack } from "../rules/puzzle.js";
import type { Say } from "../text/say.js";
import type { Pausable } from "./pausable.js";
import type { Raster } from "./raster.js";
import { boxSprite, drawSymbol, fillWith, traceHexagon } from "./shapes.js";
import { type Box, cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { layeredHeight, layeredSprite, solidSprite } from "./stackSprites.js";
import { stampText } from "./text.js";
import { type Rgb, THEME } from "./theme.js";
import type { TileStyle } from "./tileStyles.js";
import { CAPTION_HEIGHT, type TrayLayout } from "./trayLayout.js";

/** The stacks that the tray points out. */
interface TrayHighlights {
  /** Places in the hand. */
  readonly pick?: number;
  readonly hintedPick?: number;
  /** Indexes into the puzzle's stacks. */
  readonly marked?: readonly number[];
  readonly say: Say;
}

const TILE_WIDTH = 51;
/** From the top of a slot for solid stacks. */
const FOOT = 39;

/** The tray lies along the bottom of the picture, unless its `top` is given. */
export function* drawTray(
  raster: Raster,
  tray: TrayLayout,
  position: Position,
  tileStyles: readonly TileStyle[],
  { pick = 0, hintedPick, marked = [], say }: TrayHighlights,
  top = raster.height - tray.height,
): Pausable {
  const { stacks, threshold, hand: handSize } = position.puzzle;
  const hand = handOf(position);
  const toCome = new Set(stacksToCome(position));
  const picked = hand[pick] ?? hand[0];
  const hinted = handSize && hintedPick !== undefined ? hand[hintedPick] : undefined;
  const slots = tray.slots.map((slot) => ({ ...slot, top: slot.top + top }));
  yield raster.fillRows(top, top + tray.height, THEME.tray);
  yield* drawPanels(raster, slots, position);

  for (const [index, slot] of slots.entries()) {
    const accent = index === hinted ? THEME.gold : marked.includes(index) ? THEME.bad : undefined;
    if (accent) stampCard(raster, slot, 2, accent);
    if (index === picked) stampCard(raster, slot, accent ? -3 : 2, THEME.white);

    const isPlain = !accent && index !== picked;
    const colour = !isPlain
      ? THEME.ink
      : hand.includes(index)
        ? THEME.white
        : toCome.has(index)
          ? THEME.muted
          : THEME.cellRim;
    const caption = index === picked && !handSize && !accent ? say("picture-next") : `#${index + 1}`;
    const x = slot.left + slot.width / 2;
    const style = { size: tray.layered || handSize ? 23 : 20, colour, maxWidth: slot.width - 2 };
    stampText(raster, caption, x, slot.top + slot.height - CAPTION_HEIGHT / 2 - 1, style);

    const stack = toCome.has(index) || accent ? stacks[index] : undefined;
    yield stampStack(raster, tray, slot, stack, tileStyles, threshold);
  }
}

/** A slot without a stack shows a tick. */
function stampStack(
  raster: Raster,
  { layered }: TrayLayout,
  { left, top, width, height }: Box,
  stack: Stack | undefined,
  tileStyles: readonly TileStyle[],
  threshold: number,
): void {
  const x = left + width / 2;
  const foot = top + height - CAPTION_HEIGHT - 1;
  if (!stack) raster.stamp(usedSlot(), x, layered ? foot - TILE_WIDTH / 2 : top + FOOT);
  else if (layered)
    raster.stamp(layeredSprite(stack, tileStyles, layered), x, foot - layeredHeight(stack, layered) / 2);
  else {
    const style = { width: TILE_WIDTH, rise: 13, room: width - 4, threshold };
    raster.stamp(solidSprite(tileStyles[stack.colour]!, stack.height, style), x, top + FOOT);
  }
}

/** A panel behind each hand that is not used up, or behind the stacks that the puzzle asks one to look at. */
function* drawPanels(raster: Raster, slots: readonly Box[], { puzzle, played }: Position): Pausable {
  const { hand, sight = 0 } = puzzle;
  const span = (row: readonly Box[]): Box => ({ ...row[0]!, width: row.length * row[0]!.width });
  if (played.length === slots.length) return;
  if (hand) {
    const dealt = played.length - (played.length % hand);
    for (let first = dealt; first < slots.length; first += hand) {
      yield stampCard(
        raster,
        span(slots.slice(first, first + hand)),
        3,
        first === dealt ? THEME.cell : THEME.backdrop,
      );
    }
  } else if (sight > 0) {
    const inSight = slots.slice(played.length, played.length + 1 + sight);
    for (const top of new Set(inSight.map((slot) => slot.top))) {
      stampCard(raster, span(inSight.filter((slot) => slot.top === top)), 0, THEME.cellSide);
    }
  }
}

function stampCard(raster: Raster, slot: Box, overhang: number, colour: Rgb): void {
  const box = { left: 0, top: 0, width: slot.width + 2 * overhang, height: slot.height + 2 * overhang - 4 };
  raster.stamp(boxSprite(box, 10 + overhang, colour), slot.left - overhang, slot.top - overhang + 1);
}

function usedSlot(): Sprite {
  return cachedSprite("used slot", centredBox(TILE_WIDTH, TILE_WIDTH), (ctx) => {
    traceHexagon(ctx, 0, 0, TILE_WIDTH - 6);
    fillWith(ctx, THEME.backdrop);
    drawSymbol(ctx, "tick", 0, 0, 16, THEME.cell);
  });
}
