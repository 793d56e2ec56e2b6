import type { Framed, Point } from "../../../render/layout/geometry.js";
import type { Cell } from "../../../rules/board.js";
import { cellName } from "../../../rules/cellName.js";
import { type Cells, isLayered, type Puzzle, type Stack } from "../../../rules/puzzle.js";
import { BASELINE, moved, pile, type Shape, tag, underChips } from "./figures.js";
import { buildOf, centreOf, UNIT } from "./geometry.js";

// Rows of cells interlock, so all that a stack has to itself is its face and a narrow strip above and below it. Its
// letter and its chips keep to that strip, and so cover no neighbour's number.

/** In SVG units, around a figure's origin. */
export type Box = readonly [left: number, top: number, width: number, height: number];

export interface Figure {
  readonly kind: "pile" | "chips" | "letter";
  readonly cell: Cell;
  /** The same for all figures that look alike. */
  readonly key: string;
  readonly box: Box;
  readonly at: Point;
  shapes(): Shape[];
}

export interface Standing {
  readonly puzzle: Puzzle;
  readonly layout: Framed;
  readonly cells: Cells;
  /** The cells that an explanation points at. */
  readonly marked?: readonly Cell[] | undefined;
}

const BOXES: Record<Figure["kind"], Box> = {
  pile: [-41, -72, 82, 112],
  chips: [-24, 17, 48, 82],
  letter: [-16, -16, 32, 32],
};
/** In pitches: a letter is at the foot of its cell, or, where chips need that place, on the top corner of its stack. */
const LETTER = { foot: 0.36, aboveFace: 0.32 };

/** The middle of the face of the stack on a cell. */
export function faceOf({ puzzle, layout, cells }: Standing, cell: Cell): Point {
  const { x, y } = centreOf(layout, cell);
  return { x, y: y - buildOf(cells[cell], puzzle.threshold).rise };
}

/** The figures of one stack, from the back to the front. */
export function figuresOn(standing: Omit<Standing, "cells">, cell: Cell, stack: Stack): Figure[] {
  const { puzzle, layout, marked } = standing;
  const isNarrow = isLayered(puzzle);
  const isMarked = marked?.includes(cell) ?? false;
  const { rise } = buildOf(stack, puzzle.threshold);
  const { x, y } = centreOf(layout, cell);
  const figure = (kind: Figure["kind"], looks: unknown, down: number, shapes: () => Shape[]): Figure => ({
    kind,
    cell,
    key: kind + JSON.stringify(looks),
    box: BOXES[kind],
    at: { x, y: y + down },
    shapes,
  });
  return [
    figure("pile", [stack, isNarrow], 0, () => pile(puzzle, stack, isNarrow)),
    ...(stack.under ? [figure("chips", [stack.under, rise], -rise, () => underChips(puzzle, stack))] : []),
    figure("letter", [cell, isMarked], isNarrow ? -rise - LETTER.aboveFace : LETTER.foot, () =>
      tag(cellName(cell), isMarked),
    ),
  ];
}

/** All that stands on a board, in the order of painting. Letters and chips come last, so that no pile hides them. */
export function figuresOf(standing: Standing): Figure[] {
  const all = standing.cells.flatMap((stack, cell) => (stack ? figuresOn(standing, cell, stack) : []));
  const piles = all.filter(({ kind }) => kind === "pile").sort((a, b) => a.at.y - b.at.y);
  return [...piles, ...all.filter(({ kind }) => kind !== "pile")];
}

/** The letter that is written on a bare cell. */
export function floorLetter(cell: Cell): Shape {
  const text = cellName(cell);
  return { text, size: text.length > 1 ? 26 : 34 };
}

/** In SVG units: what is kept free around a sign, since figures are moved onto whole pixels. */
const MARGIN = 1.5;

/** A number, a symbol or a letter on the board. Its box is in the layout's SVG units. */
export interface Sign {
  readonly cell: Cell;
  readonly isLetter: boolean;
  readonly box: Box;
}

export function signsOf(standing: Standing): Sign[] {
  const { layout, cells } = standing;
  const bare = cells.flatMap((stack, cell) =>
    stack ? [] : { kind: "letter", cell, at: centreOf(layout, cell), shapes: () => [floorLetter(cell)] },
  );
  return [...figuresOf(standing), ...bare].flatMap(({ kind, cell, at, shapes }) =>
    moved(shapes(), at.x * UNIT, at.y * UNIT).flatMap(({ text, size, x = 0, y = 0 }): Sign[] => {
      // Only texts and symbols have a size.
      if (size === undefined) return [];
      const isLetter = kind === "letter";
      const across = MARGIN + size * (text ? (isLetter ? 0.48 : 0.3) * text.length : 1.1);
      const down = MARGIN + size * (text ? BASELINE + 0.02 : 1.1);
      return [{ cell, isLetter, box: [x - across, y - down, 2 * across, 2 * down] }];
    }),
  );
}
