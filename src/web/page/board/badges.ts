import type { Point } from "../../../render/layout/geometry.js";
import { THEME } from "../../../render/theme.js";
import type { Cell } from "../../../rules/board.js";
import { moved, roundBox, type Shape } from "./figures.js";
import { ROOM, UNIT } from "./geometry.js";
import { type Box, faceOf, type Standing, signsOf } from "./standing.js";

/** Something to draw over the board, where it hides no number and no symbol. */
export interface Badge {
  /** In pitches. */
  readonly near: Point;
  /** The cell that it speaks of, whose letter it may take the place of. */
  readonly cell?: Cell;
  /** Around the origin and in SVG units, the largest first. */
  readonly forms: readonly { width: number; height: number; shapes: readonly Shape[] }[];
}

/** In SVG units: how far from its place a badge is tried, in which steps, and how far it goes to stay a size larger. */
const SEARCH = { reach: 60, step: 3, forSize: 9 };

let offsets: (Point & { far: number })[] | undefined;

function nearestFirst(): NonNullable<typeof offsets> {
  const { reach, step } = SEARCH;
  const steps = Array.from({ length: (2 * reach) / step + 1 }, (_, nth) => nth * step - reach);
  return steps
    .flatMap((x) => steps.map((y) => ({ x, y, far: Math.hypot(x, y) })))
    .sort((a, b) => a.far - b.far);
}

function meet(a: Box, b: Box): boolean {
  return a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];
}

/** In the layout's SVG units. Earlier badges get the better places, and one that finds none is left out. */
export function placed(standing: Standing, badges: readonly Badge[]): Shape[] {
  if (badges.length === 0) return [];
  const spots = offsets ?? nearestFirst();
  offsets = spots;
  const { layout } = standing;
  const signs = signsOf(standing);
  const taken: Box[] = [];
  const isOnBoard = ([left, top, width, height]: Box): boolean =>
    left >= -ROOM.side * UNIT &&
    top >= -ROOM.head * UNIT &&
    left + width <= (layout.width + ROOM.side) * UNIT &&
    top + height <= (layout.height + ROOM.foot) * UNIT;

  return badges.flatMap(({ near, cell, forms }) => {
    const boxAt = ({ x, y }: Point, width: number, height: number): Box => [
      near.x * UNIT + x - width / 2,
      near.y * UNIT + y - height / 2,
      width,
      height,
    ];
    const around = boxAt({ x: 0, y: 0 }, 4 * SEARCH.reach, 4 * SEARCH.reach);
    const others = signs.flatMap((sign) => (sign.isLetter && sign.cell === cell ? [] : [sign.box]));
    const obstacles = [...others, ...taken].filter((box) => meet(box, around));
    let best: { box: Box; shapes: readonly Shape[]; cost: number } | undefined;
    // The smallest form soon finds a place, and so bounds the search for the others.
    for (const [rank, { width, height, shapes }] of [...forms.entries()].reverse()) {
      for (const spot of spots) {
        const cost = spot.far + rank * SEARCH.forSize;
        if (best && cost >= best.cost) break;
        const box = boxAt(spot, width, height);
        if (isOnBoard(box) && !obstacles.some((other) => meet(box, other))) best = { box, shapes, cost };
      }
    }
    if (!best) return [];
    taken.push(best.box);
    const [left, top, width, height] = best.box;
    return moved(best.shapes, left + width / 2, top + height / 2);
  });
}

/** How many players chose a cell. */
export function countBadge(standing: Standing, cell: Cell, count: number): Badge {
  const { x, y } = faceOf(standing, cell);
  const text = `${count}×`;
  return {
    near: { x, y: y - 0.3 },
    cell,
    forms: [26, 21, 16].map((height) => {
      const width = height * (0.45 + 0.5 * text.length);
      const shapes: Shape[] = [
        { path: roundBox(width, height, height / 3), fill: THEME.white, outline: [THEME.ink, 3] },
        { text, size: 0.82 * height, fill: THEME.ink },
      ];
      return { width: width + 4, height: height + 4, shapes };
    }),
  };
}
