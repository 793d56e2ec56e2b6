import { lastEffect } from "../game/position.js";
import { drawConfetti } from "./confetti.js";
import { drawField } from "./field.js";
import { drawGoal, drawLastMove, drawNote, drawStatus } from "./header.js";
import { drawLegend } from "./legend.js";
import { finishAsPng } from "./png.js";
import { Raster } from "./raster.js";
import { sheetOf } from "./sheet.js";
import { drawTray } from "./tray.js";
import type { BoardView } from "./view.js";

export type { BoardView } from "./view.js";

/** A PNG that depends on the view alone. Throws `PictureTooLarge` only past the limits for play. */
export async function renderBoard(view: BoardView): Promise<Buffer> {
  return finishAsPng(drawBoard(view));
}

/** A note stands in place of the last move. */
export function drawBoard({ position, hint, status }: BoardView, note?: string): Raster {
  const sheet = sheetOf(position.puzzle);
  const { looks, floor, legend, tray } = sheet;
  const effect = note ? undefined : lastEffect(position);
  const raster = new Raster(sheet);
  drawField(raster, floor, { position, looks, effect, hint });
  if (status === "won") drawConfetti(raster, floor, looks);
  drawGoal(raster, position.puzzle);
  if (status) drawStatus(raster, status);
  if (note) drawNote(raster, note);
  if (effect) drawLastMove(raster, effect, looks[effect.stack.colour]!);
  drawLegend(raster, legend, sheet.height - tray.height - legend.height);
  drawTray(raster, tray, position, looks);
  return raster;
}
