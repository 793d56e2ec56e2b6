import type { Point } from "../../../render/layout/geometry.js";
import { THEME } from "../../../render/theme.js";
import type { Cell } from "../../../rules/board.js";
import { BOARD_MARGIN, UNIT } from "./geometry.js";
import { type BoardState, faceCentre, glyphsOf, type Rect } from "./stackParts.js";
import { roundBox, type Shape, translated } from "./stackShapes.js";

/** Something to draw over the board, where it hides no number and no symbol. */
export interface Badge {
  /** In pitches. */
  readonly near: Point;
  /** The cell that the badge belongs to. It may cover that cell's letter. */
  readonly cell?: Cell;
  /** The badge in several sizes, the largest first. Each is centred on the origin, in SVG units. */
  readonly sizes: readonly { width: number; height: number; shapes: readonly Shape[] }[];
}

/** In SVG units: how far a badge may move, the search's step, and the extra distance that one size larger is worth. */
const SEARCH = { reach: 60, step: 3, forSize: 9 };

let offsets: (Point & { far: number })[] | undefined;

function nearestFirst(): NonNullable<typeof offsets> {
  const { reach, step } = SEARCH;
  const steps = Array.from({ length: (2 * reach) / step + 1 }, (_, nth) => nth * step - reach);
  return steps
    .flatMap((x) => steps.map((y) => ({ x, y, far: Math.hypot(x, y) })))
    .sort((a, b) => a.far - b.far);
}

function overlap(a: Rect, b: Rect): boolean {
  return a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];
}

/** In the layout's SVG units. Earlier badges get the better places, and one that finds none is left out. */
export function placeBadges(state: BoardState, badges: readonly Badge[]): Shape[] {
  if (badges.length === 0) return [];
  const spots = offsets ?? nearestFirst();
  offsets = spots;
  const { layout } = state;
  const glyphs = glyphsOf(state);
  const taken: Rect[] = [];
  const isOnBoard = ([left, top, width, height]: Rect): boolean =>
    left >= -BOARD_MARGIN.side * UNIT &&
    top >= -BOARD_MARGIN.head * UNIT &&
    left + width <= (layout.width + BOARD_MARGIN.side) * UNIT &&
    top + height <= (layout.height + BOARD_MARGIN.foot) * UNIT;

  return badges.flatMap(({ near, cell, sizes }) => {
    const boxAt = ({ x, y }: Point, width: number, height: number): Rect => [
      near.x * UNIT + x - width / 2,
      near.y * UNIT + y - height / 2,
      width,
      height,
    ];
    const around = boxAt({ x: 0, y: 0 }, 4 * SEARCH.reach, 4 * SEARCH.reach);
    const others = glyphs.flatMap((glyph) => (glyph.isLetter && glyph.cell === cell ? [] : [glyph.box]));
    const obstacles = [...others, ...taken].filter((box) => overlap(box, around));
    let best: { box: Rect; shapes: readonly Shape[]; cost: number } | undefined;
    // The smallest size finds a place soonest, which limits the search for the larger ones.
    for (const [rank, { width, height, shapes }] of [...sizes.entries()].reverse()) {
      for (const spot of spots) {
        const cost = spot.far + rank * SEARCH.forSize;
        if (best && cost >= best.cost) break;
        const box = boxAt(spot, width, height);
        if (isOnBoard(box) && !obstacles.some((other) => overlap(box, other))) best = { box, shapes, cost };
      }
    }
    if (!best) return [];
    taken.push(best.box);
    const [left, top, width, height] = best.box;
    return translated(best.shapes, left + width / 2, top + height / 2);
  });
}

/** How many players chose a cell. */
export function countBadge(state: BoardState, cell: Cell, count: number): Badge {
  const { x, y } = faceCentre(state, cell);
  const text = `${count}×`;
  return {
    near: { x, y: y - 0.3 },
    cell,
    sizes: [26, 21, 16].map((height) => {
      const width = height * (0.45 + 0.5 * text.length);
      const shapes: Shape[] = [
        { path: roundBox(width, height, height / 3), fill: THEME.white, outline: [THEME.ink, 3] },
        { text, size: 0.82 * height, fill: THEME.ink },
      ];
      return { width: width + 4, height: height + 4, shapes };
    }),
  };
}
