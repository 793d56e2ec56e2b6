import type { Cell } from "../rules/board.js";
import type { Cells, Stack } from "../rules/puzzle.js";
import type { Say } from "../text/say.js";
import { BAND_HEIGHT, cellHalfHeight } from "./cellShape.js";
import { type CellGrid, cellCentre, emptyCellsSprite, pixelsAt } from "./cells.js";
import type { Point } from "./layout/geometry.js";
import {
  arrowMark,
  burstMark,
  hintMark,
  landingMark,
  letterTag,
  playerCountBadge,
  sparksMark,
  vacatedMark,
  warningBadge,
  warningMark,
} from "./markSprites.js";
import type { MoveMarks } from "./moveMarks.js";
import type { Pausable } from "./pausable.js";
import type { Raster } from "./raster.js";
import type { Sprite } from "./sprite.js";
import {
  DIGITS_ON_FACE,
  type LayeredStyle,
  layeredHeight,
  layeredSprite,
  solidSprite,
} from "./stackSprites.js";
import type { TileStyle } from "./tileStyles.js";

/** What stands on the board, and what is to be pointed out. */
export interface BoardContents {
  readonly cells: Cells;
  readonly threshold: number;
  readonly tileStyles: readonly TileStyle[];
  readonly moveMarks?: MoveMarks;
  readonly hint?: Cell;
  /** The hinted stack's number, where there is a choice. */
  readonly hintedStack?: number;
  /** The cells that an explanation speaks of. */
  readonly marked?: readonly Cell[];
  readonly counts?: readonly (readonly [Cell, number])[];
  readonly say: Say;
}

/** In pitches below a cell's centre. That is between the two stacks in front, so neither hides the letter. */
const TAG_DROP = 0.37;
/** In pitches below a cell's centre, which is clear of its letter. */
const COUNT_DROP = 0.31;

/** The height of the tallest stack, in pitches. Long numbers fill a cell's width, so their stacks stay low. */
function solidRise(threshold: number): number {
  return threshold > 10 ** DIGITS_ON_FACE ? 0.15 : 0.32;
}

function layeredStyle({ pitch }: CellGrid, threshold: number): LayeredStyle {
  return { width: pitch * 0.8, band: pitch * BAND_HEIGHT, tile: pitch * 0.03, solidTiles: 10, threshold };
}

/** A stack at the size of this grid. The anchor is the centre of its cell. */
export function stackSprite(
  stack: Stack,
  tileStyles: readonly TileStyle[],
  grid: CellGrid,
  threshold: number,
): Sprite {
  const { pitch, shape } = grid;
  if (shape.stretch > 0) return layeredSprite(stack, tileStyles, layeredStyle(grid, threshold));
  const rise = pitch * solidRise(threshold);
  return solidSprite(tileStyles[stack.colour]!, stack.height, {
    width: pitch * 0.76,
    rise,
    room: pitch * 0.98,
    threshold,
  });
}

