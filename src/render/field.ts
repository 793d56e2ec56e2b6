import type { Cell } from "../rules/board.js";
import type { Cells, Stack } from "../rules/puzzle.js";
import type { Say } from "../text/say.js";
import { centreOf, type Floor, floorSteps, pixelsAt } from "./floor.js";
import { BAND, reachOf } from "./form.js";
import type { Point } from "./layout/geometry.js";
import type { Look } from "./looks.js";
import {
  arrowMark,
  burstMark,
  concernBadge,
  concernMark,
  countBadge,
  hintMark,
  landingMark,
  letterTag,
  sparksMark,
  vacatedMark,
} from "./marks.js";
import type { Raster } from "./raster.js";
import type { Sprite } from "./sprite.js";
import { DIGITS_ON_FACE, type LayeredStyle, layeredHeight, layeredSprite, solidSprite } from "./stack.js";
import type { Steps } from "./steps.js";
import type { Traces } from "./traces.js";

/** What stands on the board, and what is to be pointed out. */
export interface Field {
  readonly cells: Cells;
  readonly threshold: number;
  readonly looks: readonly Look[];
  readonly traces?: Traces;
  readonly hint?: Cell;
  /** The hinted stack's number, where there is a choice. */
  readonly hintedStack?: number;
  /** The cells that an explanation speaks of. */
  readonly marked?: readonly Cell[];
  readonly counts?: readonly (readonly [Cell, number])[];
  readonly say: Say;
}

/** In pitches below a cell's middle: the gap between the two stacks in front, which hide nothing there. */
const TAG_DROP = 0.37;
/** Below an empty cell's letter. */
const COUNT_DROP = 0.31;

/** In pitches. The plates of long numbers are as wide as a cell, so tall stacks would hide those behind them. */
function solidRise(threshold: number): number {
  return threshold > 10 ** DIGITS_ON_FACE ? 0.15 : 0.32;
}

function layeredStyle({ pitch }: Floor, threshold: number): LayeredStyle {
  return { width: pitch * 0.8, band: pitch * BAND, tile: pitch * 0.03, solidTiles: 10, threshold };
}

/** A stack as it stands on this floor. The anchor is the middle of its cell. */
export function standingSprite(
  stack: Stack,
  looks: readonly Look[],
  floor: Floor,
  threshold: number,
): Sprite {
  const { pitch, form } = floor;
  if (form.stretch > 0) return layeredSprite(stack, looks, layeredStyle(floor, threshold));
  const rise = pitch * solidRise(threshold);
  return solidSprite(looks[stack.colour]!, stack.height, {
    width: pitch * 0.76,
    rise,
    room: pitch * 0.98,
    threshold,
  });
}

export function* fieldSteps(raster: Raster, floor: Floor, field: Field): Steps {
  const { cells, threshold, looks, hint, hintedStack, marked = [] } = field;
  const { pitch, form, area, layout } = floor;
  const { landed, left = [], cleared = [] } = field.traces ?? {};
  const stampOn = (cell: Cell, sprite: Sprite, offset: Point = { x: 0, y: 0 }): void => {
    const { x, y } = centreOf(floor, cell);
    raster.stamp(sprite, x + offset.x * pitch, y + offset.y * pitch);
  };
  yield raster.stamp(yield* floorSteps(floor), area.left, area.top);

  if (landed !== undefined && !cleared.some(({ cell }) => cell === landed)) {
    stampOn(landed, landingMark(pitch, form, cells[landed] ? undefined : landed));
  }
  for (const { cell, colour } of left) yield stampOn(cell, vacatedMark(looks[colour]!.paint, pitch, form));
  for (const { cell, colour } of cleared)
    yield stampOn(cell, burstMark(cell, looks[colour]!.paint, pitch, form));
  for (const cell of marked) stampOn(cell, concernMark(pitch, form));
  if (hint !== undefined) stampOn(hint, hintMark(hint, pitch, form, hintedStack, field.say));

  const backToFront = cells
    .flatMap((stack, cell) => (stack ? [{ cell, stack }] : []))
    .sort((a, b) => layout.cells[a.cell]!.y - layout.cells[b.cell]!.y);
  for (const { cell, stack } of backToFront)
    yield stampOn(cell, standingSprite(stack, looks, floor, threshold));

  for (const { cell } of cleared) if (cells[cell]) stampOn(cell, sparksMark(pitch, form));
  for (const { cell, colour, to } of left) {
    // The hint takes the place of a cell's other marks.
    if (to === undefined || cell === hint) continue;
    const { direction, offset } = arrowFrom(cell, to, cells[to] !== null, floor);
    yield stampOn(cell, arrowMark(direction, looks[colour]!.paint, pitch), offset);
  }
  for (const { cell, stack } of backToFront) {
    yield stampOn(
      cell,
      letterTag(cell, looks[stack.colour]!.paint, pitch),
      tagPlace(stack, floor, threshold),
    );
  }
  for (const cell of marked) stampOn(cell, concernBadge(pitch), badgePlace(cells[cell], floor, threshold));
  for (const [cell, count] of field.counts ?? [])
    yield stampOn(cell, countBadge(count, pitch), { x: 0, y: COUNT_DROP });
}

/** On the top corner of a cell, or of the stack that rises from it, where it covers no label and no tag. */
function badgePlace(stack: Stack | null | undefined, { form }: Floor, threshold: number): Point {
  const lift = stack && form.stretch === 0 ? (solidRise(threshold) * stack.height) / threshold : 0;
  return { x: 0, y: (form.stretch === 0 ? 0.07 : 0.03) - reachOf(form) - lift };
}

/** A layered stack needs its foot for a label, so its tag sits on its shoulder. */
function tagPlace(stack: Stack, floor: Floor, threshold: number): Point {
  if (floor.form.stretch === 0) return { x: 0, y: TAG_DROP };
  return { x: -0.34, y: 0.07 - layeredHeight(stack, layeredStyle(floor, threshold)) / floor.pitch / 2 };
}

/** An arrow leaves a cell whose top layer was merged along the edge that it took. */
function arrowFrom(
  cell: Cell,
  to: Cell,
  endsInStack: boolean,
  floor: Floor,
): { direction: Point; offset: Point } {
  const { cells, links } = floor.layout;
  const link = links.find((edge) => [cell, to].includes(edge.from) && [cell, to].includes(edge.to));
  const aim = link?.bend ?? cells[to]!;
  const direction = { x: aim.x - cells[cell]!.x, y: aim.y - cells[cell]!.y };
  if (floor.form.stretch > 0) {
    const [start, end] = [centreOf(floor, cell), pixelsAt(floor, aim)];
    const share = (link ? 0.56 / Math.hypot(direction.x, direction.y) : 0.5) / floor.pitch;
    const way = { x: end.x - start.x, y: end.y - start.y };
    // A slanting arrow sits a little lower, clear of the symbol on the upper stack's foot.
    return { direction: way, offset: { x: way.x * share, y: way.y * share + (way.y === 0 ? 0 : 0.06) } };
  }
  if (!link && direction.y > 0 && endsInStack) {
    // The new stack rises in front of this hex cell, and the straight way would cover its height.
    return { direction: { x: direction.x, y: 0.25 }, offset: { x: 0, y: 0.31 } };
  }
  const share = (link ? 0.56 : 0.42) / Math.hypot(direction.x, direction.y);
  return { direction, offset: { x: direction.x * share, y: direction.y * share } };
}
