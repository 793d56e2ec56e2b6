import type { Cell } from "../game/board.js";
import type { MoveEffect, Position } from "../game/position.js";
import { centreOf, type Floor, floorSprite } from "./floor.js";
import type { Point } from "./layout/geometry.js";
import type { Layout } from "./layout/layout.js";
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

  if (effect) {
    // The hint takes the place of a cell's other marks.
    const merged = effect.merged.filter(({ cell }) => cell !== hint);
    drawArrows(raster, floor, { ...effect, merged }, looks[effect.stack.colour]!);
  }
  for (const { cell, colour } of backToFront)
    stampOn(cell, letterTag(cell, looks[colour]!.paint, pitch), TAG_DROP);
}

function drawArrows(raster: Raster, floor: Floor, effect: MoveEffect, { paint }: Look): void {
  const { pitch } = floor;
  for (const { cell } of effect.merged) {
    const { direction, offset } = arrowFrom(cell, effect, floor.layout);
    const { x, y } = centreOf(floor, cell);
    raster.stamp(arrowMark(direction, paint, pitch), x + offset.x * pitch, y + offset.y * pitch);
  }
}

/** An arrow leaves a cell whose stack was merged along the edge that it took. */
function arrowFrom(
  cell: Cell,
  effect: MoveEffect,
  { cells, links }: Layout,
): { direction: Point; offset: Point } {
  const ends = [cell, effect.cell];
  const link = links.find(({ from, to }) => ends.includes(from) && ends.includes(to));
  const aim = link?.bend ?? cells[effect.cell]!;
  const direction = { x: aim.x - cells[cell]!.x, y: aim.y - cells[cell]!.y };
  if (!link && direction.y > 0 && !effect.vanishes) {
    // The new stack rises in front of this hex cell, and the straight way would cover its height.
    return { direction: { x: direction.x, y: 0.25 }, offset: { x: 0, y: 0.31 } };
  }
  const share = (link ? 0.56 : 0.42) / Math.hypot(direction.x, direction.y);
  return { direction, offset: { x: direction.x * share, y: direction.y * share } };
}