/** Draws the cells, the stacks on them, and all marks. */
export function* drawStacks(raster: Raster, grid: CellGrid, contents: BoardContents): Pausable {
  const { cells, threshold, tileStyles, hint, hintedStack, marked = [] } = contents;
  const { pitch, shape, area, layout } = grid;
  const { landed, vacated = [], cleared = [] } = contents.moveMarks ?? {};
  const stampOn = (cell: Cell, sprite: Sprite, offset: Point = { x: 0, y: 0 }): void => {
    const { x, y } = cellCentre(grid, cell);
    raster.stamp(sprite, x + offset.x * pitch, y + offset.y * pitch);
  };
  yield raster.stamp(yield* emptyCellsSprite(grid), area.left, area.top);

  if (landed !== undefined && !cleared.some(({ cell }) => cell === landed)) {
    stampOn(landed, landingMark(pitch, shape, cells[landed] ? undefined : landed));
  }
  for (const { cell, colour } of vacated)
    yield stampOn(cell, vacatedMark(tileStyles[colour]!.scheme, pitch, shape));
  for (const { cell, colour } of cleared)
    yield stampOn(cell, burstMark(cell, tileStyles[colour]!.scheme, pitch, shape));
  for (const cell of marked) stampOn(cell, warningMark(pitch, shape));
  if (hint !== undefined) stampOn(hint, hintMark(hint, pitch, shape, hintedStack, contents.say));

  const backToFront = cells
    .flatMap((stack, cell) => (stack ? [{ cell, stack }] : []))
    .sort((a, b) => layout.cells[a.cell]!.y - layout.cells[b.cell]!.y);
  for (const { cell, stack } of backToFront)
    yield stampOn(cell, stackSprite(stack, tileStyles, grid, threshold));

  for (const { cell } of cleared) if (cells[cell]) stampOn(cell, sparksMark(pitch, shape));
  for (const { cell, colour, to } of vacated) {
    // The hint takes the place of a cell's other marks.
    if (to === undefined || cell === hint) continue;
    const { direction, offset } = arrowFrom(cell, to, cells[to] !== null, grid);
    yield stampOn(cell, arrowMark(direction, tileStyles[colour]!.scheme, pitch), offset);
  }
  for (const { cell, stack } of backToFront) {
    yield stampOn(
      cell,
      letterTag(cell, tileStyles[stack.colour]!.scheme, pitch),
      tagPlace(stack, grid, threshold),
    );
  }
  for (const cell of marked) stampOn(cell, warningBadge(pitch), badgePlace(cells[cell], grid, threshold));
  for (const [cell, count] of contents.counts ?? [])
    yield stampOn(cell, playerCountBadge(count, pitch), { x: 0, y: COUNT_DROP });
}

/** On the top corner of a cell, or of the stack that rises from it, where it covers no label and no tag. */
function badgePlace(stack: Stack | null | undefined, { shape }: CellGrid, threshold: number): Point {
  const lift = stack && shape.stretch === 0 ? (solidRise(threshold) * stack.height) / threshold : 0;
  return { x: 0, y: (shape.stretch === 0 ? 0.07 : 0.03) - cellHalfHeight(shape) - lift };
}

/** A layered stack has a label at its bottom, so its letter goes to the top left. */
function tagPlace(stack: Stack, grid: CellGrid, threshold: number): Point {
  if (grid.shape.stretch === 0) return { x: 0, y: TAG_DROP };
  return { x: -0.34, y: 0.07 - layeredHeight(stack, layeredStyle(grid, threshold)) / grid.pitch / 2 };
}

/** The arrow from a cell whose top layer merged away. It follows the edge to the next cell. */
function arrowFrom(
  cell: Cell,
  to: Cell,
  endsInStack: boolean,
  grid: CellGrid,
): { direction: Point; offset: Point } {
  const { cells, links } = grid.layout;
  const link = links.find((edge) => [cell, to].includes(edge.from) && [cell, to].includes(edge.to));
  const aim = link?.bend ?? cells[to]!;
  const direction = { x: aim.x - cells[cell]!.x, y: aim.y - cells[cell]!.y };
  if (grid.shape.stretch > 0) {
    const [start, end] = [cellCentre(grid, cell), pixelsAt(grid, aim)];
    const share = (link ? 0.56 / Math.hypot(direction.x, direction.y) : 0.5) / grid.pitch;
    const way = { x: end.x - start.x, y: end.y - start.y };
    // A slanting arrow sits a little lower, clear of the symbol at the bottom of the upper stack.
    return { direction: way, offset: { x: way.x * share, y: way.y * share + (way.y === 0 ? 0 : 0.06) } };
  }
  if (!link && direction.y > 0 && endsInStack) {
    // The new stack rises in front of this hex cell, and the straight way would cover its height.
    return { direction: { x: direction.x, y: 0.25 }, offset: { x: 0, y: 0.31 } };
  }
  const share = (link ? 0.56 : 0.42) / Math.hypot(direction.x, direction.y);
  return { direction, offset: { x: direction.x * share, y: direction.y * share } };
}
