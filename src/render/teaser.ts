import type { Puzzle } from "../game/puzzle.js";
import { fitFloor, floorSprite } from "./floor.js";
import { layoutOf } from "./layout/layout.js";
import { PAINTS } from "./paints.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { cachedSprite, centredBox, type Sprite } from "./sprite.js";
import { drawTiles } from "./stack.js";
import { drawText, printable, shortened, textSprite } from "./text.js";
import { THEME } from "./theme.js";
import { GOAL_WORDS, thresholdWords } from "./wording.js";

const SIZE = { width: 800, height: 560 };
const BAND = 124;
const BOARD = { left: 20, top: 116, width: 760, height: 308 };
const TEXT_WIDTH = 750;
const NAME = "HEXASORT";
const TILE = 66;

/** The public announcement: the board's shape and the goal, and nothing of the stacks. */
export async function renderTeaser({ board, goal, threshold }: Puzzle, caption: string): Promise<Buffer> {
  const raster = new Raster(SIZE);
  const middle = SIZE.width / 2;
  raster.stamp(floorSprite(fitFloor(layoutOf(board), BOARD)), BOARD.left, BOARD.top);
  raster.stamp(wordmark(), middle, 60);

  const top = SIZE.height - BAND;
  const title = shortened(printable(caption, "A new puzzle"), 30, TEXT_WIDTH);
  const task = `${GOAL_WORDS[goal]} · ${thresholdWords(threshold)}`;
  raster.fillRows(top, SIZE.height, THEME.tray);
  raster.stamp(textSprite(title, { size: 42, colour: THEME.white, maxWidth: TEXT_WIDTH }), middle, top + 40);
  raster.stamp(textSprite(task, { size: 30, colour: THEME.gold, maxWidth: TEXT_WIDTH }), middle, top + 90);
  return finishAsPng(raster);
}

/** The game's name, a letter a stack. */
function wordmark(): Sprite {
  const step = TILE + 8;
  return cachedSprite("wordmark", centredBox(NAME.length * step, 120), (pen) => {
    [...NAME].forEach((letter, index) => {
      const paint = PAINTS[index]!;
      const tiles = index % 2 === 0 ? 4 : 2;
      pen.save();
      pen.translate((index - (NAME.length - 1) / 2) * step, 14 - tiles * 5);
      drawTiles(pen, paint, TILE, tiles, 5);
      drawText(pen, letter, 0, 0, { size: 44, colour: paint.ink });
      pen.restore();
    });
  });
}
