import { PLAY_LIMITS } from "../puzzle-file/limits.js";
import type { Puzzle } from "../rules/puzzle.js";
import { PictureTooLarge } from "./error.js";
import { type Floor, fitFloor, floorSize } from "./floor.js";
import { cellForm, mostLayers } from "./form.js";
import { HEADER_HEIGHT } from "./header.js";
import { layoutSteps } from "./layout/layout.js";
import { type Legend, planLegend } from "./legend.js";
import { type Look, looksOf } from "./looks.js";
import type { Size } from "./raster.js";
import type { Steps } from "./steps.js";
import { planTray, type Tray } from "./trayPlan.js";

/** Where everything goes in the pictures of one puzzle: the same on each move. */
export interface Sheet extends Size {
  readonly looks: readonly Look[];
  readonly floor: Floor;
  readonly legend: Legend;
  readonly tray: Tray;
}

const USUAL = { width: 800, height: 600 };
const WIDEST = 6000;
const MARGIN = 8;
/**
 * A picture grows taller to reach the wanted pitch, up to `tallest` times its width, and wider to reach the least.
 * A phone fits a picture to its width, so the small labels of layers are better served by a tall one.
 */
const SOLID = { wantedPitch: 76, leastPitch: 56, tallest: 1.2, pitchForADigit: 13 };
const LAYERED = { wantedPitch: 124, leastPitch: 72, tallest: 2, pitchForADigit: 22 };
/** Boards too large to play are seen on a desktop, where cells may be smaller. */
const LEAST_PITCH_PAST_PLAY = 44;
/** In pixels. Long numbers in eight layers on a large graph would ask for a floor that no cache could keep. */
const MOST_LAYERED_FLOOR = 16_000_000;

const sheets = new WeakMap<Puzzle, Sheet>();

export function* sheetSteps(puzzle: Puzzle): Steps<Sheet> {
  const sheet = sheets.get(puzzle) ?? (yield* planSheet(puzzle));
  sheets.set(puzzle, sheet);
  return sheet;
}

function* planSheet(puzzle: Puzzle): Steps<Sheet> {
  const looks = looksOf(puzzle);
  const layout = yield* layoutSteps(puzzle.board);
  const form = cellForm(mostLayers(puzzle));
  const aims = form.stretch > 0 ? LAYERED : SOLID;
  const size = floorSize(layout, form);
  const legiblePitch = Math.max(
    layout.cells.length > PLAY_LIMITS.cells ? LEAST_PITCH_PAST_PLAY : aims.leastPitch,
    String(puzzle.threshold - 1).length * aims.pitchForADigit,
  );
  const leastPitch =
    form.stretch > 0
      ? Math.min(legiblePitch, Math.sqrt(MOST_LAYERED_FLOOR / size.width / size.height))
      : legiblePitch;

  for (let width = USUAL.width; width <= WIDEST; width += 200) {
    yield;
    const room = width - 2 * MARGIN;
    const tray = planTray(puzzle, width);
    const legend = planLegend(puzzle, looks, room);
    const frame = HEADER_HEIGHT + MARGIN + legend.height + tray.height;
    // A layered picture that had to be widened is huge already, and has to be zoomed in any case.
    const wanted =
      form.stretch > 0 && width > USUAL.width ? leastPitch : (aims.wantedPitch * width) / USUAL.width;
    const pitch = Math.min(
      Math.max(leastPitch, wanted),
      room / size.width,
      (aims.tallest * width - frame) / size.height,
    );
    if (pitch < leastPitch) continue;
    const height = Math.max(USUAL.height, frame + Math.ceil(pitch * size.height));
    const floor = fitFloor(
      layout,
      { left: MARGIN, top: HEADER_HEIGHT, width: room, height: height - frame },
      form,
    );
    return { width, height, looks, floor, legend, tray };
  }
  throw new PictureTooLarge(`this puzzle needs a picture more than ${WIDEST} pixels wide`);
}
