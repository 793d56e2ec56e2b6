import type { Cell } from "../game/board.js";
import type { MoveEffect, Position } from "../game/position.js";
import { centreOf, type Floor, floorSprite } from "./floor.js";
import type { Look } from "./looks.js";
import { arrowMark, burstMark, hintMark, landingMark, letterTag, vacatedMark } from "./marks.js";
import type { Raster } from "./raster.js";
import type { Sprite } from "./sprite.js";
import { DIGITS_ON_FACE, type StackStyle, stackSprite } from "./stack.js";

/** What stands on the board, and what is to be pointed out. */
export interface Field {
  readonly position: Position;
  readonly looks: readonly Look[];
  readonly effect?: MoveEffect;
  readonly hint?: Cell;
}

/** In pitches below a cell's middle: the gap between the two stacks in front, which hide nothing there. */
const TAG_DROP = 0.37;

function standingStyle({ pitch }: Floor, threshold: number): StackStyle {
  // The plates of long numbers are as wide as a cell, so tall stacks would hide those behind them.
  const rise = pitch * (threshold > 10 ** DIGITS_ON_FACE ? 0.15 : 0.32);
  return { width: pitch * 0.76, rise, room: pitch * 0.98, threshold };
}

export function drawField(raster: Raster, floor: Floor, { position, looks, effect, hint }: Field): void {
  const { pitch, area, layout } = floor;
  const stampOn = (cell: Cell, sprite: Sprite, drop = 0): void => {
    const { x, y } = centreOf(floor, cell);
    raster.stamp(sprite, x, y + drop * pitch);
  };
  raster.stamp(floorSprite(floor), area.left, area.top);

  if (effect) {
    const { paint } = looks[effect.stack.colour]!;
    for (const { cell } of effect.merged) stampOn(cell, vacatedMark(paint, pitch));
    stampOn(effect.cell, effect.vanishes ? burstMark(effect.cell, paint, pitch) : landingMark(pitch));
  }
  if (hint !== undefined) stampOn(hint, hintMark(hint, pitch));

  const style = standingStyle(floor, position.puzzle.threshold);
  const backToFront = position.cells
    .flatMap((stack, cell) => (stack ? [{ cell, ...stack }] : []))
    .sort((a, b) => layout.cells[a.cell]!.y - layout.cells[b.cell]!.y);
  for (const { cell, colour, height } of backToFront)
    stampOn(cell, stackSprite(looks[colour]!, height, style));

  if (effect) drawArrows(raster, floor, effect, looks[effect.stack.colour]!);
  for (const { cell, colour } of backToFront)
    stampOn(cell, letterTag(cell, looks[colour]!.paint, pitch), TAG_DROP);
}

/** An arrow leaves each cell whose stack was merged, along the edge that it took. */
function drawArrows(raster: Raster, floor: Floor, effect: MoveEffect, { paint }: Look): void {
  const { cells, links } = floor.layout;
  for (const { cell } of effect.merged) {
    const ends = [cell, effect.cell];
    const aim =
      links.find(({ from, to }) => ends.includes(from) && ends.includes(to))?.bend ?? cells[effect.cell]!;
    const direction = { x: aim.x - cells[cell]!.x, y: aim.y - cells[cell]!.y };
    const share = (floor.pitch * (links.length > 0 ? 0.56 : 0.42)) / Math.hypot(direction.x, direction.y);
    const { x, y } = centreOf(floor, cell);
    raster.stamp(arrowMark(direction, paint, floor.pitch), x + direction.x * share, y + direction.y * share);
  }
}
