import type { Puzzle } from "../game/puzzle.js";
import { fitFloor, floorSprite } from "./floor.js";
import { layoutOf } from "./layout/layout.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { printable, shortened, textSprite } from "./text.js";
import { THEME } from "./theme.js";
import { GOAL_WORDS, thresholdWords } from "./wording.js";

const SIZE = { width: 800, height: 520 };
const BAND = 84;
const TEXT_WIDTH = 750;

/** The public announcement: the board's shape and the goal, and nothing of the stacks. */
export async function renderTeaser({ board, goal, threshold }: Puzzle, caption: string): Promise<Buffer> {
  const raster = new Raster(SIZE);
  const middle = SIZE.width / 2;
  const area = { left: 20, top: BAND - 10, width: SIZE.width - 40, height: SIZE.height - 2 * BAND - 10 };
  raster.stamp(floorSprite(fitFloor(layoutOf(board), area)), area.left, area.top);

  const title = shortened(printable(caption, "Hexasort"), 32, TEXT_WIDTH);
  raster.stamp(textSprite(title, { size: 46, colour: THEME.white, maxWidth: TEXT_WIDTH }), middle, 46);

  const task = `${GOAL_WORDS[goal]} · ${thresholdWords(threshold)}`;
  raster.fillRows(SIZE.height - BAND, SIZE.height, THEME.tray);
  const footer = textSprite(task, { size: 34, colour: THEME.gold, maxWidth: TEXT_WIDTH });
  raster.stamp(footer, middle, SIZE.height - BAND / 2);
  return finishAsPng(raster);
}
