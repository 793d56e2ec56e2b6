import type { Puzzle } from "../rules/puzzle.js";
import type { Say } from "../text/say.js";
import { swatchSprite } from "./legend.js";
import type { Raster } from "./raster.js";
import { type DrawableSymbol, drawSymbol, fillBox } from "./shapes.js";
import { type Box, cachedSprite, type Sprite } from "./sprite.js";
import { drawText, stampText, textSprite, textWidth } from "./text.js";
import { type Rgb, THEME } from "./theme.js";
import type { TileStyle } from "./tileStyles.js";
import type { Status } from "./view.js";
import { clearRuleWords, goalLabel, type PictureCaption, sightLabel, statusLabel } from "./wording.js";

export const HEADER_HEIGHT = 88;

const MARGIN = 20;
const FIRST_LINE = 31;
const SECOND_LINE = 70;
/** The widest that each text may be, so that none meets another in any language. */
const ROOM = { goal: 258, sight: 160, status: 196, rule: 330 };
const CAPTION = { size: 25, colour: THEME.white, align: "right", maxWidth: 384 } as const;

const BADGES: Record<Status, { colour: Rgb; symbol?: DrawableSymbol }> = {
  winnable: { colour: THEME.good, symbol: "tick" },
  lost: { colour: THEME.bad, symbol: "cross" },
  unknown: { colour: THEME.muted },
  won: { colour: THEME.gold, symbol: "star" },
};

export function drawGoal(raster: Raster, puzzle: Puzzle, say: Say): void {
  const goal = textSprite(goalLabel(puzzle.goal, say), {
    size: 34,
    colour: THEME.white,
    align: "left",
    maxWidth: ROOM.goal,
  });
  raster.stamp(goal, MARGIN, FIRST_LINE);
  const sight = sightLabel(puzzle, say);
  if (sight) raster.stamp(featureBadge(sight, 24, true, ROOM.sight), MARGIN + goal.width + 6, FIRST_LINE);
  const ruleStyle = { size: 25, colour: THEME.muted, align: "left", maxWidth: ROOM.rule } as const;
  stampText(raster, clearRuleWords(puzzle, say), MARGIN, SECOND_LINE - 2, ruleStyle);
}

export function drawStatus(raster: Raster, status: Status, say: Say): void {
  raster.stamp(statusBadge(status, statusLabel(status, say)), raster.width - MARGIN, FIRST_LINE);
}

export function drawCaption(
  raster: Raster,
  { text, colour }: PictureCaption,
  tileStyles: readonly TileStyle[],
): void {
  const sprite = textSprite(text, CAPTION);
  const right = raster.width - MARGIN;
  raster.stamp(sprite, right, SECOND_LINE);
  if (colour !== undefined)
    raster.stamp(swatchSprite(tileStyles[colour]!), right + sprite.left - 19, SECOND_LINE);
}

/** A grey badge that names a feature of the puzzle. The anchor is the middle of its left end. */
export function featureBadge(text: string, size: number, hasEye: boolean, maxWidth: number): Sprite {
  const inset = size * (hasEye ? 1.7 : 0.6);
  const box = (): Box => {
    const width = Math.ceil(inset + Math.min(maxWidth, textWidth(text, size)) + size * 0.6);
    return { left: 0, top: -size * 0.78, width, height: size * 1.56 };
  };
  return cachedSprite(`feature ${text} ${size} ${hasEye} ${maxWidth}`, box, (ctx) => {
    fillBox(ctx, box(), size * 0.78, THEME.cell);
    if (hasEye) {
      drawSymbol(ctx, "eye", size * 0.95, 0, size * 0.9, THEME.white);
      drawSymbol(ctx, "circle", size * 0.95, 0, size * 0.44, THEME.cell);
    }
    drawText(ctx, text, inset, 0, { size, colour: THEME.white, align: "left", maxWidth });
  });
}

function statusBadge(status: Status, text: string): Sprite {
  const { colour, symbol } = BADGES[status];
  const size = 26;
  const box = (): Box => {
    const width = Math.ceil(Math.min(ROOM.status, textWidth(text, size))) + (symbol ? 62 : 34);
    return { left: -width, top: -20, width, height: 40 };
  };
  return cachedSprite(`status ${status} ${text}`, box, (ctx) => {
    fillBox(ctx, box(), 20, colour);
    if (symbol) drawSymbol(ctx, symbol, box().left + 26, 0, 20, THEME.ink);
    drawText(ctx, text, -17, 0, { size, colour: THEME.ink, align: "right", maxWidth: ROOM.status });
  });
}
