import { PLAY_LIMITS } from "../game/file/limits.js";
import type { Puzzle } from "../game/puzzle.js";
import { PictureTooLarge } from "./error.js";
import { type Floor, fitFloor, floorSize } from "./floor.js";
import { HEADER_HEIGHT } from "./header.js";
import { layoutOf } from "./layout/layout.js";
import { type Legend, planLegend } from "./legend.js";
import { type Look, looksOf } from "./looks.js";
import type { Size } from "./raster.js";
import { planTray, type Tray } from "./tray.js";

/** Where everything goes in the pictures of one puzzle: the same on each move. */
export interface Sheet extends Size {
  readonly looks: readonly Look[];
  readonly floor: Floor;
  readonly legend: Legend;
  readonly tray: Tray;
}

const USUAL = { width: 800, height: 600 };
const WIDEST = 6000;
/** A picture that would be taller than this many widths is made wider instead. */
const TALLEST_SHAPE = 1.2;
const MARGIN = 8;
/** In pixels: the pitch for which a picture grows taller, and the one for which it grows wider. */
const WANTED_PITCH = 76;
const LEAST_PITCH = 56;
/** Boards too large to play are seen on a desktop, where cells may be smaller. */
const LEAST_PITCH_PAST_PLAY = 44;
const PITCH_FOR_A_DIGIT = 13;

const sheets = new WeakMap<Puzzle, Sheet>();

export function sheetOf(puzzle: Puzzle): Sheet {
  const sheet = sheets.get(puzzle) ?? planSheet(puzzle);
  sheets.set(puzzle, sheet);
  return sheet;
}

function planSheet(puzzle: Puzzle): Sheet {
  const looks = looksOf(puzzle);
  const layout = layoutOf(puzzle.board);
  const size = floorSize(layout);
  const leastPitch = Math.max(
    layout.cells.length > PLAY_LIMITS.cells ? LEAST_PITCH_PAST_PLAY : LEAST_PITCH,
    String(puzzle.threshold - 1).length * PITCH_FOR_A_DIGIT,
  );

  for (let width = USUAL.width; width <= WIDEST; width += 200) {
    const room = width - 2 * MARGIN;
    const tray = planTray(puzzle, width);
    const legend = planLegend(puzzle, looks, room);
    const frame = HEADER_HEIGHT + MARGIN + legend.height + tray.height;
    const pitch = Math.min(
      Math.max(leastPitch, (WANTED_PITCH * width) / USUAL.width),
      room / size.width,
      (TALLEST_SHAPE * width - frame) / size.height,
    );
    if (pitch < leastPitch) continue;
    const height = Math.max(USUAL.height, frame + Math.ceil(pitch * size.height));
    const floor = fitFloor(layout, { left: MARGIN, top: HEADER_HEIGHT, width: room, height: height - frame });
    return { width, height, looks, floor, legend, tray };
  }
  throw new PictureTooLarge(`this puzzle needs a picture more than ${WIDEST} pixels wide`);
}
