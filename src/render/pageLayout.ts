import { PLAY_LIMITS } from "../puzzle-file/limits.js";
import type { Puzzle } from "../rules/puzzle.js";
import { cellShape, mostLayers } from "./cellShape.js";
import { type CellGrid, fitGrid, gridSize } from "./cells.js";
import { PictureTooLarge } from "./error.js";
import { HEADER_HEIGHT } from "./header.js";
import { layOutBoard } from "./layout/layout.js";
import { type Legend, planLegend } from "./legend.js";
import type { Pausable } from "./pausable.js";
import type { Size } from "./raster.js";
import { type TileStyle, tileStylesOf } from "./tileStyles.js";
import { planTray, type TrayLayout } from "./trayLayout.js";

/** Where each part of a puzzle's picture goes. It is the same for every move. */
interface PageLayout extends Size {
  readonly tileStyles: readonly TileStyle[];
  readonly grid: CellGrid;
  readonly legend: Legend;
  readonly tray: TrayLayout;
}

const USUAL = { width: 800, height: 600 };
const WIDEST = 6000;
const MARGIN = 8;
/**
 * A picture grows taller to reach `wantedPitch`, up to `tallest` times its width. It grows wider only to reach
 * `leastPitch`, because a phone scales a picture to its width, which would shrink the labels again.
 */
const SOLID = { wantedPitch: 76, leastPitch: 56, tallest: 1.2, pitchForADigit: 13 };
const LAYERED = { wantedPitch: 124, leastPitch: 72, tallest: 2, pitchForADigit: 22 };
/** Boards too large to play are seen on a desktop, where cells may be smaller. */
const LEAST_PITCH_PAST_PLAY = 44;
/** Without this limit, a large graph with eight layers of long numbers would not fit in the sprite cache. */
const MOST_GRID_PIXELS = 16_000_000;

const pageLayouts = new WeakMap<Puzzle, PageLayout>();

export function* pageLayout(puzzle: Puzzle): Pausable<PageLayout> {
  const page = pageLayouts.get(puzzle) ?? (yield* planPage(puzzle));
  pageLayouts.set(puzzle, page);
  return page;
}

function* planPage(puzzle: Puzzle): Pausable<PageLayout> {
  const tileStyles = tileStylesOf(puzzle);
  const layout = yield* layOutBoard(puzzle.board);
  const shape = cellShape(mostLayers(puzzle));
  const limits = shape.stretch > 0 ? LAYERED : SOLID;
  const size = gridSize(layout, shape);
  const legiblePitch = Math.max(
    layout.cells.length > PLAY_LIMITS.cells ? LEAST_PITCH_PAST_PLAY : limits.leastPitch,
    String(puzzle.threshold - 1).length * limits.pitchForADigit,
  );
  const leastPitch =
    shape.stretch > 0
      ? Math.min(legiblePitch, Math.sqrt(MOST_GRID_PIXELS / size.width / size.height))
      : legiblePitch;

  for (let width = USUAL.width; width <= WIDEST; width += 200) {
    yield;
    const room = width - 2 * MARGIN;
    const tray = planTray(puzzle, width);
    const legend = planLegend(puzzle, tileStyles, room);
    const frame = HEADER_HEIGHT + MARGIN + legend.height + tray.height;
    // A layered picture that had to be widened must be zoomed anyway, so it stays as small as it can.
    const wanted =
      shape.stretch > 0 && width > USUAL.width ? leastPitch : (limits.wantedPitch * width) / USUAL.width;
    const pitch = Math.min(
      Math.max(leastPitch, wanted),
      room / size.width,
      (limits.tallest * width - frame) / size.height,
    );
    if (pitch < leastPitch) continue;
    const height = Math.max(USUAL.height, frame + Math.ceil(pitch * size.height));
    const grid = fitGrid(
      layout,
      { left: MARGIN, top: HEADER_HEIGHT, width: room, height: height - frame },
      shape,
    );
    return { width, height, tileStyles, grid, legend, tray };
  }
  throw new PictureTooLarge(`this puzzle needs a picture more than ${WIDEST} pixels wide`);
}
