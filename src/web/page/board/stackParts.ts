import type { BoardLayout, Point } from "../../../render/layout/geometry.js";
import type { Cell } from "../../../rules/board.js";
import { cellName } from "../../../rules/cellName.js";
import { type Cells, isLayered, type Puzzle, type Stack } from "../../../rules/puzzle.js";
import { centreOf, stackSize, UNIT } from "./geometry.js";
import {
  BASELINE,
  buriedLayerShapes,
  letterShapes,
  type Shape,
  stackShapes,
  translated,
} from "./stackShapes.js";

// Rows of cells interlock, so a stack has only its face and a narrow strip above and below it to itself. Its letter
// and its chips stay in that strip, so that they cover no neighbour's number.

/** In SVG units, around a part's origin. */
export type Rect = readonly [left: number, top: number, width: number, height: number];

/** A part of a stack on the board. Each is drawn as a sprite of its own. */
export interface StackPart {
  readonly kind: "stack" | "chips" | "letter";
  readonly cell: Cell;
  /** The same for all parts that look alike. */
  readonly key: string;
  readonly box: Rect;
  readonly at: Point;
  shapes(): Shape[];
}

export interface BoardState {
  readonly puzzle: Puzzle;
  readonly layout: BoardLayout;
  readonly cells: Cells;
  /** The cells that an explanation points at. */
  readonly marked?: readonly Cell[] | undefined;
}

const BOXES: Record<StackPart["kind"], Rect> = {
  stack: [-41, -72, 82, 112],
  chips: [-24, 17, 48, 82],
  letter: [-16, -16, 32, 32],
};
/** In pitches: a letter is at the foot of its cell, or, where chips need that place, on the top corner of its stack. */
const LETTER = { foot: 0.36, aboveFace: 0.32 };

/** The middle of the face of the stack on a cell. */
export function faceCentre({ puzzle, layout, cells }: BoardState, cell: Cell): Point {
  const { x, y } = centreOf(layout, cell);
  return { x, y: y - stackSize(cells[cell], puzzle.threshold).rise };
}

/** The parts of one stack, from the back to the front. */
export function partsOfStack(state: Omit<BoardState, "cells">, cell: Cell, stack: Stack): StackPart[] {
  const { puzzle, layout, marked } = state;
  const isNarrow = isLayered(puzzle);
  const isMarked = marked?.includes(cell) ?? false;
  const { rise } = stackSize(stack, puzzle.threshold);
  const { x, y } = centreOf(layout, cell);
  const part = (
    kind: StackPart["kind"],
    content: unknown,
    down: number,
    shapes: () => Shape[],
  ): StackPart => ({
    kind,
    cell,
    key: kind + JSON.stringify(content),
    box: BOXES[kind],
    at: { x, y: y + down },
    shapes,
  });
  return [
    part("stack", [stack, isNarrow], 0, () => stackShapes(puzzle, stack, isNarrow)),
    ...(stack.under
      ? [part("chips", [stack.under, rise], -rise, () => buriedLayerShapes(puzzle, stack))]
      : []),
    part("letter", [cell, isMarked], isNarrow ? -rise - LETTER.aboveFace : LETTER.foot, () =>
      letterShapes(cellName(cell), isMarked),
    ),
  ];
}

/** All that stands on a board, in the order of painting. Letters and chips come last, so that no stack hides them. */
export function stackParts(state: BoardState): StackPart[] {
  const all = state.cells.flatMap((stack, cell) => (stack ? partsOfStack(state, cell, stack) : []));
  const stacks = all.filter(({ kind }) => kind === "stack").sort((a, b) => a.at.y - b.at.y);
  return [...stacks, ...all.filter(({ kind }) => kind !== "stack")];
}

/** The letter that is written on an empty cell. */
export function cellLetter(cell: Cell): Shape {
  const text = cellName(cell);
  return { text, size: text.length > 1 ? 26 : 34 };
}

/** In SVG units: what is kept free around a glyph, since sprites are moved onto whole pixels. */
const MARGIN = 1.5;

/** A number, a symbol or a letter on the board. Its box is in the layout's SVG units. */
interface Glyph {
  readonly cell: Cell;
  readonly isLetter: boolean;
  readonly box: Rect;
}

export function glyphsOf(state: BoardState): Glyph[] {
  const { layout, cells } = state;
  const emptyCells = cells.flatMap((stack, cell) =>
    stack ? [] : { kind: "letter", cell, at: centreOf(layout, cell), shapes: () => [cellLetter(cell)] },
  );
  return [...stackParts(state), ...emptyCells].flatMap(({ kind, cell, at, shapes }) =>
    translated(shapes(), at.x * UNIT, at.y * UNIT).flatMap(({ text, size, x = 0, y = 0 }): Glyph[] => {
      // Only texts and symbols have a size.
      if (size === undefined) return [];
      const isLetter = kind === "letter";
      const across = MARGIN + size * (text ? (isLetter ? 0.48 : 0.3) * text.length : 1.1);
      const down = MARGIN + size * (text ? BASELINE + 0.02 : 1.1);
      return [{ cell, isLetter, box: [x - across, y - down, 2 * across, 2 * down] }];
    }),
  );
}
