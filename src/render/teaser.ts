import type { Puzzle } from "../rules/puzzle.js";
import type { Say } from "../text/say.js";
import { emptyCellsSprite, fitGrid } from "./cells.js";
import { COLOUR_SCHEMES } from "./colourSchemes.js";
import { featureBadge } from "./header.js";
import { prepareLayout } from "./layout/layout.js";
import { runInSlices } from "./pausable.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { drawTiles } from "./stackSprites.js";
import { drawText, printable, stampText, truncateToWidth } from "./text.js";
import { THEME } from "./theme.js";
import { clearRuleWords, featureWords, goalLabel, sightLabel } from "./wording.js";

const SIZE = { width: 800, height: 560 };
const BAND_HEIGHT = 124;
const BOARD = { left: 20, top: 116, width: 760, height: 308 };
const TEXT_WIDTH = 750;
const NAME = "HEXASORT";
const TILE = 66;
const BADGE_ROW = 60;
const LONGEST_BADGE = 204;
const BADGE_GAP = 12;

/** The picture for a public post. It shows the board's shape and the goal, but no stack, not even one on the board. */
export async function renderTeaser(puzzle: Puzzle, caption: string, say: Say): Promise<Buffer> {
  const grid = await runInSlices(emptyCellsSprite(fitGrid(await prepareLayout(puzzle.board), BOARD)));
  const sight = sightLabel(puzzle, say);
  const badges = [
    ...(sight ? [featureBadge(sight, 28, true, LONGEST_BADGE)] : []),
    ...featureWords(puzzle, say).map((feature) => featureBadge(feature, 28, false, LONGEST_BADGE)),
  ];
  const raster = new Raster({ ...SIZE, height: SIZE.height + (badges.length > 0 ? BADGE_ROW : 0) });
  const middle = SIZE.width / 2;
  raster.stamp(grid, BOARD.left, BOARD.top);
  raster.stamp(wordmark(), middle, 60);

  const top = SIZE.height - BAND_HEIGHT;
  const title = truncateToWidth(printable(caption, say("picture-new-puzzle")), 30, TEXT_WIDTH);
  const task = `${goalLabel(puzzle.goal, say)} · ${clearRuleWords(puzzle, say)}`;
  raster.fillRows(top, raster.height, THEME.tray);
  stampText(raster, title, middle, top + 40, { size: 42, colour: THEME.white, maxWidth: TEXT_WIDTH });
  stampText(raster, task, middle, top + 90, { size: 30, colour: THEME.gold, maxWidth: TEXT_WIDTH });
  let left = middle - badges.reduce((sum, { width }) => sum + width + BADGE_GAP, -BADGE_GAP) / 2;
  for (const badge of badges) {
    raster.stamp(badge, left, SIZE.height + 20);
    left += badge.width + BADGE_GAP;
  }
  return finishAsPng(raster);
}

/** The game's name, with each letter on a stack. */
function wordmark(): Sprite {
  const step = TILE + 8;
  return cachedSprite("wordmark", centredBox(NAME.length * step, 120), (ctx) => {
    [...NAME].forEach((letter, index) => {
      const scheme = COLOUR_SCHEMES[index]!;
      const tiles = index % 2 === 0 ? 4 : 2;
      ctx.save();
      ctx.translate((index - (NAME.length - 1) / 2) * step, 14 - tiles * 5);
      drawTiles(ctx, scheme, TILE, tiles, 5);
      drawText(ctx, letter, 0, 0, { size: 44, colour: scheme.ink });
      ctx.restore();
    });
  });
}
